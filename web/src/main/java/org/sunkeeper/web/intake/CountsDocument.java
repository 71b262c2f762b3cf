package org.sunkeeper.web.intake;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonString;
import java.util.function.ToLongFunction;
import org.sunkeeper.analytics.readings.Counts;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.ejb.intake.Imported;
import org.sunkeeper.ejb.intake.Outcome;

/** Counts as the routes answer them. */
public final class CountsDocument {
  private CountsDocument() {}

  static JsonObject of(Imported file) {
    return of(file.counts())
        .add("import", file.id())
        .add("outcome", Outcome.of(file.counts()).name())
        .add("missingColumns", JSON.createArrayBuilder(file.missingColumns()))
        .build();
  }

  /** Reads back what a job has kept of a file. */
  static Imported imported(String kept) {
    JsonObject document = JsonText.object(kept);
    return new Imported(
        document.getJsonNumber("import").longValue(),
        counts(document),
        document.getJsonArray("missingColumns").getValuesAs(JsonString::getString));
  }

  private static Counts counts(JsonObject document) {
    ToLongFunction<String> count = name -> document.getJsonNumber(name).longValue();
    return new Counts(
        count.applyAsLong("stored"),
        count.applyAsLong("duplicates"),
        count.applyAsLong("conflicts"),
        count.applyAsLong("rejected"),
        document
            .getJsonArray("problems")
            .getValuesAs(
                (JsonObject one) ->
                    new Counts.Problem(one.getInt("line"), one.getString("message"))));
  }

  public static JsonObjectBuilder of(Counts counts) {
    JsonArrayBuilder problems = JSON.createArrayBuilder();
    for (Counts.Problem problem : counts.problems()) {
      problems.add(
          JSON.createObjectBuilder().add("line", problem.line()).add("message", problem.message()));
    }
    return JSON.createObjectBuilder()
        .add("stored", counts.stored())
        .add("duplicates", counts.duplicates())
        .add("conflicts", counts.conflicts())
        .add("rejected", counts.rejected())
        .add("problems", problems);
  }
}
