package org.sunkeeper.analytics.washes;

/** What a simulated array feeds, a step at a time. */
final class Load {
  enum Kind {
    /** Tracks the maximum power point while its tank needs water. */
    PUMP,
    /** A motor wired straight to the array, whose voltage sinks with the light. */
    DIRECT_PUMP,
    INVERTER,
    /** Takes less whenever its battery is full. */
    CHARGER
  }

  /**
   * @param startSuns the light that it needs to run
   * @param limit the most power that it takes, as a share of the array's
   * @param wander the deviation of a tracker's voltage
   */
  record Design(
      Kind kind,
      double onSeconds,
      double offSeconds,
      double startSuns,
      double limit,
      double wander) {

    static Design drawn(Dice dice) {
      Kind kind =
          dice.chance(0.6)
              ? Kind.PUMP
              : dice.chance(0.55)
                  ? Kind.INVERTER
                  : dice.chance(0.5) ? Kind.CHARGER : Kind.DIRECT_PUMP;
      return new Design(
          kind,
          dice.spread(400, 9000),
          dice.spread(400, 7000),
          kind == Kind.INVERTER || dice.chance(0.3) ? 0.02 : dice.between(0.05, 0.3),
          dice.chance(0.25) ? dice.between(0.45, 0.8) : 2,
          dice.chance(0.5) ? 0 : dice.spread(0.002, 0.02));
    }
  }

  private final Design design;
  private final Diode diode;
  private final Dice dice;
  private boolean wanted;
  private double secondsLeft;

  Load(Design design, Diode diode, Dice dice) {
    this.design = design;
    this.diode = diode;
    this.dice = dice;
    wanted = dice.chance(0.5);
  }

  Diode.Point advance(double stepSeconds, double suns, double cellC) {
    secondsLeft -= stepSeconds;
    if (secondsLeft <= 0) {
      wanted = !wanted || design.kind == Kind.INVERTER;
      secondsLeft = (wanted ? design.onSeconds : design.offSeconds) * dice.spread(0.25, 2.5);
    }
    if (suns < design.startSuns || (!wanted && design.kind != Kind.CHARGER)) {
      return diode.open(suns, cellC);
    }
    if (design.kind == Kind.DIRECT_PUMP) {
      double motor = 0.6 + design.startSuns;
      Diode.Point point = diode.meeting(at -> at.current() >= motor * at.voltage(), suns, cellC);
      return new Diode.Point(point.current() / motor, point.current());
    }
    Diode.Point best = diode.mostPower(suns, cellC);
    double limit = wanted ? 0.75 * design.limit : 0.12;
    if (best.voltage() * best.current() > limit) {
      return diode.meeting(
          at -> at.voltage() * at.current() >= limit || at.current() > best.current(), suns, cellC);
    }
    double off = design.wander * dice.normal();
    return new Diode.Point(best.voltage() * (1 + off), best.current() * (1 - off));
  }
}
