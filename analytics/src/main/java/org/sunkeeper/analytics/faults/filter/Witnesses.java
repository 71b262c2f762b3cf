package org.sunkeeper.analytics.faults.filter;

import java.util.BitSet;
import java.util.List;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.faults.conditions.OperatingConditions;
import org.sunkeeper.analytics.faults.controls.Controls;
import org.sunkeeper.analytics.faults.controls.FlatTops;
import org.sunkeeper.analytics.faults.shade.ShadeZone;
import org.sunkeeper.analytics.faults.shape.ShapeCheck;
import org.sunkeeper.analytics.faults.strings.StringCheck;
import org.sunkeeper.analytics.faults.survey.DaySurvey;
import org.sunkeeper.analytics.faults.survey.LightCheck;
import org.sunkeeper.analytics.faults.survey.PeerStanding;
import org.sunkeeper.analytics.faults.survey.Surveyor;

/**
 * What an array's year of surveys, its controls and the other arrays at its site say about its
 * days.
 */
@Internal
public record Witnesses(
    LightCheck light,
    ShadeZone shade,
    PeerStanding peers,
    ShapeCheck shape,
    StringCheck strings,
    Controls controls) {

  /**
   * Hears the surveys.
   *
   * @param sharingLight the other arrays that use its irradiance sensor
   * @param alike the other arrays that are built like it
   */
  public static Witnesses of(
      ShapeCheck shape,
      List<DaySurvey> own,
      List<List<DaySurvey>> sharingLight,
      List<List<DaySurvey>> alike) {
    // A stalled tracker is neither shade nor a sensor's error.
    List<DaySurvey> sound = own.stream().filter(day -> shape.on(day.date()).isEmpty()).toList();
    LightCheck light = new LightCheck(sound, sharingLight);
    return new Witnesses(
        light,
        new ShadeZone(sound, light),
        new PeerStanding(sound, alike),
        shape,
        StringCheck.NONE,
        Controls.NONE);
  }

  /** From these samples alone. */
  public static Witnesses of(OperatingConditions conditions) {
    BitSet held = FlatTops.byDay(conditions);
    List<DaySurvey> own = Surveyor.of(conditions.scaled(i -> held.get(i) ? Double.NaN : 1));
    return of(
        ShapeCheck.of(own, conditions.array(), conditions.location(), conditions.powerModel()),
        own,
        List.of(),
        List.of());
  }

  public Witnesses with(StringCheck otherStrings, Controls otherControls) {
    return new Witnesses(light, shade, peers, shape, otherStrings, otherControls);
  }
}
