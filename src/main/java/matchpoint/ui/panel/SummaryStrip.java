package matchpoint.ui.panel;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Set;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import matchpoint.component.Names;
import matchpoint.component.Severity;
import matchpoint.diagram.Shown;
import matchpoint.flowsheet.ValuePath;
import matchpoint.matching.Status;
import matchpoint.ui.state.Outcome;
import matchpoint.ui.state.Workspace;
import matchpoint.ui.widget.Widgets;
import matchpoint.units.Quantity;

/** The totals of the plant, and how far they can be trusted. */
public final class SummaryStrip extends HBox {
  private static final List<String> TONES = List.of("good", "warned", "bad", "idle");

  private static final int SHOWN = 4;

  /** These hold no place while there are no numbers, since few plants have them. */
  private static final Set<String> OF_HEAT_SUPPLY = Set.of("usefulHeat", "fuelUtilisation");

  private record Total(String name, Quantity quantity, Label number, VBox box) {}

  private final Workspace workspace;
  private final Label state = Widgets.rigid(Widgets.label("", "state-pill"));
  private final Label warnings = Widgets.rigid(Widgets.label("", "state-pill", "warned"));
  private final List<Total> totals =
      List.of(
          total("netPower", Quantity.POWER),
          total("efficiency", Quantity.FRACTION),
          total("usefulHeat", Quantity.POWER),
          total("fuelUtilisation", Quantity.FRACTION),
          total("heatInput", Quantity.POWER),
          total("heatRate", Quantity.HEAT_RATE),
          total("boilerEfficiency", Quantity.FRACTION),
          total("recoveryEfficiency", Quantity.FRACTION),
          total("fuelFlow", Quantity.MASS_FLOW));

  public SummaryStrip(Workspace workspace) {
    this.workspace = workspace;
    setId("summary");
    state.setId("state");
    setMinWidth(0);
    Widgets.clip(this);
    totals.forEach(each -> getChildren().add(each.box()));
    getChildren()
        .addAll(Widgets.growing(new Region()), Widgets.rigid(Widgets.row(4, warnings, state)));
    warnings.setId("warnings");
    workspace.onResults(this::refresh);
    workspace.analysis().solvingProperty().addListener((property, before, now) -> refresh());
    refresh();
  }

  private static Total total(String name, Quantity quantity) {
    Label number = Widgets.label("", "total-number");
    number.setId("total:" + name);
    return new Total(
        name, quantity, number, new VBox(Widgets.label(Names.label(name), "total-name"), number));
  }

  private void refresh() {
    Outcome outcome = workspace.outcome();
    int room = SHOWN;
    for (Total each : totals) {
      double value = outcome.readings().value(ValuePath.PLANT, each.name());
      boolean known = Double.isFinite(value);
      each.number()
          .setText(
              known
                  ? Shown.amount(
                      value, each.quantity(), workspace.settings().units().forValue(each.name()))
                  : "–");
      Widgets.show(
          each.box(),
          (known
                  || (outcome.readings().values().isEmpty()
                      && !OF_HEAT_SUPPLY.contains(each.name())))
              && room-- > 0);
    }
    boolean empty = workspace.document().sheet().components().isEmpty();
    boolean idle = empty || workspace.isStale() || workspace.analysis().solvingProperty().get();
    boolean solved = outcome.status() == Status.SOLVED;
    state.setText(
        empty
            ? "Empty"
            : workspace.isStale()
                ? "Out of date, solving…"
                : words(idle ? Status.WELL_POSED : outcome.status()));
    int warned =
        (int)
            outcome.findings().stream().filter(each -> each.severity() == Severity.WARNING).count();
    warnings.setText(Widgets.counted(warned, "warning", "warnings"));
    Widgets.show(warnings, solved && warned > 0 && !empty);
    state.getStyleClass().removeAll(TONES);
    state.getStyleClass().add(idle ? "idle" : !solved ? "bad" : warned > 0 ? "warned" : "good");
    pseudoClassStateChanged(Widgets.STALE, workspace.isStale());
    pseudoClassStateChanged(Styles.STATE_DANGER, !idle && outcome.status() == Status.INFEASIBLE);
  }

  private static String words(Status status) {
    return switch (status) {
      case SOLVED -> "Solved";
      case INFEASIBLE -> "Infeasible";
      case NOT_CONVERGED -> "No solution found";
      case ILL_POSED -> "Not ready to solve";
      case WELL_POSED -> "Solving…";
    };
  }
}
