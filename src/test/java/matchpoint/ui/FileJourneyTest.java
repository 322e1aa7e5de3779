package matchpoint.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.sun.glass.ui.Application;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.input.KeyCode;
import javafx.stage.WindowEvent;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.io.FlowsheetFile;
import matchpoint.ui.state.Settings;
import org.junit.jupiter.api.Test;
import org.junit.platform.commons.support.ReflectionSupport;

class FileJourneyTest extends Journey {
  @Override
  boolean startsOnExample() {
    return true;
  }

  private void warmTheAmbient() {
    choose("case", "design");
    enter("ambient.temperature", "25");
  }

  @Test
  void aSavedPlantReopensWithTheSameDrawingAndResults() {
    warmTheAmbient();
    Flowsheet edited = sheet();
    double power = value("plant.netPower");
    assertThat(stage.getTitle()).startsWith("*");
    picked = folder.resolve("mine.json");
    shortcut(KeyCode.S);
    assertThat(stage.getTitle()).startsWith("mine.json");
    shortcut(KeyCode.N);
    assertThat(sheet().components()).isEmpty();
    shortcut(KeyCode.O);
    assertThat(sheet()).isEqualTo(edited);
    assertThat(value("plant.netPower")).isCloseTo(power, withinPercentage(1e-6));
    assertThat(new Settings(folder).recentFiles()).containsExactly(picked);
  }

  @Test
  void closingWithChangesAsksAndAFailedSaveKeepsTheWindow() throws IOException {
    warmTheAmbient();
    Runnable close =
        () -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST));
    Platform.runLater(close);
    answer("Cancel");
    assertThat(stage.isShowing()).isTrue();
    picked = Files.createFile(folder.resolve("plain")).resolve("mine.json");
    Platform.runLater(close);
    answer("Save");
    answer("Close");
    assertThat(stage.isShowing()).isTrue();
    picked = folder.resolve("mine.json");
    Platform.runLater(close);
    answer("Save");
    assertThat(stage.isShowing()).isFalse();
    assertThat(FlowsheetFile.read(picked).design().given())
        .containsEntry("ambient.temperature", "25 °C");
  }

  @Test
  void aFileThatMacOsNamesInAnEventOpensAtLaunchAndLater() throws IOException {
    Path first =
        Files.copy(Path.of("flowsheets/steam-simple.json"), folder.resolve("first.matchpoint"));
    Path second =
        Files.copy(Path.of("flowsheets/pump-circuit.json"), folder.resolve("second.matchpoint"));
    Application toolkit = Application.GetApplication();
    Application.EventHandler before = read(toolkit::getEventHandler);
    Consumer<Path> doubleClick =
        file ->
            ReflectionSupport.invokeMethod(
                ReflectionSupport.findMethod(Application.class, "notifyOpenFiles", String[].class)
                    .orElseThrow(),
                toolkit,
                (Object) new String[] {"matchpoint.Main", file.toString()});
    try {
      interact(() -> doubleClick.accept(first));
      interact(() -> Finder.listen(window.files::open));
      await(() -> stage.getTitle().startsWith("first.matchpoint"));
      interact(() -> doubleClick.accept(second));
      await(() -> stage.getTitle().startsWith("second.matchpoint"));
      assertThat(sheet()).isEqualTo(FlowsheetFile.read(second));
    } finally {
      interact(() -> toolkit.setEventHandler(before));
    }
  }

  @Test
  void aBrokenFileLeavesTheOpenOneAlone() throws IOException {
    warmTheAmbient();
    Flowsheet edited = sheet();
    picked = Files.writeString(folder.resolve("broken.json"), "{\"formatVersion\": 1,");
    Platform.runLater(window.files::open);
    await(() -> lookup("broken.json could not be opened.").tryQuery().isPresent());
    answer("Close");
    assertThat(sheet()).isEqualTo(edited);
  }

  @Test
  void editsAreCopiedToDiskAndACopyLeftBehindIsRecovered() throws IOException {
    warmTheAmbient();
    Flowsheet edited = sheet();
    await(() -> copies().size() == 1);
    Path copy = copies().get(0);
    Files.copy(copy, copy.resolveSibling("crashed.json"));
    openOn(Flowsheet.empty());
    Platform.runLater(window.files::offerRecovery);
    answer("Recover");
    assertThat(sheet()).isEqualTo(edited);
    assertThat(stage.getTitle()).startsWith("*");
    assertThat(copies()).containsExactly(copy);
  }

  private List<Path> copies() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.toString().endsWith(".json")).toList();
    }
  }

  @Test
  void theEditorOpensOnBaseLoad() {
    assertThat(text("#state")).isEqualTo("Solved");
    assertThat(outcome().caseName()).isEqualTo("base-load");
  }
}
