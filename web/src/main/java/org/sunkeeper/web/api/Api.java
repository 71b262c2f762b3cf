package org.sunkeeper.web.api;

import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.core.Application;

@ApplicationPath(Api.ROOT)
public class Api extends Application {
  public static final String ROOT = "/api/v1";

  /** Below it, the address itself holds the secret. */
  public static final String CALENDARS = "/calendars";
}
