package org.sunkeeper.web.portfolio;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.ejb.alarms.AlarmCard;
import org.sunkeeper.ejb.alarms.AlarmDesk;
import org.sunkeeper.ejb.plant.SiteHeading;
import org.sunkeeper.ejb.portfolio.SiteViews;
import org.sunkeeper.web.frame.Forms;
import org.sunkeeper.web.frame.Paging;
import org.sunkeeper.web.frame.Texts;

@Named
@RequestScoped
public class SitePage {
  private static final int ALARMS_SHOWN = 5;

  @Inject SiteViews views;
  @Inject AlarmDesk desk;
  @Inject Texts texts;

  private SiteViews.@Nullable View view;
  private List<AlarmCard> alarms = List.of();
  private @Nullable PlantSection plant;

  public void load() {
    Forms.load(
        () -> {
          view = views.of(Forms.parameter("site"), Forms.parameter("q"), Paging.wanted());
          alarms = desk.open(view.site().key());
          plant = view.plant() == null ? null : new PlantSection(view.site(), view.plant(), texts);
        });
  }

  public SiteViews.@Nullable View getView() {
    return view;
  }

  public List<AlarmCard> getAlarms() {
    return alarms;
  }

  public @Nullable PlantSection getPlant() {
    return plant;
  }

  public Paging getPaging() {
    return new Paging(Paging.wanted(), requireNonNull(view).more());
  }

  /** Of a daily loss that may not be known. */
  public String money(@Nullable Object kwhPerDay) {
    SiteHeading site = requireNonNull(view).site();
    return texts.money(
        kwhPerDay instanceof Double kwh ? kwh * site.pricePerKwh() : null, site.currency());
  }

  /** Empty unless its daily loss has dirt in it. */
  public String dailyParts(SiteViews.Row row) {
    Double kwh = row.lostKwhPerDay();
    double dirtKwh = row.dirtKwhPerDay();
    SiteHeading site = requireNonNull(view).site();
    return kwh == null || dirtKwh <= 0
        ? ""
        : texts.dailyParts(kwh * site.pricePerKwh(), dirtKwh * site.pricePerKwh(), site.currency());
  }

  public List<AlarmCard> getFirstAlarms() {
    return alarms.stream().limit(ALARMS_SHOWN).toList();
  }
}
