package matchpoint.ui;

import java.util.List;
import java.util.Optional;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.CaseEdits;
import matchpoint.flowsheet.ElementNames;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.matching.Suggestions;
import matchpoint.ui.state.Document;
import matchpoint.ui.widget.Dialogs;

/** Adding, copying, renaming and removing cases. */
record CaseActions(Document document, Dialogs dialogs) {
  void add() {
    askName("New off-design case", "part-load")
        .ifPresent(
            name ->
                document.edit(
                    "Add Case", Suggestions.partLoadCase(document.sheet(), name), name, null));
  }

  /** A copy of the design is a case that changes nothing yet. */
  void copy() {
    Case original = document.currentCase();
    askName(
            "Copy of the case " + original.name(),
            original.isDesign() ? "off-design" : original.name())
        .ifPresent(
            name -> {
              Flowsheet sheet = document.sheet();
              Flowsheet next =
                  original.isDesign()
                      ? sheet.withCase(Case.named(name))
                      : CaseEdits.copy(sheet, original.name(), name);
              document.edit("Copy Case", next, name, null);
            });
  }

  void rename() {
    String old = document.caseName();
    dialogs
        .askName(
            "Rename the case",
            old,
            name ->
                name.equals(old) ? Optional.empty() : CaseEdits.nameProblem(document.sheet(), name))
        .ifPresent(
            name ->
                document.edit(
                    "Rename Case", CaseEdits.rename(document.sheet(), old, name), name, null));
  }

  void remove() {
    document.edit("Remove Case", CaseEdits.remove(document.sheet(), document.caseName()));
  }

  void showNext(int step) {
    List<Case> cases = document.sheet().cases();
    document.showCase(
        cases
            .get(Math.floorMod(cases.indexOf(document.currentCase()) + step, cases.size()))
            .name());
  }

  private Optional<String> askName(String title, String wish) {
    Flowsheet sheet = document.sheet();
    return dialogs.askName(
        title,
        ElementNames.fresh(wish, CaseEdits.names(sheet)),
        name -> CaseEdits.nameProblem(sheet, name));
  }
}
