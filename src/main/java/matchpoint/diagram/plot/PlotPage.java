package matchpoint.diagram.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import matchpoint.diagram.Box;
import matchpoint.diagram.Geometry;
import matchpoint.diagram.Ink;
import matchpoint.diagram.Mark;
import matchpoint.flowsheet.Point;
import matchpoint.units.Numbers;
import matchpoint.units.Quantity;
import matchpoint.units.UnitSystem;

/** A plot fitted onto a page: axes, series, labels, and the legend below. */
final class PlotPage implements Chart.Page {
  private static final double SIZE = 10.5;
  private static final double ROW = 15;
  private static final double REACH = 14;

  /** The share of the y axis that is added below the data, for the crosses of gaps. */
  private static final double GAP_ROOM = 0.1;

  /** With more points than this, a curve's dots would run together. */
  private static final int MOST_DOTS = 60;

  private final Plot plot;
  private final UnitSystem units;
  private final Scale across;
  private final Scale up;
  private final Box area;
  private final List<Mark> legend = new ArrayList<>();

  /** The points of each series, on the page. */
  private final List<List<Point>> placed;

  PlotPage(Plot plot, UnitSystem units, double width, double height, Box zoom) {
    this.plot = plot;
    this.units = units;
    List<Point> held =
        plot.series().stream()
            .filter(each -> each.kind() != Series.Kind.BACKDROP)
            .flatMap(each -> each.points().stream())
            .toList();
    Scale xs =
        Scale.over(held.stream().mapToDouble(Point::x), plot.x().quantity(), units)
            .part(zoom.left(), zoom.right());
    Scale ys =
        Scale.over(held.stream().mapToDouble(Point::y), plot.y().quantity(), units)
            .part(
                plot.series().stream().anyMatch(each -> each.kind() == Series.Kind.GAP)
                    ? -GAP_ROOM
                    : 0,
                1)
            .part(1 - zoom.bottom(), 1 - zoom.top());
    double legendHeight = layLegend(width);
    double bottom = Math.max(64, height - 36 - legendHeight);
    double left =
        12
            + Arrays.stream(ys.ticks((bottom - 24) / 22))
                .map(tick -> Mark.textWidth(number(tick), SIZE))
                .max()
                .orElse(0);
    area = new Box(Math.max(36, left), 24, Math.max(left + 40, width - 16), bottom);
    // The angles of a velocity triangle are true only if both axes have one scale.
    double stretch =
        plot.x().quantity() == Quantity.VELOCITY && plot.y().quantity() == Quantity.VELOCITY
            ? (ys.high() - ys.low()) / area.height() / ((xs.high() - xs.low()) / area.width())
            : 1;
    across = xs.widened(stretch);
    up = ys.widened(1 / stretch);
    legend.replaceAll(mark -> mark.moved(at -> new Point(at.x(), at.y() + bottom + 42)));
    placed =
        plot.series().stream()
            .map(each -> each.points().stream().map(at -> toPage(each, at)).toList())
            .toList();
  }

  @Override
  public Box area() {
    return area;
  }

  Point toPage(Point si) {
    return new Point(x(across.unit().fromSi(si.x())), y(up.unit().fromSi(si.y())));
  }

  private Point toPage(Series series, Point si) {
    return series.kind() == Series.Kind.GAP
        ? new Point(toPage(si).x(), area.bottom() - 6)
        : toPage(si);
  }

  private double x(double shown) {
    return area.left() + area.width() * across.share(shown);
  }

  private double y(double shown) {
    return area.bottom() - area.height() * up.share(shown);
  }

  /** Gives its height. */
  private double layLegend(double width) {
    Map<String, Series> entries = new LinkedHashMap<>();
    (plot.legend().isEmpty()
            ? Stream.concat(
                plot.series().stream().filter(each -> !isBackground(each)), plot.series().stream())
            : plot.legend().stream())
        .forEach(each -> entries.putIfAbsent(each.legend(), each));
    entries.remove("");
    double x = 10;
    double y = 0;
    for (Series entry : entries.values()) {
      double room = 32 + 0.94 * Mark.textWidth(entry.legend(), SIZE);
      if (x > 10 && x + room > width) {
        x = 10;
        y += ROW;
      }
      if (entry.kind().isLine()) {
        legend.add(line(entry, Geometry.points(x, y, x + 16, y), false));
      } else {
        legend.addAll(dot(entry, new Point(x + 9, y), false));
      }
      legend.add(text(x + 21, y, entry.legend(), Mark.Align.START));
      x += room;
    }
    return entries.isEmpty() ? 0 : y + ROW + 2;
  }

  private static boolean isBackground(Series series) {
    return series.kind().compareTo(Series.Kind.REFERENCE) <= 0
        || series.kind() == Series.Kind.REFERENCE_POINT;
  }

