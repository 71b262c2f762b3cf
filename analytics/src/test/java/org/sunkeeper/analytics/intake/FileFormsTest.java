package org.sunkeeper.analytics.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sunkeeper.analytics.intake.Uploads.bytes;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sunkeeper.analytics.formats.UnreadableFile;
import org.sunkeeper.analytics.readings.Counts;
import org.sunkeeper.analytics.readings.FileColumn;

class FileFormsTest {
  private static final ZoneId DENVER = ZoneId.of("America/Denver");
  private static final LocalDateTime NOON = LocalDateTime.of(2024, 3, 13, 12, 0);
  private static final Map<Instant, Double> CLEAN =
      Map.of(
          Instant.parse("2024-03-13T18:00:00Z"), 1.234, Instant.parse("2024-03-13T19:30:00Z"), 7.0);
  private static final byte[] PLAIN = bytes("time,Power~2024-03-13 12:00,1.234~2024-03-13 13:30,7");

  private static Uploads read(byte[] file) {
    return Uploads.read(file, DENVER, "Power");
  }

  private static byte[] workbook(Consumer<Worksheet> times) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (org.dhatim.fastexcel.Workbook book =
        new org.dhatim.fastexcel.Workbook(bytes, "test", "1.0")) {
      book.newWorksheet("About").value(0, 0, "Exported by the portal");
      Worksheet sheet = book.newWorksheet("Data");
      sheet.value(0, 0, "North roof");
      sheet.value(2, 0, "Date");
      sheet.value(2, 1, "Time");
      sheet.value(2, 2, "Power");
      sheet.value(2, 3, "Remark");
      sheet.value(3, 2, 1.234);
      sheet.value(4, 2, 7);
      sheet.value(4, 3, "a \"cloud\",\npassing");
      times.accept(sheet);
    }
    return bytes.toByteArray();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "timestamp,Power~1710352800,1.234~1710358200,7",
        "Power,ts~1.234,1710352800000~7,1710358200000",
        "Date,Power~45364.5,1.234~45364.5625,7",
        "Datum;Zeit;Power~45364;0,5;1,2340~45364;0,5625;7",
        "time,Power~202403131200,1.234~20240313T133000,7",
        "date,time,Power~20240313,1200,1.234~20240313,1330,7",
        "Date,Time,Power~13/03/2024,1200,1.234~13/03/2024,1330,7",
        "Date,Hour,Minute,Power~2024-03-13,12,0,1.234~2024-03-13,13,30,7",
        "Year,Month,Day,Hour,Minute,Power~2024,3,13,12,0,1.234~2024,3,13,13,30,7",
        "Year,Month,Day,Time,Power~2024,03,13,12:00,1.234~2024,03,13,13:30,7",
        "n,Year,DOY,MST,Power~0,2024,73,1100,1.234~0,2024,73,1230,7",
        "RECORD,t,Power~45364,2024-03-13 12:00,1.234~45365,2024-03-13 13:30,7~45366,2024-03-13"
            + " 14:00,n.d."
      })
  void anySpellingOfTheTimeGivesTheCleanResult(String text) {
    assertThat(read(bytes(text)).of("Power")).isEqualTo(CLEAN);
    assertThat(read(bytes(text)).counts().problems()).isEmpty();
  }

  @Test
  void aCountIsNoTimeAndATitleMaySettleTheDateOrder() {
    assertThatThrownBy(() -> read(bytes("RECORD,Power~45364,1~45365,2")))
        .hasMessageContaining("no column holds a date and time");
    assertThat(read(bytes("Date (MM/DD/YYYY),Power~03/04/2024,1")).of("Power"))
        .containsOnlyKeys(Instant.parse("2024-03-04T07:00:00Z"));
  }

  @Test
  void workbooksAndArchivesGiveTheCleanResult() throws IOException {
    byte[] inOneCell =
        workbook(
            sheet -> {
              sheet.value(3, 0, NOON);
              sheet.value(4, 0, NOON.plusMinutes(90));
              sheet.range(3, 0, 4, 0).style().format("dd/mm/yy hh:mm").set();
            });
    byte[] inTwo =
        workbook(
            sheet ->
                IntStream.of(3, 4)
                    .forEach(
                        row -> {
                          sheet.value(row, 0, NOON.toLocalDate());
                          sheet.style(row, 0).format("[$-409]mmm d, yyyy").set();
                          sheet.value(row, 1, row == 3 ? 0.5 : 0.5625);
                          sheet.style(row, 1).format("h:mm AM/PM").set();
                        }));

    for (byte[] file :
        List.of(
            inOneCell,
            inTwo,
            Uploads.gzip(PLAIN),
            Uploads.gzip(inTwo),
            Uploads.zip(
                Map.of(
                    "logs/a.csv.gz",
                    Uploads.gzip(PLAIN),
                    "__MACOSX/logs/._a.csv",
                    new byte[9],
                    "readme.txt",
                    bytes("Hello"))),
            Uploads.zip(Map.of("b.xlsx", inOneCell)))) {
      assertThat(read(file).of("Power")).isEqualTo(CLEAN);
      assertThat(read(file).counts().rejected()).isZero();
    }
  }

  @Test
  void oneFileOfAnArchiveSettlesTheOthersDatesAndProblemsNameTheirFile() throws IOException {
    Uploads read =
        read(
            Uploads.zip(
                Map.of(
                    "a.csv",
                    bytes("t,Power~03/04/2024,1~04/04/2024,x"),
                    "b.csv",
                    bytes("t,Power~13/04/2024,2"))));

    assertThat(read.of("Power"))
        .containsOnlyKeys(
            Instant.parse("2024-04-03T06:00:00Z"), Instant.parse("2024-04-13T06:00:00Z"));
    assertThat(read.counts().problems())
        .singleElement()
        .extracting(Counts.Problem::message)
        .asString()
        .startsWith("In \"a.csv\": ");
    assertThatThrownBy(
            () ->
                read(
                    Uploads.zip(
                        Map.of("a.csv", PLAIN, "b.csv", bytes("t;Power~2024-03-13;1,234")))))
        .hasMessageStartingWith("In \"b.csv\": Line 2");
  }

  @Test
  void anArchivePastALimitIsRefused() throws IOException {
    byte[] zeros = new byte[40 << 20];

    assertThatThrownBy(() -> read(Uploads.gzip(zeros)))
        .hasMessageContaining("300 times its own size");
    assertThatThrownBy(() -> read(Uploads.zip(Map.of("xl/workbook.xml", zeros))))
        .hasMessageContaining("300 times its own size");
    assertThatThrownBy(() -> read(Uploads.gzip(Uploads.gzip(Uploads.gzip(Uploads.gzip(PLAIN))))))
        .hasMessageContaining("more than 3 deep");
    assertThatThrownBy(() -> read(Arrays.copyOf(Uploads.gzip(PLAIN), 30)))
        .hasMessageContaining("damaged");
  }

  @Test
  void aRepeatedTitleIsToldApartByItsNumberOrByATitleAbove() {
    byte[] file = bytes(",East,,West,~time,Power,Volts,Power,Volts~2024-03-13 12:00,1,2,3,4");

    assertThat(
            Uploads.read(file, DENVER, "Power #2", "West / Volts", "east / power")
                .readings()
                .values())
        .flatExtracting(Map::values)
        .containsExactly(3.0, 4.0, 1.0);
  }

  @Test
  void eachDeviceGoesThroughTheRepeatedHourByItself() {
    String rows =
        Stream.of("00:30", "01:00", "01:30", "01:00", "01:30", "02:00")
            .map(time -> "~2022-11-06 " + time + ",A,1~2022-11-06 " + time + ",B,2")
            .collect(Collectors.joining());
    Uploads read =
        Uploads.read(
            bytes("t,unit,P" + rows),
            DENVER,
            Map.of("a", new FileColumn("P", "unit", "a"), "b", new FileColumn("P", "Unit", "B")));

    assertThat(read.of("a").values()).hasSize(6).containsOnly(1.0);
    assertThat(read.of("b").values()).hasSize(6).containsOnly(2.0);
  }

  @Property(seed = "1", tries = 120)
  void aRandomTableInARandomFormIsReadBack(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    Map<String, Function<ZonedDateTime, String>> spellings =
        new TreeMap<>(
            Map.of(
                "time",
                time -> "" + time.toEpochSecond(),
                "epoch_ms",
                time -> "" + time.toInstant().toEpochMilli(),
                "Date",
                time ->
                    String.format(
                        Locale.ROOT,
                        "%.8f",
                        time.toLocalDate().toEpochDay()
                            + 25_569
                            + time.toLocalTime().toSecondOfDay() / 86_400.0),
                "Stamp",
                DateTimeFormatter.ofPattern("uuuuMMddHHmmss")::format,
                "Year,Month,Day,Hour,Min",
                DateTimeFormatter.ofPattern("uuuu,M,d,H,m")::format,
                "Year,DOY,Time",
                DateTimeFormatter.ofPattern("uuuu,D,Hmm")::format));
    String titles = List.copyOf(spellings.keySet()).get(random.nextInt(spellings.size()));
    ZonedDateTime time = ZonedDateTime.of(2024, 4, 1 + random.nextInt(28), 0, 0, 0, 0, DENVER);
    Map<Instant, Double> expected = new HashMap<>();
    List<String> rows = new ArrayList<>();
    boolean newestFirst = random.nextBoolean();
    for (int row = random.nextInt(40); row >= 0; row--) {
      time = time.plusMinutes(1 + random.nextInt(600));
      expected.put(time.toInstant(), random.nextInt(500_000) / 100.0);
      rows.add(
          newestFirst ? 0 : rows.size(),
          spellings.get(titles).apply(time) + "," + expected.get(time.toInstant()));
    }
    byte[] text =
        bytes(
            (titles + ",Power~" + String.join("~", rows))
                .replace(',', ",;\t".charAt(random.nextInt(3))));

    assertThat(
            read(List.of(text, Uploads.gzip(text), Uploads.zip(Map.of("x", text)))
                    .get(random.nextInt(3)))
                .of("Power"))
        .isEqualTo(expected);
  }

  @Property(seed = "2", tries = 250)
  void aDamagedArchiveOrWorkbookGivesItsReadingsOrARefusal(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    byte[] book =
        workbook(
            sheet ->
                IntStream.of(3, 4)
                    .forEach(
                        row -> sheet.value(row, 0, NOON.plusMinutes(90L * (row - 3)).toString())));
    byte[] file =
        List.of(book, Uploads.gzip(PLAIN), Uploads.zip(Map.of("a.csv", PLAIN)))
            .get(random.nextInt(3));
    random
        .ints(random.nextInt(1, 4), 0, file.length)
        .forEach(at -> file[at] = (byte) random.nextInt());
    try {
      assertThat(read(file).of("Power")).isEqualTo(CLEAN);
    } catch (UnreadableFile refusal) {
      assertThat(refusal.detail()).endsWith(".");
    }
  }
}
