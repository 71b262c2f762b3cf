package org.sunkeeper.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import jakarta.json.JsonObject;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.faults.Simulated;
import org.sunkeeper.it.rig.Api;
import org.sunkeeper.it.rig.Mailbox;
import org.sunkeeper.it.rig.Product;
import org.sunkeeper.it.rig.TestSite;

/** The routes whose work the other tests do on a page, or only see refused. */
class RoutesIT {
  private final Api admin = Product.shared().admin();

  @Test
  void aRevokedTokenOpensNothing() {
    JsonObject made = admin.post("tokens", "{\"name\": \"short-lived\"}").object();
    Api holder = new Api(admin.root(), "Bearer " + made.getString("token"));
    assertThat(holder.get("tokens").list())
        .extracting(token -> token.getString("name"))
        .contains("short-lived");

    assertThat(admin.send("DELETE", "tokens/" + made.getInt("id"), "").status()).isEqualTo(204);
    holder.get("tokens").problem(401);
  }

  @Test
  void aCrewGetsItsKeyFromItsNameAndCanBeRemoved() {
    TestSite.register(admin, "passed", Simulated.PLANT, true);
    String key =
        admin
            .post(
                "crews",
                """
                {"name": "Passing crew", "latitude": 40, "longitude": -3, "workingDays": ["MONDAY"], "hoursPerDay": 8,
                 "sites": ["passed"]}
                """)
            .object()
            .getString("key");
    assertThat(key).isEqualTo("passing-crew");

    assertThat(admin.send("DELETE", "crews/" + key, "").status()).isEqualTo(204);
    admin.get("crews/" + key).problem(404);
  }

  @Test
  void labelsAndDowntimesAreListedWithWhoMadeThem() {
    TestSite site = TestSite.register(admin, "annotated", Simulated.PLANT, true);
    admin
        .post(
            site.path("installations/array/cleaning-labels"),
            "{\"time\": \"2024-04-02T10:00:00Z\", \"cleaning\": true, \"cause\": \"RAIN\"}")
        .object();
    admin
        .post(site.path("downtimes"), "{\"from\": \"2024-04-03\", \"to\": \"2024-04-04\"}")
        .object();

    assertThat(site.findings("cleaning-labels"))
        .extracting(label -> label.getString("cause"), label -> label.getString("labelledBy"))
        .containsExactly(tuple("RAIN", "admin"));
    assertThat(admin.get(site.path("downtimes")).list())
        .extracting(downtime -> downtime.getString("plannedBy"))
        .containsExactly("admin");
  }

  @Test
  void aChosenModelIsPinned() {
    TestSite site = TestSite.register(admin, "chosen", Simulated.PLANT, true);
    site.upload(TestSite.csv(Simulated.healthy(1), Simulated.MADRID.zone()));
    site.analyse();

    admin
        .put(
            "model-in-use",
            "{\"site\": \"chosen\", \"installation\": \"array\", \"version\": 1, \"pinned\": true}")
        .object();

    assertThat(admin.get("model-in-use?site=chosen&installation=array").object().getInt("version"))
        .isEqualTo(1);
    assertThat(site.findings("models"))
        .extracting(model -> model.getBoolean("inUse"), model -> model.getBoolean("pinned"))
        .containsExactly(tuple(true, true));
  }

  @Test
  void aTestMailArrives() throws Exception {
    try (Mailbox mailbox = new Mailbox(admin).start().use()) {
      assertThat(admin.post("mail/test", "{\"to\": \"tried@example.org\"}").status())
          .isEqualTo(204);
      assertThat(mailbox.of("tried@example.org")).hasSize(1);
    }
  }
}
