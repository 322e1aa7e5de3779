package matchpoint.io;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import matchpoint.testkit.Run;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The examples as format version 1 was released with them, and what that release made of them.
 * Never edit these files.
 */
class ReleasedFilesTest {
  private static final Path FOLDER = Path.of("src/test/resources/matchpoint/released/1");

  static List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(FOLDER)) {
      return files.filter(file -> file.toString().endsWith(".json")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("files")
  void opensAndSavesWithNothingLost(Path file, @TempDir Path folder) throws IOException {
    Path saved = folder.resolve("saved.json");
    FlowsheetFile.write(saved, FlowsheetFile.read(file));
    assertThat(JsonParser.parseString(Files.readString(saved)))
        .isEqualTo(JsonParser.parseString(Files.readString(file)));
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/matchpoint/released/1/results.csv", numLinesToSkip = 1)
  void givesTheResultsOfItsRelease(String file, String caseName, String path, double value) {
    Run.of(FlowsheetFile.read(FOLDER.resolve(file)), caseName).solved().has(path, value, 1e-3);
  }
}
