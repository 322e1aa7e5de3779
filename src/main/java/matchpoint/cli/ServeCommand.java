package matchpoint.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.Callable;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.io.InputException;
import matchpoint.io.Request;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Answers requests from standard input with an engine that stays warm. */
@Command(
    name = "serve",
    description =
        "Solves one JSON request a line from standard input, and answers each with one line.")
final class ServeCommand implements Callable<Integer> {
  /** Characters. It leaves room for a map among the options. */
  private static final int LONGEST_LINE = 4_000_000;

  @Mixin CaseArguments arguments = new CaseArguments();

  private final Console console;

  ServeCommand(Console console) {
    this.console = console;
  }

  /**
   * Each answer has its own status, so the exit code says only that the input was read to its end.
   */
  @Override
  public Integer call() {
    Flowsheet sheet = arguments.load();
    WarmSolver solver = new WarmSolver(sheet);
    Reader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    try {
      for (String line = readLine(in); line != null; line = readLine(in)) {
        if (!line.isBlank()) {
          console.out().print(answer(sheet, solver, line) + "\n");
          // Checking also flushes.
          if (console.out().checkError()) {
            break;
          }
        }
      }
    } catch (IOException e) {
      throw new InputException("standard input cannot be read: " + e.getMessage());
    }
    return Commands.SUCCESS;
  }

  /** Null at the end. Of a line that is too long, no more is kept than shows that. */
  private static @Nullable String readLine(Reader in) throws IOException {
    StringBuilder line = new StringBuilder();
    int letter = in.read();
    for (; letter >= 0 && letter != '\n'; letter = in.read()) {
      if (line.length() <= LONGEST_LINE && !(letter == '\uFEFF' && line.isEmpty())) {
        line.append((char) letter);
      }
    }
    return letter < 0 && line.isEmpty() ? null : line.toString();
  }

  private String answer(Flowsheet sheet, WarmSolver solver, String line) {
    try {
      if (line.length() > LONGEST_LINE) {
        throw new InputException(
            "the request is longer than the limit of " + LONGEST_LINE + " characters");
      }
      Request request = Request.parse(line);
      return request.answer(
          solver.solve(
              request,
              arguments.find(
                  sheet, request.caseName().isEmpty() ? arguments.caseName : request.caseName())));
    } catch (InputException bad) {
      return Request.refusal(bad.getMessage());
    } catch (RuntimeException fault) {
      return Request.refusal("Matchpoint itself failed, with " + fault);
    }
  }
}
