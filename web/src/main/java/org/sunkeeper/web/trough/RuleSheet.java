package org.sunkeeper.web.trough;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.trough.OperatingRange;
import org.sunkeeper.analytics.trough.fuzzy.FuzzySystem;
import org.sunkeeper.analytics.trough.fuzzy.Gaussian;
import org.sunkeeper.analytics.trough.fuzzy.Rule;
import org.sunkeeper.web.frame.Texts;

/** One segment's fuzzy system, as a person can read it. */
public record RuleSheet(List<Line> rules, List<Input> inputs) {
  private static final List<String> INPUTS = List.of("rise", "flow", "inlet");
  private static final int CURVE_STEPS = 60;

  /** Each membership as its centre and width, and the output as a formula. */
  public record Line(int number, List<String> memberships, String formula) {}

  /** Each rule's membership over an input's range, as points in a box of 100 by 100. */
  public record Input(String name, double least, double most, List<String> curves) {}

  static RuleSheet of(FuzzySystem<Gaussian> system, OperatingRange range, Texts texts) {
    List<Rule<Gaussian>> rules = system.rules();
    double mostRiseC =
        rules.stream()
            .map(rule -> rule.memberships().get(0))
            .mapToDouble(one -> one.centre() + 2 * one.width())
            .max()
            .orElseThrow();
    return new RuleSheet(
        IntStream.range(0, rules.size()).mapToObj(r -> line(r + 1, rules.get(r), texts)).toList(),
        List.of(
            input(rules, 0, 0, Math.ceil(mostRiseC)),
            input(rules, 1, range.leastFlowLS(), range.mostFlowLS()),
            input(rules, 2, range.leastInletC(), range.mostInletC())));
  }

  private static Line line(int number, Rule<Gaussian> rule, Texts texts) {
    StringBuilder formula = new StringBuilder(texts.get("rules.name.inlet"));
    for (int j = 0; j < rule.consequent().length; j++) {
      double factor = rule.consequent()[j];
      formula.append(factor < 0 ? " − " : " + ").append(digits(Math.abs(factor), 4));
      formula.append(
          j < INPUTS.size() ? "\u00a0×\u00a0" + texts.get("rules.name." + INPUTS.get(j)) : "");
    }
    return new Line(
        number,
        rule.memberships().stream()
            .map(one -> digits(one.centre(), 3) + " ± " + digits(one.width(), 2))
            .toList(),
        formula.toString());
  }

  private static String digits(double value, int count) {
    return BigDecimal.valueOf(value).round(new MathContext(count)).toPlainString();
  }

  private static Input input(List<Rule<Gaussian>> rules, int at, double least, double most) {
    return new Input(
        INPUTS.get(at),
        least,
        most,
        rules.stream()
            .map(
                rule ->
                    IntStream.rangeClosed(0, CURVE_STEPS)
                        .mapToObj(
                            i ->
                                String.format(
                                    Locale.ROOT,
                                    "%.1f,%.1f",
                                    100.0 * i / CURVE_STEPS,
                                    100
                                        - 98
                                            * rule.memberships()
                                                .get(at)
                                                .applyAsDouble(
                                                    least + (most - least) * i / CURVE_STEPS)))
                        .collect(Collectors.joining(" ")))
            .toList());
  }
}
