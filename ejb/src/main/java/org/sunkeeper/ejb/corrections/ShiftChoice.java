package org.sunkeeper.ejb.corrections;

import java.util.Set;

/**
 * What becomes of a site's stored readings if its zone changes.
 *
 * @param wanted whether they are to keep their times on the clock, and not their instants
 * @param except the keys of sensors whose times came with their own offset, and so are right
 */
public record ShiftChoice(boolean wanted, Set<String> except) {
  public static final ShiftChoice NONE = new ShiftChoice(false, Set.of());
}
