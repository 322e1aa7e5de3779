package matchpoint.ui;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.geometry.Side;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import matchpoint.component.Severity;
import matchpoint.matching.Finding;
import matchpoint.ui.canvas.CanvasView;
import matchpoint.ui.inspector.Inspector;
import matchpoint.ui.panel.EquationsPanel;
import matchpoint.ui.panel.ExploringBar;
import matchpoint.ui.panel.OperationPanel;
import matchpoint.ui.panel.Palette;
import matchpoint.ui.panel.ProblemsPanel;
import matchpoint.ui.panel.StreamTable;
import matchpoint.ui.panel.SuggestionBar;
import matchpoint.ui.panel.SummaryStrip;
import matchpoint.ui.plot.Exports;
import matchpoint.ui.plot.PlotArea;
import matchpoint.ui.state.Workspace;
import matchpoint.ui.widget.Dialogs;
import matchpoint.ui.widget.Icon;
import matchpoint.ui.widget.Widgets;

/** The views of one window, and how they are put together. */
final class Views {
  final CanvasView canvas;
  final Palette palette;
  final Inspector inspector;
  final PlotArea plots;
  final StreamTable streams;
  final Dock dock;
  final Tab problemsTab = new Tab("Problems");
  final Tab equationsTab = new Tab("Equations");
  final Tab operationTab = new Tab("Operation");
  final Tab streamsTab = new Tab("Streams");

  private final Workspace workspace;
  private final ExploringBar exploring;
  private final TabPane tabs = new TabPane(streamsTab, equationsTab, operationTab, problemsTab);
  private List<String> errorsShown = List.of();

  Views(Workspace workspace, Exports exports, Dialogs dialogs) {
    exploring = new ExploringBar(workspace.document(), dialogs);
    this.workspace = workspace;
    canvas = new CanvasView(workspace);
    palette = new Palette(workspace, canvas);
    inspector = new Inspector(workspace);

    streams = new StreamTable(workspace, streamsTab.selectedProperty());
    dock = new Dock(workspace.settings());
    plots = new PlotArea(workspace, exports, dock.shown("plots"), dock.shown(Dock.LARGE_PLOTS));
    // The large plots take the palette's room, so that the drawing and tables stay legible.
    dock.shown(Dock.LARGE_PLOTS)
        .addListener((property, before, now) -> dock.shown("palette").set(!now));
    problemsTab.setContent(new ProblemsPanel(workspace, problemsTab.selectedProperty()));
    equationsTab.setContent(new EquationsPanel(workspace, equationsTab.selectedProperty()));
    streamsTab.setContent(streams);
    operationTab.setContent(new OperationPanel(workspace, operationTab.selectedProperty()));
    tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
    tabs.getStyleClass().add(Styles.DENSE);
    tabs.getSelectionModel()
        .selectedItemProperty()
        .addListener(
            (property, before, now) ->
                dock.floor("tables")
                    .set(now.equals(equationsTab) ? 290 : now.equals(operationTab) ? 250 : 0));
    workspace.onResults(this::announceProblems);
  }

  /** Lays the views out for a window of this height. */
  Region assemble(double height) {
    double spare = Math.max(0, height - 740);
    VBox drawing = new VBox(new SummaryStrip(workspace), exploring, Widgets.growing(canvas));
    // The bar takes its room from the tables, so that the drawing stays as it is while it grows.
    VBox tables = new VBox(new SuggestionBar(workspace), Widgets.growing(tabs));
    Region centre =
        dock.attach(
            dock.attach(drawing, "tables", tables, Side.BOTTOM, 150 + 0.35 * spare),
            Dock.LARGE_PLOTS,
            plots.large(),
            Side.RIGHT,
            400 + 0.5 * spare);
    Region right = dock.attach(inspector, "plots", plots.small(), Side.BOTTOM, 290 + 0.4 * spare);
    return dock.attach(
        dock.attach(centre, "inspector", right, Side.RIGHT, 344),
        "palette",
        palette,
        Side.LEFT,
        192);
  }

  void showPlot(String title) {
    if (!dock.shown(Dock.LARGE_PLOTS).get()) {
      dock.shown("inspector").set(true);
      dock.shown("plots").set(true);
    }
    plots.main().choose(title);
  }

  void showTab(Tab tab) {
    dock.shown("tables").set(true);
    tabs.getSelectionModel().select(tab);
  }

  /** Counts the findings on their tab, and turns to it when errors appear. */
  private void announceProblems() {
    List<Finding> findings =
        workspace.document().sheet().components().isEmpty()
            ? List.of()
            : workspace.outcome().findings();
    problemsTab.setText(findings.isEmpty() ? "Problems" : "Problems (" + findings.size() + ")");
    List<String> errors =
        findings.stream()
            .filter(each -> each.severity() == Severity.ERROR)
            .map(Finding::message)
            .toList();
    boolean warned = findings.stream().anyMatch(each -> each.severity() == Severity.WARNING);
    problemsTab.setGraphic(
        !errors.isEmpty() ? Icon.ERROR.node() : warned ? Icon.WARNING.node() : null);
    if (errorsShown.isEmpty() && !errors.isEmpty()) {
      tabs.getSelectionModel().select(problemsTab);
    }
    errorsShown = errors;
  }
}
