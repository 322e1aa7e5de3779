package matchpoint.ui.panel;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import javafx.scene.control.Label;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import matchpoint.diagram.Drawing;
import matchpoint.diagram.Geometry;
import matchpoint.diagram.Plot;
import matchpoint.diagram.PlotFrame;
import matchpoint.diagram.Readings;
import matchpoint.diagram.TsPlot;
import matchpoint.flowsheet.Point;
import matchpoint.ui.state.Workspace;
import matchpoint.ui.widget.Choice;
import matchpoint.ui.widget.MarkLayer;
import matchpoint.ui.widget.Widgets;
import matchpoint.units.UnitSystem;

/** One of the plots that the drawing has to offer, following the results and the selection. */
public final class PlotPanel extends VBox {
  /** Each finds the plots of one kind in a drawing. */
  private static final List<BiFunction<Drawing, Readings, List<Plot>>> SOURCES =
      List.of(TsPlot::of);

  private static final double REACH = 10;

  private final Workspace workspace;
  private final Choice<String> choice = new Choice<>(title -> title, this::choose);
  private final MarkLayer marks = new MarkLayer();
  private final Pane paper = new Pane(marks);
  private final Label reading = Widgets.label("", "plot-reading");
  private final Label placeholder =
      Widgets.paragraph("Plots appear here once the plant is solved.", "placeholder-text");
  private List<Plot> plots = List.of();
  private String chosen = "";

  public PlotPanel(Workspace workspace) {
    this.workspace = workspace;
    setId("plots");
    choice.setAccessibleText("Plot");
    Widgets.clip(paper);
    paper.setMinSize(0, 0);
    StackPane body = new StackPane(paper, placeholder);

    getChildren()
        .addAll(
            Widgets.styled(
                Widgets.row(6, Widgets.rigid(choice), Widgets.growing(reading)), "panel-head"),
            Widgets.growing(body));
    paper.layoutBoundsProperty().addListener((property, before, now) -> paint());
    paper.setOnMouseMoved(
        event -> reading.setText(stateNear(event).map(this::describe).orElse("")));
    paper.setOnMouseExited(event -> reading.setText(""));
    paper.setOnMouseClicked(
        event -> stateNear(event).ifPresent(state -> workspace.reveal(List.of(state.element()))));
    workspace.onResults(this::refresh);
    workspace.onSelection(this::paint);
    workspace.settings().dark().addListener((property, before, now) -> paint());
    refresh();
  }

  /** The plot on show. */
  public Optional<Plot> plot() {
    return plots.stream()
        .filter(each -> each.title().equals(chosen))
        .findFirst()
        .or(() -> plots.stream().findFirst());
  }

  private void choose(String title) {
    chosen = title;
    paint();
  }

  private void refresh() {
    Drawing drawing = workspace.document().drawing();
    plots =
        SOURCES.stream()
            .flatMap(source -> source.apply(drawing, workspace.outcome().readings()).stream())
            .toList();
    choice.present(plots.stream().map(Plot::title).toList(), plot().map(Plot::title).orElse(null));
    choice.setVisible(!plots.isEmpty());
    placeholder.setVisible(plots.isEmpty());
    paper.setOpacity(workspace.isStale() ? 0.35 : 1);
    paint();
  }

  private void paint() {
    Set<String> marked = workspace.document().selection().elements();
    marks.show(
        plot().map(each -> frame(each).paint(marked)).orElse(List.of()),
        workspace.settings().dark().get());
  }

  private PlotFrame frame(Plot plot) {
    return new PlotFrame(plot, workspace.settings().units(), paper.getWidth(), paper.getHeight());
  }

  private Optional<Plot.Series> stateNear(MouseEvent event) {
    Point pointer = new Point(event.getX(), event.getY());
    return plot()
        .flatMap(
            plot -> {
              PlotFrame frame = frame(plot);
              ToDoubleFunction<Plot.Series> distance =
                  each -> Geometry.distance(frame.toPage(each.points().get(0)), pointer);
              return plot.series().stream()
                  .filter(each -> each.kind() == Plot.Kind.POINTS && each.points().size() == 1)
                  .filter(each -> distance.applyAsDouble(each) < REACH)
                  .min(Comparator.comparingDouble(distance));
            });
  }

  private String describe(Plot.Series state) {
    Plot plot = plot().orElseThrow();
    UnitSystem units = workspace.settings().units();
    Point at = state.points().get(0);
    return state.element()
        + "\n"
        + units.format(at.y(), plot.y().quantity())
        + ", "
        + units.format(at.x(), plot.x().quantity());
  }
}
