package matchpoint.ui.canvas;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.Group;
import matchpoint.diagram.Drawing;
import matchpoint.diagram.Figure;
import matchpoint.diagram.HeatBalance;
import matchpoint.diagram.Ink;
import matchpoint.diagram.LabelLayout;
import matchpoint.diagram.Mark;
import matchpoint.diagram.Readings;
import matchpoint.flowsheet.Selection;
import matchpoint.matching.Status;
import matchpoint.ui.state.Settings;
import matchpoint.ui.state.Workspace;
import matchpoint.ui.widget.MarkLayer;

/** The layers of the drawing, under one transform, and the picture they last showed. */
final class Layers extends Group {
  private final Workspace workspace;
  private final MarkLayer lines = new MarkLayer();
  private final MarkLayer halos = new MarkLayer();
  private final MarkLayer symbols = new MarkLayer();
  private final MarkLayer labels = new MarkLayer();
  private final MarkLayer notes = new MarkLayer();
  private final MarkLayer handles = new MarkLayer();
  private final MarkLayer feedback = new MarkLayer();
  private Drawing drawing;
  private HeatBalance picture;
  private String hovered = "";

  Layers(Workspace workspace) {
    this.workspace = workspace;
    drawing = workspace.document().drawing();
    picture = new HeatBalance(drawing, Readings.NONE, style(), LabelLayout.NONE);
    getChildren().addAll(lines, halos, symbols, labels, notes, handles, feedback);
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
    symbols.show(picture.symbols(), isDark());
    labels.show(picture.labels(), isDark());
    notes.show(picture.notes(), isDark());
    highlight();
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
            "problems", Highlights.problems(drawing, workspace.outcome().findings()),
            "selection",
                Highlights.halos(
                    drawing, selection.plus(workspace.pointedProperty().get()), Ink.ACCENT_WASH)),
        isDark());
    String single = selection.single().orElse("");
    Map<String, List<Mark>> marks = new HashMap<>();
    for (Figure figure : drawing.figures()) {
      boolean all = figure.id().equals(hovered) || figure.id().equals(single);
      marks.put(figure.id(), Highlights.openPorts(drawing, figure, all));
    }
    drawing.route(single).ifPresent(route -> marks.put(single, Highlights.grips(route)));
    marks.values().removeIf(List::isEmpty);
    handles.show(marks, isDark());
  }

  void showFeedback(List<Mark> marks) {
    feedback.show(marks, isDark());
  }

  private HeatBalance.Style style() {
    Settings settings = workspace.settings();
    Ink valid = workspace.outcome().status() == Status.SOLVED ? Ink.TEXT : Ink.ERROR;
    return new HeatBalance.Style(
        settings.units(),
        settings.streamValues().get(),
        settings.streamNames().get(),
        workspace.isStale() ? Ink.FAINT : valid);
  }

  private boolean isDark() {
    return workspace.settings().dark().get();
  }
}
