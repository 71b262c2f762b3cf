package org.sunkeeper.analytics.columns;

import static org.sunkeeper.analytics.plant.Quantity.AC_POWER;
import static org.sunkeeper.analytics.plant.Quantity.DC_CURRENT;
import static org.sunkeeper.analytics.plant.Quantity.DC_POWER;
import static org.sunkeeper.analytics.plant.Quantity.DC_VOLTAGE;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.plant.Quantity;

/** Chooses one group of columns for each quantity, since a second would be added to it. */
final class Selection {
  /** DC power below this share of the AC power is not all that the inverter gets. */
  private static final double LEAST_DC_SHARE = 0.8;

  private Selection() {}

  static Collection<Group> of(List<Clues> columns, Prospect prospect, boolean ranges) {
    List<Group> groups = groups(columns, prospect, ranges);
    keepSurestOutputs(groups);
    if (groups.stream().anyMatch(one -> one.quantity() == AC_POWER && isBehindInverter(one))) {
      groups.replaceAll(
          one -> one.quantity() == AC_POWER && isPvAlone(one) ? one.as(DC_POWER) : one);
    }
    Map<Quantity, Group> chosen = new EnumMap<>(Quantity.class);
    groups.forEach(
        group ->
            chosen.merge(
                group.quantity(),
                group,
                (one, later) -> later.merit() > one.merit() ? later : one));
    if (chosen.containsKey(Quantity.RAIN)) {
      chosen.remove(Quantity.RAIN_COUNTER);
    }
    dropUnconnectedInputs(chosen);
    dropPartialInputs(chosen);
    return chosen.values();
  }

  private static List<Group> groups(List<Clues> columns, Prospect prospect, boolean ranges) {
    Map<List<Object>, Group> groups = new LinkedHashMap<>();
    for (int at = 0; at < columns.size(); at++) {
      Clues clues = columns.get(at);
      Quantity quantity = new Meaning(clues, prospect, ranges).quantity().orElse(null);
      if (quantity != null) {
        groups
            .computeIfAbsent(
                List.of(quantity, hasParts(quantity, clues) ? clues.title().pattern() : at),
                key -> new Group(quantity, new TreeMap<>()))
            .members()
            .put(at, clues);
      }
    }
    return new ArrayList<>(groups.values());
  }

  private static boolean isDead(Clues clues) {
    return clues.shape().flat() && clues.shape().level().top() == 0;
  }

  /** Two loops' outlets are not parts of one, and neither are two columns without titles. */
  private static boolean hasParts(Quantity quantity, Clues clues) {
    return quantity.isOutput()
        ? Group.standingOf(clues.title()) != Group.Standing.UNNAMED
            || clues.title().pattern().chars().anyMatch(Character::isLetter)
        : quantity.origin() == Quantity.Origin.ARRAY && quantity != Quantity.POA_IRRADIANCE;
  }

  /** What only may be the plant's output is proposed where nothing surely is. */
  private static void keepSurestOutputs(List<Group> groups) {
    List<Group> outputs = groups.stream().filter(one -> one.quantity().isOutput()).toList();
    outputs.stream()
        .min(Comparator.comparing(Group::standing).thenComparing(one -> -one.merit()))
        .ifPresent(
            best ->
                groups.removeIf(
                    one ->
                        one.quantity().isOutput()
                            && (best.standing() == Group.Standing.UNNAMED
                                ? !one.equals(best)
                                : one.standing() != best.standing())));
  }

  private static boolean isPvAlone(Group group) {
    return group.title().says(Concept.PV) && !group.title().says(Concept.AC, Concept.PRODUCTION);
  }

  private static boolean isBehindInverter(Group group) {
    return group.title().says(Concept.AC) && group.parts().stream().noneMatch(Selection::isDead);
  }

  /** An input that never has a voltage would only lower the others' mean. Its current goes too. */
  private static void dropUnconnectedInputs(Map<Quantity, Group> chosen) {
    Group voltage = chosen.get(DC_VOLTAGE);
    Group current = chosen.get(DC_CURRENT);
    if (voltage == null || voltage.parts().stream().allMatch(Selection::isDead)) {
      return;
    }
    List<Clues> inputs = voltage.parts();
    chosen.put(DC_VOLTAGE, voltage.without(at -> isDead(inputs.get(at))));
    if (current != null && current.members().size() == inputs.size()) {
      chosen.put(DC_CURRENT, current.without(at -> isDead(inputs.get(at))));
    }
  }

  /** One input of three is not the array. */
  private static void dropPartialInputs(Map<Quantity, Group> chosen) {
    Group voltage = chosen.get(DC_VOLTAGE);
    Group current = chosen.get(DC_CURRENT);
    Group power = chosen.get(DC_POWER);
    Group ac = chosen.get(AC_POWER);
    if (power != null && (lacksInputs(power, voltage) || isBelow(power.mean(), power, ac))) {
      chosen.remove(DC_POWER);
    }
    if (current != null && voltage == null) {
      chosen.remove(DC_CURRENT);
    } else if (current != null
        && voltage != null
        && (lacksInputs(current, voltage)
            || isBelow(current.mean() * highest(voltage), current, ac))) {
      chosen.remove(DC_CURRENT);
      chosen.remove(DC_VOLTAGE);
    }
  }

  private static boolean lacksInputs(Group group, @Nullable Group voltage) {
    return voltage != null
        && group.title().numbers() >= voltage.title().numbers()
        && group.members().size() < voltage.members().size();
  }

  private static double highest(Group voltage) {
    return voltage.parts().stream().mapToDouble(one -> one.shape().level().top()).max().orElse(0);
  }

  private static boolean isBelow(double meanW, Group dc, @Nullable Group ac) {
    return ac != null
        && ac.hasStatedUnits()
        && dc.hasStatedUnits()
        && meanW < LEAST_DC_SHARE * ac.mean();
  }
}
