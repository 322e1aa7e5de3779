package matchpoint.diagram;

import matchpoint.flowsheet.Placement;
import matchpoint.flowsheet.Point;

/**
 * A place where a stream or shaft can meet a symbol.
 *
 * @param outward the way a route leaves it
 * @param inner where the line goes on to inside the symbol's box
 */
public record Anchor(Point at, Heading outward, Point inner) {
  Anchor placed(Placement placement) {
    Heading mirrored =
        placement.mirrored() && outward.isHorizontal() ? outward.opposite() : outward;
    return new Anchor(
        Geometry.place(placement, at),
        mirrored.turned(placement.quarterTurns()),
        Geometry.place(placement, inner));
  }

  /** The length of a route to the point, with a charge for each bend. */
  double costTo(Point target) {
    double ahead = outward.ahead(at, target);
    double aside = Math.abs(outward.turned(1).ahead(at, target));
    if (ahead >= 0) {
      return ahead + aside + (aside > 0 ? 20 : 0) + (ahead == 0 && aside > 0 ? 40 : 0);
    }
    return aside - ahead + (aside < 40 ? 140 : 70);
  }
}
