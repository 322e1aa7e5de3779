package matchpoint.ui.study;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import matchpoint.component.ValueSpec;
import matchpoint.flowsheet.ElementNames;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.ValuePath;
import matchpoint.matching.Field;
import matchpoint.matching.Matcher;
import matchpoint.matching.Result;
import matchpoint.units.UnitSystem;

/** The values that a study can choose from. */
final class PlantValues {
  private PlantValues() {}

  /** Those of the plant and the ambient first. */
  static List<Field> of(Flowsheet sheet, Result result) {
    return Stream.concat(
            Stream.of(ValuePath.PLANT, ValuePath.AMBIENT),
            ElementNames.inUse(sheet).stream().sorted())
        .flatMap(id -> result.fields(id).stream())
        .toList();
  }

  static List<Field> of(Flowsheet sheet, String caseName) {
    return of(sheet, new Matcher().check(sheet, caseName));
  }

  /** A bare number takes the unit that the field had, or else the one on show. */
  static String withUnit(String typed, String old, Optional<ValueSpec> spec, UnitSystem units) {
    return typed.matches("[-+]?[\\d.,]+") && !old.equals("design")
        ? typed + old.replaceFirst("^[-+]?[\\d.,]+([eE][-+]?\\d+)?", "")
        : spec.filter(any -> typed.matches("[-+]?[\\d.]+"))
            .map(each -> typed + " " + units.unit(each.quantity()).symbol())
            .orElse(typed);
  }
}
