package matchpoint.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.matching.Inputs;
import matchpoint.matching.Matcher;
import matchpoint.units.Amount;
import matchpoint.units.Quantity;

/** Seeded random points in the stated envelope of a case. */
public final class Envelope {
  private Envelope() {}

  public static List<Map<String, Double>> points(Flowsheet flowsheet, String caseName, int count) {
    Inputs inputs = new Inputs(flowsheet);
    Map<String, Double> design = new Matcher().solve(flowsheet, caseName).designValues();
    Random random = new Random(caseName.hashCode());
    List<Map<String, Double>> points = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Map<String, Double> point = new TreeMap<>();
      flowsheet
          .findCase(caseName)
          .orElseThrow()
          .envelope()
          .forEach(
              (path, range) -> {
                Quantity quantity = inputs.value(path).orElseThrow().quantity();
                double[] ends =
                    Stream.of(range.from(), range.to())
                        .map(text -> Amount.parse(text, quantity))
                        .mapToDouble(end -> end.si() * (end.ofDesign() ? design.get(path) : 1))
                        .toArray();
                point.put(path, ends[0] + random.nextDouble() * (ends[1] - ends[0]));
              });
      points.add(point);
    }
    return points;
  }
}
