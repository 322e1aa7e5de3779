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
import javafx.scene.control.ProgressBar;
import javafx.util.Duration;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Study;
import matchpoint.io.InputException;
import matchpoint.io.export.Answer;
import matchpoint.study.search.Step;
import matchpoint.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/** One run of a study that searches, on threads of its own. All methods belong to the UI thread. */
final class SearchRun implements Run {
  private final Thread worker;
  private final Runnable changed;
  private final Queue<Step> arriving = new ConcurrentLinkedQueue<>();
  private final List<Step> steps = new ArrayList<>();
  private final PauseTransition pause = new PauseTransition(Duration.millis(200));
  private @Nullable Answer answer;
  private String problem = "";
  private boolean running = true;

  /** Starts at once, and tells the listener of new steps now and then, and of the end. */
  SearchRun(Flowsheet sheet, Study study, Path folder, Runnable changed) {
    this.changed = changed;
    pause.setOnFinished(
        event -> {
          collect();
          pause.play();
        });
    pause.play();
    worker = new Thread(() -> work(sheet, study, folder), "study");
    worker.setDaemon(true);
    worker.start();
  }

  private void work(Flowsheet sheet, Study study, Path folder) {
    try {
      Answer found = Answer.run(sheet, study, folder, arriving::add);
      Platform.runLater(() -> end(found, ""));
    } catch (CancellationException cancelled) {
      // Whoever cancelled has already ended the run.
    } catch (InputException refused) {
      Platform.runLater(() -> end(null, refused.getMessage()));
    } catch (RuntimeException fault) {
      Platform.runLater(() -> end(null, "Matchpoint failed on this study: " + fault));
    }
  }

  private void collect() {
    for (Step step = arriving.poll(); step != null; step = arriving.poll()) {
      steps.add(step);
    }
    changed.run();
  }

  private void end(@Nullable Answer found, String cause) {
    if (running) {
      abandon();
      answer = found;
      problem = cause;
      collect();
    }
  }

  @Override
  public void cancel() {
    end(null, "");
  }

  @Override
  public void abandon() {
    running = false;
    pause.stop();
    worker.interrupt();
  }

  @Override
  public boolean isRunning() {
    return running;
  }

  @Override
  public double share() {
    return ProgressBar.INDETERMINATE_PROGRESS;
  }

  @Override
  public String count() {
    return steps.isEmpty() || !running
        ? ""
        : steps.get(steps.size() - 1).solves() + " points tried";
  }

  @Override
  public Optional<Consumer<Path>> writer(UnitSystem units) {
    return answer().map(found -> file -> found.save(file, units));
  }

  /** Empty while it runs, and if it was cancelled or refused. */
  Optional<Answer> answer() {
    return Optional.ofNullable(answer);
  }

  List<Step> steps() {
    return List.copyOf(steps);
  }

  /** Why it could not be run; empty if it could. */
  String problem() {
    return problem;
  }
}
