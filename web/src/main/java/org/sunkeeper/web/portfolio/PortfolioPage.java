package org.sunkeeper.web.portfolio;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.omnifaces.util.Faces;
import org.sunkeeper.ejb.alarms.AlarmCard;
import org.sunkeeper.ejb.figures.Figures;
import org.sunkeeper.ejb.plant.Status;
import org.sunkeeper.ejb.portfolio.Portfolio;
import org.sunkeeper.ejb.portfolio.Production;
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
  private String by;

  @PostConstruct
  void load() {
    view = portfolio.view();
    by = grouping();
    String wanted = searchable(Forms.parameter("q"));
    found =
        view.rows().stream()
            .filter(
                row ->
                    searchable(
                                String.join(
                                    " ",
                                    row.site().name(),
                                    row.site().key(),
                                    row.customer(),
                                    row.region()))
                            .contains(wanted)
                        && (!Faces.getRequestParameterMap().containsKey("group")
                            || groupOf(row).equals(Forms.parameter("group")))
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

  /** Some sites together. The name is empty for those that are in no group. */
  public record Group(
      String name,
      String link,
      int sites,
      long faulty,
      String today,
      String month,
      long producing,
      String lostPerDay) {}

  /** The whole fleet, and then its groups. */
  public List<Group> getProduction() {
    return Stream.concat(Stream.of(group("", view.rows())), getGroups().stream()).toList();
  }

  public String getBy() {
    return by;
  }

  /** "customer" or "region", whichever is asked for, or else the one that is in use. */
  private String grouping() {
    String asked = Forms.parameter("by");
    return asked.equals("region")
            || (!asked.equals("customer")
                && view.rows().stream().allMatch(row -> row.customer().isEmpty()))
        ? "region"
        : "customer";
  }

  private String groupOf(Portfolio.Row row) {
    return by.equals("region") ? row.region() : row.customer();
  }

  /** Empty while no site has a customer or a region. The one whose site loses most comes first. */
  public List<Group> getGroups() {
    return view.rows().stream().allMatch(row -> row.customer().isEmpty() && row.region().isEmpty())
        ? List.of()
        : view.rows().stream()
            .collect(Collectors.groupingBy(this::groupOf, LinkedHashMap::new, Collectors.toList()))
            .entrySet()
            .stream()
            .limit(PAGE)
            .map(one -> group(one.getKey(), one.getValue()))
            .toList();
  }

  private Group group(String name, List<Portfolio.Row> rows) {
    Function<Function<Production, @Nullable Double>, String> sum =
        figure ->
            Figures.energy(
                rows.stream()
                    .flatMap(row -> Stream.ofNullable(figure.apply(row.production())))
                    .reduce(Double::sum)
                    .orElse(null));
    return new Group(
        name,
        "/portfolio?by=" + by + "&group=" + URLEncoder.encode(name, StandardCharsets.UTF_8),
        rows.size(),
        rows.stream().filter(row -> isShown(row, "faulty")).count(),
        sum.apply(Production::dayKwh),
        sum.apply(Production::monthKwh),
        rows.stream().filter(row -> row.production().dayKwh() != null).count(),
        Figures.moneySums(rows, row -> row.site().currency(), Portfolio.Row::lostPerDay));
  }
}
