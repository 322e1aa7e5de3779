package matchpoint.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs the packaged jar as a process of its own. */
final class Jar {
  private Jar() {}

  /** The JVM's options are separated by spaces. */
  static ProcessBuilder command(String options, String... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(options.split(" ")));
    command.addAll(List.of("-jar", System.getProperty("matchpoint.jar")));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
  }

  static void run(String options, String... arguments) throws IOException, InterruptedException {
    finish(command(options, arguments).redirectOutput(ProcessBuilder.Redirect.DISCARD).start());
  }

  static void finish(Process process) throws InterruptedException {
    if (process.waitFor() != 0) {
      throw new IllegalStateException("It ended with " + process.exitValue());
    }
  }
}
