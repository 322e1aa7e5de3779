package matchpoint.diagram;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import matchpoint.flowsheet.Point;
import org.jspecify.annotations.Nullable;

/** Finds each label a place that covers no symbol, line, note or other label. */
public final class LabelLayout {
  public static final LabelLayout NONE = new LabelLayout();

  private static final double CLEARANCE = 2;

  /** From its stream, for a label of the usual size. That of a symbol stays within half of it. */
  static final int FURTHEST = 130;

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

  private final Map<String, Integer> forms = new HashMap<>();
  private final Occupancy solids = new Occupancy();
  private final Occupancy lines = new Occupancy();

  private @Nullable Drawing drawing;

  private LabelLayout() {}

  /**
   * Places the labels in the order of the map, keeping those of an earlier layout that still fit.
   *
   * @param sizes for each element the forms that its label can take, the fullest first
   * @param furthest how far from its element a label may lie
   */
  static LabelLayout of(
      Drawing drawing, Map<String, List<Size>> sizes, double furthest, LabelLayout earlier) {
    LabelLayout layout = new LabelLayout();
    layout.occupy(drawing);
    Map<String, List<Size>> waiting = new LinkedHashMap<>(sizes);
    sizes.forEach(
        (id, forms) -> {
          layout.occasions.put(
              id,
              List.of(
                  forms,
                  drawing
                      .figure(id)
                      .<Object>map(Figure::box)
                      .orElseGet(() -> drawing.route(id).orElseThrow().points()),
                  drawing.draggedLabel(id)));
          drawing
              .draggedLabel(id)
              .ifPresent(
                  centre -> {
                    if (layout.pin(drawing, id, forms, centre, furthest == FURTHEST)) {
                      waiting.remove(id);
                    }
                  });
        });
    earlier.spots.forEach(
        (id, spot) -> {
          if (waiting.containsKey(id)
              && Objects.equals(layout.occasions.get(id), earlier.occasions.get(id))
              && layout.fits(spot)) {
            layout.take(id, spot, earlier.form(id));
            waiting.remove(id);
          }
        });
    // A label that found no room in the very same drawing will find none now. During a drag it
    // waits for the end.
    if (drawing.provisional || drawing.equals(earlier.drawing)) {
      waiting
          .keySet()
          .removeIf(
              id ->
                  !earlier.spots.containsKey(id)
                      && Objects.equals(layout.occasions.get(id), earlier.occasions.get(id)));
    }
    waiting.forEach(
        (id, forms) -> {
          for (int form = 0; form < forms.size() && !layout.spots.containsKey(id); form++) {
            Size size = forms.get(form);
            layout.placeBest(
                id,
                form,
                drawing
                    .figure(id)
                    .map(figure -> around(figure.box(), size, furthest))
                    .orElseGet(() -> along(drawing.route(id).orElseThrow(), size, furthest)));
          }
        });
    return layout;
  }

  private void occupy(Drawing drawn) {
    drawing = drawn;
    drawn.notes().forEach(note -> solids.take(Drawing.box(note)));
    drawn.figures().forEach(figure -> solids.take(figure.box()));
    for (Signal signal : drawn.signals()) {
      for (int i = 1; i < signal.points().size(); i++) {
        lines.take(Box.between(signal.points().get(i - 1), signal.points().get(i)).grown(1));
      }
    }
    for (Route route : drawn.routes()) {
      for (int i = 0; i < route.pieces(); i++) {
        lines.take(route.piece(i).grown(2));
      }
    }
  }

  /**
   * At its own size a dragged label stays whatever it covers. An enlarged one stays if some form of
   * it has room.
   */
  private boolean pin(Drawing drawn, String id, List<Size> forms, Point centre, boolean always) {
    Point foot =
        drawn
            .figure(id)
            .map(figure -> figure.box().nearest(centre))
            .orElseGet(() -> drawn.route(id).orElseThrow().nearest(centre));
    for (int form = 0; form < forms.size(); form++) {
      Size size = forms.get(form);
      Box box =
          Box.at(
              centre.x() - size.width() / 2,
              centre.y() - size.height() / 2,
              size.width(),
              size.height());
      if (always || solids.isFree(box)) {
        spots.put(id, new Spot(box, foot));
        this.forms.put(id, form);
        solids.take(box.grown(1));
        return true;
      }
    }
    return false;
  }

  /** Which of its forms the label took. */
  int form(String id) {
    return forms.getOrDefault(id, 0);
  }

  /** The labels that found room, by element. */
  public Map<String, Spot> spots() {
    return Collections.unmodifiableMap(spots);
  }

  private void placeBest(String id, int form, List<Candidate> candidates) {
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
      take(id, best, form);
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

  private void take(String id, Spot spot, int form) {
    forms.put(id, form);
    spots.put(id, spot);
    solids.take(spot.box().grown(1));
    lines.take(spot.leader());
  }

  private static List<Candidate> around(Box symbol, Size size, double furthest) {
    List<Candidate> found = new ArrayList<>();
    List<Heading> sides = List.of(Heading.DOWN, Heading.UP, Heading.RIGHT, Heading.LEFT);
    for (int gap = 5; gap <= furthest / 2; gap += 10) {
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

  private static List<Candidate> along(Route route, Size size, double furthest) {
    List<Candidate> found = new ArrayList<>();
    for (int gap = 6; gap <= furthest; gap += 10) {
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
