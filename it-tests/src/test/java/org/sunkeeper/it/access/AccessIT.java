package org.sunkeeper.it.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
import java.sql.ResultSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.faults.Simulated;
import org.sunkeeper.it.rig.Api;
import org.sunkeeper.it.rig.Product;
import org.sunkeeper.it.rig.TestSite;
import org.sunkeeper.it.rig.Visitor;

class AccessIT {
  private static final Api ADMIN = Product.shared().admin();
  private static final Map<String, Api> CALLERS = new LinkedHashMap<>();

  @BeforeAll
  static void register() {
    TestSite.register(ADMIN, "own", Simulated.PLANT, true);
    TestSite.register(ADMIN, "other", Simulated.PLANT, true);
    CALLERS.put("manager", ADMIN.asNewPerson("mia", "MANAGER", "own"));

    CALLERS.put("logger", ADMIN.withNewToken("{\"name\": \"logger\", \"site\": \"own\"}"));
  }

  @Test
  void peopleSeeOnlyTheirSitesJobsAndTokens() {
    Api manager = CALLERS.get("manager");
    String job =
        ADMIN.post("sites/other/analysis", "").headers().firstValue("Location").orElseThrow();

    assertThat(manager.get("sites").list())
        .extracting(site -> site.getString("key"))
        .containsExactly("own");
    assertThat(manager.get("tokens").list())
        .extracting(token -> token.getString("owner"))
        .containsOnly("mia");
    manager.get(job).problem(403);
    manager.post("tokens", "{\"name\": \"x\", \"site\": \"other\"}").problem(403);
    manager
        .send("DELETE", "tokens/" + ADMIN.get("tokens").list().get(0).getInt("id"), "")
        .problem(404);
    CALLERS.get("logger").post("tokens", "{\"name\": \"x\"}").problem(403);
    CALLERS.get("logger").get("sites").problem(403);
    ADMIN.get("sites/missing").problem(404);
  }

  @Test
  void aTokenReachesNoFurtherThanItsOwnerDoesNow() {
    Api logger =
        ADMIN
            .asNewPerson("lea", "MANAGER", "own")
            .withNewToken("{\"name\": \"x\", \"site\": \"own\"}");
    logger.post("sites/own/readings", "[]").object();

    ADMIN.put("users/lea", "{\"role\": \"MANAGER\", \"sites\": []}").object();
    logger.post("sites/own/readings", "[]").problem(403);
    assertThat(ADMIN.send("DELETE", "users/lea", "").status()).isEqualTo(204);
    logger.post("sites/own/readings", "[]").problem(401);
  }

  @Test
  void wrongLoginsAreRefusedAndTheLastAdministratorStays() {
    ADMIN.asUser("admin", "wrong").get("sites").problem(401);
    ADMIN.asUser("nobody", Product.PASSWORD).get("sites").problem(401);
    new Api(ADMIN.root(), "Basic !!!").get("sites").problem(401);
    assertThat(ADMIN.put("users/admin", "{\"role\": \"MANAGER\"}").problem(409))
        .contains("last administrator");
    assertThat(
            ADMIN.put("users/short", "{\"role\": \"MANAGER\", \"password\": \"abc\"}").problem(400))
        .contains("8 characters");
  }

  @Test
  void guessingIsThrottledForThatNameAlone() throws Exception {
    Api script = ADMIN.asNewPerson("gus", "MANAGER", "own");
    for (int guess = 0; guess < 10; guess++) {
      ADMIN.asUser("gus", "guess " + guess).get("sites").problem(401);
    }
    Api.Answer refused = ADMIN.asUser("GUS", Api.passwordOf("gus")).get("sites");
    assertThat(refused.problem(429)).contains("Wait a minute");
    assertThat(refused.headers().firstValue("Retry-After")).contains("60");
    assertThat(new Visitor(ADMIN.root()).logIn("gus", Api.passwordOf("gus")).body())
        .contains("too many wrong passwords");
    script.get("sites").list();
    ADMIN.asUser("admin", Product.PASSWORD).get("sites").list();
    assertThat(Product.shared().log()).doesNotContain("already commited");
  }

  @Test
  void aNewPasswordNeedsTheOldAndEndsItsLogins() throws Exception {
    Api script = ADMIN.asNewPerson("pia", "MANAGER", "own");
    Visitor browser = new Visitor(ADMIN.root());
    assertThat(
            browser
                .logIn("pia", Api.passwordOf("pia"))
                .headers()
                .firstValue("Set-Cookie")
                .orElseThrow())
        .contains("HttpOnly", "SameSite=Lax");
    String change = "{\"current\": \"%s\", \"password\": \"a newer secret\"}";
    assertThat(script.put("password", change.formatted("not hers")).problem(400))
        .isEqualTo("current is wrong.");
    assertThat(script.put("password", change.formatted(Api.passwordOf("pia"))).status())
        .isEqualTo(204);
    assertThat(browser.send("GET", "/portfolio").status()).isEqualTo(302);
    ADMIN.asUser("pia", "a newer secret").get("sites").list();
    assertThat(
            Product.shared().log() + Product.shared().sql("select json_agg(a) from audit_entry a"))
        .doesNotContain(
            "a newer secret",
            "secret of",
            Product.PASSWORD,
            script.authorization().substring(10),
            Product.shared().database().password());
  }

  @Test
  void anotherSitesPageCannotActForABrowser() {
    Visitor browser = new Visitor(ADMIN.root());
    browser.logIn("mia", Api.passwordOf("mia"));
    assertThat(browser.send("POST", "/logout", "Origin", "https://elsewhere.example").status())
        .isEqualTo(403);
    browser
        .send(
            "POST",
            "/api/v1/tokens",
            "Sec-Fetch-Site",
            "cross-site",
            "Authorization",
            ADMIN.authorization())
        .problem(403);
    browser.send("GET", "/api/v1/sites").problem(401);
    Api.Answer page = browser.send("GET", "/portfolio");
    assertThat(page.status()).isEqualTo(200);
    assertThat(page.headers().firstValue("Content-Security-Policy").orElseThrow())
        .contains("default-src 'self'", "script-src 'self' 'nonce-");
  }

  @Test
  void bodiesPastTheLimitsAreRefusedAndManyLargeOnesFitTheHeap() {
    assertThat(ADMIN.post("sites/own/readings", "[" + "0,".repeat(500_000) + "0]").problem(413))
        .contains("100,000 readings");
    assertThat(ADMIN.post("sites/own/readings", "[".repeat(1000)).problem(400)).contains("nested");
    assertThat(Product.shared().anonymous().post("/login", "a=" + "b".repeat(2 << 20)).status())
        .isEqualTo(413);
    String large = "{\"name\": [" + "{\"a\": \"bbbbbbbb\"},".repeat(199_000) + "0]}";
    assertThat(
            Stream.generate(
                    () ->
                        CompletableFuture.supplyAsync(
                            () -> ADMIN.post("tokens", large).status(),
                            work -> new Thread(work).start()))
                .limit(24)
                .toList())
        .extracting(CompletableFuture::join)
        .containsOnly(400);
  }

  @Test
  void passwordsAndTokensAreStoredOnlyAsHashes() throws Exception {
    try (Connection connection = Product.shared().database().connect();
        ResultSet rows =
            connection
                .createStatement()
                .executeQuery(
                    "select (select json_agg(p) from person p)::text || (select json_agg(t) from"
                        + " api_token t)::text")) {
      rows.next();
      assertThat(rows.getString(1))
          .contains("PBKDF2")
          .doesNotContain("secret of", Product.PASSWORD, ADMIN.authorization().substring(10));
    }
  }
}
