package org.sunkeeper.ejb.faults;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.registration.Registration.Shape;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.access.Access;
import org.sunkeeper.ejb.access.AuditTrail;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.figures.Figures;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.plant.SiteDocuments;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Site;
import org.sunkeeper.persistence.plant.Sites;
import org.sunkeeper.persistence.readings.ChangedDays;
import org.sunkeeper.persistence.schema.Locks;

/** Shows what an array's clear days say of its settings, and mends those. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.MANAGER, Roles.MAINTENANCE})
public class RegistrationNotices {
  private static final Bundle TEXTS = Bundle.of(RegistrationNotices.class);

  @Inject Access access;
  @Inject Locks locks;
  @Inject Sites sites;
  @Inject ChangedDays changedDays;
  @Inject AuditTrail audit;

  /** Without a shape and a last day, it has not been checked with its present settings. */
  public record Report(
      @Nullable Shape shape,
      @Nullable LocalDate lastDay,
      String summary,
      List<RegistrationNotice> notices) {}

  public Report of(String siteKey, String key) {
    return report(access.installation(siteKey, key, PvArrays.TYPE));
  }

  /** The findings follow with the site's next analysis. */
  @RolesAllowed({Roles.ADMIN, Roles.MANAGER})
  public Report mend(String siteKey, String key, String id) {
    Site unlocked = access.site(siteKey);
    locks.readingsOf(unlocked.id());
    locks.findingsOf(unlocked.id());
    Site site = sites.reload(unlocked);
    Installation array = access.installation(siteKey, key, PvArrays.TYPE);
    Discrepancies.Discrepancy chosen =
        RegistrationCheck.current(array).stream()
            .flatMap(check -> Discrepancies.of(array, check.found()).stream())
            .filter(one -> one.notice().id().equals(id) && one.notice().mend() != null)
            .findFirst()
            .orElseThrow(() -> Refusal.because(Refusal.Reason.CONFLICT, TEXTS.text("mend.none")));
    Map<String, String> before = SiteDocuments.audited(site);
    chosen.change().run();
    changedDays.mark(site, Days.ALL);
    audit.add(TEXTS.text("audit.mended"), site.key(), before, SiteDocuments.audited(site));
    return report(array);
  }

  private static Report report(Installation array) {
    RegistrationCheck check = RegistrationCheck.current(array).orElse(null);
    if (check == null) {
      return new Report(null, null, TEXTS.text("summary.unchecked"), List.of());
    }
    Shape shape = check.found().shape();
    return new Report(
        shape,
        check.days().last(),
        TEXTS.text("summary." + shape, Figures.date(check.days().last())),
        Discrepancies.of(array, check.found()).stream()
            .map(Discrepancies.Discrepancy::notice)
            .toList());
  }
}
