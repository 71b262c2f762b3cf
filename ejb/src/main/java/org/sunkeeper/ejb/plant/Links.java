package org.sunkeeper.ejb.plant;

import org.sunkeeper.ejb.kinds.KindDescription;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Sensor;

/** The addresses of pages, for alarms and e-mails. Keys need no encoding. */
public final class Links {
  private Links() {}

  public static String to(KindDescription kind, Installation installation) {
    return to(kind.page(), installation);
  }

  public static String to(String page, Installation installation) {
    return page + "?site=" + installation.site().key() + "&installation=" + installation.key();
  }

  public static String to(Sensor sensor) {
    return "/sensors?site=" + sensor.site().key() + "&sensor=" + sensor.key();
  }
}
