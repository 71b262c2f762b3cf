package org.sunkeeper.ejb.crews;

import org.sunkeeper.ejb.input.Fields;

/** The version of an order that a change was made on. */
public record OrderVersion(int number) {

  public static OrderVersion read(Fields fields) {
    return new OrderVersion(fields.wholeNumber("version", 0, Integer.MAX_VALUE));
  }
}
