package matchpoint.ui.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.util.Duration;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Study;
import matchpoint.io.InputException;
import matchpoint.io.export.StudyOutput;
import matchpoint.io.table.TableFile;
import matchpoint.study.Plan;
import matchpoint.study.Planner;
import matchpoint.study.Row;
import matchpoint.study.Runner;
import matchpoint.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/** One run of one study on threads of its own. All methods belong to the UI thread. */
final class StudyRun implements Run {
  private final Thread worker;
  private final Runnable changed;
  private final Queue<Row> arriving = new ConcurrentLinkedQueue<>();
  private final List<Row> rows = new ArrayList<>();
  private final PauseTransition pause = new PauseTransition();
  private @Nullable Plan plan;
  private String problem = "";
  private boolean running = true;

  /**
   * Starts at once, and tells the listener of the plan, of new rows now and then, and of the end.
   */
  StudyRun(Flowsheet sheet, Study study, Path folder, Runnable changed) {
    this.changed = changed;
    pause.setOnFinished(
        event -> {
          collect();
          pause.play();
        });
    worker = new Thread(() -> work(sheet, study, folder), "study");
    worker.setDaemon(true);
    worker.start();
  }

  private void work(Flowsheet sheet, Study study, Path folder) {
    try {
      Plan made = TableFile.plan(new Planner(sheet, false), sheet, study, folder);
      Platform.runLater(() -> begin(made));
      Runner.run(made, arriving::add);
      Platform.runLater(() -> end(""));
    } catch (CancellationException cancelled) {
      // Whoever cancelled has already ended the run.
    } catch (InputException refused) {
      Platform.runLater(() -> end(refused.getMessage()));
    } catch (RuntimeException fault) {
      Platform.runLater(() -> end("Matchpoint failed on this study: " + fault));
    }
  }

  private void begin(Plan made) {
    if (running) {
      plan = made;
      // Long plots take longer to paint, and must leave the cores to the solving.
      pause.setDuration(Duration.millis(Math.min(1000, 120 + made.size() / 10.0)));
      pause.play();
      collect();
    }
  }

  private void collect() {
    for (Row row = arriving.poll(); row != null && plan != null; row = arriving.poll()) {
      rows.add(row);
    }
    changed.run();
  }

  private void end(String cause) {
    if (running) {
      abandon();
      problem = cause;
      collect();
    }
  }

  @Override
  public void cancel() {
    end("");
  }

  @Override
  public void abandon() {
    running = false;
    pause.stop();
    worker.interrupt();
  }

  Optional<Plan> plan() {
    return Optional.ofNullable(plan);
  }

  List<Row> rows() {
    return List.copyOf(rows);
  }

  /** Why it could not be run; empty if it could. */
  String problem() {
    return problem;
  }

  @Override
  public double share() {
    return plan().map(made -> (double) rows.size() / made.size()).orElse(0.0);
  }

  @Override
  public String count() {
    return plan().map(made -> rows.size() + " of " + made.size() + " points").orElse("");
  }

  @Override
  public Optional<Consumer<Path>> writer(UnitSystem units) {
    return plan()
        .filter(any -> isComplete())
        .map(made -> new StudyOutput(made, rows(), units)::save);
  }

  @Override
  public boolean isRunning() {
    return running;
  }

  boolean isComplete() {
    return !running && plan != null && rows.size() == plan.size();
  }
}
