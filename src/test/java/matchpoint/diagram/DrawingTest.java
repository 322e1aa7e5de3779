package matchpoint.diagram;

import static java.util.Comparator.comparingDouble;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import matchpoint.component.ElementType;
import matchpoint.component.catalogue.Catalogue;
import matchpoint.flowsheet.Component;
import matchpoint.flowsheet.Connection;
import matchpoint.flowsheet.Edits;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Placement;
import matchpoint.flowsheet.Point;
import matchpoint.flowsheet.PortRef;
import matchpoint.flowsheet.Selection;
import matchpoint.flowsheet.Sheets;
import matchpoint.flowsheet.ValuePath;
import matchpoint.io.Examples;
import matchpoint.testkit.Cases;
import matchpoint.testkit.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DrawingTest {
  private static final Flowsheet BLOCKED =
      Sheets.of(
          """
          well source 0 0
          block economiser 150 0
          drain sink 300 0
          line well.out > drain.in
          """);

  static void assertSoundRoutes(Drawing drawing) {
    for (Route route : drawing.routes()) {
      assertThat(route.points()).startsWith(route.start().at()).endsWith(route.end().at());
      assertThat(route.heading(0)).as(route.id()).isEqualTo(route.start().outward());
      for (int i = 0; i < route.pieces(); i++) {
        Box piece = route.piece(i);
        assertThat(piece.width() * piece.height()).as("%s is orthogonal", route.id()).isZero();
        assertThat(
                drawing.figures().stream()
                    .filter(each -> each.box().overlaps(piece))
                    .map(Figure::id))
            .as("symbols under %s", route.id())
            .isEmpty();
      }
    }
  }

  @Test
  void everyTypeWithPortsHasItsOwnSymbolWithAPlaceForEachPort() {
    for (ElementType type : Catalogue.all()) {
      if (!type.ports().isEmpty()) {
        assertThat(Symbols.sketch(type.name())).as(type.name()).isPresent();
      }
      Figure figure =
          Drawing.of(Sheets.of("it " + type.name() + " 0 0")).figure("it").orElseThrow();
      List<Point> places = figure.ports().values().stream().map(Anchor::at).toList();
      assertThat(places).as(type.name()).hasSameSizeAs(type.ports()).doesNotHaveDuplicates();
      assertThat(places).allMatch(place -> place.equals(Geometry.snap(place)));
    }
  }

  @Test
  void anUnknownTypeIsStillDrawn() {
    assertThat(Symbols.of("novelty").marks()).isNotEmpty();
  }

  @Test
  void aRouteGoesRoundASymbolInItsWay() {
    Drawing drawing = Drawing.of(BLOCKED);
    assertSoundRoutes(drawing);
    assertThat(drawing.route("line").orElseThrow().pieces()).isEqualTo(5);
  }

  @Test
  void routesStaySoundHoweverSymbolsAreTurned() {
    Random random = new Random(7);
    Flowsheet sheet = Examples.load("combined-cycle");
    for (int trial = 0; trial < 10; trial++) {
      List<Integer> cells = new ArrayList<>(IntStream.range(0, 36).boxed().toList());
      Collections.shuffle(cells, random);
      List<Component> scattered = new ArrayList<>();
      for (Component each : sheet.components()) {
        int cell = cells.remove(0);
        int row = cell / 6;
        Point centre = new Point(cell % 6 * 250, row * 250);
        scattered.add(
            new Component(
                each.id(),
                each.type(),
                new Placement(centre, random.nextInt(4), random.nextBoolean())));
      }
      assertSoundRoutes(
          Drawing.of(sheet.withDrawing(scattered, Edits.withoutLayout(sheet).connections())));
    }
  }

  @Test
  void aDraggedPieceStaysWhereItWasPutWhenAnEndMoves() {
    Flowsheet straight = Edits.remove(BLOCKED, Selection.of("block"));
    List<Point> bends =
        Drawing.of(straight).route("line").orElseThrow().bendsDragging(0, 0, new Point(150, 80));
    Flowsheet moved =
        Edits.move(Edits.bend(straight, "line", bends), Selection.of("drain"), 0, -50);
    assertThat(Drawing.of(moved).route("line").orElseThrow().points())
        .isEqualTo(Geometry.points(20, 0, 30, 0, 30, 80, 270, 80, 270, -50, 280, -50));
  }

  @Test
  void aFileWithoutPositionsIsLaidOutWithoutOverlapsAndAlwaysAlike() {
    Flowsheet bare = Edits.withoutLayout(Examples.load("combined-cycle"));
    Drawing drawing = Drawing.of(bare);
    assertSoundRoutes(drawing);
    for (Figure figure : drawing.figures()) {
      assertThat(drawing.figures())
          .filteredOn(other -> other.box().overlaps(figure.box()))
          .hasSize(1);
    }
    assertThat(drawing.shows(AutoLayout.complete(bare))).isTrue();
  }

  @Test
  void calculationsAreLaidOutUnderThePlant() {
    Flowsheet sheet = AutoLayout.afresh(Examples.load("natural-circulation"));
    assertThat(
            sheet.components().stream().max(comparingDouble(each -> each.placement().centre().y())))
        .map(each -> each.id())
        .contains("wall");
  }

  @Test
  void aLimitIsLaidOutNearItsWiringAndItsSignalsEndThere() {
    Flowsheet sheet = AutoLayout.complete(Cases.load("control/gas-turbine-limits"));
    Drawing drawing = Drawing.of(sheet);
    assertThat(drawing.signals()).hasSize(6);
    for (Signal signal : drawing.signals()) {
      String element = ValuePath.element(signal.path());
      Point end = signal.points().get(signal.points().size() - 1);
      assertThat(
              drawing
                  .route(element)
                  .map(route -> route.nearest(end))
                  .orElseGet(() -> drawing.figure(element).orElseThrow().box().nearest(end)))
          .isEqualTo(end);
    }
    assertThat(
            Geometry.distance(
                Sheets.centre(sheet, "firingLimit"), Sheets.centre(sheet, "combustor")))
        .isLessThan(400);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"combined-cycle", "combined-cycle-triple-pressure", "steam-reheat-six-heaters"})
  void anAutomaticLayoutReadsFromLeftToRightWithStraightShafts(String name) {
    Flowsheet sheet = AutoLayout.afresh(Examples.load(name));
    Topology topology = new Topology(sheet);
    for (Connection link : topology.streams()) {
      if (link.to().port().equals("gasIn")
          || (topology.is(link.to().component(), "gasTurbine") && link.to().port().equals("in"))
          || Stream.of(link.from(), link.to())
              .allMatch(end -> topology.is(end.component(), "steamTurbine"))) {
        assertThat(Sheets.centre(sheet, link.to().component()).x())
            .as(link.id())
            .isGreaterThan(Sheets.centre(sheet, link.from().component()).x());
      }
    }
    assertThat(sheet.components())
        .filteredOn(each -> each.type().endsWith("Turbine"))
        .noneMatch(each -> each.placement().mirrored());
    assertThat(Drawing.of(sheet).routes())
        .filteredOn(Route::shaft)
        .allMatch(shaft -> shaft.pieces() == 1);
  }

  @Test
  void aVeryLongChainIsFoldedWithEverySymbolInAPlaceOfItsOwn() {
    List<Component> valves =
        IntStream.range(0, 700).mapToObj(i -> new Component("v" + i, "valve", null)).toList();
    List<Connection> lines =
        IntStream.range(1, 700)
            .mapToObj(
                i ->
                    new Connection(
                        "s" + i,
                        new PortRef("v" + (i - 1), "out"),
                        new PortRef("v" + i, "in"),
                        List.of()))
            .toList();
    Drawing drawing = Drawing.of(Flowsheet.empty().withDrawing(valves, lines));
    assertThat(drawing.figures()).extracting(Figure::box).doesNotHaveDuplicates();
    assertThat(drawing.bounds().orElseThrow().width()).isLessThan(12_000);
  }

  @Test
  void theSeparatePlantsOfALargeDrawingEachKeepTogether() {
    Sketch sketch = new Sketch();
    for (int i = 0; i < 80; i++) {
      sketch
          .add(
              "#gas:source #bank:superheater #stack:stack #turbine:steamTurbine #end:sink"
                  .replace("#", "u" + i))
          .chain("#gas #bank.gasIn/gasOut #stack".replace("#", "u" + i))
          .chain("#bank #turbine #end".replace("#", "u" + i));
    }
    Drawing drawing = Drawing.of(sketch.build());
    assertThat(drawing.figures()).hasSize(400).extracting(Figure::box).doesNotHaveDuplicates();
    assertThat(drawing.routes())
        .hasSize(320)
        .allSatisfy(
            route ->
                assertThat(Geometry.manhattan(route.start().at(), route.end().at()))
                    .isLessThan(1000));
  }

  @Test
  void aLineTakesTheColourOfWhatLastDecidedItsFluidInWhateverOrderItIsAsked() {
    Drawing drawing =
        Drawing.of(
            new Sketch()
                .add("source a:valve b:valve steamTurbine c:valve d:valve condenser e:valve sink")
                .chain("source a b steamTurbine c d condenser e sink")
                .build());
    Circuits circuits = new Circuits(drawing);
    assertThat(
            Stream.of("to_sink", "to_d", "to_b", "to_condenser", "to_c", "to_a", "to_e")
                .map(id -> circuits.ink(drawing.route(id).orElseThrow(), Readings.NONE)))
        .containsExactly(
            Ink.WATER, Ink.STEAM, Ink.WATER, Ink.STEAM, Ink.STEAM, Ink.WATER, Ink.WATER);
  }
}
