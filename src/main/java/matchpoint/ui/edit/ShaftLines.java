package matchpoint.ui.edit;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import matchpoint.diagram.Drawing;
import matchpoint.diagram.Route;
import matchpoint.flowsheet.Edits;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.PortRef;
import matchpoint.flowsheet.Selection;

/** Keeps the machines of a shaft on one line. */
public final class ShaftLines {
  private ShaftLines() {}

  /**
   * Moves the selection. Machines on a straight shaft with it follow sideways, so that it stays
   * straight.
   */
  public static Flowsheet move(
      Flowsheet sheet, Drawing drawing, Selection selection, double dx, double dy) {
    Flowsheet moved = Edits.move(sheet, selection, dx, dy);
    moved = Edits.move(moved, followers(drawing, selection, true), 0, dy);
    return Edits.move(moved, followers(drawing, selection, false), dx, 0);
  }

  private static Selection followers(Drawing drawing, Selection leaders, boolean level) {
    Set<String> line = new HashSet<>(leaders.elements());
    for (int known = -1; known < line.size(); ) {
      known = line.size();
      for (Route route : drawing.routes()) {
        List<String> ends =
            List.of(route.connection().from().component(), route.connection().to().component());
        if (route.shaft()
            && route.pieces() == 1
            && route.heading(0).isHorizontal() == level
            && !Collections.disjoint(line, ends)) {
          line.addAll(ends);
        }
      }
    }
    return Selection.of(line).minus(leaders);
  }

  /**
   * Brings the side of a new shaft that has fewer machines into line with the other, if there is
   * room for it.
   */
  static Flowsheet aligned(Flowsheet sheet, Drawing earlier, String shaft) {
    Drawing drawing = earlier.adjustedTo(sheet);
    Route route = drawing.route(shaft).orElseThrow();
    boolean level = route.start().outward().isHorizontal();
    if (route.pieces() == 1 || route.start().outward() != route.end().outward().opposite()) {
      return sheet;
    }
    Selection first = side(drawing, route.connection().from(), level);
    Selection second = side(drawing, route.connection().to(), level);
    double dx = level ? 0 : route.start().at().x() - route.end().at().x();
    double dy = level ? route.start().at().y() - route.end().at().y() : 0;
    List<Flowsheet> ways =
        List.of(Edits.move(sheet, second, dx, dy), Edits.move(sheet, first, -dx, -dy));
    return IntStream.of(second.size() <= first.size() ? new int[] {0, 1} : new int[] {1, 0})
        .mapToObj(ways::get)
        .filter(way -> isClear(drawing.adjustedTo(way), first.plus(second), shaft))
        .findFirst()
        .orElse(sheet);
  }

  private static Selection side(Drawing drawing, PortRef end, boolean level) {
    Selection machine = Selection.of(end.component());
    return machine.plus(followers(drawing, machine, level));
  }

  private static boolean isClear(Drawing drawing, Selection machines, String shaft) {
    return drawing.route(shaft).orElseThrow().pieces() == 1
        && machines.elements().stream()
            .flatMap(id -> drawing.figure(id).stream())
            .allMatch(
                machine ->
                    drawing.figures().stream()
                            .filter(other -> other.box().overlaps(machine.box()))
                            .count()
                        == 1);
  }
}
