package org.sunkeeper.analytics.crews;

/** How far a work order has come. The names are stored. */
public enum OrderStatus {
  PROPOSED,
  SCHEDULED,
  DONE,
  CANCELLED;

  public boolean isOpen() {
    return this == PROPOSED || this == SCHEDULED;
  }

  public boolean leadsTo(OrderStatus next) {
    return switch (next) {
      case PROPOSED -> false;
      case SCHEDULED -> this == PROPOSED;
      case DONE -> this == SCHEDULED;
      case CANCELLED -> isOpen();
    };
  }
}
