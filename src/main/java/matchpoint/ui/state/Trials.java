package matchpoint.ui.state;

import java.util.Optional;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Flowsheet;

/** An explored point is one more case in the editor's history, which no file ever gets. */
final class Trials {
  /** The space is a no-break one, which sets the name apart from any that a user types. */
  private static final String SUFFIX = "\u00a0(exploring)";

  private Trials() {}

  static Optional<Case> in(Flowsheet sheet) {
    return sheet.cases().stream().filter(each -> each.name().endsWith(SUFFIX)).findFirst();
  }

  static Flowsheet without(Flowsheet sheet) {
    return in(sheet)
        .map(
            trial ->
                sheet.withCases(
                    sheet.cases().stream().filter(each -> !each.equals(trial)).toList()))
        .orElse(sheet);
  }

  /**
   * The same operating point as the case. That of the design is an off-design case that changes
   * nothing.
   */
  static Case from(Case start) {
    return start.isDesign()
        ? Case.named(start.name() + SUFFIX)
        : start.renamed(start.name() + SUFFIX);
  }

  /** The name of the case that it started from. */
  static String origin(Case trial) {
    return trial.name().substring(0, trial.name().length() - SUFFIX.length());
  }
}
