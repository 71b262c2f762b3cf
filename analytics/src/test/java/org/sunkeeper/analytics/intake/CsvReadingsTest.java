package org.sunkeeper.analytics.intake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sunkeeper.analytics.formats.DateOrder;
import org.sunkeeper.analytics.formats.DecimalMark;
import org.sunkeeper.analytics.formats.Tables;
import org.sunkeeper.analytics.formats.TextFile;
import org.sunkeeper.analytics.formats.UnreadableFile;
import org.sunkeeper.analytics.readings.Counts;
import org.sunkeeper.analytics.readings.FileColumn;

class CsvReadingsTest {
  private static final ZoneId DENVER = ZoneId.of("America/Denver");
  private static final Map<String, FileColumn> COLUMNS =
      new TreeMap<>(Map.of("p", FileColumn.named("Power"), "t", FileColumn.named("Temp °C")));
  private static final List<String> CLEAN =
      List.of(
          "p 2024-03-13T18:00:00Z 1234.5",
          "t 2024-03-13T18:00:00Z -3.25",
          "p 2024-03-13T19:30:00Z 7.0");

  record Read(List<String> readings, Counts counts) {}

  private static Read read(byte[] bytes, ImportOptions options) {
    try {
      Path file = Files.write(Files.createTempFile("readings", ".csv"), bytes);
      try {
        List<String> readings = new ArrayList<>();
        ProblemList problems = new ProblemList();
        new CsvReadings(new Tables.Table("", file), COLUMNS, DENVER, options, ImportOptions.NONE)
            .read(
                (key, timeMs, value, line) ->
                    readings.add(key + " " + Instant.ofEpochMilli(timeMs) + " " + value),
                problems,
                percent -> {});
        return new Read(readings, problems.counts(0, 0, 0));
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A tilde stands for a line break. */
  private static Read read(String text) {
    return read(text.replace('~', '\n').getBytes(UTF_8), ImportOptions.NONE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time,Power,Temp °C~2024-03-13 12:00,1234.5,-3.25~2024-03-13 13:30,7,",
        "TIME; POWER ;temp °c\r~13.03.2024 12:00:00;1.234,5;-3,25\r~13.03.2024 13:30:00;7;NaN\r~",
        "sep=;~Power~Exported;2024-04-01~~;Power;Temp °C~;W;C~;;~3/13/24 12:00"
            + " PM;1234.5;−3.25~3/13/24 1:30 PM;7;n/a~Total;;",
        "Date\tTime\tx\tPower\tTemp °C~13 Mar 2024\t12:00\ta\t1,234.5\t-3.25~13-Mar-24\t13:30\tb"
            + "\t7e0\t",
        "Power|Temp °C|t~1234.5|-3.25|2024-03-13T18:00:00Z~7|--|2024-03-13T20:30:00.000+0100",
        "Time (UTC),Power,Temp °C~2024/03/13 18:00,\"1,234.5\",-3.25~Time (UTC),Power,Temp"
            + " °C~2024/03/13 19:30, \"7\",",
        "exported,t,Power,Temp °C~2024-05-01,\"March 13, 2024 12:00\",1234.5,-3.25~2024-05-01,\"Mar"
            + " 13, 2024 1:30 pm\",7,",
        "t,Power,x~,,Temp °C~2024-03-13 12:00,1234.5,-3.25~2024-03-13 13:30,7,"
      })
  void aFileAsPeopleSaveItGivesTheCleanResult(String text) {
    Read read = read(text);

    assertThat(read.readings()).isEqualTo(CLEAN);
    assertThat(read.counts().problems()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16LE,false",
    "UTF-16BE,true",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void anyEncodingIsRead(String charset, boolean mark) {
    String text =
        (mark ? "\uFEFF" : "")
            + "\"Power\",Temp °C,t\n1234.5,-3.25,2024-03-13 12:00\n7,,2024-03-13 13:30";

    assertThat(read(text.getBytes(Charset.forName(charset)), ImportOptions.NONE).readings())
        .isEqualTo(CLEAN);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          t,Power~03/04/2024 12:00,1                       # Line 2: "03/04/2024 12:00" could be 3 April 2024 (DMY) or 4 March 2024 (MDY)
          t,Power~16/11/24 12:00,1                         # 16 November 2024 (DMY) or 24 November 2016 (YMD)
          t;Power~2024-03-13 12:00;1,234                   # "1,234" could be 1.234 or 1234
          t,Power~2024-03-13,950~2024-03-14,1.050          # "1.050" could be 1.050 or 1050
          t,Power,power~2024-03-13 12:00,1,2               # 2 columns are named "Power"
          t,Power~2024-03-13 12:00,1,5                     # Line 2 has 3 cells under a header of 2
          n,Power~1710352800,1                             # no column holds a date and time
          t,Leistung~2024-03-13 12:00,1                    # No column is named as one of this site's sensors expects
          t,Power                                          # no rows of readings
          ~~                                               # The file is empty
          t,Power~2024-03-13 12:00,"1~2024-03-13 12:15,2   # Line 2 opens a quote
          t,Power,x~2024-03-13,1,2~t,x,Power~2024-03-14,1,2 # Line 3 starts a second table
          t,Power~2024-03-13,1~2024-03-13,2~2024-03-13,3~2024-03-13,4~2024-03-13,5 # several devices
          """)
  void whatIsAmbiguousIsRefusedWithItsCause(String text, String cause) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(UnreadableFile.class)
        .hasMessageContaining(cause);
  }

  @Test
  void optionsSettleWhatIsAmbiguous() {
    byte[] file = "t;Power\n03/04/2024 12:00;1,234".getBytes(UTF_8);

    assertThat(
            read(file, new ImportOptions(ZoneId.of("UTC"), DateOrder.MDY, DecimalMark.POINT, false))
                .readings())
        .containsExactly("p 2024-03-04T12:00:00Z 1234.0");
    assertThat(
            read(
                    file,
                    new ImportOptions(ZoneId.of("+01:00"), DateOrder.DMY, DecimalMark.COMMA, false))
                .readings())
        .containsExactly("p 2024-04-03T11:00:00Z 1.234");
  }

  @Test
  void aBadCellCostsOnlyItselfAndABadRowOnlyItsCells() {
    Read read =
        read(
            "t,Power,Temp °C~2024-03-13 12:00,oops,1~~2024-02-30 12:00,2,2~1970-01-01"
                + " 00:00,3,3~2024-03-10 02:30,4,~2024-03-13 12:15,1e999,5~2024-03-13"
                + " 12:30,6,6~2024-03-13 12:45,7");

    assertThat(read.readings())
        .extracting(reading -> reading.substring(23))
        .containsExactly("1.0", "5.0", "6.0", "6.0");
    assertThat(read.counts().rejected()).isEqualTo(8);
    assertThat(read.counts().problems())
        .extracting(Counts.Problem::line)
        .containsExactly(2, 4, 5, 6, 7, 9);
  }

  @ParameterizedTest
  @CsvSource({"60,false", "60,true", "15,false", "15,true"})
  void anHourThatComesTwiceIsKeptInFileOrder(int stepMinutes, boolean newestFirst) {
    List<String> rows = new ArrayList<>();
    List<String> expected = new ArrayList<>();
    for (int minute = 0; minute < 300; minute += stepMinutes) {
      Instant time = Instant.parse("2022-11-06T06:00:00Z").plusSeconds(60L * minute);
      rows.add(newestFirst ? 0 : rows.size(), LocalDateTime.ofInstant(time, DENVER) + "," + minute);
      expected.add("p " + time + " " + (double) minute);
    }

    assertThat(read("t,Power~" + String.join("~", rows)).readings())
        .containsExactlyInAnyOrderElementsOf(expected);
  }

  @Property(seed = "6", tries = 150)
  void aRandomTableInARandomLayoutIsReadBackOrRefused(@ForAll long seed) {
    Random random = new Random(seed);
    String separator = List.of(",", ";", "\t", "|").get(random.nextInt(4));
    List<String> patterns =
        List.of(
            "uuuu-MM-dd HH:mm:ss",
            "dd.MM.uuuu HH:mm",
            "M/d/uuuu h:mm a",
            "dd/MM/uuuu HH:mm",
            "dd-MMM-uu HH:mm",
            "uuuu-MM-dd'T'HH:mmXXX");
    DateTimeFormatter stamp =
        DateTimeFormatter.ofPattern(patterns.get(random.nextInt(patterns.size())), Locale.ENGLISH);
    Locale locale = random.nextBoolean() ? Locale.GERMANY : Locale.US;
    String number = (random.nextBoolean() ? "\"%,." : "\"%.") + random.nextInt(5) + "f\"";
    StringBuilder text = new StringBuilder("t" + separator + "Power~");
    List<String> expected = new ArrayList<>();
    ZonedDateTime time = ZonedDateTime.of(2024, 4, 1 + random.nextInt(28), 0, 0, 0, 0, DENVER);
    for (int row = random.nextInt(40); row >= 0; row--) {
      time = time.plusMinutes(1 + random.nextInt(600));
      // Under commas, a column of nothing but 1.234 is read with a decimal point.
      double value = row == 0 ? 950 : random.nextDouble(-50, 5000);
      text.append(stamp.format(time))
          .append(separator)
          .append(String.format(locale, number, value))
          .append('~');
      expected.add(
          "p "
              + time.toInstant()
              + " "
              + Double.parseDouble(
                  String.format(Locale.US, number.replace(",", "").replace("\"", ""), value)));
    }

    try {
      assertThat(read(text.toString()).readings()).isEqualTo(expected);
    } catch (UnreadableFile refusal) {
      assertThat(refusal).hasMessageContaining("could be");
    }
  }

  @Property(seed = "7", tries = 300)
  void damagedBytesGiveFiniteReadingsOrARefusal(
      @ForAll @Size(max = 6) List<Byte> damage, @ForAll long seed) {
    byte[] bytes =
        "t (UTC+1),Power,Temp °C\n2024-03-13 12:00+01:00,1.5,2\n13.03.2024 1:15 pm,3,4\n"
            .getBytes(UTF_8);
    Random random = new Random(seed);
    damage.forEach(
        value ->
            bytes[random.nextInt(bytes.length)] =
                random.nextBoolean() ? value : bytes[random.nextInt(bytes.length)]);

    try {
      assertThat(read(bytes, ImportOptions.NONE).readings())
          .noneMatch(reading -> reading.matches(".*(NaN|Infinity)"));
    } catch (UnreadableFile refusal) {
      assertThat(refusal.detail()).endsWith(".");
    }
  }

  @Test
  void anEndlessRowIsRefused() {
    assertThatThrownBy(() -> read("x".repeat(2 * TextFile.LONGEST_ROW_CHARS)))
        .hasMessageContaining("characters");
  }
}
