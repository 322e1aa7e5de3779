package matchpoint.ui.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Sheets;
import matchpoint.io.FlowsheetFile;
import matchpoint.units.UnitSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PersistenceTest {
  @TempDir Path folder;

  @Test
  void aCopyIsOfferedOnlyOnceItsWindowIsGone() throws IOException {
    Flowsheet work = Sheets.of("feed pump 10 20");
    try (Recovery second = new Recovery(folder)) {
      try (Recovery first = new Recovery(folder)) {
        first.keep(work, folder.resolve("plant.json"));
        assertThat(second.orphans()).isEmpty();
      }
      Recovery.Orphan orphan = second.orphans().get(0);
      assertThat(orphan.file()).isEqualTo(folder.resolve("plant.json"));
      assertThat(FlowsheetFile.read(orphan.copy())).isEqualTo(work);
      orphan.discard();
      assertThat(folder.resolve("recovery")).isEmptyDirectory();
    }
  }

  @Test
  void settingsOutliveTheWindow() {
    Settings first = new Settings(folder);
    first.dark().set(true);
    first.unitsProperty().set(UnitSystem.US);
    first.putNumber("size.palette", 222);
    Stream.of("a.json", "Größe.json", "a.json").map(folder::resolve).forEach(first::addRecentFile);
    Settings second = new Settings(folder);
    assertThat(second.dark().get()).isTrue();
    assertThat(second.units()).isEqualTo(UnitSystem.US);
    assertThat(second.number("size.palette", 0)).isEqualTo(222);
    assertThat(second.recentFiles())
        .containsExactly(folder.resolve("a.json"), folder.resolve("Größe.json"));
  }

  @Test
  void damagedSettingsMeanTheDefaults() throws IOException {
    Files.writeString(
        folder.resolve("settings.properties"), "units=cubits\nsize.palette=NaN\nrecent=\\u0000");
    Settings settings = new Settings(folder);
    assertThat(settings.units()).isEqualTo(UnitSystem.METRIC);
    assertThat(settings.number("size.palette", 190)).isEqualTo(190);
    assertThat(settings.recentFiles()).isEmpty();
  }
}
