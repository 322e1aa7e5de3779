package matchpoint.ui.edit;

import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import matchpoint.diagram.Anchor;
import matchpoint.diagram.Drawing;
import matchpoint.diagram.Geometry;
import matchpoint.diagram.Heading;
import matchpoint.diagram.Topology;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Component;
import matchpoint.flowsheet.Connection;
import matchpoint.flowsheet.Edits;
import matchpoint.flowsheet.ElementNames;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Fragments;
import matchpoint.flowsheet.Placement;
import matchpoint.flowsheet.Point;
import matchpoint.flowsheet.PortRef;
import matchpoint.flowsheet.Selection;
import matchpoint.flowsheet.ValuePath;
import matchpoint.units.Numbers;

/**
 * A bleed leaves a steam turbine's section at its outlet pressure, so each needs a section behind
 * it.
 */
public final class Bleeds {
  static final String PORT = "bleed";
  private static final String TURBINE = "steamTurbine";
  private static final String RATIO = "pressureRatio";

  /** From one section to the next, and from a section down to the sink of its bleed. */
  private static final int PITCH = 170;

  private static final int DROP = 130;

  private Bleeds() {}

  public static boolean canHave(Flowsheet sheet, String component) {
    return sheet.component(component).filter(each -> each.type().equals(TURBINE)).isPresent();
  }

  /**
   * With one more bleed from the turbine, which ends in a sink until it is drawn to something else.
   *
   * @param designed the latest design value at a path; NaN when there is none
   */
  public static Flowsheet added(
      Flowsheet sheet, String turbine, ToDoubleFunction<String> designed) {
    Topology topology = new Topology(sheet);
    Flowsheet ready =
        topology.at(turbine, PORT).isEmpty() && sections(topology, turbine).size() > 1
            ? sheet
            : divided(sheet, turbine, designed);
    Drawing drawing = Drawing.of(ready);
    Anchor port = drawing.anchor(new PortRef(turbine, PORT)).orElseThrow();
    Point at = port.outward().step(port.at(), DROP - 40);
    while (isTaken(drawing, at)) {
      at = port.outward().step(at, 4 * Geometry.GRID);
    }
    String sink = ElementNames.fresh("bleedSink", ElementNames.inUse(ready));
    Flowsheet withSink =
        Edits.add(
            ready,
            new Component(sink, "sink", new Placement(at, port.outward().quarterTurns(), false)));
    return Wiring.connected(withSink, new PortRef(turbine, PORT), new PortRef(sink, "in"));
  }

  private static boolean isTaken(Drawing drawing, Point at) {
    return drawing.figures().stream().anyMatch(each -> each.box().grown(30).contains(at));
  }

  /** Whether a bleed from this port would be at the pressure of the exhaust. */
  static boolean isAtExhaust(Flowsheet sheet, PortRef port) {
    if (!port.port().equals(PORT) || !canHave(sheet, port.component())) {
      return false;
    }
    Topology topology = new Topology(sheet);
    return topology.at(port.component(), "out").isPresent()
        && sections(topology, port.component()).size() == 1;
  }

  /** This section and those that its steam goes on to, in order. */
  static List<String> sections(Topology topology, String first) {
    Stream<String> later =
        topology.at(first, "out").stream()
            .flatMap(
                out ->
                    topology
                        .downstream(
                            out,
                            id ->
                                !topology.is(
                                    id,
                                    "condenser",
                                    "cooler",
                                    "deaerator",
                                    "feedwaterHeater",
                                    "pump",
                                    "heatExchanger"))
                        .stream())
            .map(link -> link.to().component())
            .filter(id -> topology.is(id, TURBINE));
    return Stream.concat(Stream.of(first), later).distinct().toList();
  }

