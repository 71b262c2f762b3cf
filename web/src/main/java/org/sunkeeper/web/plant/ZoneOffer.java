package org.sunkeeper.web.plant;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.corrections.ShiftChoice;

/** The site editor's question of what a new zone is to do to the stored readings. */
public final class ZoneOffer implements Serializable {
  private static final long serialVersionUID = 1L;

  private final String effect;
  private final List<String> sensors;
  private List<String> chosen;

  ZoneOffer(String effect, List<String> sensors) {
    this.effect = effect;
    this.sensors = sensors;
    chosen = new ArrayList<>(sensors);
  }

  ShiftChoice shift() {
    return new ShiftChoice(
        true, sensors.stream().filter(key -> !chosen.contains(key)).collect(Collectors.toSet()));
  }

  public String text(String key) {
    return Bundle.beside(ZoneOffer.class).text("zone." + key);
  }

  public String getEffect() {
    return effect;
  }

  public List<String> getSensors() {
    return sensors;
  }

  public List<String> getChosen() {
    return chosen;
  }

  public void setChosen(List<String> keys) {
    chosen = keys;
  }
}
