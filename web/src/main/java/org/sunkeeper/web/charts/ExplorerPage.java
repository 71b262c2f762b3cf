package org.sunkeeper.web.charts;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.omnifaces.util.Faces;
import org.omnifaces.util.Servlets;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.ejb.charts.ChartChoice;
import org.sunkeeper.ejb.charts.Curve;
import org.sunkeeper.ejb.charts.Explorer;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.web.frame.Forms;
import org.sunkeeper.web.frame.Texts;

/** All that it shows is in its address. Its script fetches the points, and zooms. */
@Named
@RequestScoped
public class ExplorerPage {
  private static final DateTimeFormatter FIELD =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm", Locale.ROOT);

  @Inject Explorer explorer;
  @Inject Texts texts;

  private Explorer.@Nullable Frame frame;
  private List<Curve> offered = List.of();

  public void load() {
    Forms.load(
        () -> {
          String site = Forms.parameter("site");
          ChartChoice choice = ChartChoice.of(Servlets.getRequestParameterMap(Faces.getRequest()));
          try {
            frame = explorer.frame(site, choice);
          } catch (Refusal refusal) {
            if (refusal.reason() != Refusal.Reason.INVALID) {
              throw refusal;
            }
            // A mistyped span should not cost someone the curves that they have chosen.
            Forms.error(refusal.detail());
            frame =
                explorer.frame(
                    site,
                    new ChartChoice(
                        choice.series().stream().limit(ChartChoice.MOST_SERIES).toList(),
                        TimeSpan.Bounds.NONE,
                        false,
                        choice.alarm()));
          }
          List<String> shown = getIds();
          offered =
              explorer.offered(site, Forms.parameter("q"), frame.span()).stream()
                  .filter(curve -> !shown.contains(curve.id()))
                  .toList();
        });
  }

  public Explorer.@Nullable Frame getFrame() {
    return frame;
  }

  public List<Curve> getOffered() {
    return offered;
  }

  public List<String> getIds() {
    return requireNonNull(frame).curves().stream().map(Curve::id).toList();
  }

  public boolean isFull() {
    return getIds().size() == ChartChoice.MOST_SERIES;
  }

  /** What it measures, and in which unit. */
  public String detail(Curve curve) {
    Quantity quantity = curve.quantity();
    return Stream.of(
            quantity == null ? "" : texts.get("quantity." + quantity), texts.unit(curve.unit()))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(", "));
  }

  public String field(Instant time) {
    return FIELD.format(time.atZone(requireNonNull(frame).site().zone()));
  }

  /** The query of what is shown. */
  public String getQuery() {
    return query(getIds(), requireNonNull(frame).scatter());
  }

  public String adding(Curve curve) {
    return query(
        Stream.concat(getIds().stream(), Stream.of(curve.id())).toList(),
        requireNonNull(frame).scatter());
  }

  public String removing(Curve curve) {
    return query(
        getIds().stream().filter(id -> !id.equals(curve.id())).toList(),
        requireNonNull(frame).scatter());
  }

  public String plotted(boolean scatter) {
    return query(getIds(), scatter);
  }

  /** Up to the same end. */
  public String lasting(int days) {
    Explorer.Frame shown = requireNonNull(frame);
    return query(getIds(), shown.scatter(), shown.span().to().minus(Duration.ofDays(days)));
  }

  private String query(List<String> ids, boolean scatter) {
    return query(ids, scatter, requireNonNull(frame).span().from());
  }

  private String query(List<String> ids, boolean scatter, Instant from) {
    Explorer.Frame shown = requireNonNull(frame);
    Map<String, List<String>> query = new LinkedHashMap<>();
    query.put("site", List.of(shown.site().key()));
    query.put("series", ids);
    query.put("from", List.of(from.toString()));
    query.put("to", List.of(shown.span().to().toString()));
    query.put("plot", scatter && ids.size() > 1 ? List.of("scatter") : List.of());
    query.put(
        "alarm",
        shown.band() == null || ids.isEmpty()
            ? List.of()
            : List.of(Long.toString(shown.band().alarm())));
    query.put("q", Forms.parameter("q").isEmpty() ? List.of() : List.of(Forms.parameter("q")));
    return "?" + Servlets.toQueryString(query);
  }
}
