package matchpoint.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import matchpoint.diagram.AutoLayout;
import matchpoint.flowsheet.CaseEdits;
import matchpoint.flowsheet.Edits;
import matchpoint.flowsheet.ElementNames;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Fragments;
import matchpoint.flowsheet.Selection;
import matchpoint.flowsheet.Study;
import matchpoint.matching.Suggestions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SavedStudiesTest {
  private static final Study.Sweep GAS = new Study.Sweep("gasIn.massFlow", "50 %", "396 t/h", 7);
  private static final Study STUDY =
      new Study(
          "Mine",
          Study.Kind.SWEEP,
          List.of("sliding", "fixed"),
          List.of(GAS, new Study.Sweep("feed.temperature", "60 °C", "120 °C", 2)),
          List.of("liveSteam.pressure", "stack.temperature"),
          "");
  private static final Flowsheet SHEET =
      Examples.load("hrsg-single-pressure")
          .withStudies(List.of(STUDY, Study.of(Study.Kind.TABLE).withTable("data/year.epw")));

  private static Study reopened(Flowsheet sheet) {
    Flowsheet read = FlowsheetFile.parse(FlowsheetFile.toJson(sheet));
    assertThat(read.studies()).isEqualTo(sheet.studies()).hasSize(2);
    return read.studies().get(0);
  }

  @Test
  void studiesOutliveSavingPastingAndOtherEdits() {
    Flowsheet copy = Fragments.extract(SHEET, Selection.all(SHEET));
    assertThat(copy.studies()).isEmpty();
    Flowsheet edited =
        Edits.describe(
            Edits.withNotes(Fragments.merge(SHEET, copy, path -> false).sheet(), List.of()),
            "Other",
            "");
    assertThat(reopened(AutoLayout.afresh(Suggestions.refill(edited)))).isEqualTo(STUDY);
  }

  @Test
  void theyFollowRenamedElementsAndCases() {
    Study study =
        reopened(
            CaseEdits.rename(
                ElementNames.rename(SHEET, Map.of("gasIn", "flue", "stack", "out"), path -> false),
                "fixed",
                "held"));
    assertThat(study.cases()).containsExactly("sliding", "held");
    assertThat(study.sweeps().get(0).path()).isEqualTo("flue.massFlow");
    assertThat(study.shown()).containsExactly("liveSteam.pressure", "out.temperature");
  }

  @Test
  void theyLoseOnlyWhatIsRemoved() {
    Study study =
        reopened(
            CaseEdits.remove(
                Edits.remove(SHEET, Selection.of(List.of("feedSupply", "chimney"))), "sliding"));
    assertThat(study)
        .isEqualTo(
            new Study(
                "Mine",
                Study.Kind.SWEEP,
                List.of("fixed"),
                List.of(GAS),
                List.of("liveSteam.pressure"),
                ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"vary\" | \"very\" | Did you mean \"vary\"",
        "\"sweep\" | \"swep\" | Did you mean \"sweep\"",
        "396 t/h | 396 bar | not a unit",
        "\"points\": 7 | \"points\": 0 | whole number"
      })
  void aMistakeInAStudyIsNamed(String right, String wrong, String message) {
    assertThatThrownBy(() -> FlowsheetFile.parse(FlowsheetFile.toJson(SHEET).replace(right, wrong)))
        .hasMessageContaining("study \"Mine\"")
        .hasMessageContaining(message);
  }
}
