package org.sunkeeper.web.setup;

import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sunkeeper.analytics.columns.ColumnProposal;
import org.sunkeeper.analytics.columns.PlantProposal;
import org.sunkeeper.analytics.columns.UnitProposal;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.plant.Unit;
import org.sunkeeper.web.frame.Forms;

/** What the administrator says that one column holds, or one device's rows of it. */
public final class ColumnChoice implements Serializable {
  private static final long serialVersionUID = 1L;

  private final ColumnProposal proposal;
  private final Map<String, String> form = new HashMap<>();
  private final List<PlantProposal.Member> members;
  private boolean guessed;

  ColumnChoice(ColumnProposal proposal) {
    this(
        new PlantProposal.Family(
            proposal,
            proposal.sources().stream()
                .map(column -> new PlantProposal.Member(column, "", "", ""))
                .toList()));
  }

  ColumnChoice(PlantProposal.Family family) {
    proposal = family.proposal();
    members = family.members();
    form.put("quantity", proposal.quantity().map(Quantity::name).orElse(""));
    proposeUnit();
  }

  /** For the quantity that is chosen now. */
  void proposeUnit() {
    Optional<UnitProposal> unit = quantity().map(proposal::unit);
    form.put("unit", unit.map(UnitProposal::symbol).orElse(""));
    guessed = unit.filter(UnitProposal::guessed).isPresent();
  }

  /** Someone has chosen the unit, or has said that it is right. */
  public void confirm() {
    guessed = false;
  }

  Optional<Quantity> quantity() {
    return Optional.of(Forms.text(form, "quantity"))
        .filter(name -> !name.isEmpty())
        .map(Quantity::valueOf);
  }

  /** One for each sensor that it gives. */
  List<PlantProposal.Member> members() {
    return members;
  }

  /** How many more columns of a plant it stands for. */
  public int getOthers() {
    return members.isEmpty() || members.get(0).inverter().isEmpty() ? 0 : members.size() - 1;
  }

  public String getTitle() {
    return proposal.device().isEmpty() ? proposal.column().title() : proposal.device();
  }

  /** What else stands above it. */
  public String getSubtitle() {
    return String.join(
        " ",
        proposal.column().titles().stream().skip(proposal.device().isEmpty() ? 1 : 0).toList());
  }

  public List<String> getSamples() {
    return proposal.samples();
  }

  /** It has "quantity" and "unit". */
  public Map<String, String> getForm() {
    return form;
  }

  public boolean isUsed() {
    return quantity().isPresent();
  }

  public boolean isGuessed() {
    return guessed;
  }

  public List<String> getUnits() {
    return quantity().stream().flatMap(one -> one.units().stream()).map(Unit::symbol).toList();
  }
}
