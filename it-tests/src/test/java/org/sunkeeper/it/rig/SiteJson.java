package org.sunkeeper.it.rig;

import org.sunkeeper.analytics.faults.PvPlant;
import org.sunkeeper.analytics.plant.PvArray;

/** The site document of one array, whose sensors are "power", "poa" and perhaps "module". */
public final class SiteJson {
  private SiteJson() {}

  public static String of(PvPlant plant, boolean thermometer) {
    PvArray array = plant.array();
    return """
    {"name": "Test site", "latitude": %s, "longitude": %s, "zone": "%s", "currency": "USD", "pricePerKwh": 0.12, "sharesLight": false,
     "installations": [{"key": "array", "type": "PV_ARRAY", "modulesPerString": %s, "strings": %s,
       "modulePowerW": %s, "tilt": %s, "azimuth": %s}],
     "sensors": [%s
       {"key": "power", "installation": "array", "quantity": "DC_POWER", "unit": "W"},
       {"key": "poa", "quantity": "POA_IRRADIANCE", "unit": "W/m2"}]}
    """
        .formatted(
            plant.location().latitude(),
            plant.location().longitude(),
            plant.location().zone(),
            array.modulesPerString(),
            array.strings(),
            array.modulePowerW(),
            array.tilt(),
            array.azimuth(),
            thermometer
                ? "{\"key\": \"module\", \"quantity\": \"MODULE_TEMPERATURE\", \"unit\": \"C\"},"
                : "");
  }
}
