package org.sunkeeper.it.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
import java.sql.ResultSet;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sunkeeper.analytics.faults.Simulated;
import org.sunkeeper.it.rig.Api;
import org.sunkeeper.it.rig.Product;
import org.sunkeeper.it.rig.TestSite;

class AccessIT {
  private static final Api ADMIN = Product.shared().admin();
  private static final Map<String, Api> CALLERS = new LinkedHashMap<>();

  @BeforeAll
  static void register() {
    TestSite.register(ADMIN, "own", Simulated.PLANT, true);
    TestSite.register(ADMIN, "other", Simulated.PLANT, true);
    CALLERS.put("manager", ADMIN.asNewPerson("mia", "MANAGER", "own"));
    CALLERS.put("maintenance", ADMIN.asNewPerson("max", "MAINTENANCE", "own"));
    CALLERS.put("logger", ADMIN.withNewToken("{\"name\": \"logger\", \"site\": \"own\"}"));
  }

  @ParameterizedTest
  @CsvSource({
    "GET, sites/S, manager maintenance",
    "PUT, sites/S, ''",
    "POST, sites/S/imports?wait=true, manager logger",
    "POST, sites/S/readings, manager logger",
    "GET, sites/S/sensors/power/readings, manager maintenance",
    "POST, sites/S/analysis?wait=true, manager",
    "POST, sites/S/installations/array/training?wait=true, manager",
    "GET, sites/S/installations/array/models, manager maintenance",
    "GET, sites/S/installations/array/daily, manager maintenance",
    "GET, sites/S/installations/array/fault-classes, manager maintenance",
    "GET, sites/S/installations/array/faults, manager maintenance",
    "GET, sites/S/installations/array/nights, manager maintenance",
    "GET, sites/S/installations/array/collection-rates, manager maintenance",
    "GET, sites/S/installations/array/profiles, manager maintenance",
    "GET, sites/S/installations/array/heat-loss, manager maintenance",
    "GET, sites/S/installations/array/overheating, manager maintenance",
    "GET, sites/S/installations/array/marks, manager maintenance",
    "POST, sites/S/installations/array/marks, manager",
    "DELETE, sites/S/installations/array/marks/0, manager",
    "GET, sites/S/installations/array/soiling, manager maintenance",
    "GET, sites/S/installations/array/dry-spells, manager maintenance",
    "GET, sites/S/installations/array/cleanings, manager maintenance",
    "GET, sites/S/installations/array/cleaning-advice, manager maintenance",
    "PUT, sites/S/installations/array/cleaning-terms, manager maintenance",
    "GET, sites/S/installations/array/cleaning-labels, manager maintenance",
    "POST, sites/S/installations/array/cleaning-labels, manager maintenance",
    "DELETE, sites/S/installations/array/cleaning-labels/0, manager maintenance",
    "POST, sites/S/installations/array/wash-training?wait=true, manager maintenance",
    "GET, sites/S/installations/array/wash-models, manager maintenance",
    "GET, sites/S/imports, manager",
    "POST, sites/S/installations/array/fault-answers, manager",
    "GET, sites/S/downtimes, manager maintenance",
    "POST, sites/S/downtimes, manager maintenance",
    "DELETE, sites/S/downtimes/0, manager maintenance",
    "GET, alarms?site=S, manager maintenance",
    "GET, sites/S/performance/indicators, manager maintenance",
    "GET, sites/S/performance/losses, manager maintenance",
    "GET, sites/S/performance/degradation, manager maintenance",
    "POST, sites/S/performance/report?wait=true, manager maintenance",
    "DELETE, sites/S/imports/0, manager",
    "GET, sites/S/exports/readings.csv, manager maintenance",
    "GET, sites/S/mqtt, ''",
    "PUT, sites/S/mqtt, ''",
    "DELETE, sites/S/mqtt, ''",
    "POST, site-sheets, ''",
    "GET, users, ''",
    "PUT, users/mia, ''",
    "DELETE, users/mia, ''"
  })
  void eachRouteChecksRoleAndSite(String method, String route, String allowed) {
    eachRouteChecksRole(method, route.replace("S", "own"), allowed);
    for (Api caller : CALLERS.values()) {
      caller.send(method, route.replace("S", "other"), "").problem(403);
      caller.send(method, route.replace("S", "missing"), "").problem(403);
    }
  }

  /** These name no site. CrewsIT and HeaterIT check that they keep to the caller's. */
  @ParameterizedTest
  @CsvSource({
    "GET, crews, manager maintenance",
    "GET, alarms/0, manager maintenance",
    "POST, alarms/0/acknowledge, manager maintenance",
    "POST, alarms/0/assign, manager maintenance",
    "POST, alarms/0/comments, manager maintenance",
    "POST, alarms/0/order, manager maintenance",
    "POST, alarms/0/dismiss, manager maintenance",
    "GET, mail/choice, manager maintenance",
    "PUT, mail/choice, manager maintenance",
    "GET, mail/server, ''",
    "PUT, mail/server, ''",
    "DELETE, mail/server, ''",
    "POST, mail/test, ''",
    "GET, schedule, ''",
    "PATCH, schedule/none, ''",
    "POST, schedule/none/run, ''",
    "PUT, model-in-use, ''",
    "GET, crews/none, manager maintenance",
    "GET, crews/none/day, manager maintenance",
    "GET, crews/none/calendar.ics, manager maintenance",
    "POST, crews/none/subscription, manager maintenance",
    "DELETE, crews/none/subscription, manager maintenance",
    "GET, orders, manager maintenance",
    "GET, orders/0, manager maintenance",
    "GET, plan, manager maintenance",
    "GET, reports, manager maintenance",
    "POST, reports?wait=true, manager maintenance",
    "GET, reports/0.pdf, manager maintenance",
    "POST, heater-estimates, manager maintenance",
    "POST, heater-estimates/sheet, manager maintenance",
    "GET, heaters, manager maintenance",
    "GET, heater-catalogue, manager maintenance",
    "GET, heater-models, manager maintenance",
    "POST, heater-catalogue, manager",
    "PUT, heater-catalogue/0, manager",
    "DELETE, heater-catalogue/0, manager",
    "DELETE, heater-catalogue, ''",
    "POST, heater-training?wait=true, manager",
    "POST, crews, maintenance",
    "PUT, crews/none, maintenance",
    "DELETE, crews/none, maintenance",
    "POST, orders, maintenance",
    "PATCH, orders/0, maintenance",
    "POST, orders/0/accept, maintenance",
    "POST, orders/0/finish, maintenance",
    "POST, orders/0/cancel, maintenance",
    "POST, plan?wait=true, maintenance"
  })
  void eachRouteChecksRole(String method, String route, String allowed) {
    assertThat(Product.shared().anonymous().send(method, route, "").problem(401)).contains("token");
    CALLERS.forEach(
        (name, caller) -> {
          int status = caller.send(method, route, "").status();
          if (allowed.contains(name)) {
            assertThat(status).as(name).isIn(200, 400, 404, 409);
          } else {
            assertThat(status).as(name).isEqualTo(403);
          }
        });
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
