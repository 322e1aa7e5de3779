package matchpoint.ui.canvas;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import matchpoint.component.Names;
import matchpoint.diagram.Drawing;
import matchpoint.diagram.Figure;
import matchpoint.diagram.Ink;
import matchpoint.diagram.Mark;
import matchpoint.diagram.Route;
import matchpoint.diagram.Signal;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Point;
import matchpoint.flowsheet.Selection;
import matchpoint.flowsheet.ValuePath;
import matchpoint.matching.Inputs;
import matchpoint.ui.edit.Options;
import matchpoint.ui.state.Document;
import matchpoint.ui.state.Workspace;
import matchpoint.ui.widget.Widgets;

/** Drags a wire of a controller or limit to an element, whose values are then offered in a menu. */
final class SignalGesture implements Gesture {
  /** The values most often held, watched or moved, which head the menu. */
  private static final List<String> READ =
      List.of("temperature", "pressure", "power", "netPower", "massFlow", "duty");

  private static final List<String> MOVED =
      List.of("massFlow", "opening", "share", "speed", "duty", "power", "netPower");

  private final CanvasView canvas;
  private final Workspace workspace;
  private final Signal signal;

  SignalGesture(CanvasView canvas, Workspace workspace, Signal signal) {
    this.canvas = canvas;
    this.workspace = workspace;
    this.signal = signal;
  }

  @Override
  public void drag(Point to) {
    Optional<String> target = target(to);
    List<Mark> marks =
        new ArrayList<>(
            Highlights.halos(
                canvas.drawing(), Selection.of(target.stream().toList()), Ink.GOOD_WASH));
    marks.add(Mark.dashed(List.of(signal.terminal().at(), to), Ink.SIGNAL, 1.6));
    canvas.showFeedback(marks);
    canvas.hint(
        signal.control()
            + " "
            + signal.option()
            + " a value of "
            + target.orElse("the plant or the ambient"),
        to,
        false);
  }

  @Override
  public void release(Point at) {
    MenuItem heading = Widgets.item(signal.control() + " " + signal.option(), () -> {});
    heading.setDisable(true);
    ContextMenu menu = new ContextMenu(heading);
    menu.setId("signal-menu");
    Optional<String> target = target(at);
    if (target.isPresent()) {
      menu.getItems().addAll(offers(target.get()));
    } else {
      for (String element : List.of(ValuePath.PLANT, ValuePath.AMBIENT)) {
        menu.getItems()
            .add(new Menu(Names.label(element), null, offers(element).toArray(MenuItem[]::new)));
      }
    }
    if (!signal.path().isEmpty()) {
      menu.getItems().addAll(new SeparatorMenuItem(), Widgets.item("Disconnect", () -> wire("")));
    }
    Point2D screen = canvas.toScreen(at);
    menu.show(canvas.getScene().getWindow(), screen.getX(), screen.getY());
  }

  private Optional<String> target(Point at) {
    double reach = Hit.REACH / canvas.scale();
    Drawing drawing = canvas.drawing();
    return Hit.figure(drawing, at, 0)
        .map(Figure::id)
        .or(() -> Hit.route(drawing, at, reach).map(Route::id))
        .or(() -> canvas.hit(at).selection().single())
        .filter(id -> !id.equals(signal.control()));
  }

  private List<MenuItem> offers(String element) {
    Inputs inputs = new Inputs(workspace.document().sheet());
    List<String> usual = signal.acts() ? MOVED : READ;
    return workspace.outcome().fieldsOf(element).stream()
        .filter(
            field ->
                inputs
                    .problem(
                        Case.DESIGN, ValuePath.of(signal.control(), signal.option()), field.path())
                    .isEmpty())
        .sorted(
            Comparator.comparingInt(
                field -> Math.floorMod(usual.indexOf(field.spec().name()), usual.size() + 1)))
        .map(field -> Widgets.item(field.spec().label(), () -> wire(field.path())))
        .toList();
  }

  private void wire(String path) {
    Document document = workspace.document();
    new Inputs(document.sheet())
        .option(ValuePath.of(signal.control(), signal.option()))
        .ifPresent(
            option ->
                document.edit(
                    "Wire " + signal.control(),
                    new Options(document.sheet(), Case.DESIGN)
                        .choose(signal.control(), option, path)));
    document.select(Selection.of(signal.control()));
  }
}
