package org.sunkeeper.web.plant;

import java.io.Serializable;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sunkeeper.ejb.input.SearchWords;
import org.sunkeeper.web.frame.Forms;

/**
 * Many forms as a table that can be searched, and whose rows can be changed together. A few are all
 * shown open instead.
 */
public final class FormTable implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int PAGE = 15;

  private final List<Map<String, String>> forms;
  private final int mostOpen;

  /** It has "search", and the "field" and "value" of a change. */
  private final Map<String, String> tools = new HashMap<>();

  private final Set<Map<String, String>> opened =
      Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<Map<String, String>> ticked =
      Collections.newSetFromMap(new IdentityHashMap<>());
  private int page;

  /** A form, with its place among all. */
  public final class Row implements Serializable {
    private static final long serialVersionUID = 1L;
    private final int index;
    private final Map<String, String> form;

    Row(int index) {
      this.index = index;
      form = forms.get(index);
    }

    public int getIndex() {
      return index;
    }

    public Map<String, String> getForm() {
      return form;
    }

    public boolean isTicked() {
      return ticked.contains(form);
    }

    public void setTicked(boolean wanted) {
      if (wanted) {
        ticked.add(form);
      } else {
        ticked.remove(form);
      }
    }

    public void open() {
      opened.clear();
      opened.add(form);
    }
  }

  FormTable(List<Map<String, String>> forms, int mostOpen) {
    this.forms = forms;
    this.mostOpen = mostOpen;
  }

  public boolean isFolded() {
    return forms.size() > mostOpen;
  }

  public List<Row> getOpen() {
    return all().filter(row -> !isFolded() || opened.contains(row.form)).toList();
  }

  /** Nothing else closes, so that several wrong ones show. */
  void open(int index) {
    if (index < forms.size() && opened.size() <= mostOpen) {
      opened.add(forms.get(index));
    }
  }

  void openLast() {
    new Row(forms.size() - 1).open();
  }

  private Stream<Row> all() {
    return IntStream.range(0, forms.size()).mapToObj(Row::new);
  }

  private List<Row> found() {
    List<String> words = SearchWords.of(Forms.text(tools, "search").toLowerCase(Locale.ROOT));
    return all()
        .filter(
            row ->
                words.stream()
                    .allMatch(
                        Stream.of("key", "name", "installation", "quantity", "column", "string")
                                .map(name -> Forms.text(row.form, name))
                                .collect(Collectors.joining(" "))
                                .toLowerCase(Locale.ROOT)
                            ::contains))
        .toList();
  }

  public List<Row> getRows() {
    return found().stream().skip((long) getPage() * PAGE).limit(PAGE).toList();
  }

  public int getCount() {
    return found().size();
  }

  /** From 0. */
  public int getPage() {
    return Math.min(page, getPages() - 1);
  }

  public int getPages() {
    return Math.max(1, (getCount() + PAGE - 1) / PAGE);
  }

  public void turn(int to) {
    page = Math.max(0, to);
  }

  /**
   * Sets the chosen field in the ticked rows, or without any in all that were found. Returns how
   * many took the value.
   */
  long change(Takes takes) {
    String field = Forms.text(tools, "field");
    String typed = Forms.text(tools, "value").strip();
    long changed = 0;
    for (Row row : found()) {
      Optional<String> value =
          ticked.isEmpty() || row.isTicked() ? takes.of(row.form, field, typed) : Optional.empty();
      value.ifPresent(one -> row.form.put(field, one));
      changed += value.isPresent() ? 1 : 0;
    }
    ticked.clear();
    return changed;
  }

  /** What a form makes of a typed value. It is empty if it has no such field, or no such choice. */
  @FunctionalInterface
  interface Takes {
    Optional<String> of(Map<String, String> form, String field, String typed);
  }

  static Optional<String> among(Stream<String> choices, String typed) {
    return Stream.concat(Stream.of(""), choices).filter(typed::equalsIgnoreCase).findFirst();
  }

  public Map<String, String> getTools() {
    return tools;
  }
}
