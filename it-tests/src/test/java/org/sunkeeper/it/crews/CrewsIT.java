package org.sunkeeper.it.crews;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sunkeeper.it.rig.Api;
import org.sunkeeper.it.rig.DustySite;
import org.sunkeeper.it.rig.Product;
import org.sunkeeper.it.rig.TestSite;

/** Through the routes, on simulated sites. Each test has an office of its own. */
class CrewsIT {
  private static final Api ADMIN = Product.shared().admin();
  private static final LocalDate LATER = LocalDate.now(ZoneOffset.UTC).plusDays(10);
  private static final String CREW =
      """
      {"name": "North", "latitude": 15.05, "longitude": 0, "hoursPerDay": 8, "costPerKm": 0.3,
       "workingDays": ["MON", "TUE", "WED", "THU", "FRI", "SAT", "SUN"]}
      """;

  /** A site, a crew and a person, which share one key. */
  private static Api office(String key) {
    TestSite.register(ADMIN, key, DustySite.PLANT, true);
    Api office = ADMIN.asNewPerson(key, "MAINTENANCE", key);
    office.put("crews/" + key, CREW).object();
    return office;
  }

  private static Api.Answer order(Api office, String key, Object date) {
    return office.post(
        "orders",
        "{\"site\": \"%s\", \"installation\": \"array\", \"crew\": \"%s\", \"date\": \"%s\"}"
            .formatted(key, key, date));
  }

  private static String pathOf(JsonObject order) {
    return "orders/" + order.getInt("id");
  }

  private static Api.Answer act(Api office, JsonObject order, String action) {
    return office.post(
        pathOf(order) + "/" + action, "{\"version\": " + order.getInt("version") + "}");
  }

  private static Api.Answer edit(Api office, JsonObject order, String field, Object text) {
    return office.send(
        "PATCH",
        pathOf(order),
        "{\"version\": %d, \"%s\": \"%s\"}".formatted(order.getInt("version"), field, text));
  }

  private static List<JsonObject> planned(Api office, String part) {
    office.post("plan?wait=true", "").object();
    return office.get("plan").object().getJsonArray(part).getValuesAs(JsonObject.class);
  }

  private static List<String> reasons(Api office) {
    return planned(office, "unplanned").stream().map(one -> one.getString("reason")).toList();
  }

  @Test
  void thePlanSaysWhatDoesNotFitAndLeavesPeoplesDecisionsAlone() {
    DustySite dusty = DustySite.register(ADMIN, "planned", "Planned site");
    Api office = ADMIN.asNewPerson("planner", "MAINTENANCE", "planned");
    assertThat(reasons(office)).containsExactly("NO_CLEANING_COST");
    dusty.withCost();
    assertThat(reasons(office)).containsExactly("NO_CREW");
    office.put("crews/planned", CREW.replace("\"hoursPerDay\": 8", "\"hoursPerDay\": 1")).object();
    assertThat(reasons(office)).containsExactly("TOO_LONG");
    office.put("crews/planned", CREW).object();

    JsonObject proposed = planned(office, "orders").get(0);
    assertThat(proposed.getString("status")).isEqualTo("PROPOSED");
    assertThat(LocalDate.parse(proposed.getString("date"))).isBefore(LATER);
    assertThat(planned(office, "orders")).containsExactly(proposed);

    JsonObject moved = edit(office, proposed, "date", LATER).object();
    assertThat(planned(office, "orders")).containsExactly(moved);
    JsonObject accepted = act(office, moved, "accept").object();
    assertThat(planned(office, "orders")).containsExactly(accepted);
    assertThat(office.send("DELETE", "crews/planned", "").problem(409)).contains("scheduled");

    JsonObject done = act(office, accepted, "finish").object();
    assertThat(done.getString("outcome")).isEqualTo("PENDING");
    assertThat(done.getJsonArray("history").getValuesAs(JsonObject.class))
        .extracting(event -> event.getString("action") + " " + event.getString("by", "plan"))
        .containsSubsequence(
            "PROPOSED plan", "MOVED planner", "ACCEPTED planner", "FINISHED planner");
    assertThat(act(office, done, "cancel").problem(409))
        .isEqualTo("This order is done, so it cannot be cancelled.");
    assertThat(planned(office, "orders")).isEmpty();

    JsonObject misdated =
        office
            .post(
                pathOf(done) + "/finish",
                "{\"version\": %d, \"finishedAt\": \"%sT09:00\"}"
                    .formatted(done.getInt("version"), dusty.washDay().minusDays(10)))
            .object();
    assertThat(misdated.getString("outcome")).isEqualTo("NOT_SEEN");
  }

