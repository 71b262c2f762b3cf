package org.sunkeeper.analytics.intake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.io.IOException;
import java.nio.charset.Charset;
import java.time.ZoneId;
import java.util.Map;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.provider.MethodSource;
import org.sunkeeper.analytics.formats.UnreadableFile;

/**
 * Whatever the bytes, a parser reads them or refuses them. "./run-tests fuzz" runs this, and a find
 * becomes a plain test.
 */
@EnabledIfEnvironmentVariable(named = "JAZZER_FUZZ", matches = "1")
class ParserFuzzTest {
  private static final ZoneId ZONE = ZoneId.of("Europe/Berlin");

  static Stream<byte[]> seeds() throws IOException {
    byte[] plain =
        "time,power,sun\n2024-03-31T01:00:00+01:00,1.5,800\n2024-03-31 03:15,2e3,NaN\n"
            .getBytes(UTF_8);
    return Stream.concat(
        Stream.of(
            plain,
            Uploads.gzip(plain),
            Uploads.zip(Map.of("a.csv", plain)),
            Workbooks.xls("h:mm", true),
            Workbooks.ods(),
            "日時,power\n2024年5月1日 8時～9時,（１.５）\n".getBytes(Charset.forName("Shift_JIS"))),
        Stream.of(
                "Export\n"
                    + "Date;Time;power;sun\n"
                    + ";;kW;W/m2\n"
                    + "27.10.2024;02:30;1.234,5;\"7\"\n"
                    + "27.10.2024;02:30;1,5;-\n",
                "{\"unit\":\"W\",\"a\":[{\"t\":\"2024-05-01"
                    + " 12:00\",\"power\":1.5}],\"sun\":[[1714557600,2]]}",
                "{\"time\":[\"2024-05-01\"],\"power\":[1],\"sun\":{\"2024-05-01\":{\"12:00\":2}}}",
                "m[mi++]=\"01.05.24 12:05:00|600;640;150;300|1;2\"\n"
                    + "m[mi++]=\"01.05.24 12:00:00|600;640;100;300\"\n",
                "20240501;08:00-09:00;1,5-\n20240501;09:00-10:00 DST;2 kW\nTotal;;0,5\n",
                "time\tpower\n1714557600\t1\n1714557660000\t2\n",
                "time,power\n5/13/24 1:05 PM,\"1,200\"\n14-May-2024 24:00,3\n45000.5,1\n",
                Workbooks.odsContent(
                    Workbooks.odsRows("date", "2024-07-15", "2024-07-15T12:00:00")),
                "Year,Month,Day,Hour,Minute,power\n2024,5,1,12,0,3\n",
                "time,power\n2024-03-01T12:00:00.5+01:00,1e3\n")
            .map(text -> text.getBytes(UTF_8)));
  }

  @MethodSource("seeds")
  @FuzzTest(maxDuration = "3m")
  void readsOrRefuses(byte[] bytes) throws IOException {
    if (bytes != null) {
      // Inside a zip, the fuzzer's changes would end at the checksum.
      String text = new String(bytes, UTF_8);
      readOrRefuse(text.startsWith("<o:") ? Workbooks.ods(text) : bytes);
    }
  }

  private static void readOrRefuse(byte[] bytes) {

    refusedOrRead(
        () ->
            Uploads.read(bytes, ZONE, "power", "sun", "#3")
                .readings()
                .values()
                .forEach(
                    readings ->
                        readings.forEach(
                            (time, value) -> {
                              assertThat(LoggerTime.isPlausible(time)).isTrue();
                              assertThat(value).isFinite();
                            })));
    refusedOrRead(() -> Uploads.preview(bytes));
  }

  private static void refusedOrRead(ThrowableAssert.ThrowingCallable parse) {
    Throwable thrown = catchThrowable(parse);
    if (thrown != null && !(thrown instanceof UnreadableFile)) {
      throw new AssertionError("It neither read nor refused.", thrown);
    }
  }
}
