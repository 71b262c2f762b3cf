package org.sunkeeper.ejb.intake;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.io.InputStream;
import java.util.List;
import org.sunkeeper.analytics.formats.Spool;
import org.sunkeeper.analytics.intake.ImportOptions;
import org.sunkeeper.ejb.access.Access;
import org.sunkeeper.ejb.access.Audited;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.jobs.Task;
import org.sunkeeper.persistence.plant.Site;

/**
 * Takes one file for many sites, such as a portal's export of a whole fleet. It is stored for all
 * of them or for none.
 */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.MANAGER})
public class SharedFiles {
  @Inject Access access;
  @Inject SharedFileImporter importer;

  /** What one site got. */
  public record Share(String siteKey, String siteName, Imported imported) {}

  /** Without keys, it goes to each of the caller's sites that has a column of its own in it. */
  @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
  @Audited("audit.sent")
  public Task<List<Share>> receive(
      List<String> siteKeys, String fileName, InputStream content, ImportOptions options) {
    List<Long> siteIds =
        (siteKeys.isEmpty()
                ? access.sites().stream()
                : siteKeys.stream().distinct().map(access::site))
            .map(Site::id)
            .sorted()
            .toList();
    String sentBy = access.callerName();
    Spool spool = Spool.of(content, Imports::checkSize);
    return Task.acrossSites(
        percentDone -> {
          try (spool) {
            return importer.store(
                siteIds,
                siteKeys.isEmpty(),
                siteId ->
                    new FileImporter.Upload(
                        siteId, spool.file(), Imports.printable(fileName), sentBy, options),
                percentDone);
          }
        });
  }
}
