package matchpoint.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Column;
import matchpoint.flowsheet.ElementNames;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Search;
import matchpoint.flowsheet.Study;
import matchpoint.flowsheet.TableLayout;
import matchpoint.io.export.Report;
import matchpoint.units.UnitSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SavedSearchesTest {
  private static final Flowsheet SHEET =
      Examples.load("hrsg-single-pressure")
          .withStudies(
              List.of(
                  Study.of(Study.Kind.OPTIMISATION)
                      .withSearch(
                          new Search(
                              List.of(new Search.Bounds("liveSteam.pressure", "10 bar", "60 bar")),
                              List.of(),
                              "liveSteam.massFlow",
                              false,
                              List.of(
                                  new Search.Constraint("liveSteam.pressure", false, "40 bar")))),
                  Study.of(Study.Kind.CALIBRATION)
                      .withTable("log.xlsx")
                      .withLayout(
                          new TableLayout(
                              "May",
                              List.of(new Column("a=b [x]", "gasIn.massFlow", "t/h")),
                              List.of(new Column("p", "liveSteam.pressure", ""))))
                      .withSearch(
                          Search.NONE.within(
                              List.of(new Search.Bounds("evaporator.pinch", "5 K", "30 K")))),
                  Study.of(Study.Kind.RECONCILIATION)
                      .withTable("readings.csv")
                      .withSearch(Search.NONE.freeing(List.of("liveSteam.pressure")))));

  @Test
  void theyAreReadAsTheyWereWritten() {
    assertThat(FlowsheetFile.parse(FlowsheetFile.toJson(SHEET)).studies())
        .isEqualTo(SHEET.studies());
  }

  @Test
  void theyFollowARenaming() {
    assertThat(
            FlowsheetFile.toJson(
                ElementNames.rename(SHEET, Map.of("liveSteam", "main"), path -> false)))
        .contains("main.pressure <= 40 bar", "p=main.pressure")
        .doesNotContain("liveSteam");
  }

  @Test
  void aKeyOfAnotherKindIsRefused() {
    assertThatThrownBy(
            () ->
                FlowsheetFile.parse(
                    FlowsheetFile.toJson(SHEET).replace("\"calibration\"", "\"table\"")))
        .hasMessageContaining("has no \"measured\"");
  }

  @Test
  void theReportRunsThemAndNamesThoseThatItCannot(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("readings.csv"),
        "path,value,uncertainty\nliveSteam.pressure,31 bar,1 bar\nliveSteam.pressure,33 bar,1 bar\n");
    Report report = new Report(SHEET, Case.DESIGN, UnitSystem.METRIC, folder);
    report.save(folder.resolve("report.html"), step -> {});
    assertThat(Files.readString(folder.resolve("report.html")))
        .contains(
            "The lowest liveSteam.massFlow",
            "liveSteam.pressure &lt;= 40 bar binds",
            "liveSteam.pressure is 32 bar ± 0.71 bar");
    assertThat(report.refusals())
        .singleElement()
        .asString()
        .contains("Calibration", "no such file");
  }
}
