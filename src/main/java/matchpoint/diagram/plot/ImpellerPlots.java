package matchpoint.diagram.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import matchpoint.component.map.ImpellerLosses;
import matchpoint.diagram.Box;
import matchpoint.diagram.Geometry;
import matchpoint.diagram.Ink;
import matchpoint.flowsheet.Point;
import matchpoint.units.Quantity;

/** A sized impeller's velocity triangles, and its work, losses and efficiencies over its flow. */
final class ImpellerPlots {
  private static final Plot.Axis FLOW =
      new Plot.Axis("Flow coefficient F = c1m/u1", Quantity.NUMBER);

  private final PlantState plant;
  private final String id;
  private final ImpellerLosses stage;

  private ImpellerPlots(PlantState plant, String id) {
    this.plant = plant;
    this.id = id;
    stage = stage(plant, id);
  }

  static List<Offer> offers(PlantState plant) {
    List<Offer> offers = new ArrayList<>();
    for (String id : sized(plant)) {
      ImpellerPlots plots = new ImpellerPlots(plant, id);
      offers.add(Offer.of("Inlet triangle, " + id, id, title -> plots.triangle(title, 1)));
      offers.add(Offer.of("Exit triangle, " + id, id, title -> plots.triangle(title, 2)));
      offers.add(Offer.of("Work and head, " + id, id, plots::head));
      offers.add(Offer.of("Losses, " + id, id, plots::losses));
      offers.add(Offer.of("Efficiencies, " + id, id, plots::efficiencies));
    }
    return offers;
  }

  /** The sizings whose stage does work, as one that has curves must. */
  private static List<String> sized(PlantState plant) {
    return plant.topology().ofType("impellerSizing").stream()
        .filter(
            id -> {
              ImpellerLosses stage = stage(plant, id);
              return stage.designWork() > 0
                  && stage.slope() > -1e-6
                  && stage.head(stage.designFlow()) > 0;
            })
        .toList();
  }

  /** The loss model of the sizing that is about a compressor. */
  static Optional<ImpellerLosses> stageOf(PlantState plant, String compressor) {
    return sized(plant).stream()
        .filter(id -> plant.subject(id, "compressor").equals(compressor))
        .findFirst()
        .map(id -> stage(plant, id));
  }

  private static ImpellerLosses stage(PlantState plant, String id) {
    PlantState design = plant.design().orElse(plant);
    double flow = design.value(id, "inletFlowCoefficient");
    return new ImpellerLosses(
        flow,
        1 - design.value(id, "workSlope") * flow,
        design.value(id, "isentropicEfficiency"),
        design.value(id, "designVolumetric"));
  }

  /** The origin, the tip of the absolute velocity, and that of the blade's. */
  private List<Point> corners(PlantState state, int station) {
    return station == 1
        ? Geometry.points(
            0, 0, 0, state.value(id, "inletVelocity"), state.value(id, "inletBladeSpeed"), 0)
        : Geometry.points(
            0,
            0,
            state.value(id, "exitSwirl"),
            state.value(id, "exitRadialVelocity"),
            state.value(id, "tipSpeed"),
            0);
  }

  private Plot triangle(String title, int station) {
    List<Point> at = corners(plant, station);
    List<Series> series =
        new ArrayList<>(
            List.of(
                side(at.get(0), at.get(2), Ink.SHAFT, "u" + station, "blade"),
                side(at.get(0), at.get(1), Ink.WATER, "c" + station, "absolute"),
                side(at.get(2), at.get(1), Ink.FLUE_GAS, "w" + station, "relative")));
    plant
        .design()
        .map(design -> corners(design, station))
        .ifPresent(
            then ->
                series.add(
                    Series.design(List.of(then.get(0), then.get(1), then.get(2), then.get(0)))));
    // Room around it for the labels.
    double room = 0.15 * at.get(2).x();
    series.add(
        Series.of(
            Series.Kind.GUIDE,
            Ink.NONE,
            Geometry.points(Double.NaN, -room, Double.NaN, at.get(1).y() + room)));
    return new Plot(
        title,
        new Plot.Axis("Tangential velocity", Quantity.VELOCITY),
        new Plot.Axis("Meridional velocity", Quantity.VELOCITY),
        series);
  }

