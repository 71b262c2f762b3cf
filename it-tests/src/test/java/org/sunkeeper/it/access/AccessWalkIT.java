package org.sunkeeper.it.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sunkeeper.ejb.input.JsonText.JSON;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import jakarta.servlet.annotation.WebServlet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.sunkeeper.analytics.SharedData;
import org.sunkeeper.analytics.faults.Simulated;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.it.rig.Api;
import org.sunkeeper.it.rig.Product;
import org.sunkeeper.it.rig.SiteJson;
import org.sunkeeper.it.rig.TestSite;
import org.sunkeeper.it.rig.Visitor;

/**
 * Calls everything in access-rules.csv as everyone, for the caller's own site and for another's.
 */
class AccessWalkIT {
  private static final Api ADMIN = Product.shared().admin();
  private static final String MARKUP = "=1+1\"'></script><img src=x>";
  private static final Map<String, Api> TOKENS = new LinkedHashMap<>();
  private static final Map<String, Visitor> BROWSERS = new HashMap<>();
  private static Map<String, String> own;
  private static Map<String, String> other;

  @BeforeAll
  static void register() {
    own = filled("walked");
    other = filled("fenced");
    TOKENS.putAll(
        Map.of(
            "admin",
            ADMIN,
            "logger",
            ADMIN.withNewToken("{\"name\": \"logger\", \"site\": \"walked\"}"),
            "no one",
            Product.shared().anonymous()));
    for (String role : List.of("manager", "maintenance")) {
      TOKENS.put(role, ADMIN.asNewPerson(role, role, "walked"));
    }
    TOKENS.keySet().forEach(AccessWalkIT::openBrowser);
  }

  private static void openBrowser(String caller) {
    BROWSERS.put(caller, new Visitor(ADMIN.root()));
    if (isPerson(caller)) {
      BROWSERS
          .get(caller)
          .logIn(caller, caller.equals("admin") ? Product.PASSWORD : Api.passwordOf(caller));
    }
  }

  private static boolean isPerson(String caller) {
    return !Set.of("logger", "no one").contains(caller);
  }

  /** A site with one of everything, all named with markup. */
  private static Map<String, String> filled(String key) {
    String name = JSON.createValue(MARKUP).toString();
    ADMIN
        .put(
            "sites/" + key,
            SiteJson.of(Simulated.PLANT, true)
                .replace("\"Test site\"", name)
                .replace(
                    "\"installations\": [{",
                    """
                    "installations": [{"key": "loop", "name": NAME, "type": "TROUGH_LOOP", "preset": "ACUREX"},
                      {"key": "heater", "name": NAME, "type": "WATER_HEATER", "tubeLengthMm": 1800, "tubes": 20, "tubeSpacingMm": 75,
                       "tankMassKg": 170, "collectorAreaM2": 2.7, "tilt": 45}, {"name": NAME,
                    """
                        .replace("NAME", name)))
        .object();
    TestSite site = new TestSite(ADMIN, key);
    site.upload(TestSite.csv(Simulated.healthy(2), Simulated.MADRID.zone()));
    site.analyse();
    ADMIN
        .put(
            "crews/" + key,
            "{\"name\": %s, \"latitude\": 40, \"longitude\": -3, \"workingDays\": [\"MONDAY\"], \"hoursPerDay\": 8, \"sites\": [\"%s\"]}"
                .formatted(name, key))
        .object();
    int alarm = site.alarms().get(0).getInt("id");
    ADMIN.post("alarms/" + alarm + "/comments", "{\"text\": " + name + "}").object();
    return Map.of(
        "site",
        key,
        "crew",
        key,
        "alarm",
        "" + alarm,
        "order",
        ""
            + ADMIN
                .post(
                    "alarms/" + alarm + "/order",
                    "{\"crew\": \"" + key + "\", \"date\": \"2024-04-08\"}")
                .object()
                .getInt("order"),
        "report",
        ""
            + ADMIN
                .post(site.path("performance/report?wait=true"), "{\"date\": \"2024-04-01\"}")
                .object()
                .getInt("id"),
        "task",
        ADMIN
            .post(site.path("analysis"), "")
            .headers()
            .firstValue("Location")
            .orElseThrow()
            .replaceFirst(".*/", ""));
  }

  @AfterAll
  static void archive() {
    for (String key : List.of("walked", "fenced")) {
      ADMIN
          .put("sites/" + key, ADMIN.get("sites/" + key).body().replace("ACTIVE", "ARCHIVED"))
          .object();
    }
  }

