package matchpoint.diagram;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import matchpoint.flowsheet.Point;

/** Finds each label a place that covers no symbol, line, note or other label. */
public final class LabelLayout {
  public static final LabelLayout NONE = new LabelLayout();

  private static final double CLEARANCE = 2;
  private static final int FURTHEST = 126;

  /** The room that the label of an element needs. */
  record Size(double width, double height) {}

  /**
   * Where a label lies.
   *
   * @param foot the point of the stream or symbol that it belongs to
   */
  public record Spot(Box box, Point foot) {
    Box leader() {
      return Box.between(box.nearest(foot), foot);
    }
  }

  private record Candidate(Spot spot, double cost) {}

  private final Map<String, Spot> spots = new LinkedHashMap<>();

  /** What each spot was found for: while that stays the same, the spot may be kept. */
  private final Map<String, List<Object>> occasions = new HashMap<>();

  private final Occupancy solids = new Occupancy();
  private final Occupancy lines = new Occupancy();

  private LabelLayout() {}

  /** Places the labels, keeping those of an earlier layout that still fit. */
  static LabelLayout of(Drawing drawing, Map<String, Size> sizes, LabelLayout earlier) {
    LabelLayout layout = new LabelLayout();
    Map<String, Supplier<List<Candidate>>> waiting = new LinkedHashMap<>();
    drawing.notes().forEach(note -> layout.solids.take(Drawing.box(note)));
    for (Figure figure : drawing.figures()) {
      layout.solids.take(figure.box());
      Size size = sizes.get(figure.id());
      if (size != null) {
        layout.occasions.put(figure.id(), List.of(size, figure.box()));
        waiting.put(figure.id(), () -> around(figure.box(), size));
      }
    }
    for (Signal signal : drawing.signals()) {
      for (int i = 1; i < signal.points().size(); i++) {
        layout.lines.take(Box.between(signal.points().get(i - 1), signal.points().get(i)).grown(1));
      }
    }
    List<Route> shortFirst = new ArrayList<>(drawing.routes());
    shortFirst.sort(
        Comparator.comparingDouble(each -> Geometry.manhattan(each.start().at(), each.end().at())));
    for (Route route : shortFirst) {
      for (int i = 0; i < route.pieces(); i++) {
        layout.lines.take(route.piece(i).grown(2));
      }
      Size size = sizes.get(route.id());
      if (size != null) {
        layout.occasions.put(route.id(), List.of(size, route.points()));
        waiting.put(route.id(), () -> along(route, size));
      }
    }
    earlier.spots.forEach(
        (id, spot) -> {
          if (Objects.equals(layout.occasions.get(id), earlier.occasions.get(id))
              && layout.fits(spot)) {
            layout.take(id, spot);
            waiting.remove(id);
          }
        });
    waiting.forEach((id, candidates) -> layout.placeBest(id, candidates.get()));
    return layout;
  }

  /** The labels that found room, by element. */
  public Map<String, Spot> spots() {
    return Collections.unmodifiableMap(spots);
  }

  private void placeBest(String id, List<Candidate> candidates) {
    Spot best = null;
    double lowest = Double.POSITIVE_INFINITY;
    for (Candidate each : candidates) {
      if (each.cost() < lowest && fits(each.spot())) {
        double cost = each.cost() + (crossesLine(each.spot()) ? 60 : 0);
        if (cost < lowest) {
          lowest = cost;
          best = each.spot();
        }
      }
    }
    if (best != null) {
      take(id, best);
    }
  }

  private boolean fits(Spot spot) {
    Box room = spot.box().grown(CLEARANCE);
    return solids.isFree(room) && lines.isFree(room) && solids.isFree(spot.leader());
  }

  private boolean crossesLine(Spot spot) {
    Point edge = spot.box().nearest(spot.foot());
    return !lines.isFree(Box.between(Heading.of(spot.foot(), edge).step(spot.foot(), 3), edge));
  }

  private void take(String id, Spot spot) {
    spots.put(id, spot);
    solids.take(spot.box().grown(1));
    lines.take(spot.leader());
  }

  private static List<Candidate> around(Box symbol, Size size) {
    List<Candidate> found = new ArrayList<>();
    List<Heading> sides = List.of(Heading.DOWN, Heading.UP, Heading.RIGHT, Heading.LEFT);
    for (int gap = 5; gap <= 65; gap += 10) {
      for (Heading side : sides) {
        Point middle = symbol.nearest(side.step(symbol.centre(), 1000));
        double reach =
            side.isHorizontal() ? symbol.height() + size.height() : symbol.width() + size.width();
        for (int slide = 0; slide <= reach / 2; slide = slide > 0 ? -slide : 5 - slide) {
          Box box = beside(side.turned(1).step(middle, slide), side, gap, size);
          double cost = 3 * gap + 0.5 * Math.abs(slide) + 4 * sides.indexOf(side);
          found.add(new Candidate(new Spot(box, symbol.nearest(box.centre())), cost));
        }
      }
    }
    return found;
  }

  private static List<Candidate> along(Route route, Size size) {
    List<Candidate> found = new ArrayList<>();
    for (int gap = 6; gap <= FURTHEST; gap += 10) {
      for (int i = 0; i < route.pieces(); i++) {
        Box piece = route.piece(i);
        double length = piece.width() + piece.height();
        boolean level = route.heading(i).isHorizontal();
        double step = Math.max(5, Geometry.snap(length / 20));
        for (double slide = 0; slide <= length / 2 - 5; slide = slide > 0 ? -slide : step - slide) {
          Point foot = route.heading(i).step(piece.centre(), slide);
          double cost = gap + 0.06 * Math.abs(slide) - 0.04 * Math.min(length, 200);
          Heading side = level ? Heading.UP : Heading.RIGHT;
          found.add(new Candidate(new Spot(beside(foot, side, gap, size), foot), cost));
          found.add(
              new Candidate(new Spot(beside(foot, side.opposite(), gap, size), foot), cost + 1));
        }
      }
    }
    return found;
  }

  private static Box beside(Point foot, Heading side, double gap, Size size) {
    Point centre = side.step(foot, gap + (side.isHorizontal() ? size.width() : size.height()) / 2);
    return Box.at(
        centre.x() - size.width() / 2, centre.y() - size.height() / 2, size.width(), size.height());
  }
}
