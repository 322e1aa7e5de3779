package matchpoint;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.io.FlowsheetFile;
import matchpoint.testkit.Run;
import org.junit.jupiter.api.Test;

class ManualTest {
  @Test
  void theSampleFileSolvesAsItSays() throws IOException {
    String page = Files.readString(Path.of("docs/file-format.md"));
    int start = page.indexOf("```json") + "```json".length();
    Flowsheet sample = FlowsheetFile.parse(page.substring(start, page.indexOf("```", start)));
    Run.design(sample).solved().has("plant.efficiency", 0.3406, 0.02);
    Run.of(sample, "half").solved().has("live.pressure", 50e5, 3);
  }

  @Test
  void everyLinkLeadsToAFile() throws IOException {
    List<Path> pages = new ArrayList<>(List.of(Path.of("README.md")));
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      docs.filter(file -> file.toString().endsWith(".md")).forEach(pages::add);
    }
    for (Path page : pages) {
      for (MatchResult link :
          Pattern.compile("]\\(([^#)]+)").matcher(Files.readString(page)).results().toList()) {
        assertThat(page.resolveSibling(link.group(1))).as("a link in %s", page).exists();
      }
    }
  }
}
