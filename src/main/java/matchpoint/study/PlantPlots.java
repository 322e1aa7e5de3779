package matchpoint.study;

import java.util.ArrayList;
import java.util.List;
import matchpoint.diagram.plot.Offer;
import matchpoint.diagram.plot.PlantState;
import matchpoint.diagram.plot.Plots;

/** All the plots of an operating point, with those that take solves of their own. */
public final class PlantPlots {
  private static final String MATCHING = "Matching, boiler and turbine";

  private final MatchingDiagram matching = new MatchingDiagram();

  /** Any thread may ask for the offers, but only one at a time may make their charts. */
  public List<Offer> of(PlantState plant) {
    List<Offer> offers = new ArrayList<>(Plots.of(plant));
    if (!offers.isEmpty()
        && !plant.readings().design().isEmpty()
        && !plant.topology().ofType("steamTurbine").isEmpty()) {
      offers.add(
          (int) offers.stream().filter(each -> each.element().isEmpty()).count(),
          new Offer(MATCHING, "", true, () -> matching.plot(MATCHING, plant)));
    }
    return offers;
  }
}
