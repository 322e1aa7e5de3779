package matchpoint.diagram.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import matchpoint.diagram.Box;
import matchpoint.diagram.Ink;
import matchpoint.diagram.Mark;
import matchpoint.flowsheet.Point;
import matchpoint.units.Quantity;
import matchpoint.units.UnitSystem;

/**
 * Ranked bars of power, the largest on top.
 *
 * @param remark a line under them, such as their total
 */
record Bars(String title, List<Bar> bars, Series.Label remark) implements Chart {
  /** One element's W, which may be negative, and those at design; NaN for none. */
  record Bar(String element, double power, double design) {}

  private static final double SIZE = 11;
  private static final double LEAST_PITCH = 15;
  private static final double MOST_PITCH = 30;

  Bars {
    bars =
        bars.stream()
            .sorted(
                Comparator.comparingDouble((Bar bar) -> -Math.abs(bar.power))
                    .thenComparing(Bar::element))
            .toList();
  }

  @Override
  public Page lay(UnitSystem units, double width, double height, Box zoom) {
    return new Laid(
        this, units, new Box(8, 4, Math.max(120, width - 8), Math.max(60, height - 22)));
  }

  /** Those that find no room are summed in a last bar. */
  private List<Bar> fitting(int rows) {
    if (bars.size() <= rows) {
      return bars;
    }
    List<Bar> rest = bars.subList(rows - 1, bars.size());
    return Stream.concat(
            bars.stream().limit(rows - 1),
            Stream.of(
                new Bar(
                    rest.size() + " others",
                    rest.stream().mapToDouble(Bar::power).sum(),
                    rest.stream().mapToDouble(Bar::design).sum())))
        .toList();
  }

  private static final class Laid implements Page {
    private final Bars chart;
    private final UnitSystem units;
    private final Box area;
    private final List<Bar> shown;
    private final double pitch;

    Laid(Bars chart, UnitSystem units, Box area) {
      this.chart = chart;
      this.units = units;
      this.area = area;
      shown = chart.fitting(Math.max(2, (int) (area.height() / LEAST_PITCH)));
      pitch = Math.min(MOST_PITCH, area.height() / Math.max(1, shown.size()));
    }

    @Override
    public Box area() {
      return area;
    }

    private String amount(double power) {
      return Scale.brief(power, Quantity.POWER, units);
    }

    @Override
    public List<Mark> paint(Set<String> marked) {
      double left =
          area.left()
              + 6
              + Math.min(
                  0.42 * area.width(),
                  shown.stream()
                      .mapToDouble(bar -> Mark.textWidth(bar.element, SIZE))
                      .max()
                      .orElse(0));
      DoubleSummaryStatistics range =
          DoubleStream.concat(
                  DoubleStream.of(0),
                  shown.stream().flatMapToDouble(bar -> DoubleStream.of(bar.power, bar.design)))
              .filter(Double::isFinite)
              .summaryStatistics();
      double scale =
          Math.max(0, area.right() - left - Mark.textWidth("-0.000 MW", SIZE) - 4)
              / Math.max(1, range.getMax() - range.getMin());
      double zero = left - scale * range.getMin();
      List<Mark> marks = new ArrayList<>();
      for (int i = 0; i < shown.size(); i++) {
        Bar bar = shown.get(i);
        double y = area.top() + (i + 0.5) * pitch;
        double end = zero + scale * bar.power;
        boolean lit = marked.contains(bar.element);
        marks.add(
            Mark.area(
                Box.between(new Point(zero, y - 0.33 * pitch), new Point(end, y + 0.33 * pitch))
                    .corners(),
                Ink.NONE,
                0,
                lit ? Ink.ACCENT : bar.power < 0 ? Ink.AIR : Ink.FLUE_GAS));
        if (Double.isFinite(bar.design)) {
          double then = zero + scale * bar.design;
          marks.add(Mark.line(Ink.MUTED, 1.4, then, y - 0.42 * pitch, then, y + 0.42 * pitch));
          end = Math.max(end, then);
        }
        marks.add(
            new Mark.Text(
                new Point(left - 6, y),
                SankeyPage.cut(bar.element, (left - 6 - area.left()) * 10 / SIZE + 1),
                SIZE,
                Mark.Align.END,
                Ink.TEXT,
                lit));
        marks.add(
            Mark.text(
                Math.max(zero, end) + 4, y, amount(bar.power), SIZE, Mark.Align.START, Ink.TEXT));
      }
      marks.add(
          Mark.text(
              area.left(),
              area.bottom() + 12,
              SankeyPage.cut(chart.remark.in(units), area.width()),
              10,
              Mark.Align.START,
              Ink.MUTED));
      return marks;
    }

    @Override
    public Optional<Reading> readingAt(Point pointer) {
      int row = (int) Math.floor((pointer.y() - area.top()) / pitch);
      return row < 0 || row >= shown.size()
          ? Optional.empty()
          : Optional.of(shown.get(row))
              .map(
                  bar ->
                      new Reading(
                          pointer,
                          chart.bars.contains(bar) ? bar.element : "",
                          bar.element
                              + "\n"
                              + amount(bar.power)
                              + (Double.isFinite(bar.design)
                                  ? "\nat design " + amount(bar.design)
                                  : "")));
    }
  }
}
