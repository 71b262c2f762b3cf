package org.sunkeeper.it.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.json.JsonObjectBuilder;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.faults.Simulated;
import org.sunkeeper.analytics.trough.FieldSimulator;
import org.sunkeeper.it.rig.Api;
import org.sunkeeper.it.rig.HeaterSite;
import org.sunkeeper.it.rig.Product;
import org.sunkeeper.it.rig.Scratch;
import org.sunkeeper.it.rig.TestSite;
import org.sunkeeper.it.rig.TroughSite;

/** Writes a new release's backup and answers into target/release. It runs only when it is named. */
class ReleaseFixture {
  @Test
  void write() throws Exception {
    Product product = Product.start(Scratch.folder(), "start");
    Api admin = product.admin();
    TestSite roof = TestSite.register(admin, "roof", Simulated.PLANT, true);
    roof.upload(
        TestSite.csv(
            Simulated.scaled(
                Simulated.healthy(20), Simulated.at(17, 12), Simulated.at(18, 12), 0.8),
            Simulated.MADRID.zone()));
    roof.analyse();
    admin
        .post(
            roof.path("installations/array/fault-answers"),
            "{\"at\": \"2024-04-18T13:00\", \"answer\": \"CONFIRMED\"}")
        .object();
    roof.train("");
    admin
        .post(
            roof.path("installations/array/cleaning-labels"),
            "{\"time\": \"2024-04-05T09:00\", \"cleaning\": true, \"cause\": \"MANUAL\"}")
        .object();
    admin
        .post(
            roof.path("readings"),
            "[{\"sensor\": \"module\", \"time\": \"2024-04-21T00:00:00Z\", \"value\": 9.25}]")
        .object();
    admin
        .post(
            roof.path("downtimes"),
            "{\"from\": \"2024-05-01\", \"to\": \"2024-05-02\", \"reason\": \"Roof work\"}")
        .object();
    roof.analyse();
    admin.asNewPerson("manager", "MANAGER", "roof");
    admin
        .put("mail/choice", "{\"address\": \"admin@example.org\", \"delivery\": \"DAILY\"}")
        .object();
    admin
        .put(
            "crews/crew",
            "{\"name\": \"Crew\", \"latitude\": 40, \"longitude\": -3, \"workingDays\":"
                + " [\"MONDAY\"], \"hoursPerDay\": 8}")
        .object();
    admin
        .post(
            "orders",
            "{\"site\": \"roof\", \"installation\": \"array\", \"crew\": \"crew\", \"date\":"
                + " \"2024-04-22\"}")
        .object();
    String alarm = "alarms/" + roof.alarms().get(0).getInt("id");
    admin.post(alarm + "/comments", "{\"text\": \"A loose plug\"}").object();
    admin.post(roof.path("performance/report?wait=true"), "{\"date\": \"2024-04-01\"}").object();
    admin.send("PATCH", "schedule/WRITE_REPORTS", "{\"paused\": true}");
    TestSite field = TroughSite.register(admin, "field", TroughSite.field(1));
    field.upload(
        TroughSite.csv(List.of(TroughSite.day(0, List.of(FieldSimulator.acurex(0.65, 1))))));
    admin.post(field.path("installations/loop1/training?wait=true"), "").object();
    field.analyse();
    HeaterSite.register(admin, "heaters").analyse();
    JsonObjectBuilder answers = JSON.createObjectBuilder();
    for (String route :
        List.of(
            "sites",
            "users",
            "crews",
            "orders",
            "reports",
            "mail/choice",
            "heater-models",
            alarm,
            "sites/roof/downtimes",
            "sites/roof/imports",
            "sites/roof/sensors/module/readings?from=2024-04-20T23:00",
            "sites/roof/installations/array/models",
            "sites/roof/installations/array/marks",
            "sites/roof/installations/array/cleaning-labels",
            "sites/field/installations/loop1/models")) {
      answers.add(route, JSON.createReader(new StringReader(admin.get(route).body())).readValue());
    }
    Path folder = Files.createDirectories(Path.of("target/release").toAbsolutePath());
    Files.writeString(folder.resolve("answers.json"), answers.build() + "\n");
    Files.writeString(folder.resolve("openapi.json"), admin.get("openapi.json").body());
    assertThat(
            new Product(
                    product.data(), 1, Map.of(), "backup", folder.resolve("backup.zip").toString())
                .success())
        .contains("backup.zip");
  }
}
