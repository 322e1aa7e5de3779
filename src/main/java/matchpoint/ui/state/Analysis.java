package matchpoint.ui.state;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.util.Duration;
import matchpoint.component.Severity;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Edits;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.matching.Finding;
import matchpoint.matching.Matcher;
import matchpoint.matching.Status;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a result in step with the document, solving on a thread of its own. One solve runs at a
 * time, and only the newest waiting request follows it. All methods belong to the UI thread.
 */
public final class Analysis implements AutoCloseable {
  /** An overtaken solve may run this long, so that results keep coming while a slider moves. */
  private static final Duration PATIENCE = Duration.millis(400);

  /** A result is greyed only when its successor is this late, which avoids flicker. */
  private static final Duration GRACE = Duration.millis(150);

  private static final int REMEMBERED = 20;

  private record Request(Flowsheet plant, String caseName) {
    /** What stays the same while a slider moves. */
    List<Object> structure() {
      Case entries = plant.findCase(caseName).orElseThrow();
      return List.of(
          plant.components(),
          plant.connections(),
          plant.design(),
          caseName,
          entries.given().keySet(),
          entries.free(),
          entries.options());
    }
  }

  private final Document document;
  private final Matcher matcher = new Matcher();
  private final ExecutorService worker =
      Executors.newSingleThreadExecutor(
          task -> {
            Thread thread = new Thread(task, "matching");
            thread.setDaemon(true);
            return thread;
          });
  private final ReadOnlyObjectWrapper<Outcome> outcome = new ReadOnlyObjectWrapper<>(Outcome.NONE);
  private final ReadOnlyBooleanWrapper stale = new ReadOnlyBooleanWrapper();
  private final ReadOnlyBooleanWrapper solving = new ReadOnlyBooleanWrapper();
  private final PauseTransition greying = new PauseTransition(GRACE);
  private final PauseTransition givingUp = new PauseTransition(PATIENCE);

  /**
   * The latest first. They are not copied, since some of their numbers are worked out only when
   * read.
   */
  private final Deque<Map<String, Double>> recentValues = new ArrayDeque<>();

  private Map<String, Double> designValues = Map.of();
  private @Nullable Request wanted;
  private @Nullable Request running;
  private @Nullable Request answered;
  private @Nullable Future<?> job;

  public Analysis(Document document) {
    this.document = document;
    greying.setOnFinished(event -> stale.set(true));
    givingUp.setOnFinished(event -> start());
    document.onChange(this::request);
    document.onOpen(
        () -> {
          recentValues.clear();
          designValues = Map.of();
          answered = null;
          outcome.set(Outcome.NONE);
          stale.set(true);
          wanted = current();
          start();
        });
  }

  public Outcome outcome() {
    return outcome.get();
  }

  public ReadOnlyObjectProperty<Outcome> outcomeProperty() {
    return outcome.getReadOnlyProperty();
  }

  /** True from the moment of an edit until its own outcome has arrived. */
  public ReadOnlyBooleanProperty solvingProperty() {
    return solving.getReadOnlyProperty();
  }

  /**
   * True while the outcome belongs to another case, or has lagged an edit for a noticeable time.
   */
  public ReadOnlyBooleanProperty staleProperty() {
    return stale.getReadOnlyProperty();
  }

  public boolean isSettled() {
    return running == null;
  }

  /** The latest number that a recent solve gave for the path; NaN when none has. */
  public double lastKnown(String path) {
    return recentValues.stream()
        .map(values -> values.get(path))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(Double.NaN);
  }

  /**
   * The same at the latest design point that was solved, which outlasts a drawing with open ports.
   */
  public double lastDesigned(String path) {
    return designValues.getOrDefault(path, Double.NaN);
  }

  /** Runs the listener whenever the outcome or its staleness changes. */
  public void onChange(Runnable listener) {
    outcome.addListener((property, before, now) -> listener.run());
    stale.addListener((property, before, now) -> listener.run());
  }

  @Override
  public void close() {
    greying.stop();
    givingUp.stop();
    running = null;
    worker.shutdownNow();
  }

  private Request current() {
    return new Request(Edits.withoutLayout(document.viewed()), document.viewedCase().name());
  }

  private void request() {
    Request next = current();
    if (next.equals(wanted)) {
      return;
    }
    wanted = next;
    solving.set(true);
    if (next.caseName().equals(outcome().caseName())) {
      greying.play();
    } else {
      stale.set(true);
    }
    if (running == null) {
      start();
    } else {
      givingUp.play();
    }
  }

  private void start() {
    givingUp.stop();
    if (job != null) {
      job.cancel(true);
    }
    Request request = Objects.requireNonNull(wanted);
    running = request;
    boolean counted = answered != null && answered.structure().equals(request.structure());
    job = worker.submit(() -> work(request, counted));
  }

  /** Runs on the worker. The check comes first, so that a slow solve does not hold up the count. */
  private void work(Request request, boolean counted) {
    Flowsheet plant = request.plant();
    String name = request.caseName();
    Outcome solved;
    try {
      if (!counted) {
        Outcome checked = Outcome.of(plant, name, matcher.check(plant, name));
        Platform.runLater(() -> acceptCheck(request, checked));
      }
      solved = Outcome.of(plant, name, matcher.solve(plant, name));
    } catch (CancellationException overtaken) {
      return;
    } catch (RuntimeException | StackOverflowError fault) {
      String message = "Matchpoint failed on this plant, through no fault of the drawing: " + fault;
      Finding finding = new Finding(Severity.ERROR, message, List.of(), List.of());
      solved = Outcome.without(name, Status.NOT_CONVERGED, List.of(finding));
    }
    Outcome finished = solved;
    Platform.runLater(() -> accept(request, finished));
  }

  private void acceptCheck(Request request, Outcome checked) {
    Outcome shown = outcome();
    boolean sameStructure =
        checked.caseName().equals(shown.caseName())
            && checked.count().given().equals(shown.count().given())
            && checked.count().variables().equals(shown.count().variables());
    if (request.equals(running) && !sameStructure) {
      stale.set(true);
      outcome.set(checked.showing(shown.plant()));
    }
  }

  private void accept(Request request, Outcome solved) {
    if (!request.equals(running)) {
      return;
    }
    running = null;
    answered = request;
    job = null;
    boolean newest = request.equals(wanted);
    if (newest) {
      givingUp.stop();
      greying.stop();
    } else {
      greying.playFromStart();
      start();
    }
    if (!solved.readings().values().isEmpty()) {
      recentValues.push(solved.readings().values());
    }
    designValues = solved.readings().design().isEmpty() ? designValues : solved.readings().design();
    if (recentValues.size() > REMEMBERED) {
      recentValues.removeLast();
    }
    outcome.set(solved);
    if (newest) {
      solving.set(false);
      stale.set(false);
    }
  }
}
