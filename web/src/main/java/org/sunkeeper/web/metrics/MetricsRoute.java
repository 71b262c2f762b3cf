package org.sunkeeper.web.metrics;

import io.prometheus.metrics.core.metrics.Gauge;
import io.prometheus.metrics.expositionformats.PrometheusTextFormatWriter;
import io.prometheus.metrics.instrumentation.jvm.JvmMetrics;
import io.prometheus.metrics.model.registry.PrometheusRegistry;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.sunkeeper.analytics.models.Libraries;
import org.sunkeeper.ejb.upkeep.Health;
import org.sunkeeper.ejb.upkeep.ScheduledJobs;

/** In Prometheus' text format. */
@Path("metrics")
@RequestScoped
public class MetricsRoute {
  private static final PrometheusRegistry OF_NODE = ofNode();

  @Inject Health health;
  @Inject ScheduledJobs scheduledJobs;

  private static PrometheusRegistry ofNode() {
    PrometheusRegistry registry = new PrometheusRegistry();
    JvmMetrics.builder().register(registry);
    registry.register(RequestTimes.SECONDS);
    return registry;
  }

  @GET
  public Response metrics() throws IOException {
    PrometheusRegistry now = new PrometheusRegistry();
    health
        .counts()
        .forEach(
            (name, count) ->
                Gauge.builder().name("sunkeeper_" + name).register(now).set((double) count));
    Gauge.builder()
        .name("sunkeeper_network_off_heap_bytes")
        .help("What this node's networks hold")
        .register(now)
        .set((double) Libraries.offHeapBytes());
    Gauge lastRun =
        Gauge.builder()
            .name("sunkeeper_chore_last_run_timestamp_seconds")
            .labelNames("chore")
            .register(now);
    Gauge failed =
        Gauge.builder()
            .name("sunkeeper_chore_failed")
            .help("1 if its last run failed")
            .labelNames("chore")
            .register(now);
    for (ScheduledJobs.Listed job : scheduledJobs.all()) {
      ScheduledJobs.Run last = job.last();
      if (last != null) {
        lastRun.labelValues(job.entry().job()).set((double) last.startedAt().getEpochSecond());
        failed.labelValues(job.entry().job()).set(last.failure() == null ? 0 : 1);
      }
    }
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    PrometheusTextFormatWriter writer = PrometheusTextFormatWriter.create();
    writer.write(text, now.scrape());
    writer.write(text, OF_NODE.scrape());
    return Response.ok(text.toByteArray(), writer.getContentType()).build();
  }
}
