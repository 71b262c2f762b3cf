package org.sunkeeper.persistence.plant;

import jakarta.persistence.Embeddable;
import java.io.Serializable;
import java.time.LocalDate;

/** One day of one installation, in the site's zone. */
@Embeddable
public record DayKey(long installationId, LocalDate day) implements Serializable {}
