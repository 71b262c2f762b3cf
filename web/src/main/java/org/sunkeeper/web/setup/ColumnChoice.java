package org.sunkeeper.web.setup;

import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sunkeeper.analytics.columns.ColumnProposal;
import org.sunkeeper.analytics.columns.UnitProposal;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.plant.Unit;
import org.sunkeeper.web.frame.Forms;

/** What the administrator says that one column holds, or one device's rows of it. */
public final class ColumnChoice implements Serializable {
  private static final long serialVersionUID = 1L;

  private final ColumnProposal proposal;
  private final Map<String, String> form = new HashMap<>();
  private boolean guessed;

  ColumnChoice(ColumnProposal proposal) {
    this.proposal = proposal;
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

  ColumnProposal proposal() {
    return proposal;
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
