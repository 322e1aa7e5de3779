package matchpoint.study;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import matchpoint.matching.Matcher;
import matchpoint.matching.OperatingCase;
import matchpoint.matching.Status;

/** Solves the rows of a plan on all cores, and hands them over in order. */
public final class Runner {
  /** Rows that may wait to be handed over, for each thread. This bounds the memory. */
  private static final int AHEAD = 64;

  private final Plan plan;
  private final Matcher matcher = new Matcher();
  private final Map<Integer, OperatingCase> prepared = new HashMap<>();

  private Runner(Plan plan) {
    this.plan = plan;
  }

  /**
   * Returns once the receiver, which is called on this thread, has had every row.
   *
   * @throws CancellationException when this thread is interrupted
   */
  public static void run(Plan plan, Consumer<Row> receiver) {
    int threads =
        Math.max(1, Math.min(Runtime.getRuntime().availableProcessors(), plan.size() / 8));
    ExecutorService pool =
        Executors.newFixedThreadPool(
            threads,
            task -> {
              Thread thread = new Thread(task, "study");
              thread.setDaemon(true);
              return thread;
            });
    Map<Thread, Runner> runners = new ConcurrentHashMap<>();
    Deque<Future<Row>> waiting = new ArrayDeque<>();
    try {
      for (int next = 0; next < plan.size() || !waiting.isEmpty(); ) {
        for (; next < plan.size() && waiting.size() < AHEAD * threads; next++) {
          int index = next;
          waiting.add(
              pool.submit(
                  () ->
                      runners
                          .computeIfAbsent(Thread.currentThread(), any -> new Runner(plan))
                          .solve(index)));
        }
        if (Thread.interrupted()) {
          throw new InterruptedException();
        }
        receiver.accept(waiting.remove().get());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException e) {
      throw new IllegalStateException(e.getCause());
    } finally {
      pool.shutdownNow();
    }
  }

  public static List<Row> rows(Plan plan) {
    List<Row> rows = new ArrayList<>();
    run(plan, rows::add);
    return rows;
  }

  private Row solve(int index) {
    Setting setting = plan.settings.get(index % plan.settings.size());
    if (!setting.problem().isEmpty()) {
      return Row.failed(plan, index, Status.ILL_POSED, setting.problem());
    }
    Map<String, Double> numbers = new HashMap<>();
    for (int i = 0; i < plan.varied.size(); i++) {
      numbers.put(
          plan.varied.get(i).measure().key(), plan.varied.get(i).si(setting.amounts().get(i)));
    }
    try {
      OperatingCase operating =
          prepared.computeIfAbsent(
              index / plan.settings.size(),
              place ->
                  matcher.prepare(
                      plan.variants.get(place).sheet(), plan.variants.get(place).caseName()));
      return Row.of(plan, index, operating.solve(numbers));
    } catch (CancellationException cancelled) {
      throw cancelled;
    } catch (RuntimeException fault) {
      return Row.failed(
          plan,
          index,
          Status.NOT_CONVERGED,
          "Matchpoint itself failed at this point, with " + fault + ".");
    }
  }
}
