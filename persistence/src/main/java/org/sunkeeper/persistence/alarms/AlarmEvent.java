package org.sunkeeper.persistence.alarms;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.alarms.AlarmAction;

/**
 * One thing that happened to an alarm.
 *
 * @param person null for the analysis
 */
@Embeddable
public record AlarmEvent(
    Instant time,
    @Nullable String person,
    @Enumerated(EnumType.STRING) AlarmAction action,
    String detail) {}
