package matchpoint.ui;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Labeled;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.Stage;
import javafx.stage.Window;
import matchpoint.diagram.Route;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Point;
import matchpoint.flowsheet.Selection;
import matchpoint.flowsheet.Sheets;
import matchpoint.ui.edit.Part;
import matchpoint.ui.state.Document;
import matchpoint.ui.state.Outcome;
import matchpoint.ui.state.Settings;
import matchpoint.ui.widget.FilePicker;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** A real window on a headless screen, and the things a user does in it. */
abstract class Journey extends FxRobot {
  @TempDir Path folder;
  EditorWindow window;
  Stage stage;
  Path picked;

  @BeforeEach
  void openWindow() throws TimeoutException {
    FxToolkit.registerPrimaryStage();
    FilePicker picker =
        new FilePicker() {
          @Override
          public Optional<Path> toOpen() {
            return Optional.ofNullable(picked);
          }

          @Override
          public Optional<Path> toSave(String suggestedName) {
            return toOpen();
          }

          @Override
          public Optional<Path> toOpenTable() {
            return toOpen();
          }

          @Override
          public Optional<Path> toExport(String suggestedStem, List<String> extensions) {
            return toOpen();
          }
        };
    interact(
        () -> {
          stage = new Stage();
          stage.setX(0);
          stage.setY(0);
          window = new EditorWindow(stage, new Settings(folder), picker);
          window.show(null);
          if (!startsOnExample()) {
            window.files.createNew();
          }
        });
    targetWindow(stage);
    settle();
  }

  /** Most journeys are spared the painting of the first example. */
  boolean startsOnExample() {
    return false;
  }

  @AfterEach
  void closeWindow() throws Throwable {
    release(new KeyCode[0]).release(new MouseButton[0]);
    interact(() -> List.copyOf(Window.getWindows()).forEach(Window::hide));
    WaitForAsyncUtils.checkException();
  }

  <T> T read(Callable<T> query) {
    return WaitForAsyncUtils.waitForAsyncFx(20_000, query);
  }

  void await(Callable<Boolean> condition) {
    try {
      WaitForAsyncUtils.waitFor(30, TimeUnit.SECONDS, () -> read(condition));
    } catch (TimeoutException late) {
      throw new AssertionError("The window never got there", late);
    }
  }

  /** Waits for the result, and for the views to be laid out with it. */
  void settle() {
    WaitForAsyncUtils.waitForFxEvents(2);
    await(window.workspace.analysis()::isSettled);
    interact(
        () -> {
          stage.getScene().getRoot().applyCss();
          stage.getScene().getRoot().layout();
        });
  }

  Flowsheet sheet() {
    return read(document()::sheet);
  }

  Document document() {
    return window.workspace.document();
  }

  Outcome outcome() {
    settle();
    return read(window.workspace::outcome);
  }

  double value(String path) {
    return outcome().readings().value(path);
  }

  String text(String query) {
    settle();
    Node node = lookup(query).query();
    return read(
        () ->
            node instanceof Labeled label ? label.getText() : ((TextInputControl) node).getText());
  }

  void shortcut(KeyCode key) {
    push(KeyCode.SHORTCUT, key);
    settle();
  }

  Point2D at(double x, double y) {
    return read(() -> window.views.canvas.toScreen(new Point(x, y)));
  }

  Point2D at(Point point) {
    return at(point.x(), point.y());
  }

  Point2D port(String path) {
    return at(read(() -> document().drawing().anchor(Sheets.port(path)).orElseThrow().at()));
  }

  Point2D symbol(String component) {
    return at(Sheets.centre(sheet(), component));
  }

  /** The middle of the longest piece of a stream. */
  Point2D line(String stream) {
    Route route = read(() -> document().drawing().route(stream).orElseThrow());
    return at(
        IntStream.range(0, route.pieces())
            .mapToObj(route::piece)
            .max(Comparator.comparingDouble(piece -> piece.width() + piece.height()))
            .orElseThrow()
            .centre());
  }

  /** Puts the pointer somewhere at once, which spares the robot's slow glide. */
  void jump(Point2D to) {
    robotContext().getBaseRobot().moveMouse(to);
    WaitForAsyncUtils.waitForFxEvents(1);
  }

  void hold(Point2D from, Point2D to) {
    jump(from);
    press(MouseButton.PRIMARY);
    jump(from.midpoint(to));
    jump(to);
  }

  void letGo() {
    release(MouseButton.PRIMARY);
    settle();
  }

  void dragBetween(Point2D from, Point2D to) {
    hold(from, to);
    letGo();
  }

  void click(Point2D point) {
    jump(point);
    press(MouseButton.PRIMARY);
    letGo();
  }

  void click(String query) {
    click(middle(query));
  }

  Point2D middle(String query) {
    return point(query).query();
  }

  Point2D middleOf(String id) {
    return point(byId(id)).query();
  }

  /** Finds a part by searching the palette, and drags it to a point. */
  void dragPart(String key, Point2D to) {
    TextField search = lookup("#palette-search").query();
    String label =
        Part.all().stream()
            .filter(each -> each.key().equals(key))
            .findFirst()
            .orElseThrow()
            .label();
    interact(() -> search.setText(label));
    settle();
    dragBetween(middleOf("part:" + key), to);
  }

  /** Ids hold dots and colons, which selectors cannot. */
  Node byId(String id) {
    return lookup((Node node) -> id.equals(node.getId())).query();
  }

  void enter(String path, String text) {
    typeInto("value:" + path, text);
  }

  void typeInto(String id, String text) {
    TextField field = (TextField) byId(id);
    interact(
        () -> {
          field.requestFocus();
          field.setText(text);
        });
    push(KeyCode.ENTER);
    settle();
  }

  String fieldText(String path) {
    settle();
    return read(((TextField) byId("value:" + path))::getText);
  }

  void openOn(Flowsheet sheet) {
    interact(() -> document().open(sheet, "test", null, true));
    settle();
  }

  void select(String element) {
    interact(() -> document().select(Selection.of(element)));
    settle();
  }

  void choose(String id, String item) {
    ComboBox<?> box = (ComboBox<?>) byId(id);
    interact(
        () ->
            box.getSelectionModel()
                .select(box.getItems().stream().map(Object::toString).toList().indexOf(item)));
    settle();
  }

  /** Presses a button of the dialog that is about to open. */
  void answer(String button) {
    await(() -> lookup(".dialog-pane").lookup(button).tryQuery().isPresent());
    interact(lookup(".dialog-pane").lookup(button).queryButton()::fire);
    settle();
  }
}
