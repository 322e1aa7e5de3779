package matchpoint.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import matchpoint.component.PortSpec;
import matchpoint.flowsheet.Connection;
import matchpoint.flowsheet.Note;
import matchpoint.flowsheet.Point;
import matchpoint.flowsheet.PortRef;
import matchpoint.units.UnitSystem;

/** A drawing painted with its results. Each layer holds the marks of each element, by name. */
public final class HeatBalance {
  private static final double STREAM_WIDTH = 2;
  private static final double SHAFT_WIDTH = 5;

  /** Beyond this magnification, crosses no longer find room between the symbols. */
  private static final double LARGEST_CROSS = 1.45;

  /** An enlarged label that finds no room this near its element is left out. */
  private static final double ENLARGED_REACH = 50;

  /**
   * What the labels show.
   *
   * @param numbers the ink of results, which tells valid from stale or infeasible ones
   * @param magnification how much larger than usual the letters are, so as to be legible from afar;
   *     at least 1
   */
  public record Style(
      UnitSystem units,
      boolean streamValues,
      boolean streamNames,
      Ink numbers,
      double magnification) {
    public Style(UnitSystem units, boolean streamValues, boolean streamNames, Ink numbers) {
      this(units, streamValues, streamNames, numbers, 1);
    }

    public boolean hasCrosses() {
      return magnification <= LARGEST_CROSS;
    }
  }

  private final Drawing drawing;
  private final Map<String, Ink> inks = new HashMap<>();
  private final Map<String, List<Mark>> lines = new LinkedHashMap<>();
  private final Map<String, List<Mark>> symbols = new LinkedHashMap<>();
  private final Map<String, List<Mark>> labels = new LinkedHashMap<>();
  private final LabelLayout layout;

  /**
   * Paints the drawing.
   *
   * @param earlier labels to leave where they are if they still fit
   */
  public HeatBalance(Drawing drawing, Readings readings, Style style, LabelLayout earlier) {
    this.drawing = drawing;
    Circuits circuits = new Circuits(drawing);

    for (Route route : drawing.routes()) {
      inks.put(route.id(), readings.isIdle(route.id()) ? Ink.FAINT : circuits.ink(route, readings));
      lines.put(route.id(), greyIf(readings.isIdle(route.id()), paint(route)));
    }
    for (Signal signal : drawing.signals()) {
      Ink ink = readings.isIdle(signal.control()) ? Ink.FAINT : Ink.SIGNAL;
      lines.computeIfAbsent(signal.control(), key -> new ArrayList<>()).addAll(signal.paint(ink));
      if (!signal.points().isEmpty()) {
        inks.putIfAbsent(signal.control(), ink);
      }
    }
    for (Figure figure : drawing.figures()) {
      symbols.put(figure.id(), greyIf(readings.isIdle(figure.id()), paint(figure)));
    }
    Map<String, List<LabelText>> texts = LabelForms.of(drawing, readings, style);
    double larger = style.magnification();
    Map<String, List<LabelLayout.Size>> sizes = new LinkedHashMap<>();
    texts.forEach(
        (id, forms) -> sizes.put(id, forms.stream().map(form -> form.size(larger)).toList()));
    layout =
        LabelLayout.of(
            drawing, sizes, larger == 1 ? LabelLayout.FURTHEST : ENLARGED_REACH, earlier);
    texts.forEach(
        (id, forms) -> {
          LabelLayout.Spot spot = layout.spots().get(id);
          if (spot != null) {
            labels.put(
                id, forms.get(layout.form(id)).paint(spot, ink(id), style.numbers(), larger));
          }
        });
  }

  /** The symbols and lines alone, as for a thumbnail. */
  public static List<Mark> outline(Drawing drawing) {
    Style bare = new Style(UnitSystem.METRIC, false, false, Ink.TEXT);
    HeatBalance picture = new HeatBalance(drawing, Readings.NONE, bare, LabelLayout.NONE);
    return Stream.of(picture.lines, picture.symbols)
        .flatMap(layer -> layer.values().stream())
        .flatMap(List::stream)
        .toList();
  }

