package org.sunkeeper.persistence.crews;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.crews.OrderAction;

/**
 * One thing that was done to a work order.
 *
 * @param person null for the plan
 */
@Embeddable
public record OrderEvent(
    Instant time,
    @Nullable String person,
    @Enumerated(EnumType.STRING) OrderAction action,
    String detail) {}
