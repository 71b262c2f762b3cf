package org.sunkeeper.persistence.cleaning;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.cleaning.Cleaning;

@Embeddable
public record StoredCleaning(
    Instant time,
    @Enumerated(EnumType.STRING) Cleaning.Cause cause,
    @Enumerated(EnumType.STRING) Cleaning.Method method,
    double confidence,
    @Nullable Double ratioBefore,
    @Nullable Double ratioAfter,
    boolean confirmed) {

  static StoredCleaning of(Cleaning cleaning) {
    Cleaning.Recovery recovery = cleaning.recovery();
    return new StoredCleaning(
        Instant.ofEpochMilli(cleaning.timeMs()),
        cleaning.cause(),
        cleaning.method(),
        cleaning.confidence(),
        recovery == null ? null : recovery.before(),
        recovery == null ? null : recovery.after(),
        cleaning.confirmed());
  }

  Cleaning cleaning() {
    return new Cleaning(
        time.toEpochMilli(),
        cause,
        method,
        confidence,
        ratioBefore == null || ratioAfter == null
            ? null
            : new Cleaning.Recovery(ratioBefore, ratioAfter),
        confirmed);
  }
}
