package org.sunkeeper.analytics.washes;

/**
 * Something that takes voltage and current away for a while: a cleaner's shade, or what looks like
 * it. Drops are shares, and the flicker is the part of them that comes and goes with each stroke.
 */
final class Disturbance {
  final double fromSeconds;
  final double toSeconds;

  private final Dice dice;
  private final double voltageDrop;
  private final double currentDrop;
  private final double idleVoltageDrop;
  private final double flicker;
  private final double strokeSeconds;
  private final boolean arched;
  private double stroke;

  private Disturbance(
      Dice dice, double fromSeconds, double seconds, double[] drops, double flicker) {
    this.dice = dice;
    this.fromSeconds = fromSeconds;
    this.flicker = flicker;
    toSeconds = fromSeconds + seconds;
    voltageDrop = drops[0];
    currentDrop = drops[1];
    idleVoltageDrop = drops[2];
    strokeSeconds = dice.spread(2, 40);
    arched = dice.chance(0.25);
  }

  /**
   * The paper measured drops of 34 and 60 %. On a large array, a cleaner shades next to nothing.
   */
  static Disturbance cleaner(Dice dice, double fromSeconds, boolean wet) {
    double size = wet && dice.chance(0.2) ? dice.between(0, 0.25) : dice.between(0.45, 1.4);
    double[] drops = {
      0.34 * size * dice.between(0.6, 1.2),
      0.6 * size * dice.between(0.6, 1.1),
      dice.chance(0.6) ? 0 : dice.spread(0.003, 0.08)
    };
    double flicker = wet && dice.chance(0.3) ? dice.between(0, 0.1) : dice.between(0.15, 0.7);
    return new Disturbance(dice, fromSeconds, dice.between(150, 840), drops, flicker);
  }

  /** A passing shadow, modules that drop out for hours, a tripped switch, or someone walking by. */
  static Disturbance other(Dice dice, double fromSeconds) {
    if (dice.chance(0.25)) {
      double[] drops = {dice.between(0.1, 0.5), dice.between(0.2, 0.8), dice.between(0, 0.05)};
      return new Disturbance(dice, fromSeconds, dice.between(5, 60), drops, dice.between(0, 0.7));
    }
    if (dice.chance(0.25)) {
      double[] drops = {dice.chance(0.5) ? 1 : -0.2, 1, 0};
      return new Disturbance(dice, fromSeconds, dice.spread(60, 7200), drops, 0);
    }
    double lost = dice.between(0.05, 0.45);
    double[] drops = {
      lost, dice.chance(0.5) ? 0 : dice.between(0, 0.5), dice.chance(0.5) ? lost : 0
    };
    return new Disturbance(dice, fromSeconds, dice.spread(900, 20_000), drops, 0);
  }

  boolean isOn(double seconds) {
    return seconds >= fromSeconds && seconds < toSeconds;
  }

  Diode.Point apply(Diode.Point point, double seconds, double stepSeconds) {
    if (!isOn(seconds)) {
      return point;
    }
    stroke = dice.wander(stroke, strokeSeconds / stepSeconds);
    double progress = (seconds - fromSeconds) / (toSeconds - fromSeconds);
    double depth = (arched ? Math.sin(Math.PI * progress) : 1) * Math.max(0, 1 + flicker * stroke);
    if (point.current() == 0) {
      return new Diode.Point(point.voltage() * (1 - idleVoltageDrop * depth), 0);
    }
    double currentDepth = depth * Math.max(0, 1 + 0.5 * flicker * dice.normal());
    return new Diode.Point(
        point.voltage() * Math.max(0, 1 - voltageDrop * depth),
        point.current() * Math.max(flicker > 0 ? 0.03 : 0, 1 - currentDrop * currentDepth));
  }
}
