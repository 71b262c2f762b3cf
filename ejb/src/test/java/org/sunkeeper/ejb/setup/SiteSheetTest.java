package org.sunkeeper.ejb.setup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.input.UploadedTables;
import org.sunkeeper.ejb.plant.ShippedKinds;
import org.sunkeeper.ejb.plant.SiteSpec;

class SiteSheetTest {
  private static final String TITLES =
      "Name;Installation;Tilt (°);AC power;Key;Latitude;Longitude;Price per kWh;Currency;Zone;"
          + "Modules per string;Strings;Module power (W);Azimuth\n";

  private final ShippedKinds kinds = new ShippedKinds();
  private final Map<String, String> registered = new LinkedHashMap<>();

  /** A row is the sheet's first five cells. */
  private Map<String, SiteSpec> read(String... rows) {
    String rest = ";38;23.7;0.1;EUR;UTC;10;1;400;180\n";
    byte[] text = (TITLES + String.join(rest, rows) + rest).getBytes(StandardCharsets.UTF_8);
    return UploadedTables.read(
        new ByteArrayInputStream(text),
        size -> {},
        tables -> {
          SiteSheet sheet = new SiteSheet(tables, kinds.descriptions());
          Map<String, SiteSpec> sites = new LinkedHashMap<>();
          SheetSites.of(sheet.lines(), key -> Optional.ofNullable(registered.get(key)))
              .forEach(
                  (key, lines) -> {
                    sheet.checkTogether(lines);
                    sites.put(
                        key,
                        sheet.located(
                            lines, kinds.documents().request(sheet.document(lines))::get));
                  });
          return sites;
        });
  }

  private List<String> errors(String... rows) {
    return catchThrowableOfType(Refusal.class, () -> read(rows)).all().stream()
        .map(Refusal::detail)
        .toList();
  }

  @Test
  void rowsWithTheSameNameAreOneSiteInAnyScript() {
    Map<String, SiteSpec> sites =
        read(
            "Αθήνα;Στέγη 1;30;P;",
            "Парк 1;;30;;",
            "Αθήνα;Αυλή 1;30;Q;",
            "Склад 1;;30;;",
            "東京;;30;;");

    assertThat(sites.values())
        .extracting(SiteSpec::name)
        .containsExactly("Αθήνα", "Парк 1", "Склад 1", "東京");
    assertThat(sites.keySet()).allMatch(Fields::isKey);
    assertThat(sites.values().iterator().next().installations())
        .extracting(SiteSpec.InstallationSpec::name)
        .containsExactly("Στέγη 1", "Αυλή 1");
  }

  @Test
  void latinNamesGiveTheirLettersAndANumberWhereTwoMeet() {
    Map<String, SiteSpec> sites =
        read(
            "Café Süd;Roof A+;30;;",
            "Cafe Sud;;30;;",
            "café  süd;Roof A-;30;;",
            "Große Wiese;;30;;");

    assertThat(sites.keySet()).containsExactly("cafe-sud", "cafe-sud-2", "gro-e-wiese");
    assertThat(sites.values().iterator().next().installations())
        .extracting(SiteSpec.InstallationSpec::key)
        .containsExactly("roof-a", "roof-a-2");
  }

  @Test
  void aRowWithoutAKeyJoinsItsNamesakeThatHasOne() {
    assertThat(read("Farm;A;30;;", "Farm;B;30;;f1", "Farm;A;30;;f2", "F1;A;30;;").keySet())
        .containsExactly("f1", "f2", "f1-2");
  }

  @Test
  void onlyTheSameNameMeetsARegisteredSitesKey() {
    String park = read("Парк 1;;30;;").keySet().iterator().next();
    registered.putAll(Map.of(park, "Парк 1", "cafe", "Cafe"));

    assertThat(read("Склад 1;;30;;", "Café;;30;;")).doesNotContainKeys(park, "cafe").hasSize(2);
    assertThat(read("Other;;30;;", "Парк 1;;30;;", "Cafe;;30;;")).containsKeys(park, "cafe");
  }

  @Test
  void anErrorNamesItsOwnLineAndTheTitleAsItIsWritten() {
    assertThat(errors("Farm;A;30;P | W;", "Farm;B;130;;", "Farm;C;30;Q | V;"))
        .satisfiesExactly(
            one -> assertThat(one).startsWith("On line 3, Tilt (°) must be from 0 to 90."),
            one -> assertThat(one).startsWith("On line 4, the unit in AC power must be one of W,"));
    assertThat(errors("Farm;屋根;30;;", "Farm;屋根;30;;"))
        .singleElement()
        .asString()
        .startsWith("Line 3 has the same Installation as line 2");
  }
}
