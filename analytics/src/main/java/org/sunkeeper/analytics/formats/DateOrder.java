package org.sunkeeper.analytics.formats;

import org.sunkeeper.analytics.Internal;

/** The order of day, month and year in a date that does not show it. */
@Internal
public enum DateOrder {
  DMY,
  MDY,
  /** Needed only where the year has two digits. */
  YMD
}
