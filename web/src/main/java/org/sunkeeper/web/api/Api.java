package org.sunkeeper.web.api;

import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.core.Application;

@ApplicationPath(Api.ROOT)
public class Api extends Application {
  public static final String ROOT = "/api/v1";
}
