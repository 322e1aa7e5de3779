package matchpoint.ui.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javafx.geometry.Point2D;
import matchpoint.component.PortSpec;
import matchpoint.component.Severity;
import matchpoint.diagram.Box;
import matchpoint.diagram.Drawing;
import matchpoint.diagram.Figure;
import matchpoint.diagram.Geometry;
import matchpoint.diagram.Ink;
import matchpoint.diagram.Mark;
import matchpoint.diagram.Route;
import matchpoint.diagram.Signal;
import matchpoint.flowsheet.Point;
import matchpoint.flowsheet.PortRef;
import matchpoint.flowsheet.Selection;
import matchpoint.matching.Finding;

/** The marks that the editor adds to a drawing: selection, problems and ports. */
final class Highlights {
  private Highlights() {}

  /** A wash behind each part of the selection. */
  static List<Mark> halos(Drawing drawing, Selection selection, Ink wash) {
    List<Mark> marks = new ArrayList<>();
    for (String id : selection.elements()) {
      drawing.figure(id).ifPresent(figure -> marks.add(halo(figure.box(), wash)));
      drawing.route(id).ifPresent(route -> marks.add(Mark.line(route.points(), wash, 16)));
    }
    drawing.signals().stream()
        .filter(each -> selection.elements().contains(each.control()) && !each.points().isEmpty())
        .forEach(each -> marks.add(Mark.line(each.points(), wash, 7)));
    for (int index : selection.notes()) {
      if (index < drawing.notes().size()) {
        marks.add(halo(Drawing.box(drawing.notes().get(index)), wash));
      }
    }
    return marks;
  }

  private static Mark halo(Box box, Ink wash) {
    return Mark.area(box.grown(6).corners(), wash, 1.5, wash);
  }

  /** A wash behind what the findings concern, red where one of them is an error. */
  static List<Mark> problems(Drawing drawing, List<Finding> findings) {
    Selection errors = concerned(findings, Severity.ERROR);
    List<Mark> marks = new ArrayList<>(halos(drawing, errors, Ink.ERROR_WASH));
    marks.addAll(
        halos(drawing, concerned(findings, Severity.WARNING).minus(errors), Ink.WARNING_WASH));
    return marks;
  }

  private static Selection concerned(List<Finding> findings, Severity severity) {
    return Selection.of(
        findings.stream()
            .filter(each -> each.severity() == severity)
            .flatMap(each -> each.elements().stream())
            .toList());
  }

  /** Grips on the ends and bends of a route. */
  static List<Mark> grips(Route route) {
    return route.points().stream()
        .map(at -> Mark.area(Box.between(at, at).grown(3).corners(), Ink.ACCENT, 1.2, Ink.PAPER))
        .toList();
  }

  /**
   * The open ports of a component: filled for outlets, hollow for inlets, square for shafts.
   *
   * @param all whether to include those that may stay open
   */
  static List<Mark> openPorts(Drawing drawing, Figure figure, boolean all) {
    List<PortSpec> ports = drawing.ports(figure.id());
    List<PortSpec> open =
        ports.stream()
            .filter(port -> drawing.connectionAt(new PortRef(figure.id(), port.name())).isEmpty())
            .toList();
    boolean untouched = open.size() == ports.size();
    boolean unfinished = untouched || open.stream().anyMatch(port -> !port.optional());
    List<Mark> marks = new ArrayList<>();
    for (PortSpec port : open) {
      Point at = Objects.requireNonNull(figure.ports().get(port.name())).at();
      if (port.role() == PortSpec.Role.SHAFT && (all || unfinished)) {
        marks.add(Mark.area(Box.between(at, at).grown(3.5).corners(), Ink.ACCENT, 1.4, Ink.BODY));
      } else if (all || !port.optional()) {
        Ink fill = port.role() == PortSpec.Role.OUTLET ? Ink.ACCENT : Ink.PAPER;
        marks.add(new Mark.Disc(at, port.optional() ? 3 : 4, Ink.ACCENT, 1.4, fill));
      }
    }
    return marks;
  }

  /** The terminal of a wire: filled for the one that acts, and hollow for the one that reads. */
  static Mark terminal(Signal signal) {
    return new Mark.Disc(
        signal.terminal().at(), 4, Ink.ACCENT, 1.4, signal.acts() ? Ink.ACCENT : Ink.PAPER);
  }

  static List<Mark> fitting(Point port) {
    return List.of(
        new Mark.Disc(port, 11, Ink.NONE, 0, Ink.GOOD_WASH),
        new Mark.Disc(port, 5, Ink.PAPER, 1, Ink.GOOD));
  }

  /** Lines every five grid steps, or fewer when those would crowd, in pixels of the view. */
  static List<Mark> grid(Viewport viewport) {
    double step = 5 * Geometry.GRID;
    while (step * viewport.scale() < 24) {
      step *= 2;
    }
    Box seen = viewport.visible();
    Point2D size = viewport.toView(new Point(seen.right(), seen.bottom()));
    List<Mark> marks = new ArrayList<>();
    for (double x = Math.ceil(seen.left() / step) * step; x < seen.right(); x += step) {
      double pixel = Math.floor(viewport.toView(new Point(x, 0)).getX()) + 0.5;
      marks.add(Mark.line(Ink.CANVAS_GRID, 1, pixel, 0, pixel, size.getY()));
    }
    for (double y = Math.ceil(seen.top() / step) * step; y < seen.bottom(); y += step) {
      double pixel = Math.floor(viewport.toView(new Point(0, y)).getY()) + 0.5;
      marks.add(Mark.line(Ink.CANVAS_GRID, 1, 0, pixel, size.getX(), pixel));
    }
    return marks;
  }
}
