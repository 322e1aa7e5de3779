package matchpoint.testkit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.io.FlowsheetFile;

/** The flowsheets among the test resources that carry their right values. */
public final class Cases {
  private static final Path FOLDER = Path.of("src/test/resources/matchpoint/cases");

  private Cases() {}

  /** Each as "folder/name". */
  public static List<String> names() {
    try (Stream<Path> files = Files.walk(FOLDER)) {
      return files
          .map(file -> FOLDER.relativize(file).toString().replace('\\', '/'))
          .filter(name -> name.endsWith(".json"))
          .map(name -> name.replace(".json", ""))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Path file(String name) {
    return FOLDER.resolve(name + ".json");
  }

  public static Flowsheet load(String name) {
    return FlowsheetFile.read(file(name));
  }
}
