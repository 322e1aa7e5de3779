package matchpoint.study.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BiFunction;
import matchpoint.matching.Matcher;

/** Solves on all cores, each with a matcher of its own. No result depends on which one took it. */
final class Workers implements AutoCloseable {
  final int threads = Runtime.getRuntime().availableProcessors();
  private final Map<Thread, Matcher> matchers = new ConcurrentHashMap<>();
  private final ExecutorService pool =
      Executors.newFixedThreadPool(
          threads,
          task -> {
            Thread thread = new Thread(task, "search");
            thread.setDaemon(true);
            return thread;
          });

  /**
   * The results in the order of the jobs.
   *
   * @throws CancellationException when this thread is interrupted
   */
  <J, R> List<R> map(List<J> jobs, BiFunction<Matcher, J, R> work) {
    List<Future<R>> waiting =
        jobs.stream()
            .map(
                job ->
                    pool.submit(
                        () ->
                            work.apply(
                                matchers.computeIfAbsent(
                                    Thread.currentThread(), any -> new Matcher()),
                                job)))
            .toList();
    List<R> results = new ArrayList<>();
    try {
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      for (Future<R> future : waiting) {
        results.add(future.get());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException fault
          ? fault
          : new IllegalStateException(e.getCause());
    }
    return results;
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }
}
