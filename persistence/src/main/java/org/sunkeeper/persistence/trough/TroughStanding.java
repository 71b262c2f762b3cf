package org.sunkeeper.persistence.trough;

import jakarta.persistence.CollectionTable;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.sunkeeper.analytics.trough.FieldHealth;
import org.sunkeeper.analytics.trough.Finding;
import org.sunkeeper.persistence.plant.Installation;

/** How a loop stood at the newest comparison of its field. */
@Entity
public class TroughStanding {
  @Id private long installationId;
  private double peersEfficiency = Double.NaN;

  @ElementCollection(fetch = FetchType.EAGER)
  @CollectionTable(name = "trough_finding", joinColumns = @JoinColumn(name = "installation_id"))
  private List<TroughFinding> findings = new ArrayList<>();

  protected TroughStanding() {}

  TroughStanding(Installation loop) {
    installationId = loop.id();
  }

  void record(FieldHealth.Standing standing) {
    peersEfficiency = standing.peersEfficiency();
    findings.clear();
    standing.findings().forEach(found -> findings.add(TroughFinding.of(found)));
  }

  FieldHealth.Standing standing() {
    return new FieldHealth.Standing(
        findings.stream()
            .map(TroughFinding::finding)
            .sorted(Comparator.comparing(Finding::kind))
            .toList(),
        peersEfficiency);
  }
}
