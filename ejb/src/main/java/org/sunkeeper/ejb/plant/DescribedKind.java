package org.sunkeeper.ejb.plant;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.cleaning.Performance;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.ejb.kinds.KindDescription;
import org.sunkeeper.persistence.plant.Installation;

/** A kind whose check of fields and of sensors is made from its description. */
@Internal
public interface DescribedKind extends InstallationKind {
  @Override
  KindDescription description();

  @Override
  default String type() {
    return description().type();
  }

  @Override
  default JsonObject specification(Fields fields) {
    JsonObject stored = description().read(fields);
    checkTogether(fields);
    return stored;
  }

  /** Refuses fields that are each in their range, and yet do not fit together. */
  default void checkTogether(Fields fields) {}

  @Override
  default List<String> skipped(Installation installation) {
    return description().skipped(installation);
  }

  /** Its fields but for those of cleaning, its place, and the sensors that it can use. */
  @Override
  default String configuration(Installation installation) {
    Location location = installation.site().location();
    JsonObjectBuilder fields =
        JSON.createObjectBuilder(JsonText.object(installation.specification()));
    Surface.FIELDS.forEach(field -> fields.remove(field.name()));
    return Stream.concat(
            Stream.of(fields.build(), location.latitude(), location.longitude(), location.zone())
                .map(String::valueOf),
            description().sensorMeanings(installation))
        .collect(Collectors.joining(" "));
  }

  @Override
  default Optional<Surface> surface(Installation installation) {
    return Optional.empty();
  }

  @Override
  default List<Performance> performance(Installation installation) {
    return List.of();
  }
}
