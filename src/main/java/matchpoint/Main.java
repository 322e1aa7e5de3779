package matchpoint;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import matchpoint.cli.Commands;
import matchpoint.cli.Console;
import matchpoint.io.Examples;
import matchpoint.matching.Matcher;
import matchpoint.ui.Editor;
import matchpoint.ui.Rehearsal;

/** Runs a command, or opens the editor. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    List<String> arguments = List.of(args);
    if (Commands.isCommand(arguments)) {
      warmUp(() -> new Matcher().solve(Examples.load("steam-simple"), "sliding"));
      System.exit(Commands.run(arguments, console()));
    }
    warmUp(Rehearsal::run);
    Editor.open(arguments.isEmpty() ? null : Path.of(arguments.get(0)));
  }

  /**
   * Output that is piped is always UTF-8, whatever the machine's locale. It bypasses System.out,
   * which would hide a failed write.
   */
  @SuppressWarnings("SystemConsoleNull") // On Java 17 it is null unless there is a terminal.
  private static Console console() {
    java.io.Console terminal = System.console();
    Charset charset =
        terminal == null || terminal.charset().equals(StandardCharsets.US_ASCII)
            ? StandardCharsets.UTF_8
            : terminal.charset();
    return new Console(
        new PrintWriter(new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), charset)),
        new PrintWriter(new OutputStreamWriter(System.err, charset)),
        terminal != null);
  }

  /** Loads the engine on another core, while this one reads the arguments or starts the toolkit. */
  private static void warmUp(Runnable work) {
    if (Runtime.getRuntime().availableProcessors() > 1) {
      Thread loader = new Thread(work, "warm-up");
      loader.setDaemon(true);
      loader.start();
    }
  }
}
