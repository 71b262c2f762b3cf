package org.sunkeeper.it.bench;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import java.util.List;
import java.util.function.IntFunction;
import org.sunkeeper.analytics.faults.FaultClass;
import org.sunkeeper.analytics.faults.Injection;
import org.sunkeeper.analytics.faults.MeasuredArray;
import org.sunkeeper.analytics.faults.PvSamples;
import org.sunkeeper.analytics.faults.State;
import org.sunkeeper.it.rig.Product;
import org.sunkeeper.it.rig.TestSite;

/** A measured file in the running product. */
record MeasuredSite(TestSite site, MeasuredArray array) {
  static MeasuredSite filled(String key, MeasuredArray array, boolean thermometer) {
    MeasuredSite measured =
        new MeasuredSite(
            TestSite.register(Product.shared().admin(), key, array.plant(), thermometer), array);
    measured.replace(array.samples());
    // This waits out the training that the scheduler starts, so that it is in no one's time.
    measured.site.analyse();
    return measured;
  }

  void trainBeforeSplit() {
    site.train("{\"to\": \"2016-12-01\"}");
  }

  void replace(PvSamples samples) {
    site.api()
        .post(
            site.path("imports?wait=true&replace=true"),
            TestSite.csv(samples, array.plant().location().zone()))
        .object();
  }

  long endMs() {
    return array.samples().timesMs()[array.samples().size() - 1];
  }

  /** The class of each sample, by its index. */
  IntFunction<FaultClass> classes() {
    List<JsonObject> answers = site.findings("fault-classes");
    assertThat(answers).hasSize(array.samples().size());
    return i ->
        new FaultClass(
            State.valueOf(answers.get(i).getString("state")),
            answers.get(i).getInt("modulesOut") + answers.get(i).getInt("stringsOut"));
  }

  int[] scored(Injection injection) {
    return injection.scored(array.plant().array(), MeasuredArray.RTC_SPLIT_MS);
  }

  double percentRight(Injection injection) {
    return 100 * injection.accuracy(scored(injection), classes());
  }
}
