package org.sunkeeper.analytics.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sunkeeper.analytics.intake.Uploads.BERLIN;

import java.nio.charset.Charset;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sunkeeper.analytics.formats.FilePreview;
import org.sunkeeper.analytics.readings.FileColumn;

class StampsAndCellsTest {
  private static final Map<Instant, Double> CLEAN =
      Map.of(
          Instant.parse("2024-07-15T06:00:00Z"), 5.0, Instant.parse("2024-07-15T11:00:00Z"), 7.0);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          day;span;p~15.07.2024;08:00-09:00;5~15.07.2024;13:00-14:00;7 | true
          day;span;p~20240715;08:00 – 08:15;5~20240715;13:00 – 13:15;7 | true
          t;p~2024-07-15 08:00-09:00;5~2024-07-15 13:00-14:00;7 | true
          t;p~15.07.2024 08:00 - 15.07.2024 09:00;5~15.07.2024 13:00 - 15.07.2024 14:00;7 | true
          t;p~2024-07-15T06:00:00Z/2024-07-15T07:00:00Z;5~2024-07-15T11:00:00Z/2024-07-15T12:00:00Z;7 | true
          t;p~2024-07-15 06:00-07:00 UTC;5~2024-07-15 11:00-12:00 UTC;7 | true
          t;p~7/15/2024 8:00 to 9:00 AM;5~7/15/2024 1:00 to 2:00 PM;7 | true
          t;p~2024年7月15日 8時～9時;5~2024年7月15日 13時～14時;7 | true
          t;p~2024-07-15T01:00-05:00 - 2024-07-15T02:00-05:00;5~2024-07-15T06:00-05:00 - 2024-07-15T07:00-05:00;7 | true
          d;h;p~15.07.2024;8-13;5~15.07.2024;13-18;7 | true
          d;h;p~15.07.2024;08.00 - 13.00;5~15.07.2024;13.00 - 18.00;7 | true
          年;月;日;時;p~2024;7;15;8;5~2024;7;15;13;7 | false
          Datum;von;bis;p~15.07.2024;08:00;09:00;5~15.07.2024;13:00;14:00;7 | true
          End;Start;p~2024-07-15 09:00;2024-07-15 08:00;5~2024-07-15 14:00;2024-07-15 13:00;7 | true
          Period end;Sent;p~2024-07-15 08:00;2024-07-15 08:07;5~2024-07-15 13:00;2024-07-15 13:04;7 | false
          t;p~2024-07-15 01:00-05:00;5~2024-07-15 06:00-05:00;7 | false
          d;t;p~2024-07-15;01:00-05:00;5~2024-07-15;06:00-05:00;7 | false
          t;p~2024-07-15 08:00:00 DST;5~2024-07-15 13:00 (DST);7 | false
          t;p~15.07.2024 - 08:00 Uhr;5~15.07.2024 - 13:00 Uhr;7 | false
          t;p~2024年07月15日(月) 8時00分;5~２０２４年７月１５日　午後１：００;7 | false
          t;p~2024. 7. 15. 오전 8:00:00;5~2024년 7월 15일 13시;7 | false
          日付;時刻;p~令和6年7月15日;8時;5~令和6年7月15日;13時;7 | false
          """)
  void aStampOrASpanIsReadAsItsStart(String text, boolean ranges) {
    Uploads read = Uploads.read(text, "p");

    assertThat(read.of("p")).isEqualTo(CLEAN);
    assertThat(read.counts().problems()).isEmpty();
    assertThat(Uploads.preview(Uploads.bytes(text)).ranges()).isEqualTo(ranges);
  }

  @Property(seed = "3", tries = 100)
  void spansAndOffsetsAreToldApart(@ForAll long seed) {
    Random random = new Random(seed);
    boolean spans = random.nextBoolean();
    int step = List.of(15, 30, 60).get(random.nextInt(3));
    ZoneOffset offset = ZoneOffset.ofHours(-1 - random.nextInt(11));
    String midnight = random.nextBoolean() ? "24:00" : "00:00";
    DateTimeFormatter start =
        DateTimeFormatter.ofPattern(random.nextBoolean() ? "uuuu-MM-dd HH:mm" : "uuuu-MM-dd;HH:mm");
    LocalDateTime time = LocalDateTime.of(2024, 7, 15, random.nextInt(24), 0);
    Map<Instant, Double> expected = new TreeMap<>();
    List<String> rows = new ArrayList<>();
    boolean newestFirst = random.nextBoolean();
    for (int row = 2 + random.nextInt(50); row > 0; row--, time = time.plusMinutes(step)) {
      String end = time.plusMinutes(step).toLocalTime().toString().replaceFirst("^00:00", midnight);
      rows.add(
          newestFirst ? 0 : rows.size(),
          start.format(time) + (spans ? "-" + end : offset) + ";" + row);
      expected.put(time.atZone(spans ? BERLIN : offset).toInstant(), (double) row);
    }
    String titles = start.format(time).contains(";") ? "d;t;p~" : "t;p~";

    assertThat(Uploads.read(titles + String.join("~", rows), "p").of("p")).isEqualTo(expected);
  }

  @Test
  void aMarkOfSummerTimeSettlesTheDoubledHourInAnyOrder() {
    assertThat(
            Uploads.read(
                    "t,p~2024-10-27 02:00,3~2024-10-27 02:00 DST,1~2024-10-27 02:30,4~2024-10-27"
                        + " 02:30 DST,2",
                    "p")
                .of("p")
                .values())
        .containsExactly(1.0, 2.0, 3.0, 4.0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2024-07",
        "07/2024",
        "Jul 2024",
        "2024年7月",
        "01.07.2024 - 31.07.2024",
        "20240701"
      })
  void aMonthIsItsFirstDay(String month) {
    byte[] file = Uploads.bytes("Month;p~" + month + ";450");
    Set<String> dated =
        Uploads.open(
            file,
            tables -> {
              TableImport read =
                  new TableImport(
                      tables,
                      Map.of("p", FileColumn.named("p")),
                      BERLIN,
                      ImportOptions.NONE,
                      ImportOptions.NONE);
              read.read(
                  (key, timeMs, value, line) -> {}, new ProblemList(), () -> {}, percent -> {});
              return read.keysWithDatesAlone();
            });

    assertThat(Uploads.read(file, BERLIN, "p").of("p"))
        .containsOnlyKeys(Instant.parse("2024-06-30T22:00:00Z"));
    assertThat(dated).containsExactly("p");
    assertThat(Uploads.preview(file).datesAlone()).isTrue();
  }

  private static Uploads cell(String cell, String unit) {
    return Uploads.read(
        Uploads.bytes("t;p~2024-07-15 08:00;" + cell),
        BERLIN,
        Map.of("p", FileColumn.named("p")),
        ImportOptions.NONE.withUnits(Map.of("p", unit)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2,5-       | C    | -2.5
          (1.234,5)  | W    | -1234.5
          (3 W)      | W    | -3
          ▲0.4       | C    | -0.4
          －１２．５ | C    | -12.5
          21,5℃      | C    | 21.5
          800 W/m²   | W/m2 | 800
          2.45 kW    | W    | 2450
          950Wh      | kWh  | 0.95
          1.5e3 W    | W    | 1500
          """)
  void aNumberMayBeDressed(String cell, String unit, double value) {
    assertThat(cell(cell, unit).of("p").values()).containsExactly(value);
  }

  @ParameterizedTest
  @CsvSource({
    "2 kWh,kW,is not in kW",
    "70 °F,C,is not in C",
    "2 mwh,Wh,is not in Wh",
    "10²,W,not a number",
    "3 errors,W,not a number",
    "-2-,W,not a number",
    "(2,W,not a number",
    "5-6,W,not a number"
  })
  void aCellThatMayMeanSomethingElseIsRejected(String cell, String unit, String cause) {
    Uploads read = cell(cell, unit);

    assertThat(read.readings()).isEmpty();
    assertThat(read.counts().problems()).singleElement().asString().contains(cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Unavailable", "unknown", "keine Daten", "欠測"})
  void aWordForNoValueIsSkipped(String word) {
    assertThat(cell(word, "W").readings()).isEmpty();
    assertThat(cell(word, "W").counts().problems()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"Total;1,200,800|600400", "Summe;1200,8|600.4", "Total;1200800|600400"})
  void aTotalProvesTheDecimalMarkAndIsNoReading(String total, double value) {
    Uploads read = Uploads.read("t;p~2024-07-15;600,400~2024-07-16;600,400~" + total, "p");

    assertThat(read.of("p").values()).containsExactly(value, value);
    assertThat(read.counts().problems()).isEmpty();
  }

  @Test
  void aRowPastTheLatestTimeIsRejected() {
    Uploads read =
        Uploads.read(
            Uploads.bytes("t,p~2024-07-15 08:00,5~2041-07-15 08:00,6~2024-07-15 13:00,7"),
            BERLIN,
            Map.of("p", FileColumn.named("p")),
            ImportOptions.NONE.withLatest(Instant.parse("2024-07-16T00:00:00Z")));

    assertThat(read.of("p")).isEqualTo(CLEAN);
    assertThat(read.counts().problems())
        .singleElement()
        .asString()
        .contains("line=3", "lies in the future");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2024-07-15 08:00,5~2024-07-15 13:00,7",
        "Barn roof~~15.07.2024 08:00;5,0;1~15.07.2024 13:00;7;2~Total;12;3",
        "1721023200\t5~1721041200\t7",
        "202407150800,5,0~202407151300,7,0",
        "sep=,~2024-07-15 08:00,5,0~2024-07-15 13:00,7,0",
        "Barn roof,,~45488.33333333,5,0~45488.54166667,7,0",
        "202407150800.0,5~202407151300.0,7",
        "when,Power~2024-07-15 08:00,5~2024-07-15 13:00,7",
        "when,x,#2~2024-07-15 08:00,1,5~2024-07-15 13:00,1,7"
      })
  void aColumnGoesByItsPosition(String text) {
    assertThat(Uploads.read(text, "#2").of("#2")).isEqualTo(CLEAN);
    assertThat(Uploads.read(text, "#2").counts().problems()).isEmpty();
  }

  @Test
  void aFileWithoutTitlesLosesNoRowAndSaysHowToNameItsColumns() {
    String file = "20240715,08:00,5~oops,09:00,6~20240715,13:00,7";

    assertThat(Uploads.read(file, "#3").of("#3")).isEqualTo(CLEAN);
    assertThat(Uploads.read(file, "#3").counts().rejected()).isOne();
    assertThat(Uploads.read("20240715,1200~20240716,1300", "#2").of("#2").values())
        .containsExactly(1200.0, 1300.0);
    assertThat(Uploads.preview(Uploads.bytes(file)).columns())
        .extracting(FilePreview.Column::title)
        .containsExactly("#3");
    assertThatThrownBy(() -> Uploads.read(file, "Power")).hasMessageContaining("has no titles");
    assertThatThrownBy(() -> Uploads.read(file, "#2")).hasMessageContaining("has 3 columns");
  }

  @ParameterizedTest
  @CsvSource({
    "Shift_JIS,日時,発電量",
    "Shift_JIS,time,℃",
    "Shift_JIS,time,ﾊﾟﾜｺﾝ出力",
    "EUC-JP,日時,交流電力(kW)",
    "GB18030,时间,发电量",
    "GBK,time,功率",
    "Big5,時間,發電量",
    "EUC-KR,일시,발전량",
    "EUC-KR,time,온도",
    "windows-1252,Zeit,Größe",
    "windows-1252,Zeit,Zähler °C",
    "windows-1252,Hora,PRODUÇÃO",
    "windows-1252,Date,Énergie générée",
    "windows-1252,t,W/m²·°C"
  })
  void aShortFileShowsItsTitlesInItsOwnEncoding(String charset, String time, String title) {
    byte[] file =
        (time + "," + title + "\n2024-07-15 08:00,5\n2024-07-15 13:00,7\n")
            .getBytes(Charset.forName(charset));

    assertThat(Uploads.preview(file).columns())
        .extracting(FilePreview.Column::title)
        .containsExactly(title);
    assertThat(Uploads.read(file, BERLIN, title).of(title)).isEqualTo(CLEAN);
  }

  @Test
  void aSensorThatKnowsItsTitleGarbledStillFindsIt() {
    Charset chinese = Charset.forName("GBK");
    String garbled = new String("发电量".getBytes(chinese), Charset.forName("windows-1252"));
    byte[] file = "时间,发电量\n2024-07-15 08:00,5\n2024-07-15 13:00,7".getBytes(chinese);

    assertThat(Uploads.read(file, BERLIN, garbled).of(garbled)).isEqualTo(CLEAN);
  }
}
