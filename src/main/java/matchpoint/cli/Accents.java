package matchpoint.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Under the C locale, Java on Linux turns each byte of an argument that is not ASCII into a
 * replacement mark. This undoes that.
 */
final class Accents {
  private static final char LOST = '\uFFFD';

  private Accents() {}

  /** The arguments as they were typed, if they were UTF-8; otherwise as they are. */
  static List<String> restore(List<String> arguments) {
    if (arguments.stream().allMatch(each -> each.indexOf(LOST) < 0)) {
      return arguments;
    }
    try {
      return restore(arguments, Files.readAllBytes(Path.of("/proc/self/cmdline")));
    } catch (IOException notLinux) {
      return arguments;
    }
  }

  /** The command line ends in the arguments, each with a zero after it. */
  static List<String> restore(List<String> arguments, byte[] commandLine) {
    List<String> typed = List.of(new String(commandLine, StandardCharsets.UTF_8).split("\0", -1));
    List<String> own =
        typed.subList(Math.max(0, typed.size() - 1 - arguments.size()), typed.size() - 1);
    return own.stream()
            .map(
                each ->
                    new String(each.getBytes(StandardCharsets.UTF_8), StandardCharsets.US_ASCII))
            .toList()
            .equals(arguments)
        ? own
        : arguments;
  }
}
