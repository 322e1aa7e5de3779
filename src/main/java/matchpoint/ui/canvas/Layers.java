package matchpoint.ui.canvas;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.Group;
import javafx.scene.transform.Affine;
import matchpoint.diagram.Drawing;
import matchpoint.diagram.Figure;
import matchpoint.diagram.HeatBalance;
import matchpoint.diagram.Ink;
import matchpoint.diagram.LabelLayout;
import matchpoint.diagram.Mark;
import matchpoint.diagram.Readings;
import matchpoint.diagram.Signal;
import matchpoint.diagram.plot.DestructionMap;
import matchpoint.flowsheet.Point;
import matchpoint.flowsheet.Selection;
import matchpoint.matching.Status;
import matchpoint.ui.edit.Servicing;
import matchpoint.ui.state.Settings;
import matchpoint.ui.state.Workspace;
import matchpoint.ui.widget.MarkLayer;

/**
 * The layers of the drawing, and the picture they last showed. Labels are set at their size on the
 * screen, since scaled letters are slow to paint and blurred.
 */
final class Layers extends Group {
  /** The least zoom at which labels of the usual size can be read. */
  private static final double LEGIBLE = 0.76;

  private static final double STEP = 1.12;

  private final Workspace workspace;
  private final MarkLayer lines = new MarkLayer();
  private final MarkLayer discs = new MarkLayer();
  private final MarkLayer halos = new MarkLayer();
  private final MarkLayer symbols = new MarkLayer();
  private final MarkLayer labels = new MarkLayer();
  private final MarkLayer notes = new MarkLayer();
  private final MarkLayer handles = new MarkLayer();
  private final MarkLayer feedback = new MarkLayer();

  private Drawing drawing;
  private HeatBalance picture;
  private String hovered = "";
  private double scale = 1;

  Layers(Workspace workspace, Affine view) {
    this.workspace = workspace;
    drawing = workspace.document().drawing();
    picture = new HeatBalance(drawing, Readings.NONE, style(), LabelLayout.NONE);
    Group plant = new Group(lines, discs, halos, symbols);
    Group above = new Group(notes, handles, feedback);
    plant.getTransforms().add(view);
    above.getTransforms().add(view);
    labels.translateXProperty().bind(view.txProperty());
    labels.translateYProperty().bind(view.tyProperty());
    getChildren().addAll(plant, labels, above);
    setManaged(false);
    setMouseTransparent(true);
  }

  Drawing drawing() {
    return drawing;
  }

  HeatBalance picture() {
    return picture;
  }

  /**
   * Paints a drawing with the latest results.
   *
   * @param steady whether labels stay where they are if they can
   */
  void paint(Drawing next, boolean steady) {
    drawing = next;
    picture =
        new HeatBalance(
            next,
            workspace.outcome().readings(),
            style(),
            steady ? picture.layout() : LabelLayout.NONE);
    lines.show(picture.lines(), isDark());
    boolean withDiscs =
        workspace.settings().exergy().get()
            && workspace.outcome().status() == Status.SOLVED
            && !workspace.isStale();
    discs.show(
        withDiscs ? DestructionMap.discs(next, workspace.outcome().readings()) : List.of(),
        isDark());
    symbols.show(picture.symbols(), isDark());
    showLabels();
    notes.show(picture.notes(), isDark());
    highlight();
  }

  private void showLabels() {
    Map<String, List<Mark>> enlarged = new HashMap<>();
    picture
        .labels()
        .forEach(
            (id, marks) ->
                enlarged.put(
                    id, marks.stream().map(mark -> mark.scaled(scale, new Point(0, 0))).toList()));
    labels.show(enlarged, isDark());
  }

  void hover(String element) {
    if (!element.equals(hovered)) {
      hovered = element;
      highlight();
    }
  }

  void highlight() {
    Selection selection = workspace.document().selection();
    halos.show(
        Map.of(
            "problems",
            Highlights.problems(drawing, workspace.outcome().findings()),
            "flagged",
            Highlights.problems(drawing, workspace.flaggedProperty().get()),
            "selection",
            Highlights.halos(
                drawing, selection.plus(workspace.pointedProperty().get()), Ink.ACCENT_WASH)),
        isDark());
    String single = selection.single().orElse("");
    Map<String, List<Mark>> marks = new HashMap<>();
    for (Figure figure : drawing.figures()) {
      boolean all = figure.id().equals(hovered) || figure.id().equals(single);
      marks.put(figure.id(), new ArrayList<>(Highlights.openPorts(drawing, figure, all)));
    }
    for (Signal signal : drawing.signals()) {
      if (signal.path().isEmpty()
          || signal.control().equals(hovered)
          || signal.control().equals(single)) {
        marks
            .computeIfAbsent(signal.control(), key -> new ArrayList<>())
            .add(Highlights.terminal(signal));
      }
    }
    for (ServiceSwitch each : switches()) {
      String id = each.figure().id();
      marks
          .computeIfAbsent(id, key -> new ArrayList<>())
          .addAll(each.paint(workspace.servicing().isOff(id)));
    }
    drawing.route(single).ifPresent(route -> marks.put(single, Highlights.grips(route)));
    marks.values().removeIf(List::isEmpty);
    handles.show(marks, isDark());
  }

  /**
   * The switches on show: under the pointer, on the selected component, and on all that are off.
   */
  List<ServiceSwitch> switches() {
    Servicing servicing = workspace.servicing();
    return Stream.of(
            Stream.of(hovered),
            workspace.document().selection().single().stream(),
            workspace.outcome().readings().switchedOff().stream())
        .flatMap(ids -> ids)
        .distinct()
        .filter(servicing::canSwitch)
        .flatMap(id -> drawing.figure(id).stream())
        .map(figure -> new ServiceSwitch(figure, scale))
        .toList();
  }

  /** Follows the zoom, in pixels to a unit of the drawing. */
  void rescale(double next) {
    double before = scale;
    scale = next;
    if (magnification(next) != magnification(before)) {
      paint(drawing, false);
    } else if (next != before) {
      showLabels();
      highlight();
    }
  }

  /** Labels grow in steps as the view recedes, so that their letters keep about nine pixels. */
  private static double magnification(double scale) {
    return scale >= LEGIBLE
        ? 1
        : Math.pow(STEP, Math.ceil(Math.log(LEGIBLE / scale) / Math.log(STEP)));
  }

  void showFeedback(List<Mark> marks) {
    feedback.show(marks, isDark());
  }

  HeatBalance.Style style() {
    Settings settings = workspace.settings();
    Ink valid = workspace.outcome().status() == Status.SOLVED ? Ink.TEXT : Ink.ERROR;
    return new HeatBalance.Style(
        settings.units(),
        settings.streamValues().get(),
        settings.streamNames().get(),
        workspace.isStale() ? Ink.FAINT : valid,
        magnification(scale));
  }

  private boolean isDark() {
    return workspace.settings().dark().get();
  }
}
