package org.sunkeeper.persistence.alarms;

import jakarta.persistence.Embeddable;

/** One installation's share of an alarm of the whole site. */
@Embeddable
public record AlarmPart(
    String installation, String evidence, double lostKwh, double lostMoney, boolean ongoing) {}
