package org.sunkeeper.web.access;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.input.Refusal;

/** Turns a request away before anything reads its body. */
final class RequestGuard {
  private static final Bundle TEXTS = Bundle.beside(RequestGuard.class);
  private static final long LARGEST_FORM_BYTES = 2L << 20;
  private static final Set<String> READING = Set.of("GET", "HEAD", "OPTIONS");

  private RequestGuard() {}

  static void check(HttpServletRequest request, boolean route) {
    if (READING.contains(request.getMethod())) {
      return;
    }
    if (isFromAnotherSite(
        request.getHeader("Sec-Fetch-Site"),
        request.getHeader("Origin"),
        request.getHeader("Host"))) {
      throw Refusal.because(Refusal.Reason.FORBIDDEN, TEXTS.text("request.fromAnotherSite"));
    }
    // A form is held in memory. An upload goes to disk, but only after a login.
    boolean upload =
        String.valueOf(request.getContentType()).toLowerCase(Locale.ROOT).startsWith("multipart/")
            && request.getSession(false) != null;
    if (!route
        && !upload
        && (request.getContentLengthLong() > LARGEST_FORM_BYTES
            || request.getHeader("Transfer-Encoding") != null)) {
      throw Refusal.because(
          Refusal.Reason.TOO_LARGE, TEXTS.text("request.formTooLarge", LARGEST_FORM_BYTES >> 20));
    }
  }

  /**
   * Browsers say where a request comes from, and no page can make them lie. Other programs say
   * nothing.
   */
  static boolean isFromAnotherSite(
      @Nullable String fetchSite, @Nullable String origin, @Nullable String host) {
    if (fetchSite != null) {
      return !fetchSite.equals("same-origin") && !fetchSite.equals("none");
    }
    return origin != null && !origin.replaceFirst("^https?://", "").equalsIgnoreCase(host);
  }
}
