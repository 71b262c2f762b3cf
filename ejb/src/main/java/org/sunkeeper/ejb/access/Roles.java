package org.sunkeeper.ejb.access;

/** The names of the roles, for annotations. */
public final class Roles {
  public static final String ADMIN = "ADMIN";
  public static final String MANAGER = "MANAGER";
  public static final String MAINTENANCE = "MAINTENANCE";

  /** A logger's token. */
  public static final String LOGGER = "LOGGER";

  /** The scheduler's jobs. No login has it. */
  public static final String SYSTEM = "SYSTEM";

  private Roles() {}
}
