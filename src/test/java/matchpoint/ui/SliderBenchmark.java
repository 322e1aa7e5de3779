package matchpoint.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.scene.control.Slider;
import javafx.stage.Stage;
import matchpoint.ui.state.Settings;

/**
 * Moves the load slider of an example, and prints the time until the first frame after both the
 * values and a plot have changed. Its arguments are the example and the plot's title. It needs a
 * display.
 */
public final class SliderBenchmark extends AnimationTimer {
  private static final int WARM_UP = 100;

  private final EditorWindow window;
  private final Slider load;
  private final double[] millis = new double[200];
  private int move = -WARM_UP;
  private long moved;
  private Object plot;

  private SliderBenchmark(Path folder, String example, String title) {
    Stage stage = new Stage();
    Settings settings = new Settings(folder);
    window = new EditorWindow(stage, settings, new SystemFilePicker(stage, settings));
    window.show(null);
    window.files.openExample(example);
    window.views.showPlot(title);
    load = (Slider) stage.getScene().lookup("#load");
  }

  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createTempDirectory("matchpoint-benchmark");
    Platform.startup(() -> new SliderBenchmark(folder, arguments[0], arguments[1]).start());
  }

  @Override
  public void handle(long pulse) {
    Object shown = window.views.plots.plot().orElse(null);
    if (shown == null || shown.equals(plot) || !window.workspace.analysis().isSettled()) {
      return;
    }
    if (move >= 0) {
      millis[move] = (System.nanoTime() - moved) / 1e6;
    }
    if (++move == millis.length) {
      stop();
      DragBenchmark.report("slider to values and plot", millis);
      Platform.exit();
      return;
    }
    plot = shown;
    moved = System.nanoTime();
    load.setValue(45 + Math.floorMod(7 * move, 50));
  }
}
