package org.sunkeeper.ejb.intake;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import java.util.function.ToLongFunction;
import org.sunkeeper.analytics.readings.Counts;

/** Counts as the routes answer them. */
public final class CountsDocument {
  private CountsDocument() {}

  public static Counts read(JsonObject document) {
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
