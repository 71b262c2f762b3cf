package org.sunkeeper.analytics.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sunkeeper.analytics.intake.Uploads.BERLIN;

import java.io.IOException;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sunkeeper.analytics.formats.FilePreview;
import org.sunkeeper.analytics.formats.UnreadableFile;
import org.sunkeeper.analytics.readings.FileColumn;

class JsonFilesTest {
  private static final Map<Instant, Double> CLEAN =
      Map.of(
          Instant.parse("2024-07-15T06:00:00Z"), 1.234, Instant.parse("2024-07-15T11:00:00Z"), 7.0);

  /** $A and $B stand for the two times, and an apostrophe for a quote. */
  private static byte[] json(String text) {
    return Uploads.bytes(
        text.replace("$A", "'2024-07-15 08:00'")
            .replace("$B", "'2024-07-15 13:00'")
            .replace('\'', '"'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          p          | [{'t':$A,'p':1.234},{'p':7,'t':$B,'note':null},]
          p          | {'t':$A,'p':1.234}~{'t':$B,'p':'7'}~
          p          | {'made':'2024-08-01 10:00','a':{'b':[{'ts':1721023200000,'p':1.234},{'ts':1721041200000,'p':7}]}}
          p          | [{'date':'2024-07-15','time':'08:00','ac':{'p':1.234}},{'date':'2024-07-15','time':'13:00','ac':{'p':7}}]
          p          | [{'t':$A,'p':{'value':1.234,'unit':'kW'}},{'t':$B,'p':{'value':7000,'unit':'W'}}]
          p          | {'days':[{'date':'2024-07-15','v':[{'at':'08:00','p':1.234}]},{'date':'2024-07-15','v':[{'at':'13:00','p':7}]}]}
          p          | [{'t':$A,'p':1.234,'events':[{'t':'2024-07-15 08:03','code':3}]},{'t':$B,'p':7,'events':[]}]
          p          | {'time':[$A,$B],'p':[1.234,7],'q':[1,2]}
          p          | {'timezone':'GMT','hourly':{'time':['2024-07-15T06:00','2024-07-15T11:00'],'p':[1.234,7]}}
          p          | {'labels':[$A,$B],'datasets':[{'label':'q','data':[1,2]},{'label':'p','data':[1.234,7]}]}
          p          | {'time':{'0':$A,'1':$B},'p':{'0':1.234,'1':7}}
          p          | {'columns':['q','p'],'index':[1721023200000,1721041200000],'data':[[0,1.234],[0,7]]}
          p          | {'columns':['time','q','p'],'values':[[$A,0,1.234],[$B,0,7]]}
          p          | [['time','p'],[$A,1.234],[$B,7]]
          p          | {'p':[[1721023200,1.234],[1721041200,7]],'q':[[1721023200,0]]}
          p          | [{'target':'p','datapoints':[[1.234,1721023200000],[7,1721041200000]]}]
          value      | [[$A,1.234],[$B,7]]
          '#2'       | [[$A,1.234],[$B,7]]
          p          | {'result':{'p':{$A:1.234,$B:7},'q':{$A:0}}}
          p          | {$A:{'p':1.234},$B:{'p':7}}
          value      | {'2024-07-15':{'08:00':1.234,'13:00':7}}
          Made.value | {'meters':[{'type':'Used','values':[{'date':$A,'value':3}]},{'type':'Made','values':[{'date':$A,'value':1.234},{'date':$B,'value':7}]}]}
          Made.value | {'meters':[{'type':'Made','values':[{'date':$A,'value':1.234},{'date':$B,'value':7}]}]}
          pv.state   | [[{'entity_id':'door','state':'on','last_changed':$A}],[{'entity_id':'pv','state':'1.2340','last_changed':$A},{'state':'7','last_changed':$B}]]
          """)
  void anyShapeGivesTheCleanResult(String name, String text) {
    String column = name.replace("'", "");
    Uploads read =
        Uploads.read(
            json(text),
            BERLIN,
            Map.of("x", FileColumn.named(column)),
            ImportOptions.NONE.withUnits(Map.of("x", "kW")));

    assertThat(read.of("x")).isEqualTo(CLEAN);
    assertThat(read.counts().problems()).isEmpty();
    assertThat(Uploads.preview(json(text)).columns())
        .anyMatch(
            shown -> column.equals("#" + shown.position()) || shown.titles().contains(column));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'yield':{'timeUnit':'HOUR','values':[{'date':$A,'value':1},{'date':$B,'value':2}],'unit':'kWh'}}",
        "[{'date':$A,'value':1,'unit':'kWh'},{'date':$B,'value':2,'unit':'kWh'}]",
        "{'hourly_units':{'value':'kWh'},'hourly':{'time':[$A,$B],'value':[1,2]}}"
      })
  void aStatedUnitReachesThePreview(String text) {
    FilePreview.Column column = Uploads.preview(json(text)).columns().get(0);

    assertThat(column.title()).isEqualTo("value");
    assertThat(column.titles()).contains("kWh");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          [{'t':$A,'p':1},~{'t':$B,'p'                       | Line 2
          {'name':'Barn','p':[1,2]}                          | no list of values with their times
          [{'t':$A,'p':1,'p':2}]                             | "p" stands twice
          {'a':[{'t':$A,'p':1}],'b':[{'t':$A,'p':2}]}        | 2 columns are named "p"
          """)
  void whatCannotBeReadIsRefusedWithItsCause(String text, String cause) {
    assertThatThrownBy(() -> Uploads.read(json(text), BERLIN, "p")).hasMessageContaining(cause);
  }

  @Test
  void aFilePastALimitIsRefused() {
    for (String text : List.of("[".repeat(100_000), "[[" + "0,".repeat(2_100_000) + "0]]")) {
      assertThatThrownBy(() -> Uploads.read(text, "p"))
          .isInstanceOfSatisfying(
              UnreadableFile.class, refusal -> assertThat(refusal.isTooLarge()).isTrue());
    }
  }

  @Test
  void settingsInAnArchiveArePassedOver() throws IOException {
    byte[] file =
        Uploads.zip(
            Map.of(
                "about.json",
                json("{'name':'Barn'}"),
                "day.json",
                json("[{'t':$A,'p':1.234},{'t':$B,'p':7}]")));

    assertThat(Uploads.read(file, BERLIN, "p").of("p")).isEqualTo(CLEAN);
  }

  @Property(seed = "4", tries = 60)
  void recordsAreReadBackFromAnyNesting(@ForAll long seed) {
    Random random = new Random(seed);
    Map<Instant, Double> expected = new TreeMap<>();
    List<String> records = new ArrayList<>();
    // It passes through the hour that comes twice.
    ZonedDateTime time = ZonedDateTime.of(2024, 10, 27, 0, 0, 0, 0, BERLIN);
    for (int row = random.nextInt(30); row >= 0; row--, time = time.plusMinutes(15)) {
      double value = random.nextInt(-5000, 900_000) / 1000.0;
      expected.put(time.toInstant(), value);
      records.add("{'p':" + value + ",'when':'" + time.toLocalDateTime() + "'}");
    }
    String text = "[" + String.join(",~", records) + "]";
    for (int level = random.nextInt(8); level > 0; level--) {
      text =
          random.nextBoolean()
              ? "[" + text + "]"
              : "{'ok':true,'k" + level + "':" + text + ",'tags':[1,2]}";
    }

    assertThat(Uploads.read(json(text), BERLIN, "p").of("p")).isEqualTo(expected);
  }
}
