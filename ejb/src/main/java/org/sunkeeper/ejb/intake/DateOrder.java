package org.sunkeeper.ejb.intake;

/** The order of day, month and year in a date that does not show it. */
public enum DateOrder {
  DMY,
  MDY,
  /** Needed only where the year has two digits. */
  YMD
}
