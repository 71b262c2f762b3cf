package org.sunkeeper.ejb.faults;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.json.JsonObjectBuilder;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sunkeeper.analytics.output.Source;
import org.sunkeeper.analytics.plant.Plane;
import org.sunkeeper.analytics.plant.PvArray;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.readings.Stamping;
import org.sunkeeper.analytics.registration.ClockError;
import org.sunkeeper.analytics.registration.Misplaced;
import org.sunkeeper.analytics.registration.Registration;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.figures.Figures;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Sensor;

/** Words what an array's check found, each with the change that would mend it. */
final class Discrepancies {
  private static final Bundle TEXTS = Bundle.of(RegistrationNotices.class);

  /** Whole strings are offered if they come this near to the rating that was found. */
  private static final double STRINGS_WITHIN = 0.2;

  private static final double MOST_MODULE_W = 10_000;
  private static final int MOST_STRINGS = 100_000;

  private Discrepancies() {}

  /** The change does nothing where the notice offers no mend. */
  record Discrepancy(RegistrationNotice notice, Runnable change) {}

  static List<Discrepancy> of(Installation array, Registration found) {
    return Stream.of(
            found.clock().map(Discrepancies::clock).stream(),
            found.stamping().stream().flatMap(stamping -> stamps(array, stamping).stream()),
            found.plane().map(plane -> orientation(array, plane)).stream(),
            found.ratedW().stream().mapToObj(ratedW -> rating(array, ratedW)),
            found.misplaced().stream().flatMap(one -> sensor(array, one).stream()))
        .flatMap(some -> some)
        .toList();
  }

  private static Discrepancy orientation(Installation array, Plane plane) {
    PvArray nameplate = PvArrays.nameplate(array);
    String angles =
        plane.tilt() == nameplate.tilt()
            ? "azimuth"
            : plane.azimuth() == nameplate.azimuth() ? "tilt" : "both";
    return specifying(
        array,
        RegistrationNotice.Kind.ORIENTATION,
        TEXTS.text(
            "plane." + angles,
            plane.tilt(),
            plane.azimuth(),
            nameplate.tilt(),
            nameplate.azimuth()),
        TEXTS.text("plane.advice"),
        TEXTS.text("plane.mend." + angles, plane.tilt(), plane.azimuth()),
        Map.of("tilt", plane.tilt(), "azimuth", plane.azimuth()));
  }

  /** The readings cannot tell which part of a nameplate is wrong. A count is the likelier. */
  private static Discrepancy rating(Installation array, double ratedW) {
    PvArray nameplate = PvArrays.nameplate(array);
    double factor = ratedW / nameplate.ratedPowerW();
    double strings = Math.min(MOST_STRINGS, Math.rint(nameplate.strings() * factor));
    double moduleW =
        Math.min(
            MOST_MODULE_W,
            new BigDecimal(nameplate.modulePowerW() * factor)
                .round(new MathContext(2))
                .doubleValue());
    boolean byStrings =
        nameplate.mounting().planes().isEmpty()
            && Math.abs(strings / nameplate.strings() / factor - 1) < STRINGS_WITHIN;
    double mendedW =
        nameplate.modulesPerString()
            * (byStrings ? strings * nameplate.modulePowerW() : nameplate.strings() * moduleW);
    return specifying(
        array,
        RegistrationNotice.Kind.RATING,
        TEXTS.text("rating", Figures.power(mendedW), Figures.power(nameplate.ratedPowerW())),
        TEXTS.text(factor > 1 ? "rating.advice.more" : "rating.advice.less"),
        byStrings
            ? TEXTS.text("rating.mend.strings", strings)
            : TEXTS.text("rating.mend.modules", moduleW),
        byStrings ? Map.of("strings", strings) : Map.of("modulePowerW", moduleW));
  }

  private static Discrepancy specifying(
      Installation array,
      RegistrationNotice.Kind kind,
      String finding,
      String advice,
      String mend,
      Map<String, Double> fields) {
    return new Discrepancy(
        new RegistrationNotice(kind, finding, advice, mend, null),
        () -> {
          JsonObjectBuilder all = JSON.createObjectBuilder(JsonText.object(array.specification()));
          fields.forEach((name, value) -> all.add(name, new BigDecimal(plain(value))));
          array.specify(all.build().toString());
        });
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /** Shifting a site's readings is the editor's job, which shows the effect first. */
  private static Discrepancy clock(ClockError clock) {
    String zone = clock.zone().map(ZoneId::getId).orElse(null);
    return new Discrepancy(
        new RegistrationNotice(
            RegistrationNotice.Kind.CLOCK,
            TEXTS.text(
                clock.hoursLate() > 0 ? "clock.late" : "clock.early",
                Math.rint(2 * Math.abs(clock.hoursLate())) / 2,
                Figures.date(clock.days().first()),
                Figures.date(clock.days().last())),
            zone == null ? TEXTS.text("clock.advice") : TEXTS.text("clock.advice.zone", zone),
            null,
            zone),
        () -> {});
  }

  private static Optional<Discrepancy> stamps(Installation array, Stamping stamping) {
    List<Sensor> sensors =
        RegistrationChecks.sourceOf(array).filter(source -> !source.isMeter()).stream()
            .flatMap(
                source ->
                    source == Source.DC_PRODUCT
                        ? Stream.of(Quantity.DC_CURRENT, Quantity.DC_VOLTAGE)
                        : Stream.of(OutputSensors.quantityOf(source)))
            .flatMap(quantity -> array.sensors(quantity).stream())
            .toList();
    if (sensors.isEmpty() || sensors.stream().anyMatch(one -> one.stamping() != Stamping.INSTANT)) {
      return Optional.empty();
    }
    return Optional.of(
        new Discrepancy(
            new RegistrationNotice(
                RegistrationNotice.Kind.STAMPS,
                TEXTS.text("stamps." + stamping),
                TEXTS.text("stamps.advice." + stamping),
                TEXTS.text("stamps.mend." + stamping),
                null),
            () ->
                sensors.forEach(
                    one -> one.measure(one.quantity(), one.unit(), one.fileColumn(), stamping))));
  }

  /** Its mend is its alarm's. */
  private static Optional<Discrepancy> sensor(Installation array, Misplaced found) {
    return array
        .site()
        .sensor(found.sensor())
        .map(
            sensor ->
                new RegistrationNotice(
                    RegistrationNotice.Kind.SENSOR,
                    TEXTS.text("sensor", sensor.key(), MisplacedSensors.headline(sensor, found)),
                    TEXTS.text(
                        Irradiances.used(array).contains(sensor)
                            ? "sensor.used." + found.lies()
                            : "sensor.unused"),
                    null,
                    null))
        .map(notice -> new Discrepancy(notice, () -> {}));
  }
}
