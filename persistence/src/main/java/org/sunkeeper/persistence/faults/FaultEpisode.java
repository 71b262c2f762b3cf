package org.sunkeeper.persistence.faults;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.sunkeeper.analytics.faults.Culprit;
import org.sunkeeper.analytics.faults.Episodes;
import org.sunkeeper.analytics.faults.FaultClass;
import org.sunkeeper.analytics.faults.Run;
import org.sunkeeper.analytics.faults.State;
import org.sunkeeper.analytics.ledger.Booking;
import org.sunkeeper.analytics.ledger.LossCause;

/** A lasting loss of one class. It can be rebuilt from the readings. */
@Entity
public class FaultEpisode {
  private static final List<LossCause> STORED_CAUSES =
      List.of(LossCause.FAULTS, LossCause.OUTAGE, LossCause.SHADING);
  private static final int BOOKING_BYTES = 1 + 2 * Long.BYTES + Double.BYTES;

  @EmbeddedId private Key key;
  private Instant endTime;

  @Enumerated(EnumType.STRING)
  private State kind;

  private int countOut;
  private double lostKwh;
  private boolean ongoing;
  private boolean awaitsSun;
  private byte[] bookings;
  private String culprits = "";

  @Embeddable
  public record Key(long installationId, Instant startTime) implements Serializable {}

  protected FaultEpisode() {}

  FaultEpisode(
      long installationId,
      Episodes.Episode episode,
      List<Booking> booked,
      List<Culprit> named,
      boolean awaitsSun) {
    culprits = CulpritText.of(named);
    ByteBuffer bytes = ByteBuffer.allocate(booked.size() * BOOKING_BYTES);
    booked.forEach(
        one ->
            bytes
                .put((byte) STORED_CAUSES.indexOf(one.cause()))
                .putLong(one.fromMs())
                .putLong(one.toMs())
                .putDouble(one.kwh()));
    bookings = bytes.array();
    this.awaitsSun = awaitsSun;
    Run run = episode.run();
    key = new Key(installationId, Instant.ofEpochMilli(run.startMs()));
    endTime = Instant.ofEpochMilli(run.endMs());
    kind = run.faultClass().state();
    countOut = run.faultClass().count();
    lostKwh = run.lostKwh();
    ongoing = episode.ongoing();
  }

  public Instant start() {
    return key.startTime();
  }

  /** For an ongoing episode, the end of its newest judged sample. */
  public Instant end() {
    return endTime;
  }

  public FaultClass faultClass() {
    return new FaultClass(kind, countOut);
  }

  /** The strings, the plane or the trackers that it was last traced to. */
  public List<Culprit> culprits() {
    return CulpritText.read(culprits);
  }

  public double lostKwh() {
    return lostKwh;
  }

  public boolean ongoing() {
    return ongoing;
  }

  /** Whether it may yet turn out to be the irradiance sensor's error. */
  public boolean awaitsSun() {
    return awaitsSun;
  }

  /** They add up to its lost energy. One that an earlier release has found has a single booking. */
  public List<Booking> bookings() {
    List<Booking> booked = new ArrayList<>();
    ByteBuffer bytes = ByteBuffer.wrap(bookings);
    while (bytes.hasRemaining()) {
      booked.add(
          new Booking(
              STORED_CAUSES.get(bytes.get()), bytes.getLong(), bytes.getLong(), bytes.getDouble()));
    }
    return booked.isEmpty()
        ? List.of(
            new Booking(
                faultClass().isWithoutPower() ? LossCause.OUTAGE : LossCause.FAULTS,
                start().toEpochMilli(),
                endTime.toEpochMilli(),
                lostKwh))
        : booked;
  }
}
