package org.sunkeeper.ejb.setup;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.sunkeeper.ejb.input.Keys;

/** Says which lines of a sheet are one site, and what its key is. */
final class SheetSites {
  private SheetSites() {}

  /**
   * Each site's lines, by its key. A line without a key goes by its name. It gets the key of a
   * registered site only if that has the same name, so that a sheet sent twice is refused.
   *
   * @param registered gives the name of the site that has a key
   */
  static Map<String, List<SiteSheet.Line>> of(
      List<SiteSheet.Line> lines, Function<String, Optional<String>> registered) {
    Map<String, String> keysByName = new HashMap<>();
    Set<String> taken = new HashSet<>();
    for (SiteSheet.Line line : lines) {
      if (!line.cell("key").isEmpty()) {
        taken.add(line.cell("key"));
        keysByName.putIfAbsent(Keys.comparable(line.cell("name")), line.cell("key"));
      }
    }
    Map<String, List<SiteSheet.Line>> sites = new LinkedHashMap<>();
    for (SiteSheet.Line line : lines) {
      String name = Keys.comparable(line.cell("name"));
      String key =
          line.cell("key").isEmpty() && !name.isEmpty()
              ? keysByName.getOrDefault(name, "")
              : line.cell("key");
      if (key.isEmpty()) {
        key =
            Keys.unused(
                Keys.inAnyScript(line.cell("name"), "site"),
                one ->
                    taken.contains(one)
                        || registered
                            .apply(one)
                            .filter(other -> !Keys.comparable(other).equals(name))
                            .isPresent());
        taken.add(key);
        keysByName.put(name, key);
      }
      sites.computeIfAbsent(key, one -> new ArrayList<>()).add(line);
    }
    return sites;
  }
}
