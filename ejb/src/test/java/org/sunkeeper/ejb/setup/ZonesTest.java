package org.sunkeeper.ejb.setup;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.plant.Place;

class ZonesTest {
  @Test
  void aZoneIsFoundFromThePosition() {
    assertThat(
            Zones.at(
                List.of(new Place(48.1, 11.6), new Place(37.39, -5.98), new Place(36.03, -114.92))))
        .extracting(ZoneId::getId)
        .containsExactly("Europe/Berlin", "Europe/Madrid", "America/Los_Angeles");
  }
}
