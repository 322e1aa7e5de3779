package matchpoint.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import javafx.event.Event;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.Slider;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextField;
import javafx.scene.input.ScrollEvent;
import javafx.scene.shape.Circle;
import javafx.scene.text.Text;
import matchpoint.diagram.plot.Plot;
import matchpoint.flowsheet.Selection;
import matchpoint.flowsheet.Study;
import matchpoint.ui.widget.Entry;
import matchpoint.units.Numbers;
import org.junit.jupiter.api.Test;

class StudyJourneyTest extends Journey {
  @Override
  boolean startsOnExample() {
    return true;
  }

  private void fromMenu(String... names) {
    interact(
        () -> {
          List<? extends MenuItem> items =
              ((MenuBar) stage.getScene().lookup(".menu-bar")).getMenus();
          for (String name : names) {
            MenuItem item =
                items.stream()
                    .filter(
                        each ->
                            each.getText() != null
                                && each.getText().replace("_", "").startsWith(name))
                    .findFirst()
                    .orElseThrow();
            if (item instanceof Menu menu) {
              Event.fireEvent(menu, new Event(Menu.ON_SHOWING));
              items = menu.getItems();
            } else {
              item.fire();
            }
          }
        });
  }

  private void awaitSummary(String part) {
    await(() -> ((Label) lookup("#study-summary").query()).getText().contains(part));
  }

  private List<String> texts(Node view) {
    return read(
        () ->
            from(view).lookup((Node node) -> node instanceof Text).queryAllAs(Text.class).stream()
                .map(Text::getText)
                .toList());
  }

  @Test
  void slidingAgainstFixedIsOneCommandAndFollowsItsSettings() {
    interact(() -> document().edit("Clear", document().sheet().withStudies(List.of())));
    interact(() -> document().showCase("sliding"));
    fromMenu("Study", "Sliding against Fixed");
    awaitSummary("against 50 bar with fixed, at net power 30 %");
    assertThat(sheet().studies())
        .extracting(Study::kind)
        .containsExactly(Study.Kind.SLIDING_AGAINST_FIXED);

    TextField from = lookup("#study-from0").query();
    interact(
        () -> {
          from.setText("60");
          ((Entry) from.getProperties().get(Entry.class)).commit();
        });
    awaitSummary("at net power 60 %");
    assertThat(sheet().studies().get(0).sweeps())
        .containsExactly(new Study.Sweep("plant.netPower", "60 %", "100 %", 15));

    TabPane tabs = from(from.getScene().getRoot()).lookup(".tab-pane").query();
    interact(() -> tabs.getSelectionModel().select(1));
    await(
        () ->
            tabs.lookupAll("Text").stream()
                .anyMatch(node -> ((Text) node).getText().equals("sliding minus fixed")));
  }

  @Test
  void aTableIsRunTotalledAndExported() throws IOException {
    picked =
        Files.writeString(
            folder.resolve("plan.csv"), "hour;plant.netPower [MW]\n1;100\n2;oops\n3;120,5\n");
    fromMenu("Study", "New Table");
    awaitSummary("Net electricity: 220.5 MWh");
    picked = folder.resolve("out.csv");
    interact(((Button) lookup("#study-export").query())::fire);
    await(() -> Files.exists(picked));
    assertThat(Files.readString(picked)).contains("2,1,solved,100000,", "Row 3, column 2");
  }

  @Test
  void aLongSweepCanBeCancelled() {
    Study study =
        Study.of(Study.Kind.SWEEP)
            .withSweeps(List.of(new Study.Sweep("plant.netPower", "40 %", "100 %", 100_000)));
    interact(() -> document().edit("Add", document().sheet().withStudies(List.of(study))));
    fromMenu("Study", "Sweep");
    await(
        () ->
            ((ProgressBar) lookup(".progress-bar").match(Node::isVisible).query()).getProgress()
                > 0);
    interact(((Button) lookup("#study-run").query())::fire);
    awaitSummary("Cancelled after");
  }

  @Test
  void theMatchingDiagramFollowsTheLoadSlider() {
    interact(() -> window.views.showPlot("Matching, boiler and turbine"));
    Slider load = lookup("#load").query();
    for (int percent : List.of(70, 50)) {
      interact(() -> load.setValue(percent));
      double pressure = value("liveSteam.pressure");
      await(
          () ->
              window.views.plots.plot().stream()
                  .flatMap(chart -> ((Plot) chart).series().stream())
                  .anyMatch(
                      each ->
                          each.legend().equals("sliding pressure")
                              && Math.abs(each.points().get(0).y() / pressure - 1) < 1e-5));
    }
  }

  @Test
  void aPlotMarksTheSelectionReadsItAndZooms() {
    interact(() -> document().select(Selection.of("hotGas")));
    settle();
    Node view = lookup(".chart-view").query();
    assertThat(texts(view)).contains("hotGas", "400");
    Circle marked =
        from(view)
            .lookup((Node node) -> node instanceof Circle circle && circle.getRadius() == 4.5)
            .query();
    jump(point(marked).query());
    assertThat(read(((Label) view.lookup(".canvas-hint"))::getText)).contains("hotGas", "1200 °C");
    for (int turn = 0; turn < 4; turn++) {
      interact(
          () ->
              view.fireEvent(
                  new ScrollEvent(
                      ScrollEvent.SCROLL,
                      0,
                      0,
                      0,
                      0,
                      false,
                      false,
                      false,
                      false,
                      false,
                      false,
                      0,
                      80,
                      0,
                      80,
                      null,
                      0,
                      null,
                      0,
                      0,
                      null)));
    }
    assertThat(texts(view)).contains("1200").doesNotContain("400");
  }

  @Test
  void aToolIsAddedOnceForItsSubjectAndShowsItsPlot() {
    for (int time = 0; time < 2; time++) {
      interact(() -> document().select(Selection.of("pump")));
      fromMenu("Tools", "Machine similitude of pump");
    }
    assertThat(sheet().components())
        .filteredOn(each -> each.type().equals("machineSimilitude"))
        .hasSize(1);
    // Half the size at the same speed gives a quarter of the head.
    assertThat(value("machineSimilitude.modelHead"))
        .isCloseTo(value("pump.head") / 4, withinPercentage(1e-6));
    assertThat(texts(lookup(".chart-view").query()))
        .containsSequence(
            "Head [m]",
            Numbers.format(value("pump.head"), 4),
            Numbers.format(value("pump.head") / 4, 4));
  }

  @Test
  void propertiesAreLookedUpAsTheyAreTyped() {
    fromMenu("Tools", "Property");
    interact(
        () -> {
          ((TextField) lookup("#property0").query()).setText("3 MPa");
          ((TextField) lookup("#property1").query()).setText("300 K");
        });
    // A check value of IF97.
    assertThat(
            read(
                () ->
                    lookup("#properties .label").queryAllAs(Label.class).stream()
                        .map(Label::getText)
                        .toList()))
        .contains("115.331");
  }

  @Test
  void theReportAndThePlotAreExported() throws IOException {
    for (String[] export :
        new String[][] {
          {"Report", "report.html", "Equation count"},
          {"Plot", "plot.svg", "T-s, whole plant"},
          {"Drawing", "drawing.svg", "steamTurbine"}
        }) {
      picked = folder.resolve(export[1]);
      fromMenu("File", "Export", export[0]);
      await(() -> Files.exists(picked));
      assertThat(Files.readString(picked)).contains(export[2]);
    }
  }
}
