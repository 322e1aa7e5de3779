package matchpoint.study.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import matchpoint.component.Severity;
import matchpoint.flowsheet.Search;
import matchpoint.matching.Finding;
import org.hipparchus.linear.RealVector;

/** What stops the best point of an optimisation from being better. */
final class OptimumReview {
  /** In places. A neighbour this near shows what stops the best point. */
  private static final double NEAR = 1e-3;

  /** A scaled constraint with less room than this binds. */
  static final double BINDING = 1e-4;

  private final Landscape land;
  private final Search search;
  private final int size;

  OptimumReview(Landscape land, Search search) {
    this.land = land;
    this.search = search;
    size = land.knobs.size();
  }

  List<Finding> whatBinds(Landscape.Point best) {

    List<Finding> findings = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      Knob knob = land.knobs.get(i);
      double place = best.place().getEntry(i);
      List<Landscape.Point> near = land.at(List.of(moved(best, i, -NEAR), moved(best, i, NEAR)));

      if (near.stream().allMatch(Landscape.Point::solved)
          && near.stream()
              .allMatch(
                  point ->
                      IntStream.range(0, land.measures.size())
                          .allMatch(
                              k ->
                                  Math.abs(land.scaled(point, k) - land.scaled(best, k))
                                      < 1e-11))) {
        findings.add(
            Remarks.of(
                Severity.WARNING,
                "Neither the goal nor a constraint depends on "
                    + knob.path()
                    + " at the best point.",
                List.of(knob.path())));
      } else if (!knob.bound(place).isEmpty()) {
        findings.add(
            Remarks.of(
                Severity.INFO,
                "The "
                    + knob.bound(place)
                    + " bound of "
                    + knob.path()
                    + " binds, at "
                    + knob.text(place, 5)
                    + ".",
                List.of(knob.path())));
      }
    }
    findings.addAll(edges(best));
    land.constraints().stream()
        .filter(i -> land.scaled(best, i) > -BINDING)
        .map(i -> search.constraints().get(i - 1))
        .forEach(
            each ->
                findings.add(
                    Remarks.of(
                        Severity.INFO,
                        "The constraint " + each + " binds.",
                        List.of(each.path()))));
    return findings;
  }

  /**
   * One for each thing that stops the plant next to the best point, with the value that breaks it
   * most.
   */
  private List<Finding> edges(Landscape.Point best) {
    List<Landscape.Point> near =
        land.at(
            IntStream.range(0, 2 * size)
                .mapToObj(i -> moved(best, i / 2, i % 2 == 0 ? -NEAR : NEAR))
                .toList());
    Set<String> named = new HashSet<>();
    return IntStream.range(0, near.size())
        .boxed()
        .filter(i -> !near.get(i).solved())
        .sorted(
            Comparator.comparingDouble(
                i -> Arrays.stream(near.get(i).margins()).filter(margin -> margin < 0).sum()))
        .filter(i -> named.add(near.get(i).problem().replaceAll("[\\d.]+ ", "")))
        .map(
            i ->
                Remarks.of(
                    Severity.WARNING,
                    "The best point is at the edge of what solves. With "
                        + land.knobs.get(i / 2).path()
                        + " a little "
                        + (i % 2 == 0 ? "lower" : "higher")
                        + ": "
                        + near.get(i).problem(),
                    List.of(land.knobs.get(i / 2).path())))
        .toList();
  }

  private static RealVector moved(Landscape.Point from, int value, double by) {
    RealVector place = from.place().copy();
    place.addToEntry(value, by);
    return place;
  }
}
