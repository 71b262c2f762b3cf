package org.sunkeeper.analytics.faults.filter;

import java.util.List;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.faults.conditions.OperatingConditions;
import org.sunkeeper.analytics.faults.shade.ShadeZone;
import org.sunkeeper.analytics.faults.survey.DaySurvey;
import org.sunkeeper.analytics.faults.survey.LightCheck;
import org.sunkeeper.analytics.faults.survey.PeerStanding;
import org.sunkeeper.analytics.faults.survey.Surveyor;

/**
 * What an array's year of surveys, and those of the other arrays at its site, say about its days.
 */
@Internal
public record Witnesses(LightCheck light, ShadeZone shade, PeerStanding peers) {
  /**
   * Hears them all.
   *
   * @param sharingLight the other arrays that use its irradiance sensor
   * @param alike the other arrays that are built like it
   */
  public static Witnesses of(
      List<DaySurvey> own, List<List<DaySurvey>> sharingLight, List<List<DaySurvey>> alike) {
    LightCheck light = new LightCheck(own, sharingLight);
    return new Witnesses(light, new ShadeZone(own, light), new PeerStanding(own, alike));
  }

  /** From these samples alone. */
  public static Witnesses of(OperatingConditions conditions) {
    return of(Surveyor.of(conditions), List.of(), List.of());
  }
}
