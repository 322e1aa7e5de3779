package matchpoint.study.search;

import java.util.List;
import java.util.Optional;
import matchpoint.component.Family;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.ValuePath;
import matchpoint.formula.Formula;
import matchpoint.matching.Field;
import matchpoint.matching.Inputs;
import matchpoint.matching.Matcher;
import matchpoint.matching.Result;
import matchpoint.matching.Status;
import matchpoint.study.StudyException;
import matchpoint.units.Amount;

/** Decides in which case a fitted value is written. */
final class Placing {
  private final Flowsheet sheet;
  private final Case current;
  private final List<String> columns;
  private final Matcher matcher;
  private final Result design;

  /** The columns are the paths that the log gives. */
  Placing(Flowsheet sheet, Case current, List<String> columns, Matcher matcher) {
    this.sheet = sheet;
    this.current = current;
    this.columns = columns;
    this.matcher = matcher;
    design = matcher.solve(sheet, Case.DESIGN);
  }

  /**
   * The design, unless the case gives a number of its own, or the value leaves the design as it is,
   * as a degradation factor does. A case that repeats the design's number goes on repeating it.
   */
  List<String> cases(Knob knob) {
    String path = knob.path();
    boolean logged = columns.contains(path);
    Optional<Field> field = Remarks.field(design, path);
    boolean designGives = field.filter(Field::isGiven).isPresent();
    if (!current.isDesign() && !logged) {
      double own = ownNumber(knob);
      boolean repeats =
          designGives
              && Math.abs(own - design.values().getOrDefault(path, Double.NaN))
                  <= 1e-9 * Math.abs(own);
      if ((!Double.isNaN(own) && !repeats)
          || field.isEmpty()
          || (designGives && leavesDesign(knob))) {
        return List.of(current.name());
      }
      if (repeats) {
        return List.of(Case.DESIGN, current.name());
      }
    }
    if (logged && (current.isDesign() || (designGives && leavesDesign(knob)))) {
      throw new StudyException(path + " is given by a column, so it cannot be fitted.");
    }
    if (!designGives) {
      throw new StudyException(
          path
              + (field.isEmpty()
                  ? " does not apply to this plant."
                  : " is computed at design, so it cannot be fitted. Give it in place of another value, or fit one that is given."));
    }
    return List.of(Case.DESIGN);
  }

  /** What the case itself gives, in SI; NaN for a share of the design, a formula or nothing. */
  double ownNumber(Knob knob) {
    String text = current.given().getOrDefault(knob.path(), "design");
    Amount amount =
        Amount.parse(Formula.isFormula(text) ? "design" : text, knob.measure().quantity());
    return amount.ofDesign() ? Double.NaN : amount.si();
  }

  /** A formula's constant stays in the design, from which every case takes it. */
  private boolean leavesDesign(Knob knob) {
    if (new Inputs(sheet).type(ValuePath.element(knob.path())).orElseThrow().family()
        == Family.CONTROL) {
      return false;
    }
    double now = knob.place(design.values().getOrDefault(knob.path(), Double.NaN));
    Result moved =
        matcher
            .prepare(
                sheet.withCase(
                    sheet
                        .design()
                        .give(
                            knob.path(),
                            knob.text(now + (now > 0.5 ? -0.1 : 0.1), Given.ALL_DIGITS))),
                Case.DESIGN)
            .solve();
    return moved.status() == Status.SOLVED
        && design.values().entrySet().stream()
            .allMatch(
                entry ->
                    entry.getKey().equals(knob.path())
                        || Math.abs(
                                entry.getValue()
                                    - moved.values().getOrDefault(entry.getKey(), Double.NaN))
                            <= 1e-9 * Math.abs(entry.getValue()));
  }
}
