package matchpoint.solver;

import java.util.concurrent.CancellationException;

/** A solve is cancelled by interrupting its thread. */
final class Cancellation {
  private Cancellation() {}

  static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("The solve was cancelled");
    }
  }
}
