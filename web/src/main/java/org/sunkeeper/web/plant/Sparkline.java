package org.sunkeeper.web.plant;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The small plot beside a status line: a bar for each day, in a box 100 high. */
@Named
@ApplicationScoped
public class Sparkline {

  public record Bar(int index, long height, boolean fault) {}

  public List<Bar> bars(double[] kwh, boolean[] fault) {
    double most = Arrays.stream(kwh).filter(Double::isFinite).max().orElse(0);
    return IntStream.range(0, kwh.length)
        .filter(day -> Double.isFinite(kwh[day]))
        .mapToObj(day -> new Bar(day, Math.max(6, Math.round(100 * kwh[day] / most)), fault[day]))
        .toList();
  }
}