  @Test
  void everyRoutePageAndDownloadHasARule() throws IOException {
    Path web = SharedData.checkout().resolve("web");
    List<String> all = new ArrayList<>();
    JsonText.object(ADMIN.get("openapi.json").body())
        .getJsonObject("paths")
        .forEach(
            (path, verbs) ->
                verbs
                    .asJsonObject()
                    .keySet()
                    .forEach(verb -> all.add(verb.toUpperCase(Locale.ROOT) + " /api/v1" + path)));
    Path pages = web.resolve("src/main/webapp");
    try (Stream<Path> files = Files.walk(pages)) {
      files
          .map(file -> pages.relativize(file).toString())
          .filter(file -> file.endsWith(".xhtml") && !file.startsWith("WEB-INF"))
          .forEach(file -> all.add("GET /" + file.replace(".xhtml", "")));
    }
    for (JavaClass type : new ClassFileImporter().importPath(web.resolve("target/classes"))) {
      type.tryGetAnnotationOfType(WebServlet.class)
          .ifPresent(
              servlet ->
                  all.add(
                      (type.getMethods().stream().anyMatch(one -> one.getName().equals("doPost"))
                              ? "POST "
                              : "GET ")
                          + (servlet.value()[0].isEmpty()
                              ? "/"
                              : servlet.value()[0].replace("*", "{}.pdf"))));
    }
    UnaryOperator<String> shape =
        call -> call.replaceAll("\\{\\w*}", "{}").replaceFirst("[?,].*", "");
    assertThat(
            Files.readAllLines(Path.of("src/test/resources/access-rules.csv")).stream()
                .filter(line -> !line.startsWith("#"))
                .map(shape))
        .containsExactlyInAnyOrderElementsOf(all.stream().map(shape).toList());
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/access-rules.csv")
  void itKeepsToItsRule(String call, String allowed) {
    boolean route = call.contains(" /api/");
    for (String caller : TOKENS.keySet()) {
      boolean may =
          allowed.equals("anyone")
              || allowed.contains(caller)
              || (allowed.contains("people") && isPerson(caller));
      Api.Answer answer = send(call, own, caller);
      assertThat(answer.body()).as(caller).doesNotContain("\tat ", "Exception");
      if (answer.headers().firstValue("Content-Type").orElse("").contains("html")) {
        assertThat(answer.body()).as(caller).doesNotContain("<img src=x");
      }
      if (may) {
        assertThat(answer.status())
            .as(caller)
            .isIn(
                route
                    ? List.of(200, 202, 204, 400, 404, 409)
                    : call.matches("GET /|POST /logout") ? List.of(302) : List.of(200));
      } else {
        assertThat(answer.status())
            .as(caller)
            .isEqualTo(
                route ? (caller.equals("no one") ? 401 : 403) : isPerson(caller) ? 403 : 302);
      }
      if (may
          && !caller.equals("admin")
          && own.keySet().stream().anyMatch(name -> call.contains("{" + name + "}"))) {
        assertThat(send(call, other, caller).status())
            .as(caller + " at another site")
            .isIn(403, 404);
      }
      if (!caller.equals("admin")) {
        assertThat(answer.body()).as(caller).doesNotContain("fenced");
      }
      if (call.equals("POST /logout")) {
        openBrowser(caller);
      }
    }
  }

  /**
   * Bodies are empty, so that little changes. A page gets a logger's token too, which it must
   * ignore.
   */
  private static Api.Answer send(String call, Map<String, String> names, String caller) {
    Map<String, String> usual =
        Map.of(
            "installation",
            "array",
            "sensor",
            "power",
            "file",
            "readings.csv",
            "format",
            "pdf",
            "name",
            "no-one");
    String[] parts =
        Pattern.compile("\\{(\\w+)}")
            .matcher(call)
            .replaceAll(
                name -> names.getOrDefault(name.group(1), usual.getOrDefault(name.group(1), "0")))
            .split(" ");
    if (parts[1].startsWith("/api/")) {
      return TOKENS.get(caller).send(parts[0], parts[1], "");
    }
    return caller.equals("logger")
        ? BROWSERS
            .get(caller)
            .send(parts[0], parts[1], "Authorization", TOKENS.get(caller).authorization())
        : BROWSERS.get(caller).send(parts[0], parts[1]);
  }
}
