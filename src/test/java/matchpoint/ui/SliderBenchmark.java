package matchpoint.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import javafx.scene.control.Slider;
import javafx.scene.shape.Rectangle;
import javafx.stage.Stage;
import matchpoint.ui.state.Settings;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.testfx.api.FxToolkit;

/**
 * From a move of the load slider until the frame with its values and plot is painted, in software
 * on a headless screen, with the JVM options of the launchers.
 */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 5, time = 3)
@Measurement(iterations = 5, time = 2)
@Fork(
    value = 1,
    jvmArgsAppend = {
      "-XX:TieredStopAtLevel=1",
      "-XX:+UseSerialGC",
      "-Dtestfx.headless=true",
      "-Dprism.order=sw",
      "-Dprism.disableRegionCaching=true",
      "-Dheadless.geometry=1366x768-32",
      "-Djmh.shutdownTimeout=1"
    })
@State(Scope.Thread)
public class SliderBenchmark {
  @Param({"combined-cycle", "combined-cycle-triple-pressure"})
  public String example;

  /** False stops the clock when the frame is laid out and handed over for painting. */
  @Param({"false", "true"})
  public boolean withPainting;

  private EditorWindow window;
  private Stage stage;
  private Slider load;
  private int moves;
  private CompletableFuture<Void> painted = new CompletableFuture<>();
  private boolean arrived;

  @Setup
  public void openWindow() throws Exception {
    Path folder = Files.createTempDirectory(Path.of("target"), "settings");
    FxToolkit.registerPrimaryStage();
    FxToolkit.setupFixture(
        () -> {
          stage = new Stage();
          Settings settings = new Settings(folder);
          window = new EditorWindow(stage, settings, new SystemFilePicker(stage, settings));
          window.show(Path.of("flowsheets", example + ".json"));
          load = (Slider) stage.getScene().lookup("#load");
          window
              .workspace
              .analysis()
              .solvingProperty()
              .addListener((property, before, solving) -> arrived = !solving);
          stage
              .getScene()
              .addPostLayoutPulseListener(
                  () -> {
                    if (arrived) {
                      arrived = false;
                      CompletableFuture<Void> frame = painted;
                      if (withPainting) {
                        // A snapshot of one pixel queues behind this frame on the render thread.
                        Platform.runLater(
                            () -> {
                              new Rectangle(1, 1).snapshot(null, null);
                              frame.complete(null);
                            });
                      } else {
                        frame.complete(null);
                      }
                    }
                  });
        });
    Thread.sleep(4000);
  }

  @TearDown
  public void closeWindow() throws Exception {
    FxToolkit.setupFixture(stage::hide);
  }

  /** Lets the last frame be painted before the next move is timed. */
  @Setup(Level.Invocation)
  public void rest() throws InterruptedException {
    Thread.sleep(60);
  }

  @Benchmark
  public void moveTheLoad() throws Exception {
    CompletableFuture<Void> next = new CompletableFuture<>();
    Platform.runLater(
        () -> {
          painted = next;
          load.setValue(40 + Math.abs(moves++ % 110 - 55));
        });
    next.get(10, TimeUnit.SECONDS);
  }
}
