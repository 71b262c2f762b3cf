package org.sunkeeper.web.api;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Objects;

/** A form posts to its page's bare path, so only the Referer still has the page's parameters. */
public final class Referrer {
  private Referrer() {}

  /** The path and query of the page that a request is for. */
  public static String pageOf(HttpServletRequest request) {
    String own =
        request.getRequestURI()
            + (request.getQueryString() == null ? "" : "?" + request.getQueryString());
    String from =
        Objects.requireNonNullElse(request.getHeader("Referer"), "")
            .replaceFirst("^https?://[^/]*", "");
    return request.getMethod().equals("POST") && from.matches("/[a-z][\\w./?&=%@:+,~*-]*")
        ? from
        : own;
  }
}
