package org.sunkeeper.it.rig;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;

/** Asks for pages as a browser would, with its session's cookie and without running anything. */
public final class Visitor {
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private final URI root;
  private String cookie = "none=";

  public Visitor(URI root) {
    this.root = root;
  }

  public Api.Answer logIn(String name, String password, String... headers) {
    // PrimeFaces takes any UUID in Base64 as the nonce of a page that has no state.
    String form =
        "primefaces.nonce=MC0wLTAtMC0w&login=login&login%3Asubmit=&jakarta.faces.ViewState=stateless&login%3Aname="
            + URLEncoder.encode(name, UTF_8)
            + "&login%3Apassword="
            + URLEncoder.encode(password, UTF_8);
    return exchange("POST", "/login", form, headers);
  }

  /** The headers are names and values in turn. */
  public Api.Answer send(String method, String path, String... headers) {
    return exchange(method, path, "", headers);
  }

  private Api.Answer exchange(String method, String path, String form, String... headers) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(root.resolve(path))
            .header("Cookie", cookie)
            .header("Content-Type", "application/x-www-form-urlencoded")
            .method(method, HttpRequest.BodyPublishers.ofString(form));
    for (int at = 0; at < headers.length; at += 2) {
      request.header(headers[at], headers[at + 1]);
    }
    try {
      HttpResponse<byte[]> response =
          CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
      response.headers().allValues("Set-Cookie").stream()
          .filter(one -> one.startsWith("SUNKEEPER_"))
          .forEach(one -> cookie = one.split(";")[0]);
      return Api.answer(response);
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}
