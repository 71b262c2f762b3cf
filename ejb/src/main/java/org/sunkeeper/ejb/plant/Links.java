package org.sunkeeper.ejb.plant;

import java.util.Locale;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Sensor;

/** The addresses of pages, for alarms and e-mails. Keys need no encoding. */
public final class Links {
  private Links() {}

  /** A kind's page is named after its type. */
  public static String pageOfType(String type) {
    return "/" + type.toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static String to(Installation installation) {
    return to(pageOfType(installation.type()), installation);
  }

  public static String to(String page, Installation installation) {
    return page + "?site=" + installation.site().key() + "&installation=" + installation.key();
  }

  public static String to(Sensor sensor) {
    return "/sensors?site=" + sensor.site().key() + "&sensor=" + sensor.key();
  }
}
