package org.sunkeeper.it.rig;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.io.IOException;
import java.io.StringReader;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.sunkeeper.ejb.input.JsonText;

/** Calls the routes as an outside program would, and holds each answer to the {@link Contract}. */
public record Api(URI root, String authorization, String ifMatch) {
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private static final String PREFIX = "/api/v1";
  private static final Map<URI, Contract> CONTRACTS = new ConcurrentHashMap<>();

  public Api(URI root, String authorization) {
    this(root, authorization, "");
  }

  /** Its changes hold only for the version that this answer had. */
  public Api having(Answer read) {
    return new Api(root, authorization, read.headers.firstValue("ETag").orElseThrow());
  }

  public record Answer(int status, String body, java.net.http.HttpHeaders headers) {
    public JsonObject object() {
      return json().asJsonObject();
    }

    public List<JsonObject> list() {
      return json().asJsonArray().getValuesAs(JsonObject.class);
    }

    /** The detail of a problem with this status. */
    public String problem(int expectedStatus) {
      assertThat(status).as(body).isEqualTo(expectedStatus);
      assertThat(headers.firstValue("Content-Type").orElse(""))
          .startsWith("application/problem+json");
      return JsonText.object(body).getString("detail");
    }

    private JsonValue json() {
      assertThat(status).as(() -> body).isEqualTo(200);
      return JSON.createReader(new StringReader(body)).readValue();
    }
  }

  public Api asUser(String name, String password) {
    return new Api(
        root,
        "Basic " + Base64.getEncoder().encodeToString((name + ":" + password).getBytes(UTF_8)));
  }

  /** Called by an administrator. */
  public Api asNewPerson(String name, String role, String site) {
    put(
            "users/" + name,
            "{\"password\": \"%s\", \"role\": \"%s\", \"sites\": [\"%s\"]}"
                .formatted(passwordOf(name), role, site))
        .object();
    return asUser(name, passwordOf(name)).withNewToken("{\"name\": \"script\"}");
  }

  public static String passwordOf(String name) {
    return "secret of " + name;
  }

  public Api withNewToken(String request) {
    return new Api(root, "Bearer " + post("tokens", request).object().getString("token"));
  }

  public JsonObject job(String name) {
    return get("schedule").list().stream()
        .filter(job -> job.getString("job").equals(name))
        .findFirst()
        .orElseThrow();
  }

  /** Runs a scheduled job now, and returns that run. */
  public JsonObject runJob(String name) throws Exception {
    Instant asked = Instant.now();
    Supplier<Optional<JsonObject>> run =
        () ->
            job(name).getJsonArray("runs").getValuesAs(JsonObject.class).stream()
                .filter(one -> Instant.parse(one.getString("startedAt")).isAfter(asked))
                .findFirst();
    assertThat(post("schedule/" + name + "/run", "").status()).isEqualTo(204);
    Patience.until(name + " has run", () -> run.get().isPresent());
    return run.get().orElseThrow();
  }

  public Answer get(String path) {
    return send("GET", path, "");
  }

  public Answer put(String path, String body) {
    return send("PUT", path, body);
  }

  public Answer post(String path, String body) {
    return send("POST", path, body);
  }

  /** Sends the body as a form, which is what curl calls it unless told otherwise. */
  public Answer send(String method, String path, String body) {
    return send(method, path, body, "application/x-www-form-urlencoded");
  }

  public Answer send(String method, String path, String body, String contentType) {
    return answer(exchange(method, path, body.getBytes(UTF_8), contentType));
  }

  public Answer upload(String path, byte[] file) {
    return answer(exchange("POST", path, file, "application/octet-stream"));
  }

  public byte[] download(String path) {
    return exchange("GET", path, new byte[0], "text/plain").body();
  }

  static Answer answer(HttpResponse<byte[]> response) {
    return new Answer(
        response.statusCode(), new String(response.body(), UTF_8), response.headers());
  }

  /** The OpenAPI document as this product serves it. */
  public Contract contract() {
    return CONTRACTS.computeIfAbsent(
        root,
        product ->
            new Contract(
                answer(new Api(product, "").call("GET", "openapi.json", new byte[0], "text/plain"))
                    .object()
                    .toString()));
  }

  private HttpResponse<byte[]> exchange(
      String method, String path, byte[] body, String contentType) {
    // A benchmark would time the check with the product.
    if (Product.BENCHMARKS) {
      return call(method, path, body, contentType);
    }
    Contract contract = contract();
    HttpResponse<byte[]> response = call(method, path, body, contentType);
    String asked = response.uri().getRawPath();
    if (asked.startsWith(PREFIX)) {
      contract.check(
          method,
          asked.substring(PREFIX.length()),
          response.statusCode(),
          response.headers().firstValue("Content-Type").orElse(""),
          response.body());
    }
    return response;
  }

  private HttpResponse<byte[]> call(String method, String path, byte[] body, String contentType) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(root.resolve(PREFIX + "/").resolve(path))
            .header("Content-Type", contentType)
            .method(method, HttpRequest.BodyPublishers.ofByteArray(body));
    if (!authorization.isEmpty()) {
      request.header("Authorization", authorization);
    }
    if (!ifMatch.isEmpty()) {
      request.header("If-Match", ifMatch);
    }
    try {
      return CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}
