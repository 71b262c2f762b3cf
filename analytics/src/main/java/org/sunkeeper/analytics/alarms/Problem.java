package org.sunkeeper.analytics.alarms;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.ledger.Amount;

/** Something that the findings say is wrong, or was. Its times are those of the readings. */
public record Problem(
    AlarmKind kind, String subject, Instant start, Instant lastSeen, Phase phase, Account account) {
  /** What returns within this long is the same problem. */
  public static final Duration QUIET = Duration.ofDays(3);

  public enum Phase {
    PRESENT,
    /** Too weak to raise an alarm, and too strong to close one. */
    FADING,
    OVER
  }

  /**
   * What people are told.
   *
   * @param evidence the address of the page that shows it
   * @param size from 0 to 1, to tell when it has got worse
   */
  public record Account(
      Urgency urgency,
      String headline,
      String advice,
      String evidence,
      double size,
      @Nullable Double lostKwhPerDay,
      @Nullable Double lostKwh,
      @Internal @Nullable Double lostMoney) {

    /** Its lost energy is priced as that of the day on which it was last seen. */
    public Account(
        Urgency urgency,
        String headline,
        String advice,
        String evidence,
        double size,
        @Nullable Double lostKwhPerDay,
        @Nullable Double lostKwh) {
      this(urgency, headline, advice, evidence, size, lostKwhPerDay, lostKwh, null);
    }

    /** Nothing where that is not known. */
    @Internal
    public Amount lost() {
      return new Amount(
          Objects.requireNonNullElse(lostKwh, 0.0), Objects.requireNonNullElse(lostMoney, 0.0));
    }

    @Internal
    public Account losing(Amount lost) {
      return new Account(
          urgency, headline, advice, evidence, size, lostKwhPerDay, lost.kwh(), lost.money());
    }
  }

  public boolean isNear(Instant from, Instant to) {
    return start.isBefore(to.plus(QUIET)) && from.isBefore(lastSeen.plus(QUIET));
  }

  /**
   * This one, and one that begins later. While it lasts the newer speaks, and afterwards the
   * costlier.
   */
  public Problem followedBy(Problem next) {
    double ownKwh = Objects.requireNonNullElse(account.lostKwh, 0.0);
    double nextKwh = Objects.requireNonNullElse(next.account.lostKwh, 0.0);
    Account leading = next.phase == Phase.PRESENT || nextKwh > ownKwh ? next.account : account;
    return new Problem(
        kind,
        subject,
        start,
        Collections.max(List.of(lastSeen, next.lastSeen)),
        phase == Phase.PRESENT ? phase : next.phase,
        new Account(
            leading.urgency,
            leading.headline,
            leading.advice,
            leading.evidence,
            leading.size,
            leading.lostKwhPerDay,
            account.lostKwh == null ? null : ownKwh + nextKwh,
            account.lostMoney == null ? null : account.lostMoney + next.account.lost().money()));
  }
}
