package org.sunkeeper.ejb.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import org.junit.jupiter.api.Test;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.ejb.input.Refusal;

class SiteDocumentsTest {
  @Test
  void allThatIsWrongIsRefusedAtOnceUnderTheFirstsName() {
    String document =
        """
        {"latitude": 91, "longitude": 181, "zone": "UTC", "currency": "EUR", "pricePerKwh": -1,
         "installations": [{"key": "a", "type": "PV_ARRAY", "strings": 1, "modulePowerW": 300,
                            "tilt": 100, "azimuth": 180}],
         "sensors": [{"key": "no key", "quantity": "AC_POWER", "unit": "V", "factor": 0}]}
        """;

    Refusal refusal =
        catchThrowableOfType(
            Refusal.class, new ShippedKinds().documents().request(JsonText.object(document))::get);

    assertThat(refusal.detail()).isEqualTo("name is required.");
    assertThat(refusal.all())
        .extracting(Refusal::field)
        .containsExactly(
            "name",
            "latitude",
            "longitude",
            "pricePerKwh",
            "installations[0].modulesPerString",
            "installations[0].tilt",
            "sensors[0].key",
            "sensors[0].unit",
            "sensors[0].factor");
  }
}
