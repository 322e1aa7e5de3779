package matchpoint.io;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.Function;
import matchpoint.flowsheet.Flowsheet;

/** Flowsheets as JSON files. */
public final class FlowsheetFile {
  static final int FORMAT_VERSION = 1;
  private static final int MOST_MEGABYTES = 20;

  private FlowsheetFile() {}

  /**
   * Reads a file.
   *
   * @throws InputException naming the file, the place in it and the cause
   */
  public static Flowsheet read(Path file) {
    return read(file, FlowsheetFile::parse);
  }

  /**
   * Like {@link #read}, but formulas and wiring may be wrong, as they are after an element is
   * deleted.
   */
  public static Flowsheet readDraft(Path file) {
    return read(file, FlowsheetFile::parseDraft);
  }

  private static Flowsheet read(Path file, Function<String, Flowsheet> parser) {
    String text = TextFiles.read(file, MOST_MEGABYTES);
    try {
      return parser.apply(text);
    } catch (InputException e) {
      throw new InputException(file + ": " + e.getMessage());
    }
  }

  public static Flowsheet parse(String text) {
    return new FlowsheetReader(JsonNode.parse(text), false).read();
  }

  public static Flowsheet parseDraft(String text) {
    return new FlowsheetReader(JsonNode.parse(text), true).read();
  }

  public static String toJson(Flowsheet flowsheet) {
    return JsonText.of(new FlowsheetWriter(flowsheet).write());
  }

  /**
   * Replaces a file in one step.
   *
   * @throws InputException when it cannot be written
   */
  public static void write(Path file, Flowsheet flowsheet) {
    TextFiles.write(file, toJson(flowsheet).getBytes(StandardCharsets.UTF_8));
  }
}
