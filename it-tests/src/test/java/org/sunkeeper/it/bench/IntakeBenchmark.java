package org.sunkeeper.it.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.faults.PvSamples;
import org.sunkeeper.analytics.faults.Simulated;
import org.sunkeeper.analytics.models.Quantiles;
import org.sunkeeper.it.rig.Api;
import org.sunkeeper.it.rig.Product;
import org.sunkeeper.it.rig.Scratch;
import org.sunkeeper.it.rig.TestSite;

/**
 * Simulated readings every 10 s, against PostgreSQL's own tools on the same database, with fsync
 * on.
 */
class IntakeBenchmark {
  private static final int DAYS = 80;
  private static final int ROUNDS = 3;
  private static final int CLIENTS = 8;
  private static final int POSTING_SECONDS = 10;
  private static final String TABLE =
      "create table %s (sensor_id bigint, time timestamptz, value double precision, primary key"
          + " (sensor_id, time))";

  private static Product product;
  private static Api admin;

  private final SoftAssertions targets = new SoftAssertions();

  @BeforeAll
  static void start() throws Exception {
    long before = System.nanoTime();
    product = Product.start(Scratch.folder(), "start");
    Report.table("A first start", "Until it is ready", "The server's resident memory");
    Report.row(
        Report.format("%.0f s", (System.nanoTime() - before) / 1e9),
        ServerMeter.residentMb(product.server()) + " MB");
    admin = product.admin();
    ScaleBenchmark.pauseScheduler(product);
  }

  @AfterAll
  static void stop() throws InterruptedException {
    product.close();
  }

  @AfterEach
  void checkTargets() {
    targets.assertAll();
  }

  @Test
  void importStorageAndAnalysis() throws Exception {
    PvSamples samples = Simulated.healthy(Simulated.PLANT, DAYS, Duration.ofSeconds(10));
    StringBuilder wide = new StringBuilder("time,power,poa,module\n");
    StringBuilder tall = new StringBuilder();
    Random noise = new Random(1);
    for (int i = 0; i < samples.size(); i++) {
      String time = Instant.ofEpochMilli(samples.timesMs()[i]).toString();
      double[] values = {samples.powerW()[i], samples.irradianceWm2()[i], samples.moduleC()[i]};
      wide.append(time);
      for (int sensor = 0; sensor < values.length; sensor++) {
        double value =
            Math.round(100 * values[sensor] * (1 + 0.003 * noise.nextGaussian())) / 100.0;
        wide.append(',').append(value);
        tall.append(sensor).append(',').append(time).append(',').append(value).append('\n');
      }
      wide.append('\n');
    }
    byte[] file = wide.toString().getBytes(UTF_8);
    Path rows = Files.writeString(Scratch.folder().resolve("rows.csv"), tall);
    int readings = 3 * samples.size();
    double[][] seconds = new double[4][ROUNDS + 1];
    for (int round = 0; round <= ROUNDS; round++) {
      product.sql("drop table if exists copied; " + TABLE.formatted("copied") + "; checkpoint");
      seconds[0][round] =
          Report.seconds(
              () ->
                  new Postgres(product).run("psql", "-c", "\\copy copied from '" + rows + "' csv"));
      product.sql("drop table copied; checkpoint");
      TestSite site = TestSite.register(admin, "imported" + round, Simulated.PLANT, true);
      seconds[1][round] =
          Report.seconds(
              () ->
                  assertThat(
                          admin
                              .upload(site.path("imports?wait=true"), file)
                              .object()
                              .getInt("stored"))
                      .isEqualTo(readings));
      seconds[2][round] = Report.seconds(() -> site.train(""));
      seconds[3][round] = Report.seconds(site::analyse);
    }
    double[] usual =
        Arrays.stream(seconds)
            .mapToDouble(all -> Quantiles.median(Arrays.copyOfRange(all, 1, all.length)))
            .toArray();
    double bytes =
        Double.parseDouble(product.sql("select pg_total_relation_size('reading_day')"))
            / readings
            / (ROUNDS + 1);
    Report.table(
        readings + " readings, the median of three rounds after a first",
        "Work",
        "Sunkeeper",
        "First round",
        "Baseline",
        "Ratio",
        "Target");
    Report.row(
        "import",
        Report.format("%.2f s", usual[1]),
        Report.format("%.2f s", seconds[1][0]),
        Report.format("\\copy, %.2f s", usual[0]),
        Report.format("%.2f times its rate", usual[0] / usual[1]),
        "1.5");
    Report.row(
        "analysis",
        Report.format("%.2f s", usual[3]),
        Report.format("%.2f s", seconds[3][0]),
        "the import",
        Report.format("%.2f times its time", usual[3] / usual[1]),
        "2");
    Report.row(
        "training before it",
        Report.format("%.2f s", usual[2]),
        Report.format("%.2f s", seconds[2][0]),
        "",
        "",
        "");
    Report.row("storage", Report.format("%.2f bytes a reading", bytes), "", "", "", "5");
    targets.assertThat(usual[0] / usual[1]).as("import").isGreaterThanOrEqualTo(1.5);
    targets.assertThat(usual[3] / usual[1]).as("analysis").isLessThanOrEqualTo(2);
    targets.assertThat(bytes).as("storage").isLessThanOrEqualTo(5);
  }

