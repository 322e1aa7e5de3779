package matchpoint.diagram;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import matchpoint.component.PortSpec;
import matchpoint.flowsheet.Point;

/** Builds a symbol stroke by stroke. */
final class Sketch {
  private static final double OUTLINE = 1.6;

  private final Box box;
  private final List<Mark> marks = new ArrayList<>();
  private final Map<String, List<Anchor>> anchors = new LinkedHashMap<>();
  private boolean captioned = true;

  Sketch(double left, double top, double right, double bottom) {
    box = new Box(left, top, right, bottom);
  }

  Sketch shape(Ink fill, double... xy) {
    return shape(fill, Geometry.points(xy));
  }

  Sketch shape(Ink fill, List<Point> points) {
    return add(Mark.area(points, Ink.OUTLINE, OUTLINE, fill));
  }

  Sketch rectangle(Ink fill, double left, double top, double right, double bottom) {
    return shape(fill, new Box(left, top, right, bottom).corners());
  }

  /** A filled area with no outline. */
  Sketch patch(Ink fill, double... xy) {
    return add(Mark.area(Geometry.points(xy), Ink.NONE, 0, fill));
  }

  Sketch circle(Ink fill, double x, double y, double radius) {
    return add(new Mark.Disc(new Point(x, y), radius, Ink.OUTLINE, OUTLINE, fill));
  }

  Sketch line(Ink ink, double... xy) {
    return add(Mark.line(ink, OUTLINE, xy));
  }

  Sketch thin(double... xy) {
    return add(Mark.line(Ink.MUTED, 0.8, xy));
  }

  Sketch letters(double x, double y, String text, double size) {
    return add(new Mark.Text(new Point(x, y), text, size, Mark.Align.MIDDLE, Ink.OUTLINE, true));
  }

  /** A round steam drum, half full. */
  Sketch drum(double x, double y) {
    return circle(Ink.PAPER, x, y, 20)
        .add(Mark.area(Geometry.arc(x, y, 19.2, 0, 180), Ink.WATER, 0.8, Ink.COLD_BODY))
        .circle(Ink.NONE, x, y, 20);
  }

  /** A flame standing on the point. */
  Sketch flame(double x, double y, double height) {
    List<Point> outline = new ArrayList<>(Geometry.arc(0, -0.3, 0.3, -20, 200));
    outline.addAll(Geometry.points(-0.17, -0.68, -0.09, -0.54, -0.05, -0.8, 0.07, -1, 0.12, -0.72));
    return add(
        Mark.area(outline, Ink.STEAM, 0.8, Ink.FLUE_GAS)
            .moved(at -> new Point(x + at.x() * height, y + at.y() * height)));
  }

  Sketch add(Mark mark) {
    marks.add(mark);
    return this;
  }

  /** One more place for a port, on the edge of the box, with a lead to a point inside. */
  Sketch port(String name, Heading side, double innerX, double innerY) {
    Point inner = new Point(innerX, innerY);
    Point at = box.nearest(side.step(inner, 1000));
    anchors.computeIfAbsent(name, key -> new ArrayList<>()).add(new Anchor(at, side, inner));
    return this;
  }

  /** A port that can lie on several sides, at one distance from the centre. */
  Sketch radial(String name, double radius, Heading... sides) {
    for (Heading side : sides) {
      Point inner = side.step(new Point(0, 0), radius);
      port(name, side, inner.x(), inner.y());
    }
    return this;
  }

  Sketch through(double radius) {
    return radial("in", radius, Heading.LEFT).radial("out", radius, Heading.RIGHT);
  }

  Sketch shafts(double radius) {
    return radial("shaftA", radius, Heading.LEFT, Heading.RIGHT)
        .radial("shaftB", radius, Heading.RIGHT, Heading.LEFT);
  }

  Sketch uncaptioned() {
    captioned = false;
    return this;
  }

  /** The symbol with exactly the type's ports; any it has no place for may take a free one. */
  Symbol finish(List<PortSpec> ports) {
    Map<String, List<Anchor>> used = new LinkedHashMap<>();
    for (PortSpec port : ports) {
      List<Anchor> places = anchors.get(port.name());
      used.put(port.name(), places == null ? sparePlaces(port) : List.copyOf(places));
    }
    return new Symbol(box, List.copyOf(marks), used, captioned);
  }

  private List<Anchor> sparePlaces(PortSpec port) {
    Heading first = port.role() == PortSpec.Role.INLET ? Heading.LEFT : Heading.RIGHT;
    List<Anchor> places = new ArrayList<>();
    for (Heading side : List.of(first, Heading.DOWN, Heading.UP)) {
      for (int offset : new int[] {0, 20, -20}) {
        Point at = box.nearest(side.step(side.turned(1).step(new Point(0, 0), offset), 1000));
        places.add(new Anchor(at, side, at));
      }
    }
    return places;
  }
}
