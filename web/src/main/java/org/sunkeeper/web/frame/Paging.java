package org.sunkeeper.web.frame;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.omnifaces.util.Faces;
import org.omnifaces.util.Servlets;

/** One page of a list. Pages count from 1. */
public record Paging(int page, boolean more) {
  /** The page that the request asks for. */
  public static int wanted() {
    String page = Forms.parameter("page");
    return page.matches("[1-9]\\d{0,5}") ? Integer.parseInt(page) : 1;
  }

  /** A page past the end is the last one. */
  public static Paging of(List<?> all, int size) {
    int pages = Math.max(1, (all.size() + size - 1) / size);
    return new Paging(Math.min(pages, wanted()), wanted() < pages);
  }

  public <T> List<T> cut(List<T> all, int size) {
    return all.subList((page - 1) * size, Math.min(all.size(), page * size));
  }

  /** The request's own query, for another page. */
  public String link(int other) {
    Map<String, List<String>> query = new LinkedHashMap<>(Faces.getRequestQueryStringMap());
    query.put("page", List.of(Integer.toString(other)));
    return "?" + Servlets.toQueryString(query);
  }
}