  /**
   * The turbine as two sections. The first keeps the name and has a free bleed; the second takes
   * over all outlets.
   */
  static Flowsheet divided(Flowsheet sheet, String turbine, ToDoubleFunction<String> designed) {
    Placement place = Objects.requireNonNull(sheet.component(turbine).orElseThrow().placement());
    Heading flow = Heading.ofTurns(place.quarterTurns() + (place.mirrored() ? 2 : 0));
    Point shift = flow.step(new Point(0, 0), PITCH);
    Flowsheet alone = Fragments.extract(sheet, Selection.of(turbine));
    Fragments.Merged merged =
        Fragments.merge(
            Insertion.makeRoom(sheet, flow.step(place.centre(), 5), flow, PITCH),
            Edits.move(alone, Selection.of(turbine), shift.x(), shift.y()),
            Options.namingElements(alone));
    String second = merged.names().getOrDefault(turbine, turbine);
    Drawing drawing = Drawing.of(sheet);
    boolean forwardsByB =
        drawing.anchor(new PortRef(turbine, "shaftB")).orElseThrow().outward() == flow;
    String ahead = forwardsByB ? "shaftB" : "shaftA";
    Flowsheet made = merged.sheet();
    for (String port : List.of("out", PORT, ahead)) {
      made = rehung(made, new PortRef(turbine, port), new PortRef(second, port));
    }
    made = Wiring.connected(made, new PortRef(turbine, "out"), new PortRef(second, "in"));
    // Two sections on no shaft each keep a generator of their own.
    if (new Topology(sheet).shaftLine(turbine).size() > 1) {
      made =
          Edits.put(
              made,
              new Connection(
                  ElementNames.fresh("shaft", ElementNames.inUse(made)),
                  new PortRef(turbine, ahead),
                  new PortRef(second, forwardsByB ? "shaftA" : "shaftB"),
                  List.of()));
    }
    made =
        made.withCases(made.cases().stream().map(each -> shared(each, turbine, second)).toList());
    return made.withCase(halved(made.design(), sheet, turbine, second, designed));
  }

  private static Flowsheet rehung(Flowsheet sheet, PortRef from, PortRef to) {
    return new Topology(sheet)
        .at(from.component(), from.port())
        .map(
            link ->
                Edits.put(
                    sheet,
                    new Connection(
                        link.id(),
                        link.from().equals(from) ? to : link.from(),
                        link.to().equals(from) ? to : link.to(),
                        List.of())))
        .orElse(sheet);
  }

  /** Both sections have a copy of the turbine's entries, of which some belong to one only. */
  private static Case shared(Case entries, String first, String second) {
    return entries
        .forget(ValuePath.of(first, "exhaustLoss"))
        .forget(ValuePath.of(first, PORT))
        .forget(ValuePath.of(second, "power"))
        .forget(ValuePath.of(second, "speed"))
        .forget(ValuePath.of(second, RATIO));
  }

  /**
   * The design with the bleed halfway through the section's expansion. Where the user has stated no
   * pressure, that is left to the suggestions, which spread all bleeds evenly.
   */
  private static Case halved(
      Case divided,
      Flowsheet before,
      String first,
      String second,
      ToDoubleFunction<String> designed) {
    Case design = before.design();
    boolean stated =
        design.given().keySet().stream()
            .filter(path -> !design.suggested().contains(path))
            .anyMatch(
                path ->
                    ValuePath.value(path).matches("(drumP|p)ressure")
                        || (ValuePath.value(path).equals(RATIO)
                            && canHave(before, ValuePath.element(path))));
    String path = ValuePath.of(first, RATIO);
    String typed = design.given().getOrDefault(path, "");
    double ratio =
        typed.matches("\\d+(\\.\\d+)?") ? Numbers.parse(typed) : designed.applyAsDouble(path);
    if (!stated || !(ratio > 1)) {
      return divided;
    }
    String each = Numbers.format(Math.sqrt(ratio), design.given().containsKey(path) ? 6 : 3);
    return design.given().containsKey(path)
        ? divided.give(path, each).give(ValuePath.of(second, RATIO), each)
        : divided.give(path, each);
  }
}
