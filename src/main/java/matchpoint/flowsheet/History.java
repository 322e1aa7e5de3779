package matchpoint.flowsheet;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The versions of a flowsheet that undo and redo move between. */
public final class History {
  private static final int DEPTH = 500;

  private record Step(String name, Flowsheet other) {}

  private final Deque<Step> past = new ArrayDeque<>();
  private final Deque<Step> future = new ArrayDeque<>();
  private Flowsheet current;
  private @Nullable String openRun;

  public History(Flowsheet start) {
    current = start;
  }

  public Flowsheet current() {
    return current;
  }

  /**
   * Adds a version, unless it changes nothing.
   *
   * @param run consecutive edits with the same run, such as the moves of a slider, undo as one
   */
  public void push(String name, Flowsheet next, @Nullable String run) {
    if (next.equals(current)) {
      return;
    }
    if (run == null || !run.equals(openRun)) {
      past.push(new Step(name, current));
      if (past.size() > DEPTH) {
        past.removeLast();
      }
    }
    openRun = run;
    future.clear();
    current = next;
  }

  /** Makes the next edit a step of its own. */
  public void endRun() {
    openRun = null;
  }

  public Optional<String> undoName() {
    return Optional.ofNullable(past.peek()).map(Step::name);
  }

  public Optional<String> redoName() {
    return Optional.ofNullable(future.peek()).map(Step::name);
  }

  public void undo() {
    travel(past, future);
  }

  public void redo() {
    travel(future, past);
  }

  private void travel(Deque<Step> from, Deque<Step> to) {
    Step step = from.poll();
    if (step != null) {
      to.push(new Step(step.name(), current));
      current = step.other();
      openRun = null;
    }
  }
}