  @Test
  void ofSeveralEditsAtOnceOneIsMadeAndTheOthersAreTold() {
    Api office = office("raced");
    JsonObject order = order(office, "raced", LATER).object();
    ExecutorService pool = Executors.newFixedThreadPool(4);
    List<CompletableFuture<Api.Answer>> edits =
        IntStream.range(0, 4)
            .mapToObj(
                i ->
                    CompletableFuture.supplyAsync(
                        () -> edit(office, order, "note", "Gate " + i), pool))
            .toList();
    Map<Boolean, List<Api.Answer>> made =
        edits.stream()
            .map(CompletableFuture::join)
            .collect(Collectors.partitioningBy(answer -> answer.status() == 200));
    pool.shutdown();

    assertThat(made.get(true))
        .extracting(Api.Answer::object)
        .containsExactly(office.get(pathOf(order)).object());
    assertThat(made.get(false))
        .allSatisfy(
            answer -> assertThat(answer.problem(409)).startsWith("raced changed this order"));
  }

  @Test
  void badFieldsAreNamedAndChangeNothing() {
    Api office = office("strict");
    String before = office.get("crews/strict").body();

    assertThat(office.put("crews/strict", CREW.replaceFirst("\\[.*]", "[]")).problem(400))
        .isEqualTo("workingDays must have at least one day.");
    assertThat(office.put("crews/strict", CREW.replace("0.3", "-0.3")).problem(400))
        .isEqualTo("costPerKm must not be negative.");
    assertThat(order(office, "strict", "2031-02-29").problem(400))
        .startsWith("date must be a date");
    assertThat(office.post("reports", "{\"from\": \"2024-04-31\"}").problem(400))
        .startsWith("from must be a date");
    assertThat(office.get("crews/strict").body()).isEqualTo(before);
    assertThat(office.get("orders").list()).isEmpty();
  }

  @Test
  void aCalendarNeedsNoLoginAndEndsWithItsOwnersAccess() {
    Api office = office("subscribed");
    Api anyone = Product.shared().anonymous();
    order(office, "subscribed", LATER).object();
    String replaced =
        office.post("crews/subscribed/subscription", "").object().getString("address");
    String address = office.post("crews/subscribed/subscription", "").object().getString("address");

    assertThat(office.get("crews/subscribed/day?date=" + LATER).list()).hasSize(1);
    assertThat(anyone.get(address).body())
        .contains("DTSTART;VALUE=DATE:" + LATER.format(DateTimeFormatter.BASIC_ISO_DATE));
    anyone.get(replaced).problem(404);
    ADMIN.put("users/subscribed", "{\"role\": \"MAINTENANCE\", \"sites\": []}").object();
    anyone.get(address).problem(404);
  }

  @Test
  void aRemovedCrewsCalendarEnds() {
    Api office = office("disbanded");
    act(office, order(office, "disbanded", LATER).object(), "finish").object();
    String address = office.post("crews/disbanded/subscription", "").object().getString("address");

    assertThat(office.send("DELETE", "crews/disbanded", "").status()).isEqualTo(204);
    Product.shared().anonymous().get(address).problem(404);
  }

  @Test
  void aReportStaysAsItWasWritten() {
    Api office = office("reported");
    JsonObject order = order(office, "reported", LATER).object();
    String report = "reports/" + office.post("reports?wait=true", "").object().getInt("id");
    String table = office.get(report + ".csv").body();

    act(office, order, "cancel").object();

    assertThat(table).contains("North,SCHEDULED").isEqualTo(office.get(report + ".csv").body());
    assertThat(office.get(report + ".pdf").body()).startsWith("%PDF");
    assertThat(office.get("reports").list()).hasSize(1);
  }

  @Test
  void anotherOfficeNeitherSeesNorChangesAnything() {
    Api owner = office("guarded");
    Api stranger = office("stranger");
    JsonObject order = order(owner, "guarded", LATER).object();
    int report = owner.post("reports?wait=true", "").object().getInt("id");

    for (String path :
        List.of(
            pathOf(order),
            "crews/guarded",
            "crews/guarded/day",
            "crews/guarded/calendar.ics",
            "reports/" + report + ".pdf")) {
      stranger.get(path).problem(404);
    }
    act(stranger, order, "cancel").problem(404);
    order(stranger, "guarded", LATER).problem(403);
    stranger.put("crews/guarded", CREW).problem(403);
    stranger.post("reports", "{\"sites\": [\"guarded\"]}").problem(403);
    assertThat(stranger.get("orders").list()).isEmpty();
    assertThat(stranger.get("reports").list()).isEmpty();
    assertThat(planned(stranger, "orders")).isEmpty();
  }
}
