package matchpoint.study.search;

import java.util.List;
import java.util.Map;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Study;
import matchpoint.study.Measure;
import matchpoint.study.StudyException;
import matchpoint.units.Amount;
import matchpoint.units.Numbers;
import matchpoint.units.Unit;
import matchpoint.units.UnitException;

/**
 * A value that a search has found, as an edit of a case.
 *
 * @param text with its unit
 */
public record Given(String caseName, String path, String text) {
  /** All that a double holds, less what converting its unit may spoil. */
  static final int ALL_DIGITS = 14;

  /** The flowsheet with all of these. */
  public static Flowsheet apply(List<Given> values, Flowsheet sheet) {
    Flowsheet edited = sheet;
    for (Given value : values) {
      edited = edited.withCase(caseOf(edited, value.caseName).give(value.path, value.text));
    }
    return edited;
  }

  /** The case that a study runs in: its first, or else the design. */
  static Case caseOf(Flowsheet sheet, Study study) {
    return caseOf(sheet, study.cases().stream().findFirst().orElse(Case.DESIGN));
  }

  private static Case caseOf(Flowsheet sheet, String name) {
    return sheet
        .findCase(name)
        .orElseThrow(() -> new StudyException("There is no case \"" + name + "\"."));
  }

  static String text(double si, Unit unit, int digits) {
    return (Numbers.format(unit.fromSi(si), digits) + " " + unit.symbol()).strip();
  }

  /** Reads a bound or a limit, which may be a share of the design value. */
  static double si(Measure measure, String text, Map<String, Double> design) {
    try {
      Amount amount = Amount.parse(text, measure.quantity());
      double whole = amount.ofDesign() ? design.getOrDefault(measure.key(), 0.0) : 1;
      if (whole == 0) {
        throw new StudyException(
            measure.key()
                + ", "
                + text
                + ": it has no design value to take a share of, so give it with a unit.");
      }
      return amount.si() * whole;
    } catch (UnitException e) {
      throw new StudyException(measure.key() + ", " + text + ": " + e.getMessage() + ".");
    }
  }
}