  @Override
  public List<Mark> paint(Set<String> marked) {
    List<Mark> marks = axes();
    Box reach = area.grown(0.5);
    // Of many points that share a pixel, one is enough.
    Set<List<Object>> dotted = new HashSet<>();
    for (int i = 0; i < placed.size(); i++) {
      Series series = plot.series().get(i);
      boolean lit = marked.contains(series.element());
      if (series.kind().isLine()) {
        for (List<Point> piece : Clipping.pieces(placed.get(i), reach)) {
          if (lit) {
            marks.add(Mark.line(piece, Ink.ACCENT_WASH, 9));
          }
          marks.add(
              line(series, piece.size() > 2 * area.width() ? Clipping.thinned(piece) : piece, lit));
        }
      }
      List<Point> points = placed.get(i);
      for (int k = 0; k < points.size(); k++) {
        Point at = points.get(k);
        if (hasDot(series, points, k)
            && reach.contains(at)
            && (dotted.add(
                    List.of(
                        series.kind(),
                        series.ink(),
                        Math.round(at.x() / 2),
                        Math.round(at.y() / 2)))
                || lit)) {
          marks.addAll(dot(series, at, lit));
        }
      }
    }
    marks.addAll(labels(marked));
    marks.addAll(legend);
    return marks;
  }

  private static boolean hasDot(Series series, List<Point> points, int k) {
    if (series.kind() != Series.Kind.CURVE) {
      return !series.kind().isLine() || series.kind() == Series.Kind.SPAN;
    }
    return points.size() <= MOST_DOTS
        || ((k == 0 || !Clipping.isFinite(points.get(k - 1)))
            && (k == points.size() - 1 || !Clipping.isFinite(points.get(k + 1))));
  }

  private static Mark line(Series series, List<Point> points, boolean lit) {
    return switch (series.kind()) {
      case BACKDROP -> Mark.line(points, series.ink(), 0.7);
      case GUIDE -> Mark.line(points, series.ink(), 1);
      case REFERENCE -> Mark.dashed(points, series.ink(), 1.3);
      case DASHED -> Mark.dashed(points, series.ink(), 1.6);
      default ->
          Mark.line(points, series.ink(), lit ? 2.6 : series.points().size() > 500 ? 0.7 : 1.8);
    };
  }

  private static List<Mark> dot(Series series, Point at, boolean lit) {
    Ink ink = series.ink();
    if (series.kind() == Series.Kind.GAP) {
      return List.of(
          Mark.line(ink, 1.6, at.x() - 3.5, at.y() - 3.5, at.x() + 3.5, at.y() + 3.5),
          Mark.line(ink, 1.6, at.x() - 3.5, at.y() + 3.5, at.x() + 3.5, at.y() - 3.5));
    }
    Mark dot =
        switch (series.kind()) {
          case FOCUS -> new Mark.Disc(at, 4.5, Ink.PAPER, 1.2, ink);
          case REFERENCE_POINT -> new Mark.Disc(at, 5, Ink.MUTED, 1.2, Ink.NONE);
          case POINTS -> new Mark.Disc(at, lit ? 4.5 : 2.4, ink, 1.3, lit ? Ink.ACCENT : Ink.PAPER);
          default -> new Mark.Disc(at, 2, ink, 0.6, ink);
        };
    return lit && !series.kind().isLine()
        ? List.of(new Mark.Disc(at, 9, Ink.NONE, 0, Ink.ACCENT_WASH), dot)
        : List.of(dot);
  }

  private List<Mark> labels(Set<String> marked) {
    List<List<Point>> solid =
        IntStream.range(0, placed.size())
            .filter(
                i ->
                    plot.series().get(i).kind().isLine()
                        && (!isBackground(plot.series().get(i))
                            || isNamedGuide(plot.series().get(i))))
            .mapToObj(placed::get)
            .toList();
    PlotLabels labels = new PlotLabels(area, solid);
    IntStream.range(0, placed.size())
        .filter(i -> plot.series().get(i).kind() == Series.Kind.FOCUS)
        .forEach(i -> placed.get(i).forEach(labels::keepClear));
    for (int i = placed.size() - 1; i >= 0; i--) {
      Series series = plot.series().get(i);
      boolean lit = marked.contains(series.element()) && series.kind() == Series.Kind.POINTS;
      String text = lit ? series.element() : series.label().in(units);
      if (!text.isEmpty() && series.kind() != Series.Kind.GAP) {
        boolean needed = lit || series.kind().compareTo(Series.Kind.SPAN) >= 0;
        Ink ink =
            needed && series.ink() != Ink.ERROR
                ? Ink.TEXT
                : series.ink() == Ink.FAINT ? Ink.MUTED : series.ink();
        labels.write(text, ink, anchors(series, placed.get(i)), needed);
      }
    }
    return labels.marks();
  }

