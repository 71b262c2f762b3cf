package org.sunkeeper.persistence.trough;

import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import java.util.List;
import org.sunkeeper.analytics.trough.Profile;
import org.sunkeeper.analytics.trough.ProfileBytes;
import org.sunkeeper.persistence.plant.DayKey;

/** A loop's day sample by sample. */
@Entity
public class TroughTrace {
  @SuppressWarnings("unused") // Queries read it.
  @EmbeddedId
  private DayKey key;

  private byte[] profiles;

  protected TroughTrace() {}

  TroughTrace(DayKey key, List<Profile> profiles) {
    this.key = key;
    this.profiles = ProfileBytes.of(profiles);
  }

  List<Profile> profiles() {
    return ProfileBytes.read(profiles);
  }
}
