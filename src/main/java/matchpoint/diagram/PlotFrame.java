package matchpoint.diagram;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import matchpoint.flowsheet.Point;
import matchpoint.units.Numbers;
import matchpoint.units.Unit;
import matchpoint.units.UnitSystem;

/** A plot fitted into a rectangle, in display units. */
public final class PlotFrame {
  private static final double SIZE = 10;

  /** The height of the row that holds the upright axis's title and the legend. */
  private static final double HEAD = 10;

  /** One axis: round ends and ticks in display units, and the stretch of the page they cover. */
  private record Scale(Unit unit, double low, double high, double step, double from, double to) {
    static Scale over(DoubleStream si, Unit unit, double from, double to, double tickRoom) {
      DoubleSummaryStatistics range =
          si.filter(Double::isFinite).map(unit::fromSi).summaryStatistics();
      double min = range.getCount() == 0 ? 0 : range.getMin();
      double span = range.getCount() == 0 ? 1 : Math.max(range.getMax() - min, 1e-6);
      double rough = span / Math.max(2, Math.abs(to - from) / tickRoom);
      double decade = Math.pow(10, Math.floor(Math.log10(rough)));
      double step =
          decade * DoubleStream.of(1, 2, 5).filter(n -> n * decade >= rough).findFirst().orElse(10);
      double half = step / 2;
      return new Scale(
          unit,
          Math.floor(min / half + 0.02) * half,
          Math.ceil((min + span * 1.02) / half) * half,
          step,
          from,
          to);
    }

    double page(double shown) {
      return from + (to - from) * (shown - low) / (high - low);
    }

    double[] ticks() {
      return DoubleStream.iterate(Math.ceil(low / step - 1e-9), n -> n + 1)
          .map(n -> n * step)
          .takeWhile(tick -> tick <= high + step * 1e-9)
          .limit(100)
          .toArray();
    }
  }

  private final Plot plot;
  private final Box area;
  private final Scale across;
  private final Scale up;

  public PlotFrame(Plot plot, UnitSystem units, double width, double height) {
    this.plot = plot;
    area = new Box(42, 24, Math.max(60, width - 14), Math.max(40, height - 34));
    List<Point> all = plot.series().stream().flatMap(each -> each.points().stream()).toList();
    Unit xUnit = units.unit(plot.x().quantity());
    Unit yUnit = units.unit(plot.y().quantity());
    across = Scale.over(all.stream().mapToDouble(Point::x), xUnit, area.left(), area.right(), 44);
    up = Scale.over(all.stream().mapToDouble(Point::y), yUnit, area.bottom(), area.top(), 24);
  }

  public Point toPage(Point si) {
    return new Point(across.page(across.unit().fromSi(si.x())), up.page(up.unit().fromSi(si.y())));
  }

  /** Axes, series and legend, with the series of the marked elements standing out. */
  public List<Mark> paint(Set<String> marked) {
    List<Mark> marks = new ArrayList<>();
    Occupancy captions = new Occupancy();
    paintAxes(marks);
    for (Plot.Series series : plot.series()) {
      List<Point> points = series.points().stream().map(this::toPage).toList();
      boolean lit = marked.contains(series.element());
      switch (series.kind()) {
        case GUIDE -> marks.add(Mark.line(points, series.ink(), 1));
        case REFERENCE -> marks.add(Mark.dashed(points, series.ink(), 1.2));
        case LINE -> {
          if (lit) {
            marks.add(Mark.line(points, Ink.ACCENT_WASH, 9));
          }
          marks.add(Mark.line(points, series.ink(), lit ? 2.6 : 1.8));
        }
        case CAPTION -> {
          double width = Mark.textWidth(series.legend(), SIZE);
          Box room =
              Box.at(points.get(0).x() - 3 - width, points.get(0).y() - 2 - SIZE, width, SIZE);
          if (captions.isFree(room)) {
            captions.take(room);
            marks.add(text(room.right(), room.centre().y(), series.legend(), Mark.Align.END));
          }
        }
        case POINTS -> {
          for (Point at : points) {
            marks.add(
                new Mark.Disc(at, lit ? 5 : 2.4, series.ink(), 1.3, lit ? Ink.ACCENT : Ink.PAPER));
          }
        }
      }
    }
    paintLegend(marks);
    return marks;
  }

  private void paintAxes(List<Mark> marks) {
    for (double tick : across.ticks()) {
      double x = across.page(tick);
      marks.add(Mark.line(Ink.GRID, 1, x, area.top(), x, area.bottom()));
      marks.add(text(x, area.bottom() + 9, Numbers.format(tick, 6), Mark.Align.MIDDLE));
    }
    for (double tick : up.ticks()) {
      double y = up.page(tick);
      marks.add(Mark.line(Ink.GRID, 1, area.left(), y, area.right(), y));
      marks.add(text(area.left() - 5, y, Numbers.format(tick, 6), Mark.Align.END));
    }
    marks.add(
        Mark.line(
            Ink.MUTED,
            1,
            area.left(),
            area.top(),
            area.left(),
            area.bottom(),
            area.right(),
            area.bottom()));
    marks.add(
        text(area.centre().x(), area.bottom() + 23, title(plot.x(), across), Mark.Align.MIDDLE));
    marks.add(text(8, HEAD, title(plot.y(), up), Mark.Align.START));
  }

  private void paintLegend(List<Mark> marks) {
    Map<String, Plot.Series> entries = new LinkedHashMap<>();
    plot.series().stream()
        .filter(each -> each.kind() != Plot.Kind.CAPTION && !each.legend().isEmpty())
        .forEach(each -> entries.putIfAbsent(each.legend(), each));
    double x = area.right();
    for (Plot.Series entry : entries.values()) {
      x -= Mark.textWidth(entry.legend(), SIZE);
      marks.add(text(x, HEAD, entry.legend(), Mark.Align.START));
      boolean dashed = entry.kind() == Plot.Kind.REFERENCE;
      marks.add(
          new Mark.Line(
              Geometry.points(x - 17, HEAD, x - 4, HEAD),
              entry.ink(),
              dashed ? 1.2 : 1.8,
              Ink.NONE,
              dashed));
      x -= 25;
    }
  }

  private static String title(Plot.Axis axis, Scale scale) {
    String symbol = scale.unit().symbol();
    return symbol.isEmpty() ? axis.name() : axis.name() + " [" + symbol + "]";
  }

  private static Mark text(double x, double y, String text, Mark.Align align) {
    return Mark.text(x, y, text, SIZE, align, Ink.MUTED);
  }
}
