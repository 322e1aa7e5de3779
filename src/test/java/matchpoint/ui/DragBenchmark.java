package matchpoint.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.event.EventType;
import javafx.scene.input.MouseEvent;
import javafx.stage.Stage;
import matchpoint.diagram.Box;
import matchpoint.diagram.Drawing;
import matchpoint.flowsheet.Edits;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Fragments;
import matchpoint.flowsheet.Point;
import matchpoint.flowsheet.Selection;
import matchpoint.flowsheet.Sheets;
import matchpoint.ui.canvas.CanvasView;
import matchpoint.ui.edit.Options;
import matchpoint.ui.state.Settings;

/**
 * Drags one component round a solved drawing of at least 200, one grid step or more each frame, and
 * prints the time the editor takes for a step and the time between frames. It needs a display.
 */
public final class DragBenchmark extends AnimationTimer {
  private static final int WARM_UP = 200;
  private static final int FRAMES = 400;

  private final EditorWindow window;
  private final CanvasView canvas;
  private final double[] steps = new double[FRAMES];
  private final double[] frames = new double[FRAMES];
  private Point grip;
  private int frame = -WARM_UP;
  private long last;

  private DragBenchmark(Path folder) {
    Stage stage = new Stage();
    Settings settings = new Settings(folder);
    window = new EditorWindow(stage, settings, new SystemFilePicker(stage, settings));
    window.show(null);
    canvas = window.views.canvas;
    Flowsheet one = window.workspace.document().sheet();
    Box box = Drawing.of(one).bounds().orElseThrow().grown(80);
    Flowsheet many = one;
    for (int copy = 1; many.components().size() < 200; copy++) {
      int row = copy / 3;
      Flowsheet moved =
          Edits.move(one, Selection.all(one), copy % 3 * box.width(), row * box.height());
      many = Fragments.merge(many, moved, Options.namingElements(moved)).sheet();
    }
    window.workspace.document().open(many, "benchmark", null, true);
  }

  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createTempDirectory("matchpoint-benchmark");
    Platform.startup(() -> new DragBenchmark(folder).start());
  }

  @Override
  public void handle(long pulse) {
    if (!window.workspace.analysis().isSettled()) {
      return;
    }
    if (grip == null) {
      grip = Sheets.centre(window.workspace.document().sheet(), "superheater");
      send(MouseEvent.MOUSE_PRESSED, grip);
    }
    long start = System.nanoTime();
    double angle = 0.3 * frame;
    send(
        MouseEvent.MOUSE_DRAGGED,
        new Point(grip.x() + 60 * Math.cos(angle), grip.y() + 60 * Math.sin(angle)));
    if (frame >= 0) {
      steps[frame] = (System.nanoTime() - start) / 1e6;
      frames[frame] = (start - last) / 1e6;
    }
    last = start;
    if (++frame == FRAMES) {
      stop();
      System.out.println(
          window.workspace.document().sheet().components().size()
              + " components, "
              + window.workspace.outcome().status().label());
      report("editor step", steps);
      report("frame", frames);
      start = System.nanoTime();
      send(MouseEvent.MOUSE_RELEASED, new Point(grip.x(), grip.y() + 60));
      report("release", new double[] {(System.nanoTime() - start) / 1e6});
      Platform.exit();
    }
  }

  private void send(EventType<MouseEvent> type, Point at) {
    canvas.fireEvent(LeftButton.event(type, canvas, canvas.screenToLocal(canvas.toScreen(at))));
  }

  private static void report(String name, double[] millis) {
    Arrays.sort(millis);
    System.out.printf(
        Locale.ROOT,
        "%s: median %.1f ms, 95th percentile %.1f ms%n",
        name,
        millis[millis.length / 2],
        millis[millis.length * 95 / 100]);
  }
}
