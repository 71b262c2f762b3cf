package org.sunkeeper.ejb.exports;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.json.JsonNumber;
import jakarta.json.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.ejb.kinds.Field;
import org.sunkeeper.ejb.plant.Kinds;
import org.sunkeeper.ejb.setup.SiteSheet;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Site;

/** A site's installations with the fields of their kinds, as a sheet that can register them. */
@ApplicationScoped
public class InstallationRows {
  @Inject Kinds kinds;

  List<String> titles(Site site) {
    return Stream.of(SiteSheet.OF_SITE, SiteSheet.OF_ANY_INSTALLATION, fieldNames(site))
        .flatMap(List::stream)
        .toList();
  }

  List<List<@Nullable Object>> of(Site site) {
    List<String> names = fieldNames(site);
    Location location = site.location();
    List<List<@Nullable Object>> rows = new ArrayList<>();
    for (Installation installation : site.installations()) {
      List<@Nullable Object> row =
          new ArrayList<>(
              List.of(
                  site.name(),
                  location.latitude(),
                  location.longitude(),
                  site.pricePerKwh(),
                  site.currency(),
                  location.zone().getId(),
                  installation.name(),
                  installation.type()));
      JsonObject stored = JsonText.object(installation.specification());
      Map<String, String> typed = kinds.of(installation).description().format(stored);
      for (String name : names) {
        row.add(
            stored.get(name) instanceof JsonNumber number
                ? (Object) number.doubleValue()
                : typed.get(name));
      }
      rows.add(row);
    }
    return rows;
  }

  private List<String> fieldNames(Site site) {
    return site.installations().stream()
        .flatMap(one -> kinds.of(one).description().fields().stream())
        .map(Field::name)
        .distinct()
        .toList();
  }
}
