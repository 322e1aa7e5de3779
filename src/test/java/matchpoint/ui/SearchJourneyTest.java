package matchpoint.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextField;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Column;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Search;
import matchpoint.flowsheet.Study;
import matchpoint.flowsheet.TableLayout;
import matchpoint.io.Examples;
import matchpoint.io.FlowsheetFile;
import matchpoint.matching.Finding;
import matchpoint.testkit.Run;
import matchpoint.testkit.Sketch;
import matchpoint.ui.widget.Entry;
import org.junit.jupiter.api.Test;
import org.testfx.util.WaitForAsyncUtils;

class SearchJourneyTest extends Journey {
  private void study(String name) {
    // A new study may open a dialog, which holds up whoever fired it.
    Platform.runLater(
        () -> {
          Menu menu =
              ((MenuBar) stage.getScene().lookup(".menu-bar"))
                  .getMenus().stream()
                      .filter(each -> each.getText().endsWith("Study"))
                      .findFirst()
                      .orElseThrow();
          Event.fireEvent(menu, new Event(Menu.ON_SHOWING));
          menu.getItems().stream()
              .filter(each -> each.getText() != null && each.getText().startsWith(name))
              .findFirst()
              .orElseThrow()
              .fire();
        });
  }

  private Node shown(String id) {
    await(() -> lookup((Node node) -> id.equals(node.getId())).tryQuery().isPresent());
    return read(() -> byId(id));
  }

  private void fire(String id) {
    Platform.runLater(((Button) shown(id))::fire);
    WaitForAsyncUtils.waitForFxEvents(2);
  }

  private void pick(String button, String path) {
    fire(button);
    TextField search = (TextField) shown("path-search");
    interact(
        () -> {
          search.setText(path);
          from(search.getScene().getRoot()).lookup("Choose").queryButton().fire();
        });
  }

  private void type(String id, String text) {
    TextField field = (TextField) shown(id);
    interact(
        () -> {
          field.setText(text);
          Optional.ofNullable((Entry) field.getProperties().get(Entry.class))
              .ifPresent(Entry::commit);
        });
  }

  private void awaitText(String id, String part) {
    Label label = (Label) shown(id);
    await(() -> label.getText().contains(part));
  }

  @Test
  void anOptimumIsFoundAppliedAndUndone() {
    openOn(Examples.load("hrsg-single-pressure").withStudies(List.of()));
    study("Optimise");
    pick("search-range", "liveSteam.pressure");
    type("search-from0", "10");
    pick("search-constraint", "exhaust.quality");
    type("search-limit0", "92");
    awaitText("search-headline", "The highest plant.netPower");
    Flowsheet before = sheet();
    fire("search-apply");
    assertThat(value("exhaust.quality")).isCloseTo(0.92, within(1e-5));
    interact(document()::undo);
    assertThat(sheet()).isEqualTo(before);
  }

  @Test
  void aLogIsMappedInItsPreviewAndFitted() throws IOException {
    openOn(Examples.load("steam-simple").withStudies(List.of()));
    Flowsheet worn = Sketch.edit(sheet(), Case.DESIGN, "turbine.efficiency=0.8");
    picked =
        Files.writeString(
            folder.resolve("log.csv"),
            "F,P\n"
                + IntStream.of(15, 20)
                    .mapToObj(
                        flow ->
                            flow
                                + ","
                                + Run.of(worn, "sliding", "liveSteam.massFlow=" + flow + " kg/s")
                                    .get("plant.netPower"))
                    .collect(Collectors.joining("\n")));
    study("Calibrate");
    pick("column-path:F", "liveSteam.massFlow");
    pick("column-path:P", "plant.netPower");
    type("column-unit:F", "kg/s");
    fire("column-accept");
    awaitText("column-problem", "(P): the unit is missing");
    type("column-unit:P", "W");
    fire("column-accept");
    pick("search-range", "turbine.efficiency");
    awaitText("search-headline", "Fitted to 2 of 2 rows");
    fire("search-apply");
    assertThat(value("turbine.efficiency")).isCloseTo(0.8, within(1e-5));
    assertThat(sheet().studies().get(0).layout().measured())
        .containsExactly(new Column("P", "plant.netPower", "W"));
  }

  @Test
  void suspectInstrumentsAreMarkedInTheDrawing() {
    Path files = Path.of("src/test/resources/matchpoint/reconciliation");
    openOn(FlowsheetFile.read(files.resolve("steam-cycle.json")));
    picked = files.resolve("steam-cycle.csv");
    study("Reconcile");
    pick("search-free", "turbine.efficiency");
    awaitText("search-headline", "Failed: the objective is 32.88");
    assertThat(read(() -> window.workspace.flaggedProperty().get()))
        .flatExtracting(Finding::elements)
        .containsExactly("live", "condensate");
  }

  @Test
  void aLongCalibrationCanBeCancelled() throws IOException {
    Path log =
        Files.writeString(
            folder.resolve("log.csv"),
            "ambient.temperature [C],P [MW]\n" + "10,100\n20,90\n".repeat(20_000));
    openOn(
        Examples.load("combined-cycle")
            .withStudies(
                List.of(
                    Study.of(Study.Kind.CALIBRATION)
                        .named("Long")
                        .withCases(List.of("sliding"))
                        .withTable(log.toString())
                        .withLayout(
                            new TableLayout(
                                "", List.of(), List.of(new Column("P", "plant.heatInput", ""))))
                        .withSearch(
                            Search.NONE.within(
                                List.of(
                                    new Search.Bounds("compressor.efficiency", "0.8", "0.9")))))));
    Flowsheet before = sheet();
    study("Long");
    awaitText("search-headline", "Searching");
    fire("study-run");
    awaitText("search-headline", "Cancelled");
    await(
        () ->
            Thread.getAllStackTraces().keySet().stream()
                .noneMatch(thread -> thread.getName().equals("search")));
    assertThat(sheet()).isEqualTo(before);
  }

  @Test
  void aRowWithAWarningSaysSo() throws IOException {
    openOn(
        Examples.load("hrsg-single-pressure")
            .withStudies(
                List.of(
                    Study.of(Study.Kind.TABLE)
                        .named("Rows")
                        .withCases(List.of("fixed"))
                        .withTable(
                            Files.writeString(
                                    folder.resolve("rows.csv"),
                                    "liveSteam.pressure [bar]\n30\n10\n")
                                .toString()))));
    study("Rows");
    awaitText("study-summary", "1 of 2 rows solved with warnings. The first is row 3");
    TabPane tabs = from(shown("study-summary").getScene().getRoot()).lookup(".tab-pane").query();
    interact(() -> tabs.getSelectionModel().selectLast());
    await(() -> lookup("solved, 1 warning").tryQuery().isPresent());
  }
}