  /** A label across such a line could be taken for that line's own. */
  private boolean isNamedGuide(Series series) {
    return series.kind() == Series.Kind.GUIDE && !series.label().in(units).isEmpty();
  }

  /** The end of a thin line, and the middle of any other, come first. */
  private List<Point> anchors(Series series, List<Point> points) {
    if (!series.kind().isLine()) {
      return points.stream().filter(area::contains).toList();
    }
    List<Point> seen = Clipping.pieces(points, area).stream().flatMap(List::stream).toList();
    if (seen.isEmpty()) {
      return seen;
    }
    return (isBackground(series)
            ? (series.kind() == Series.Kind.GUIDE
                ? DoubleStream.of(1, 0, 0.93)
                : DoubleStream.of(1, 0.93, 0.85))
            : series.kind() == Series.Kind.SPAN
                ? DoubleStream.of(0.5)
                : DoubleStream.of(0.5, 0.3, 0.7, 0.1, 0.9, 0))
        .map(share -> share * (seen.size() - 1))
        .mapToObj(
            place ->
                Clipping.between(
                    seen.get((int) place), seen.get((int) Math.ceil(place)), place % 1))
        .toList();
  }

  private List<Mark> axes() {
    List<Mark> marks = new ArrayList<>();
    double widest =
        Arrays.stream(across.ticks(10))
            .map(tick -> Mark.textWidth(number(tick), SIZE))
            .max()
            .orElse(0);
    for (double tick : across.ticks(area.width() / Math.max(34, widest + 14))) {
      marks.add(Mark.line(Ink.GRID, 1, x(tick), area.top(), x(tick), area.bottom()));
      marks.add(text(x(tick), area.bottom() + 10, number(tick), Mark.Align.MIDDLE));
    }
    for (double tick : up.ticks(area.height() / 22)) {
      marks.add(
          Mark.line(
              tick == 0 && up.low() < 0 ? Ink.FAINT : Ink.GRID,
              1,
              area.left(),
              y(tick),
              area.right(),
              y(tick)));
      marks.add(text(area.left() - 5, y(tick), number(tick), Mark.Align.END));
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
        Mark.text(
            area.centre().x(),
            area.bottom() + 25,
            across.title(plot.x().name()),
            SIZE,
            Mark.Align.MIDDLE,
            Ink.TEXT));
    marks.add(Mark.text(8, 11, up.title(plot.y().name()), SIZE, Mark.Align.START, Ink.TEXT));
    return marks;
  }

  /** Points win over the lines through them, and the current state over its background. */
  @Override
  public Optional<Chart.Reading> readingAt(Point pointer) {
    Chart.Reading best = null;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < placed.size() && area.grown(REACH).contains(pointer); i++) {
      Series series = plot.series().get(i);
      List<Point> points = placed.get(i);
      boolean between = series.kind().isLine() && series.kind() != Series.Kind.CURVE;
      for (int k = 0; k < points.size(); k++) {
        int next = between ? Math.min(k + 1, points.size() - 1) : k;
        double share = nearestShare(points.get(k), points.get(next), pointer);
        Point at = Clipping.between(points.get(k), points.get(next), share);
        double distance = Math.hypot(at.x() - pointer.x(), at.y() - pointer.y());
        double cost = distance + (between ? 6 : 0) + (isBackground(series) ? 4 : 0);
        if (distance <= REACH && cost <= least && area.grown(1).contains(at)) {
          least = cost;
          best =
              new Chart.Reading(
                  at,
                  series.element(),
                  describe(
                      series,
                      Clipping.between(series.points().get(k), series.points().get(next), share)));
        }
      }
    }
    return Optional.ofNullable(best);
  }

  private static double nearestShare(Point a, Point b, Point pointer) {
    double dx = b.x() - a.x();
    double dy = b.y() - a.y();
    double share = ((pointer.x() - a.x()) * dx + (pointer.y() - a.y()) * dy) / (dx * dx + dy * dy);
    return Double.isFinite(share) ? Math.max(0, Math.min(1, share)) : 0;
  }

  private String describe(Series series, Point si) {
    String label = series.label().in(units);
    String x = plot.x().name() + ": " + across.text(si.x());
    if (series.kind() == Series.Kind.GAP) {
      return x + "\n" + label;
    }
    String heading =
        Stream.of(series.element(), label.startsWith(series.legend()) ? "" : series.legend(), label)
            .filter(each -> !each.isEmpty())
            .distinct()
            .collect(Collectors.joining(", "));
    return (heading + "\n" + plot.y().name() + ": " + up.text(si.y()) + "\n" + x).strip();
  }

  private static String number(double tick) {
    return Numbers.format(tick, 9);
  }

  private static Mark text(double x, double y, String text, Mark.Align align) {
    return Mark.text(x, y, text, SIZE, align, Ink.MUTED);
  }
}
