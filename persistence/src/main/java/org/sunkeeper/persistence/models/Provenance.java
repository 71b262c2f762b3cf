package org.sunkeeper.persistence.models;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.models.Basis;
import org.sunkeeper.analytics.models.Libraries;

/**
 * Where a model came from and how it did. A model that learned from no history has no days.
 *
 * @param settings a JSON object
 * @param scores a JSON object of figures on the held-out days
 * @param libraries a JSON object of library versions
 */
@Embeddable
public record Provenance(
    @Enumerated(EnumType.STRING) Basis basis,
    @Nullable LocalDate firstDay,
    @Nullable LocalDate firstHeldOutDay,
    @Nullable LocalDate lastDay,
    int usableDays,
    long seed,
    String settings,
    String scores,
    String libraries) {

  /** The versions of some libraries and of Java, as a provenance holds them. */
  public static String librariesOf(String... libraries) {
    return Arrays.stream(libraries)
        .map(library -> "\"%s\": \"%s\", ".formatted(library, Libraries.versionOf(library)))
        .collect(Collectors.joining("", "{", "\"java\": \"" + Runtime.version() + "\"}"));
  }

  /** Whether it learned from the installation's own readings. */
  public boolean hasHistory() {
    return firstDay != null;
  }
}
