package matchpoint.cli;

/** One line on a terminal that says how far the work is. Elsewhere it prints nothing. */
final class Progress implements AutoCloseable {
  private static final long PAUSE_NANOS = 100_000_000;
  private static final int WIDTH = 70;

  private final Console console;
  private long lastShown = System.nanoTime() - PAUSE_NANOS;
  private int length;

  Progress(Console console) {
    this.console = console;
  }

  void count(int done, int all) {
    if (System.nanoTime() - lastShown >= PAUSE_NANOS) {
      int filled = (int) (30L * done / all);
      say("[" + "#".repeat(filled) + " ".repeat(30 - filled) + "] " + done + " of " + all);
    }
  }

  void sayNowAndThen(String text) {
    if (System.nanoTime() - lastShown >= PAUSE_NANOS) {
      say(text);
    }
  }

  void say(String text) {
    lastShown = System.nanoTime();
    if (console.interactive()) {
      String line = TextTable.printable(text.substring(0, Math.min(text.length(), WIDTH)));
      console.err().print("\r" + line + " ".repeat(Math.max(0, length - line.length())) + "\r");
      console.err().flush();
      length = line.length();
    }
  }

  @Override
  public void close() {
    wipe();
  }

  void wipe() {
    if (length > 0) {
      say("");
    }
  }
}
