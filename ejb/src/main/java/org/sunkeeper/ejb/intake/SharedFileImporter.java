package org.sunkeeper.ejb.intake;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.LongFunction;
import org.sunkeeper.analytics.formats.FilePreview;
import org.sunkeeper.analytics.formats.Tables;
import org.sunkeeper.analytics.formats.UnreadableFile;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.input.Keys;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.input.UploadedTables;
import org.sunkeeper.persistence.plant.Sensor;
import org.sunkeeper.persistence.plant.Site;
import org.sunkeeper.persistence.plant.Sites;

/** Finds the sites that a file is of, and stores it for them in one transaction. */
@ApplicationScoped
@Transactional
public class SharedFileImporter {
  private static final Bundle TEXTS = Bundle.beside(SharedFileImporter.class);

  @Inject Sites sites;
  @Inject FileImporter importer;

  /** The ids rise, so that two such files take their sites' locks in one order. */
  List<SharedFiles.Share> store(
      List<Long> siteIds,
      boolean byColumns,
      LongFunction<FileImporter.Upload> upload,
      IntConsumer percentDone) {
    List<Site> fed = siteIds.stream().map(sites::get).toList();
    if (byColumns && !fed.isEmpty()) {
      fed =
          owners(
              fed,
              UploadedTables.read(
                  upload.apply(siteIds.get(0)).file(), SharedFileImporter::columns));
    }
    if (fed.isEmpty()) {
      throw Refusal.invalid(TEXTS.text("shared.noSite"));
    }
    List<SharedFiles.Share> shares = new ArrayList<>();
    for (Site site : fed) {
      try {
        shares.add(
            new SharedFiles.Share(
                site.key(), site.name(), importer.store(upload.apply(site.id()), percent -> {})));
      } catch (Refusal refusal) {
        throw Refusal.because(
            refusal.reason(),
            TEXTS.text("shared.refused", Refusal.quote(site.name()), refusal.detail()));
      }
      percentDone.accept(100 * shares.size() / fed.size());
    }
    return shares;
  }

  private static Set<List<String>> columns(List<Tables.Table> tables) throws IOException {
    Set<List<String>> found = new HashSet<>();
    UnreadableFile refusal = null;
    for (Tables.Table table : tables) {
      try {
        FilePreview preview = FilePreview.of(List.of(table));
        (preview.devices().isEmpty() ? List.of("") : preview.devices())
            .forEach(
                device ->
                    preview.columns().forEach(column -> found.add(name(column.title(), device))));
      } catch (UnreadableFile unreadable) {
        refusal = unreadable;
      }
    }
    if (found.isEmpty() && refusal != null) {
      throw refusal;
    }
    return found;
  }

  private static List<String> name(String title, String device) {
    return List.of(Keys.comparable(title.replace('_', ' ')), Keys.comparable(device));
  }

  /**
   * Weather may serve several sites, and says nothing about whose file it is. Any other column is
   * one site's.
   */
  private static List<Site> owners(List<Site> candidates, Set<List<String>> columns) {
    Map<List<String>, Site> owners = new LinkedHashMap<>();
    for (Site site : candidates) {
      for (Sensor sensor : site.sensors()) {
        List<String> name = name(sensor.column(), sensor.fileColumn().device());
        if (columns.contains(name)
            && (sensor.quantity().addsUp()
                || sensor.quantity().origin() == Quantity.Origin.CIRCUIT)) {
          Site other = owners.putIfAbsent(name, site);
          if (other != null && other.id() != site.id()) {
            throw Refusal.invalid(
                TEXTS.text(
                    "shared.ambiguous",
                    Refusal.quote(sensor.column()),
                    Refusal.quote(other.name()),
                    Refusal.quote(site.name())));
          }
        }
      }
    }
    return owners.values().stream().distinct().toList();
  }
}
