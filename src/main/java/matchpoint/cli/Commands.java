package matchpoint.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import matchpoint.component.Names;
import matchpoint.io.InputException;
import matchpoint.io.TextFiles;
import matchpoint.io.Version;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** Reads the command line and runs the command. */
public final class Commands {
  static final int SUCCESS = 0;
  static final int UNSOLVED = 1;
  static final int BAD_INPUT = 2;

  private Commands() {}

  /** Whether the arguments are for a command, rather than nothing or one file for the editor. */
  public static boolean isCommand(List<String> arguments) {
    return arguments.size() > 1
        || (arguments.size() == 1
            && (arguments.get(0).startsWith("-")
                || (arguments.get(0).matches("[a-z]+")
                    && !Files.isRegularFile(Path.of(arguments.get(0))))));
  }

  /** Gives the exit code. */
  public static int run(List<String> arguments, Console console) {
    CommandSpec spec =
        CommandSpec.create()
            .name("matchpoint")
            .version("Matchpoint " + Version.number().orElse("(unpackaged)"));
    spec.mixinStandardHelpOptions(true)
        .usageMessage()
        .customSynopsis("matchpoint [FILE]", "       matchpoint COMMAND FILE [OPTION]...")
        .description("Without a command it opens the editor, on FILE if one is named.")
        .footer("Exit codes: 0 solved; 1 not solved; 2 unreadable input or wrong arguments.");
    CommandLine line = new CommandLine(spec);
    List<Object> commands =
        List.of(
            new CaseCommand.Solve(console),
            new CaseCommand.Check(console),
            new StudyCommand.Sweep(console),
            new StudyCommand.Batch(console),
            new SearchCommand.Calibrate(console),
            new SearchCommand.Reconcile(console),
            new SearchCommand.Optimise(console),
            new ServeCommand(console),
            new ReportCommand(console),
            new PropertiesCommand(console));
    // Reading a command's annotations takes time, so the others are left out when one is named.
    List<Object> named =
        commands.stream()
            .filter(
                command ->
                    !arguments.isEmpty()
                        && command
                            .getClass()
                            .getAnnotation(CommandLine.Command.class)
                            .name()
                            .equals(arguments.get(0)))
            .toList();
    for (Object command : named.isEmpty() ? commands : named) {
      CommandLine sub = new CommandLine(command);
      sub.getCommandSpec().mixinStandardHelpOptions(true).version(spec.version());
      line.addSubcommand(sub);
    }
    line.setOut(console.out())
        .setErr(console.err())
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .registerConverter(Path.class, name -> TextFiles.resolve(Path.of(""), name));
    line.setExecutionExceptionHandler(
        (failure, command, parsed) -> {
          console
              .err()
              .println(
                  "error: "
                      + TextTable.printable(
                          failure instanceof InputException bad
                              ? bad.getMessage()
                              : "Matchpoint itself failed, with " + failure));
          return failure instanceof InputException ? BAD_INPUT : UNSOLVED;
        });
    if (named.isEmpty() && !arguments.isEmpty() && !arguments.get(0).startsWith("-")) {
      console
          .err()
          .println(
              TextTable.printable(
                  "error: there is no command \""
                      + arguments.get(0)
                      + "\"."
                      + Names.offer(arguments.get(0), line.getSubcommands().keySet())));
      console.err().flush();
      return BAD_INPUT;
    }
    int code = BAD_INPUT;
    try {
      code = line.execute(Accents.restore(arguments).toArray(String[]::new));
    } catch (OutOfMemoryError e) {
      console
          .err()
          .println(
              "error: there is not enough memory for this. Split the input, or give Java more with -Xmx.");
    }
    // Checking also flushes.
    if (console.out().checkError()) {
      console.err().println("error: the output could not be written, so it is not complete");
      code = BAD_INPUT;
    }
    console.err().flush();
    return code;
  }
}
