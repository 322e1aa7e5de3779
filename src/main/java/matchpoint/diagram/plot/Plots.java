package matchpoint.diagram.plot;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** Every plot that the numbers of one operating point give. */
public final class Plots {
  /** Each finds the plots of one kind in any drawing. A new kind of plot is one more entry. */
  private static final List<Function<PlantState, List<Offer>>> SOURCES =
      List.of(
          StatePlots::offers,
          HeatPlots::offers,
          EnergyFlows::offers,
          ExergyPlots::offers,
          CompressorPlot::offers,
          TurbinePlots::offers,
          PumpPlot::offers,
          CirculationPlot::offers,
          ImpellerPlots::offers,
          ColdEndPlots::offers,
          SideBySide::offers);

  private Plots() {}

  /** Those of the whole plant come first. */
  public static List<Offer> of(PlantState plant) {
    return plant.readings().values().isEmpty()
        ? List.of()
        : SOURCES.stream()
            .flatMap(source -> source.apply(plant).stream())
            .sorted(Comparator.comparing(offer -> !offer.element().isEmpty()))
            .toList();
  }
}
