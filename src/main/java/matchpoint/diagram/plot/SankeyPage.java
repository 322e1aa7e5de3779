package matchpoint.diagram.plot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import matchpoint.diagram.Box;
import matchpoint.diagram.Ink;
import matchpoint.diagram.Mark;
import matchpoint.diagram.plot.SankeyColumns.Band;
import matchpoint.diagram.plot.SankeyColumns.Slot;
import matchpoint.flowsheet.Point;
import matchpoint.units.Numbers;
import matchpoint.units.Quantity;
import matchpoint.units.Unit;
import matchpoint.units.UnitSystem;

/** A Sankey diagram in columns from left to right, with each node's name above its bar. */
final class SankeyPage implements Chart.Page {
  private static final double SIZE = 10;
  private static final double BAR = 6;

  /** The most room beside the outer bars, for their captions. */
  private static final double MARGIN = 52;

  /** The room above each bar, for two lines of text. */
  private static final double CAPTION = 29;

  private final UnitSystem units;
  private final Box area;
  private final Box whole;
  private final List<List<Slot>> columns;
  private final double input;
  private final boolean hasDesign;

  /** Page units per W. */
  private final double scale;

  SankeyPage(Sankey sankey, UnitSystem units, double width, double height, Box zoom) {
    this.units = units;
    hasDesign = !sankey.design().isEmpty();
    area = new Box(8, 2, Math.max(60, width - 8), Math.max(60, height - 22));
    double wide = area.width() / zoom.width();
    double high = area.height() / zoom.height();
    whole = Box.at(area.left() - zoom.left() * wide, area.top() - zoom.top() * high, wide, high);
    columns = SankeyColumns.of(sankey);
    // What a plant makes for its own use is no input to it.
    List<Slot> sources = slots().filter(slot -> slot.in.isEmpty()).toList();
    boolean generates = sankey.flows().stream().anyMatch(flow -> flow.to().key().equals("own"));
    input =
        sources.stream()
            .filter(
                slot ->
                    !generates || !slot.out.get(0).flow().from().key().equals(EnergyFlows.OWN_USE))
            .mapToDouble(Slot::power)
            .sum();
    scale =
        columns.stream()
            .mapToDouble(
                column ->
                    Math.max(
                            0.15 * high,
                            high
                                - (column.stream().anyMatch(slot -> slot.node == null)
                                    ? CAPTION
                                    : 0)
                                - column.stream().mapToDouble(SankeyPage::gap).sum())
                        / column.stream().mapToDouble(Slot::room).sum())
            .min()
            .orElse(0);
    columns.forEach(this::stack);
  }

  private Stream<Slot> slots() {
    return columns.stream().flatMap(List::stream);
  }

  private static double gap(Slot slot) {
    return slot.node == null ? 6 : CAPTION;
  }

  /** Work runs along the top and waste along the bottom, each below what feeds the one above. */
  private void stack(List<Slot> column) {
    ToDoubleFunction<Slot> fedFrom =
        slot ->
            slot.in.stream().mapToDouble(band -> band.from().top).min().orElse(Double.MAX_VALUE);
    column.sort(Comparator.comparingDouble(fedFrom).thenComparingInt(SankeyPage::rank));
    double y = whole.top();
    for (Slot slot : column) {
      slot.top = Math.max(y + gap(slot), whole.top() + CAPTION);
      y = slot.top + scale * slot.room();
    }
  }

  private static int rank(Slot slot) {
    Sankey.Form form = (slot.in.isEmpty() ? slot.out : slot.in).get(0).flow().form();
    if (slot.in.isEmpty()) {
      return form == Sankey.Form.FUEL ? 0 : form == Sankey.Form.GAS ? 1 : 2;
    }
    return form == Sankey.Form.LOSS
        ? 4
        : (form == Sankey.Form.WORK ? 0 : 2) + (slot.out.isEmpty() ? 1 : 0);
  }

  private double left(Slot slot) {
    double margin = Math.min(MARGIN, pitch() / 2);
    return whole.left()
        + margin
        - BAR / 2
        + (whole.width() - 2 * margin) * slot.column / Math.max(1, columns.size() - 1);
  }

  /** The width that a caption can have. */
  private double pitch() {
    return whole.width() / Math.max(1, columns.size());
  }

  private Box bar(Slot slot, double power) {
    return Box.at(left(slot), slot.top, BAR, Math.max(1, scale * power));
  }

  private List<Point> outline(Band band) {
    double from = band.from().top + offset(band, band.from().out, each -> each.to().top);
    double to = band.to().top + offset(band, band.to().in, each -> each.from().top);
    double start = left(band.from()) + (band.from().node == null ? 0 : BAR);
    List<Point> upper =
        Series.sample(
            0,
            1,
            20,
            share ->
                new Point(
                    start + share * (left(band.to()) - start),
                    from + (to - from) * share * share * (3 - 2 * share)));
    List<Point> points = new ArrayList<>(upper);
    for (int i = upper.size() - 1; i >= 0; i--) {
      points.add(
          new Point(upper.get(i).x(), upper.get(i).y() + Math.max(1, scale * band.flow().power())));
    }
    return points;
  }

  private double offset(Band band, List<Band> bands, ToDoubleFunction<Band> order) {
    return scale
        * bands.stream()
            .filter(each -> order.applyAsDouble(each) < order.applyAsDouble(band))
            .mapToDouble(each -> each.flow().power())
            .sum();
  }

  @Override
  public Box area() {
    return area;
  }