  /** The bottom layer. */
  public Map<String, List<Mark>> lines() {
    return lines;
  }

  public Map<String, List<Mark>> symbols() {
    return symbols;
  }

  public Map<String, List<Mark>> labels() {
    return labels;
  }

  public List<Mark> notes() {
    List<Mark> marks = new ArrayList<>();
    for (Note note : drawing.notes()) {
      double y = note.at().y() + Drawing.NOTE_LINE / 2;
      for (String line : note.text().lines().toList()) {
        marks.add(Mark.text(note.at().x(), y, line, Drawing.NOTE_SIZE, Mark.Align.START, Ink.TEXT));
        y += Drawing.NOTE_LINE;
      }
    }
    return marks;
  }

  /** All layers, from the bottom up. */
  public List<Mark> marks() {
    return Stream.concat(
            Stream.of(lines, symbols, labels)
                .flatMap(layer -> layer.values().stream())
                .flatMap(List::stream),
            notes().stream())
        .toList();
  }

  public LabelLayout layout() {
    return layout;
  }

  /** The colours that streams are drawn in. */
  public Set<Ink> streamInks() {
    return new TreeSet<>(inks.values());
  }

  /** The box around everything painted; empty for an empty drawing. */
  public Optional<Box> bounds() {
    return Stream.of(
            drawing.bounds().stream(),
            drawing.signals().stream()
                .filter(each -> !each.points().isEmpty())
                .map(each -> Box.around(each.points())),
            layout.spots().values().stream().map(LabelLayout.Spot::box))
        .flatMap(boxes -> boxes)
        .reduce(Box::union);
  }

  private static List<Mark> greyIf(boolean idle, List<Mark> marks) {
    return idle ? marks.stream().map(Mark::greyed).toList() : marks;
  }

  private Ink ink(String element) {
    return inks.getOrDefault(element, Ink.MUTED);
  }

  private List<Mark> paint(Route route) {
    if (route.shaft()) {
      return shaft(route.points());
    }
    Ink ink = ink(route.id());
    List<Mark> marks = new ArrayList<>();
    // The paper-coloured edge leaves a gap in any line that this one crosses.
    marks.add(Mark.line(route.points(), Ink.PAPER, 4 * STREAM_WIDTH));
    marks.add(Mark.line(route.points(), ink, STREAM_WIDTH));
    Heading arriving = route.end().outward().opposite();
    marks.add(arrow(route.end().at(), arriving, ink));
    for (int i = 0; i < route.pieces() - 1; i++) {
      Box piece = route.piece(i);
      if (piece.width() + piece.height() > 240) {
        marks.add(arrow(route.heading(i).step(piece.centre(), 50), route.heading(i), ink));
      }
    }
    return marks;
  }

  private static List<Mark> shaft(List<Point> points) {
    return List.of(Mark.line(points, Ink.SHAFT, SHAFT_WIDTH), Mark.line(points, Ink.BODY, 1.6));
  }

  static Mark arrow(Point tip, Heading heading, Ink ink) {
    Point base = heading.step(tip, -9);
    Heading across = heading.turned(1);
    return Mark.area(List.of(tip, across.step(base, 4), across.step(base, -4)), ink, 0.8, ink);
  }

  /** The symbol, and the leads from its connected or required ports. */
  private List<Mark> paint(Figure figure) {
    List<Mark> marks = new ArrayList<>(figure.symbol().marks());
    for (PortSpec port : drawing.ports(figure.id())) {
      Anchor anchor = figure.ports().get(port.name());
      if (anchor == null || anchor.at().equals(anchor.inner())) {
        continue;
      }
      Optional<Connection> link = drawing.connectionAt(new PortRef(figure.id(), port.name()));
      List<Point> lead = List.of(anchor.at(), anchor.inner());
      if (link.isPresent() && port.role() == PortSpec.Role.SHAFT) {
        marks.addAll(0, shaft(lead));
      } else if (link.isPresent() || !port.optional()) {
        marks.add(
            Mark.line(lead, link.map(each -> ink(each.id())).orElse(Ink.MUTED), STREAM_WIDTH));
      }
    }
    return marks;
  }
}
