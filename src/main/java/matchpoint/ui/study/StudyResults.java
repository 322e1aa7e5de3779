package matchpoint.ui.study;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.geometry.Orientation;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import matchpoint.study.Plan;
import matchpoint.study.Row;
import matchpoint.study.StudyPlots;
import matchpoint.study.Summary;
import matchpoint.ui.plot.ChartView;
import matchpoint.ui.plot.Exports;
import matchpoint.ui.state.Workspace;
import matchpoint.ui.widget.Widgets;
import matchpoint.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/** What a run has come to so far: its summary, plots, differences and rows. */
final class StudyResults extends SplitPane {
  private final Workspace workspace;
  private final Label summary = Widgets.paragraph("", "study-summary");
  private final ScrollPane summaryPane = Widgets.scrolling(summary);
  private final PlotGrid plots;
  private final PlotGrid differences;
  private final RowTable table = new RowTable();
  private final Tab plotsTab = new Tab("Plots");
  private final Tab differencesTab = new Tab("Differences");
  private final TabPane tabs = new TabPane(plotsTab, differencesTab, new Tab("Table", table));
  private @Nullable StudyRun run;

  StudyResults(Workspace workspace, Exports exports) {
    this.workspace = workspace;
    plots = new PlotGrid(() -> new ChartView(workspace, exports, true));
    differences = new PlotGrid(() -> new ChartView(workspace, exports, true));
    plotsTab.setContent(Widgets.scrolling(plots));
    differencesTab.setContent(Widgets.scrolling(differences));
    tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
    tabs.getStyleClass().add(Styles.DENSE);
    tabs.getSelectionModel().selectedItemProperty().addListener((property, before, now) -> paint());
    tabs.setPrefHeight(100);
    summary.setId("study-summary");
    summaryPane.setMinHeight(50);
    setOrientation(Orientation.VERTICAL);
    getItems().addAll(tabs, summaryPane);
    setDividerPositions(0.77);
    setResizableWithParent(summaryPane, false);
  }

  void show(@Nullable StudyRun shown) {
    run = shown;
    paint();
  }

  void paint() {
    StudyRun current = run;
    Plan plan = current == null ? null : current.plan().orElse(null);
    summary.pseudoClassStateChanged(
        Styles.STATE_DANGER, current != null && !current.problem().isEmpty());
    if (current == null || plan == null) {
      summary.setText(current == null ? "" : current.problem());
      // While the next plan is made, the last plots stay, faded, so that nothing flickers.
      tabs.setOpacity(0.35);
      if (current == null || !current.isRunning()) {
        plots.show(List.of());
        differences.show(List.of());
        table.clear();
      }
      return;
    }
    tabs.setOpacity(1);
    UnitSystem units = workspace.settings().units();
    List<Row> rows = current.rows();
    summary.setText(
        current.isComplete()
            ? String.join("\n", Summary.of(plan, rows, units))
            : current.isRunning()
                ? ""
                : current.problem().isEmpty()
                    ? "Cancelled after " + rows.size() + " of " + plan.size() + " points."
                    : current.problem());
    differencesTab.setDisable(!plan.compares());
    Tab selected = tabs.getSelectionModel().getSelectedItem();
    if (differencesTab.equals(selected) && !plan.compares()) {
      tabs.getSelectionModel().select(plotsTab);
    } else if (plotsTab.equals(selected)) {
      plots.show(new StudyPlots(plan, rows, units).results());
    } else if (differencesTab.equals(selected)) {
      differences.show(new StudyPlots(plan, rows, units).differences());
    } else {
      table.show(plan, rows, units);
    }
  }
}
