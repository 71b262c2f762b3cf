package org.sunkeeper.it.intake;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.sql.Connection;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.faults.Simulated;
import org.sunkeeper.it.rig.Api;
import org.sunkeeper.it.rig.Broker;
import org.sunkeeper.it.rig.Patience;
import org.sunkeeper.it.rig.Product;
import org.sunkeeper.it.rig.TestSite;

class ArrivingIT {
  private final Api admin = Product.shared().admin();

  private static String reading(int minute) {
    return "{\"sensor\": \"power\", \"time\": \"2024-06-01T10:%02d:00Z\", \"value\": %d}"
        .formatted(minute, 100 + minute);
  }

  private JsonObject await(TestSite site, String what, Predicate<JsonObject> state)
      throws Exception {
    Patience.until(what, () -> state.test(admin.get(site.path("mqtt")).object()));
    return admin.get(site.path("mqtt")).object();
  }

  @Test
  void aBrokersMessagesAreStoredBeforeTheyAreAcknowledged() throws Exception {
    TestSite site = TestSite.register(admin, "by-mqtt", Simulated.PLANT, false);
    try (Broker broker = new Broker()) {
      broker.subscribe(site, Broker.PASSWORD, "");
      await(
          site,
          "it distrusts the broker",
          state -> state.getString("connectionProblem").contains("certification path"));
      broker.subscribe(site, "wrong", broker.certificate());
      await(
          site,
          "its login is refused",
          state -> state.getString("connectionProblem").contains("BAD_USER_NAME_OR_PASSWORD"));
      broker.subscribe(site, Broker.PASSWORD, broker.certificate());
      assertThat(await(site, "it has subscribed", state -> state.getBoolean("connected")))
          .doesNotContainKey("password");

      Stream.of(
              "[" + reading(1) + "," + reading(2) + "]",
              "no JSON",
              reading(3),
              reading(4).replace("power", "other"))
          .forEach(payload -> broker.publish("plant/roof", payload));
      JsonObject counted = await(site, "four have come", state -> state.getInt("messages") == 4);
      assertThat(List.of(counted.getInt("readings"), counted.getInt("unreadable")))
          .containsExactly(3, 2);

      // A message that could not be stored comes again on the next connection.
      try (Connection database = Product.shared().database().connect()) {
        database
            .createStatement()
            .execute(
                "alter table reading add constraint refuse_one check (value <> 105) not valid");
        broker.publish("plant/roof", reading(5));
        Patience.until(
            "storing has failed",
            () -> Product.shared().log().contains("Could not store a message"));
        broker.subscribe(site, "wrong", broker.certificate());
        await(
            site, "it is away", state -> state.getString("connectionProblem").contains("BAD_USER"));
        database.createStatement().execute("alter table reading drop constraint refuse_one");
      }
      broker.subscribe(site, Broker.PASSWORD, broker.certificate());
      await(site, "it has come again", state -> state.getInt("readings") == 4);

      broker.close();
      await(site, "it has noticed", state -> !state.getBoolean("connected"));
      broker.start();
      await(site, "it is back", state -> state.getBoolean("connected"));
      broker.publish("plant/roof", reading(6));
      await(site, "the last has come", state -> state.getInt("readings") == 5);
      assertThat(site.readings("power"))
          .extracting(one -> one.getInt("value"))
          .containsExactly(101, 102, 103, 105, 106);
    } finally {
      admin.send("DELETE", site.path("mqtt"), "");
    }
  }

  @Test
  void theWatchedFolderTakesWholeFilesAndSaysWhyItRefusesOne() throws Exception {
    TestSite site = TestSite.register(admin, "by-folder", Simulated.PLANT, false);
    Path folder = Files.createDirectories(Product.shared().data().resolve("inbox/by-folder"));
    for (Map.Entry<String, String> file :
        Map.of(
                "a.csv.part",
                "time,power\n2024-06-01 09:00,1",
                "a.csv",
                "time,power\n2024-06-01 12:00,5",
                "b.csv",
                "time,power\n03/04/2024 12:00,6")
            .entrySet()) {
      Files.setLastModifiedTime(
          Files.writeString(folder.resolve(file.getKey()), file.getValue()),
          FileTime.from(Instant.now().minusSeconds(60)));
    }

    Patience.until(
        "both are moved",
        () ->
            Files.exists(folder.resolve("done/a.csv"))
                && Files.exists(folder.resolve("refused/b.csv.why.txt")));
    assertThat(site.readings("power")).extracting(one -> one.getInt("value")).containsExactly(5);
    assertThat(folder.resolve("refused/b.csv.why.txt")).content().contains("could be 3 April");
    assertThat(folder.resolve("a.csv.part")).exists();
  }
}
