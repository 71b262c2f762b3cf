package org.sunkeeper.analytics.readings;

/**
 * Where a sensor's readings stand in a file.
 *
 * @param deviceColumn the column that says whose row it is, or empty if every row is the sensor's
 * @param device what that column holds in the sensor's rows
 */
public record FileColumn(String title, String deviceColumn, String device) {

  public static FileColumn named(String title) {
    return new FileColumn(title, "", "");
  }

  public boolean isOfDevice() {
    return !deviceColumn.isEmpty();
  }
}
