package org.sunkeeper.persistence.trough;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import org.sunkeeper.analytics.trough.Finding;

@Embeddable
public record TroughFinding(
    @Enumerated(EnumType.STRING) Finding.Kind kind,
    Instant since,
    double value,
    double against,
    int segment,
    double lostKwhPerDay) {

  static TroughFinding of(Finding found) {
    return new TroughFinding(
        found.kind(),
        Instant.ofEpochMilli(found.sinceMs()),
        found.value(),
        found.against(),
        found.segment(),
        found.lostKwhPerDay());
  }

  Finding finding() {
    return new Finding(kind, since.toEpochMilli(), value, against, segment, lostKwhPerDay);
  }
}
