package matchpoint.ui;

import java.awt.AWTException;
import java.awt.Rectangle;
import java.awt.Robot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;

/**
 * From the launch of the editor until its "Solved" mark is on the screen, with fresh settings. The
 * arguments are the command that launches it. It needs a display of 1366 by 768 pixels with nothing
 * else on it.
 */
public final class LaunchBenchmark {
  private static final int LAUNCHES = 10;

  /**
   * A row of pixels through the top of the mark, and its colours in the light theme without and
   * with warnings.
   */
  private static final Rectangle STRIP = new Rectangle(850, 83, 160, 1);

  private static final Set<Integer> SOLVED = Set.of(0xffdafbe1, 0xfffff8c5);

  private LaunchBenchmark() {}

  public static void main(String[] command) throws AWTException, IOException, InterruptedException {
    Robot screen = new Robot();
    double[] seconds = new double[LAUNCHES];
    for (int i = 0; i < LAUNCHES; i++) {
      seconds[i] = launch(screen, command);
    }
    Arrays.sort(seconds);
    System.out.printf(
        Locale.ROOT,
        "Launch to a solved plant: median %.2f s, from %.2f to %.2f s%n",
        (seconds[LAUNCHES / 2 - 1] + seconds[LAUNCHES / 2]) / 2,
        seconds[0],
        seconds[LAUNCHES - 1]);
  }

  private static double launch(Robot screen, String[] command)
      throws IOException, InterruptedException {
    while (showsSolved(screen)) {
      Thread.sleep(100);
    }
    ProcessBuilder builder = new ProcessBuilder(command).inheritIO();
    builder
        .environment()
        .put(
            "MATCHPOINT_HOME", Files.createTempDirectory(Path.of("target"), "settings").toString());
    long start = System.nanoTime();
    Process editor = builder.start();
    try {
      while (!showsSolved(screen)) {
        if (!editor.isAlive() || System.nanoTime() - start > 60e9) {
          throw new IllegalStateException("The editor showed no solved plant");
        }
        Thread.sleep(15);
      }
      return (System.nanoTime() - start) / 1e9;
    } finally {
      editor.destroy();
      editor.waitFor();
    }
  }

  private static boolean showsSolved(Robot screen) {
    return Arrays.stream(
            screen.createScreenCapture(STRIP).getRGB(0, 0, STRIP.width, 1, null, 0, STRIP.width))
        .anyMatch(SOLVED::contains);
  }
}
