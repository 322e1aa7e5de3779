package matchpoint.matching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import matchpoint.matching.assembly.Assembly;
import matchpoint.matching.exergy.ExergyBalance;
import matchpoint.solver.Expr;
import matchpoint.solver.Readout;

/** The exergies of one case, as they are worked out from a result when somebody asks for one. */
final class Exergies {
  /** By path, the place of each among those that {@link #at} gives. */
  final Map<String, Integer> places = new LinkedHashMap<>();

  private final Map<String, List<Field>> fields = new HashMap<>();
  private final Readout readout;

  /** Takes the expressions whose numbers a result has. */
  Exergies(Assembly assembly, List<Expr> known) {
    List<ExergyBalance.Entry> entries =
        ExergyBalance.of(assembly).stream()
            .filter(entry -> assembly.value(entry.path()).isEmpty())
            .toList();
    for (ExergyBalance.Entry entry : entries) {
      places.put(entry.path(), places.size());
      fields
          .computeIfAbsent(entry.element(), id -> new ArrayList<>())
          .add(new Field(entry.path(), entry.spec(), Field.Origin.COMPUTED, null));
    }
    readout = new Readout(known, entries.stream().map(ExergyBalance.Entry::formula).toList());
  }

  List<Field> fields(String element) {
    return fields.getOrDefault(element, List.of());
  }

  /** Less than a tenth of a milliwatt, or of a millijoule a kilogram, is rounding. */
  double[] at(double[] numbers) {
    return Arrays.stream(readout.at(numbers))
        .map(number -> Math.abs(number) < 1e-4 ? 0 : number)
        .toArray();
  }
}