  @Test
  void livePosts() throws Exception {
    TestSite site = TestSite.register(admin, "posted", Simulated.PLANT, true);
    List<Api> loggers =
        Stream.generate(() -> admin.withNewToken("{\"name\": \"logger\", \"site\": \"posted\"}"))
            .limit(CLIENTS)
            .toList();
    AtomicLong next = new AtomicLong();
    double posts = 0;
    // The first rounds warm the server up.
    for (int round = 0; round < 15; round++) {
      long before = next.get();
      long untilMs = System.currentTimeMillis() + 1000 * POSTING_SECONDS;
      loggers.stream()
          .map(
              logger ->
                  CompletableFuture.runAsync(
                      () -> post(logger, site, next, untilMs), work -> new Thread(work).start()))
          .toList()
          .forEach(CompletableFuture::join);
      posts = (double) (next.get() - before) / POSTING_SECONDS;
    }
    assertThat(product.sql("select count(*) from reading")).isEqualTo("" + 100 * next.get());

    product.sql(TABLE.formatted("benched") + "; checkpoint");
    String values =
        IntStream.range(0, 100)
            .mapToObj(i -> "(:client_id, to_timestamp(:first + " + 10 * i + "), " + i + ".25)")
            .collect(Collectors.joining(", "));
    Path script =
        Files.writeString(
            Scratch.folder().resolve("insert.sql"),
            "\\set first :first + 1000\ninsert into benched values " + values + ";\n");
    String output =
        new Postgres(product)
            .run(
                "pgbench",
                "-n",
                "-M",
                "prepared",
                "-D",
                "first=1700000000",
                "-c",
                "" + CLIENTS,
                "-T",
                "" + POSTING_SECONDS,
                "-f",
                script.toString());
    double inserts = Double.parseDouble(output.replaceFirst("(?s).*tps = ([\\d.]+).*", "$1"));
    Report.table(
        "Posts of 100 readings, from 8 clients", "Sunkeeper", "pgbench", "Ratio", "Target");
    Report.row(
        Report.format("%.0f a second", posts),
        Report.format("%.0f a second", inserts),
        Report.format("%.2f", posts / inserts),
        "0.5");
    targets.assertThat(posts / inserts).isGreaterThanOrEqualTo(0.5);
  }

  /** The client shares the machine's cores, so it is the JDK's lightest. */
  private static void post(Api logger, TestSite site, AtomicLong next, long untilMs) {
    String template =
        IntStream.range(0, 100)
            .mapToObj(
                i ->
                    "{\"sensor\":\"power\",\"time\":\"HOUR:%02d:%d0Z\",\"value\":%d.25}"
                        .formatted(i / 6, i % 6, i))
            .collect(Collectors.joining(",", "[", "]"));
    try {
      while (System.currentTimeMillis() < untilMs) {
        String hour =
            Instant.ofEpochSecond(1_000_000_000 + 3600 * next.getAndIncrement())
                .toString()
                .substring(0, 13);
        HttpURLConnection connection =
            (HttpURLConnection)
                logger.root().resolve("api/v1/" + site.path("readings")).toURL().openConnection();
        connection.setRequestProperty("Authorization", logger.authorization());
        connection.setDoOutput(true);
        connection.getOutputStream().write(template.replace("HOUR", hour).getBytes(UTF_8));
        assertThat(new String(connection.getInputStream().readAllBytes(), UTF_8))
            .contains("\"stored\":100");
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
