package org.sunkeeper.web.portfolio;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import org.sunkeeper.ejb.alarms.AlarmCard;
import org.sunkeeper.ejb.figures.Figures;
import org.sunkeeper.ejb.plant.Status;
import org.sunkeeper.ejb.portfolio.Portfolio;
import org.sunkeeper.web.frame.Forms;
import org.sunkeeper.web.frame.Paging;

@Named
@RequestScoped
public class PortfolioPage {
  private static final int PAGE = 20;
  private static final int ALARMS_SHOWN = 8;

  @Inject Portfolio portfolio;

  private Portfolio.View view;
  private List<Portfolio.Row> found;

  @PostConstruct
  void load() {
    view = portfolio.view();
    String wanted = searchable(Forms.parameter("q"));
    found =
        view.rows().stream()
            .filter(
                row ->
                    searchable(row.site().name() + " " + row.site().key()).contains(wanted)
                        && isShown(row, Forms.parameter("show")))
            .toList();
  }

  /** "Almeria" finds Almería. */
  private static String searchable(String text) {
    return Normalizer.normalize(text.strip(), Normalizer.Form.NFD)
        .replaceAll("\\p{M}", "")
        .toLowerCase(Locale.ROOT);
  }

  private static boolean isShown(Portfolio.Row row, String filter) {
    return switch (filter) {
      case "faulty" ->
          row.severity() == Status.Severity.FAULT || row.severity() == Status.Severity.ATTENTION;
      case "healthy" -> row.severity() == Status.Severity.OK;
      case "unknown" ->
          row.severity() == Status.Severity.UNKNOWN || row.severity() == Status.Severity.CHECK;
      default -> true;
    };
  }

  public Portfolio.View getView() {
    return view;
  }

  public Paging getPaging() {
    return Paging.of(found, PAGE);
  }

  public List<Portfolio.Row> getRows() {
    return getPaging().cut(found, PAGE);
  }

  public List<AlarmCard> getFirstAlarms() {
    return view.alarms().stream().limit(ALARMS_SHOWN).toList();
  }

  public long count(String filter) {
    return view.rows().stream().filter(row -> isShown(row, filter)).count();
  }

  public String getLostPerDay() {
    return Figures.moneySums(view.rows(), row -> row.site().currency(), Portfolio.Row::lostPerDay);
  }

  public boolean isMixingCurrencies() {
    return view.rows().stream().map(row -> row.site().currency()).distinct().count() > 1;
  }
}
