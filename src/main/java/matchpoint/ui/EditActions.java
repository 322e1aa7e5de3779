package matchpoint.ui;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import matchpoint.diagram.AutoLayout;
import matchpoint.diagram.Box;
import matchpoint.diagram.Drawing;
import matchpoint.diagram.Figure;
import matchpoint.diagram.Geometry;
import matchpoint.flowsheet.Component;
import matchpoint.flowsheet.Edits;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Fragments;
import matchpoint.flowsheet.Placement;
import matchpoint.flowsheet.Point;
import matchpoint.flowsheet.Selection;
import matchpoint.io.FlowsheetFile;
import matchpoint.io.InputException;
import matchpoint.ui.canvas.CanvasView;
import matchpoint.ui.edit.Arrangement;
import matchpoint.ui.edit.Options;
import matchpoint.ui.edit.Servicing;
import matchpoint.ui.state.Document;
import matchpoint.ui.state.Workspace;
import matchpoint.ui.widget.Dialogs;
import matchpoint.ui.widget.Widgets;

/** The commands that work on the selection. */
final class EditActions {
  private static final ButtonType SWITCH_OFF =
      new ButtonType("Take Out of Service", ButtonBar.ButtonData.YES);
  private static final ButtonType DELETE =
      new ButtonType("Delete from All Cases", ButtonBar.ButtonData.NO);

  private final Workspace workspace;
  private final Document document;
  private final CanvasView canvas;
  private final Dialogs dialogs;

  EditActions(Workspace workspace, CanvasView canvas, Dialogs dialogs) {
    this.dialogs = dialogs;
    this.workspace = workspace;
    this.canvas = canvas;
    document = workspace.document();
  }

  /** Puts the selection on the system clipboard as flowsheet text, which any window can paste. */
  void copy() {
    Flowsheet fragment = fragment();
    if (!Selection.all(fragment).isEmpty()) {
      Widgets.copy(FlowsheetFile.toJson(fragment));
    }
  }

  void cut() {
    copy();
    remove("Cut");
  }

  void delete() {
    remove("Delete");
  }

  void paste() {
    String text = Widgets.clipboardText();
    try {
      insert("Paste", AutoLayout.complete(FlowsheetFile.parseDraft(text)), canvas.focusPoint());
    } catch (InputException other) {
      workspace.say("The clipboard holds no part of a flowsheet.");
    }
  }

  void duplicate() {
    document
        .drawing()
        .bounds(document.selection())
        .ifPresent(box -> insert("Duplicate", fragment(), box.centre()));
  }

  void rotate() {
    document.edit("Rotate", Edits.rotate(document.sheet(), document.selection(), pivot()));
  }

  void mirror() {
    document.edit("Mirror", Edits.mirror(document.sheet(), document.selection(), pivot()));
  }

  void arrange(Arrangement arrangement) {
    document.edit(arrangement.label(), arrangement.applyTo(document.sheet(), document.selection()));
  }

  void straighten() {
    document.edit("Reset Routes", Edits.straighten(document.sheet(), document.selection()));
  }

  void releaseLabels() {
    document.edit(
        "Reset Labels", Edits.releaseLabels(document.sheet(), document.selection().elements()));
  }

  /** Values typed meanwhile are kept. A drawing that has changed meanwhile is left alone. */
  void layOut() {
    Drawing before = document.drawing();
    Layouts.inBackground(
        workspace,
        document.sheet(),
        AutoLayout::afresh,
        laidOut -> {
          if (before.shows(document.sheet())) {
            document.edit(
                "Automatic Layout",
                document
                    .sheet()
                    .withDrawing(laidOut.components(), laidOut.connections())
                    .withLabels(Map.of()));
            canvas.fit();
          } else {
            workspace.say(
                "The drawing changed while it was being laid out, so it is left as it is.");
          }
        });
  }

  private Flowsheet fragment() {
    return Fragments.extract(document.sheet(), document.selection());
  }

  /** All cases share one drawing, which a user who is looking at one of them may not expect. */
  private void remove(String name) {
    Selection selection = document.selection();
    Servicing servicing = workspace.servicing();
    ButtonType answer =
        selection.elements().isEmpty() || document.viewedCase().isDesign()
            ? DELETE
            : askBeforeDeleting(selection, servicing);
    if (answer.equals(DELETE)) {
      document.editPlant(name, Edits.remove(document.sheet(), selection));
    } else if (answer.equals(SWITCH_OFF)) {
      document.edit(SWITCH_OFF.getText(), servicing.switched(selection.elements(), false));
    }
  }

  private ButtonType askBeforeDeleting(Selection selection, Servicing servicing) {
    String headline = "Delete " + selection.single().orElse("the selection") + " from the design?";
    String detail =
        "All cases share one drawing, so it would be gone from every case, and the plant would be designed anew without it.";
    return selection.elements().stream()
            .anyMatch(id -> servicing.canSwitch(id) && !servicing.isOff(id))
        ? dialogs.ask(
            headline,
            detail + " Taking it out of service changes only this case.",
            SWITCH_OFF,
            DELETE,
            Dialogs.CANCEL)
        : dialogs.ask(headline, detail, DELETE, Dialogs.CANCEL);
  }

  /** Adds a fragment centred on a point, or as little below it as keeps it off other symbols. */
  private void insert(String name, Flowsheet fragment, Point centre) {
    Box box = Drawing.of(fragment).bounds().orElse(null);
    if (box == null) {
      return;
    }
    double dx = Geometry.snap(centre.x() - box.centre().x());
    double dy = Geometry.snap(centre.y() - box.centre().y());
    while (isTaken(Box.at(box.left() + dx, box.top() + dy, box.width(), box.height()))) {
      dy += 4 * Geometry.GRID;
    }
    Flowsheet moved = Edits.move(fragment, Selection.all(fragment), dx, dy);
    Fragments.Merged merged =
        Fragments.merge(document.sheet(), moved, Options.namingElements(moved));
    document.editPlant(name, merged.sheet());
    workspace.reveal(merged.added().elements());
    document.select(merged.added());
  }

  private boolean isTaken(Box box) {
    Drawing drawing = document.drawing();
    return Stream.concat(
            drawing.figures().stream().map(Figure::box), drawing.notes().stream().map(Drawing::box))
        .anyMatch(box.grown(2 * Geometry.GRID)::overlaps);
  }

  /** The middle of the selected components' centres, on the grid. */
  private Point pivot() {
    List<Point> centres =
        document.selection().elements().stream()
            .flatMap(id -> document.sheet().component(id).map(Component::placement).stream())
            .map(Placement::centre)
            .toList();
    return centres.isEmpty() ? new Point(0, 0) : Geometry.snap(Box.around(centres).centre());
  }
}
