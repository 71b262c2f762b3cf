package org.sunkeeper.persistence.access;

public enum Role {
  MANAGER,
  MAINTENANCE,
  ADMIN
}
