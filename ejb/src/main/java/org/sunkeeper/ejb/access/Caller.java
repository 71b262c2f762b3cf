package org.sunkeeper.ejb.access;

import java.io.Serializable;

/**
 * Who has logged in.
 *
 * @param stamp changes with the password, which ends the sessions that began with the old one
 */
public record Caller(String name, String role, String stamp) implements Serializable {
  /** No person's name has a colon. */
  static final String LOGGER_PREFIX = "logger:";
}
