package matchpoint.diagram.plot;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Sorts the nodes of a Sankey diagram into columns, so that every band runs to the next. */
final class SankeyColumns {
  /** A node, or with none the place where a band passes through a column. */
  static final class Slot {
    final Sankey.@Nullable Node node;
    final List<Band> in = new ArrayList<>();
    final List<Band> out = new ArrayList<>();
    int column;
    double design;
    double top;

    Slot(Sankey.@Nullable Node node) {
      this.node = node;
    }

    double power() {
      return Math.max(sum(in), sum(out));
    }

    double room() {
      return Math.max(power(), design);
    }

    private static double sum(List<Band> bands) {
      return bands.stream().mapToDouble(band -> band.flow.power()).sum();
    }
  }

  record Band(Sankey.Flow flow, Slot from, Slot to) {}

  private final List<List<Slot>> columns = new ArrayList<>();

  private SankeyColumns() {}

  static List<List<Slot>> of(Sankey sankey) {
    SankeyColumns sorter = new SankeyColumns();
    sorter.arrange(sankey);
    return sorter.columns;
  }

  private void arrange(Sankey sankey) {
    Map<String, Slot> nodes = new LinkedHashMap<>();
    Function<Sankey.Node, Slot> slot =
        node -> nodes.computeIfAbsent(node.key(), any -> new Slot(node));
    List<Band> bands =
        sankey.flows().stream()
            .map(flow -> new Band(flow, slot.apply(flow.from()), slot.apply(flow.to())))
            .toList();
    // The rounds are counted, since a ring of flows would push its nodes along for ever.
    for (int round = 0; round < nodes.size(); round++) {
      bands.forEach(
          band ->
              band.to.column =
                  Math.min(nodes.size(), Math.max(band.to.column, band.from.column + 1)));
    }
    for (Slot each : nodes.values()) {
      if (bands.stream().noneMatch(band -> band.to == each)) {
        each.column =
            Math.max(
                0,
                bands.stream()
                        .filter(band -> band.from == each)
                        .mapToInt(band -> band.to.column)
                        .min()
                        .orElse(1)
                    - 1);
      }
      String key = Objects.requireNonNull(each.node).key();
      each.design =
          Math.max(
              sankey.design().stream()
                  .filter(flow -> flow.to().key().equals(key))
                  .mapToDouble(Sankey.Flow::power)
                  .sum(),
              sankey.design().stream()
                  .filter(flow -> flow.from().key().equals(key))
                  .mapToDouble(Sankey.Flow::power)
                  .sum());
      place(each);
    }
    for (Band band : bands) {
      Slot from = band.from;
      while (from.column + 1 < band.to.column) {
        Slot passing = new Slot(null);
        passing.column = from.column + 1;
        place(passing);
        join(band.flow, from, passing);
        from = passing;
      }
      join(band.flow, from, band.to);
    }
    columns.removeIf(List::isEmpty);
    for (int i = 0; i < columns.size(); i++) {
      for (Slot each : columns.get(i)) {
        each.column = i;
      }
    }
  }

  private void place(Slot slot) {
    while (columns.size() <= slot.column) {
      columns.add(new ArrayList<>());
    }
    columns.get(slot.column).add(slot);
  }

  private static void join(Sankey.Flow flow, Slot from, Slot to) {
    Band band = new Band(flow, from, to);
    from.out.add(band);
    to.in.add(band);
  }
}