  @Override
  public List<Mark> paint(Set<String> marked) {
    List<Mark> marks = new ArrayList<>();
    slots()
        .flatMap(slot -> slot.out.stream())
        .forEach(
            band ->
                marks.add(
                    Mark.area(
                        within(outline(band)),
                        Ink.NONE,
                        0,
                        scale * band.flow().power() < 2 ? Ink.FAINT : ink(band.flow().form()))));
    for (Slot slot : slots().toList()) {
      Sankey.Node node = slot.node;
      Box bar = bar(slot, slot.power());
      if (node == null || !bar.grown(1).overlaps(area)) {
        continue;
      }
      boolean lit = !Collections.disjoint(node.elements(), marked);
      if (slot.design > 0) {
        marks.add(Mark.area(within(bar(slot, slot.design).corners()), Ink.NONE, 0, Ink.FAINT));
      }
      if (lit) {
        marks.add(Mark.area(within(bar.grown(4).corners()), Ink.NONE, 0, Ink.ACCENT_WASH));
      }
      marks.add(Mark.area(within(bar.corners()), Ink.NONE, 0, lit ? Ink.ACCENT : Ink.OUTLINE));
      double size = Math.max(7.5, Math.min(SIZE, pitch() / 7.2));
      Point at = new Point(bar.centre().x(), Math.max(bar.top(), area.top() + CAPTION - 4) - 7);
      boolean outer = slot.column == 0 || slot.column == columns.size() - 1;
      double room = (outer ? Math.min(pitch(), 2 * MARGIN + 12) : pitch()) * SIZE / size;
      marks.add(
          new Mark.Text(
              new Point(at.x(), at.y() - size - 1),
              cut(node.name(), room),
              size,
              Mark.Align.MIDDLE,
              lit ? Ink.ACCENT : Ink.TEXT,
              true));
      marks.add(
          Mark.text(
              at.x(),
              at.y(),
              amount(slot.power()) + (pitch() > 105 ? ", " + share(slot.power()) : ""),
              size,
              Mark.Align.MIDDLE,
              Ink.TEXT));
    }
    double x = area.left();
    for (Sankey.Form form :
        slots()
            .flatMap(slot -> slot.out.stream())
            .map(band -> band.flow().form())
            .distinct()
            .sorted()
            .toList()) {
      x =
          key(
              marks,
              x,
              ink(form),
              switch (form) {
                case FUEL -> "fuel, heat";
                case GAS -> "gas";
                case WATER -> "water, steam";
                case WORK -> "power";
                case LOSS -> "loss";
              });
    }
    if (hasDesign) {
      key(marks, x, Ink.FAINT, "design");
    }
    return marks;
  }

  private double key(List<Mark> marks, double x, Ink ink, String name) {
    double y = area.bottom() + 12;
    marks.add(
        Mark.area(Box.at(x, y - 4, ink == Ink.FAINT ? BAR : 9, 9).corners(), Ink.NONE, 0, ink));
    marks.add(Mark.text(x + 12, y, name, SIZE, Mark.Align.START, Ink.MUTED));
    return x + 20 + 0.92 * Mark.textWidth(name, SIZE);
  }

  static String cut(String name, double room) {
    String text = name;
    for (int length = name.length() - 1;
        length > 3 && Mark.textWidth(text, SIZE) > room;
        length--) {
      text = name.substring(0, length) + "…";
    }
    return text;
  }

  private List<Point> within(List<Point> points) {
    return points.stream().map(area::nearest).toList();
  }

  private String amount(double power) {
    Unit unit = units.unitFor(input, Quantity.POWER);
    return Numbers.format(unit.fromSi(power), power < 0.02 * input ? 2 : 4) + " " + unit.symbol();
  }

  private String share(double power) {
    return Numbers.format(100 * power / input, power < 0.1 * input ? 2 : 3) + " %";
  }

  private static Ink ink(Sankey.Form form) {
    return switch (form) {
      case FUEL -> Ink.STEAM_BODY;
      case GAS -> Ink.HOT_BODY;
      case WATER -> Ink.COLD_BODY;
      case WORK -> Ink.GOOD_WASH;
      case LOSS -> Ink.GRID;
    };
  }

  @Override
  public Optional<Chart.Reading> readingAt(Point pointer) {
    for (Slot slot : slots().toList()) {
      Sankey.Node node = slot.node;
      if (node != null && bar(slot, slot.power()).grown(6).contains(pointer)) {
        return Optional.of(
            new Chart.Reading(
                pointer,
                node.elements().size() == 1 ? node.elements().iterator().next() : "",
                describe(node.name(), slot.power())
                    + (slot.design > 0 ? "\nat design " + amount(slot.design) : "")));
      }
    }
    return slots()
        .flatMap(slot -> slot.out.stream())
        .filter(band -> covers(outline(band), pointer))
        .findFirst()
        .map(
            band ->
                new Chart.Reading(
                    pointer,
                    "",
                    describe(
                        band.flow().from().name() + " to " + band.flow().to().name(),
                        band.flow().power())));
  }

  private String describe(String name, double power) {
    return name + "\n" + amount(power) + ", " + share(power) + " of all input";
  }

  private static boolean covers(List<Point> outline, Point pointer) {
    int last = outline.size() - 1;
    return IntStream.range(0, last / 2)
        .anyMatch(
            i ->
                Box.around(
                        List.of(
                            outline.get(i),
                            outline.get(i + 1),
                            outline.get(last - i),
                            outline.get(last - i - 1)))
                    .grown(1)
                    .contains(pointer));
  }
}