  /** An arrow, whose head is the end of the same line. */
  private static Series side(Point from, Point to, Ink ink, String symbol, String name) {
    double length = Geometry.distance(from, to);
    double angle = Math.atan2(to.y() - from.y(), to.x() - from.x());
    double barb = 0.025 * Math.max(length, Math.max(from.x(), to.x()));
    DoubleFunction<Point> back =
        turn ->
            new Point(
                to.x() - barb * Math.cos(angle + turn), to.y() - barb * Math.sin(angle + turn));
    List<Point> points =
        new ArrayList<>(Series.sample(0, 1, 40, share -> Clipping.between(from, to, share)));
    points.addAll(List.of(back.apply(0.35), to, back.apply(-0.35)));
    return Series.of(Series.Kind.LINE, ink, points)
        .listed(symbol + ", " + name)
        .labelled(Series.Label.of(symbol, length, Quantity.VELOCITY));
  }

  private List<Point> over(DoubleUnaryOperator height) {
    return Series.sample(
        0.4 * stage.designFlow(),
        stage.chokeFlow(),
        60,
        flow -> new Point(flow, height.applyAsDouble(flow)));
  }

  /** The function gives a share of the tip speed squared. */
  private List<Point> energy(PlantState state, DoubleUnaryOperator share) {
    return over(flow -> share.applyAsDouble(flow) * Math.pow(state.value(id, "tipSpeed"), 2));
  }

  private Series energy(Series.Kind kind, Ink ink, String name, DoubleUnaryOperator share) {
    return Series.of(kind, ink, energy(plant, share)).listed(name);
  }

  private Plot head(String title) {
    List<Series> series =
        new ArrayList<>(
            List.of(
                energy(Series.Kind.LINE, Ink.SHAFT, "work", stage::work),
                energy(
                    Series.Kind.DASHED,
                    Ink.FLUE_GAS,
                    "less friction",
                    flow -> stage.head(flow) + stage.incidenceLoss(flow)),
                energy(Series.Kind.LINE, Ink.WATER, "head", stage::head)));
    plant.design().ifPresent(design -> series.add(Series.design(energy(design, stage::head))));
    return plot(
        title,
        new Plot.Axis("Work and head", Quantity.SPECIFIC_ENERGY),
        series,
        state -> state.value(id, "work") * state.value(id, "isentropicEfficiency"));
  }

  private Plot losses(String title) {
    return plot(
        title,
        new Plot.Axis("Loss", Quantity.SPECIFIC_ENERGY),
        List.of(
            energy(Series.Kind.DASHED, Ink.FUEL, "incidence", stage::incidenceLoss),
            energy(Series.Kind.DASHED, Ink.FLUE_GAS, "rotor friction", stage::rotorLoss),
            energy(Series.Kind.DASHED, Ink.AIR, "stator friction", stage::statorLoss),
            energy(
                Series.Kind.LINE, Ink.WATER, "all", flow -> stage.work(flow) - stage.head(flow))),
        state ->
            Stream.of("incidenceLoss", "rotorLoss", "statorLoss")
                .mapToDouble(name -> state.value(id, name))
                .sum());
  }

  private Plot efficiencies(String title) {
    return plot(
        title,
        new Plot.Axis("Efficiency", Quantity.FRACTION),
        List.of(
            Series.of(Series.Kind.DASHED, Ink.FLUE_GAS, over(stage::isentropic))
                .listed("isentropic"),
            Series.of(Series.Kind.DASHED, Ink.AIR, over(stage::volumetric)).listed("volumetric"),
            Series.of(
                    Series.Kind.LINE,
                    Ink.WATER,
                    over(flow -> stage.isentropic(flow) * stage.volumetric(flow)))
                .listed("overall")),
        state -> state.value(id, "isentropicEfficiency") * state.value(id, "volumetricEfficiency"));
  }

  private Plot plot(
      String title, Plot.Axis axis, List<Series> lines, ToDoubleFunction<PlantState> height) {
    List<Series> series = new ArrayList<>(lines);
    Box range =
        Box.around(
            lines.stream()
                .flatMap(each -> each.points().stream())
                .filter(Clipping::isFinite)
                .toList());
    series.add(
        Series.of(
                Series.Kind.GUIDE,
                Ink.ERROR,
                Geometry.points(stage.surgeFlow(), range.top(), stage.surgeFlow(), range.bottom()))
            .listed("surge"));
    Function<PlantState, Point> point =
        state -> new Point(state.value(id, "flowCoefficient"), height.applyAsDouble(state));
    plant.design().ifPresent(design -> series.add(Series.design(List.of(point.apply(design)))));
    series.add(CompressorPlot.operatingPoint(point.apply(plant), id));
    return new Plot(title, FLOW, axis, series);
  }
}
