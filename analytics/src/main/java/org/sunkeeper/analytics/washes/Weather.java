package org.sunkeeper.analytics.washes;

/** A simulated day's clouds, showers and wind, a step at a time. */
final class Weather {
  private final Dice dice;
  private final double stepSeconds;
  private final double cover;
  private final double cloudSeconds;
  private final double edgeSeconds;
  private final double haze;
  private final double ripple;
  private final double gustiness;
  private final double gustSeconds;
  private final double showerFrom;
  private final double showerTo;
  private final double showerLight;

  private double seconds;
  private double target = 1;
  private double passed = 1;
  private double rippleNoise;
  private double gustNoise;

  /** A cloudiness of 0 is a desert, and 1 a sky that is seldom clear. */
  Weather(Dice dice, double cloudiness, double stepSeconds, double daySeconds) {
    this.dice = dice;
    this.stepSeconds = stepSeconds;
    boolean cloudy = dice.chance(0.25 + 0.65 * cloudiness);
    cover = cloudy ? dice.between(0.05, 0.7) : 0;
    cloudSeconds = dice.spread(60, 1800);
    edgeSeconds = dice.spread(3, 150);
    haze = cloudy && dice.chance(0.15) ? dice.between(0.35, 0.8) : dice.between(0.88, 1.03);
    ripple = cloudy ? dice.spread(0.003, 0.2) : dice.spread(0.001, 0.02);
    gustiness = dice.chance(0.2) ? 0 : dice.between(0.02, 0.25);
    gustSeconds = dice.spread(30, 900);
    boolean shower = cloudy && dice.chance(0.25);
    showerFrom = shower ? dice.between(0, daySeconds) : Double.POSITIVE_INFINITY;
    showerTo = showerFrom + dice.spread(600, 9000);
    showerLight = dice.between(0.05, 0.4);
  }

  void advance() {
    seconds += stepSeconds;
    boolean shaded = target < 1;
    double meanSeconds = shaded ? cloudSeconds : cloudSeconds * (1 - cover) / cover;
    if (dice.chance(stepSeconds / meanSeconds)) {
      target = shaded ? 1 : dice.between(0.12, 0.85);
    }
    double wanted = isRaining() ? Math.min(target, showerLight) : target;
    passed += (wanted - passed) * stepSeconds / (stepSeconds + edgeSeconds);
    rippleNoise = dice.wander(rippleNoise, cloudSeconds / 3 / stepSeconds);
    gustNoise = dice.wander(gustNoise, gustSeconds / stepSeconds);
  }

  /** The share of the clear sky's light that gets through. */
  double light() {
    return Math.max(0.03, Math.min(1.15, haze * passed * (1 + ripple * rippleNoise)));
  }

  /** How much better than usual the wind cools. */
  double cooling() {
    return Math.max(0.5, 1 + gustiness * gustNoise);
  }

  boolean rainsNear(double at) {
    return at > showerFrom - 1800 && at < showerTo + 1800;
  }

  boolean isRaining() {
    return seconds >= showerFrom && seconds < showerTo;
  }
}
