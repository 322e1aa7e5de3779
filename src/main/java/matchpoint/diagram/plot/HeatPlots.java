package matchpoint.diagram.plot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import matchpoint.diagram.Ink;
import matchpoint.diagram.Topology;
import matchpoint.flowsheet.Connection;
import matchpoint.flowsheet.Point;
import matchpoint.flowsheet.PortRef;
import matchpoint.units.Quantity;

/** Temperature over heat, for each exchanger and for all the banks along one gas path. */
final class HeatPlots {
  /** K of crossing that is only the rounding of a vanishing pinch. */
  private static final double SLACK = 1e-3;

  private HeatPlots() {}

  static List<Offer> offers(PlantState plant) {
    Topology topology = plant.topology();
    List<Offer> offers = new ArrayList<>();
    List<List<String>> boilers = gasPaths(topology);
    for (List<String> banks : boilers) {
      String name =
          (topology.is(banks.get(0), "furnace") ? "boiler" : "HRSG")
              + (boilers.size() > 1 ? " of " + banks.get(0) : "");
      offers.add(Offer.of("T-Q, whole " + name, "", title -> plot(title, plant, banks)));
    }
    for (String id :
        topology.ofType(
            "heatExchanger",
            "economiser",
            "evaporator",
            "superheater",
            "reheater",
            "furnace",
            "condenser",
            "feedwaterHeater")) {
      if (!topology.is(id, "condenser") || topology.at(id, "coolingIn").isPresent()) {
        offers.add(Offer.of("T-Q, " + id, id, title -> plot(title, plant, List.of(id))));
      }
    }
    return offers;
  }

  /** The exchangers of each boiler, in the order in which its gas meets them. */
  private static List<List<String>> gasPaths(Topology topology) {
    List<List<String>> paths = new ArrayList<>();
    Map<String, Set<String>> following = new LinkedHashMap<>();
    for (String bank : topology.ofType(HeatProfile.BANKS)) {
      following.put(bank, heatedAfter(topology, bank, "gasOut"));
    }
    List<String> firstFirst =
        following.keySet().stream()
            .sorted(Comparator.comparingInt(id -> -following.getOrDefault(id, Set.of()).size()))
            .toList();
    for (String bank : firstFirst) {
      Set<String> members = new LinkedHashSet<>(List.of(bank));
      members.addAll(following.getOrDefault(bank, Set.of()));
      Optional<List<String>> joined =
          paths.stream().filter(path -> !Collections.disjoint(path, members)).findFirst();
      joined.ifPresentOrElse(
          path -> members.stream().filter(id -> !path.contains(id)).forEach(path::add),
          () -> paths.add(new ArrayList<>(members)));
    }
    paths.removeIf(path -> path.size() < 2);
    paths.forEach(
        path ->
            path.sort(
                Comparator.comparingInt(
                    id ->
                        -following.getOrDefault(id, heatedAfter(topology, id, "hotOut")).size())));
    return paths;
  }

  private static Set<String> heatedAfter(Topology topology, String id, String outlet) {
    return topology.at(id, outlet).stream()
        .flatMap(out -> topology.downstream(out, any -> true).stream())
        .map(Connection::to)
        .filter(port -> port.port().equals("gasIn") || port.port().equals("hotIn"))
        .map(PortRef::component)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private static Plot plot(String title, PlantState plant, List<String> exchangers) {
    Topology topology = plant.topology();
    boolean whole = exchangers.size() > 1;
    List<Series> series = new ArrayList<>();
    plant
        .design()
        .ifPresent(
            design ->
                profiles(design, exchangers)
                    .forEach(
                        each -> {
                          series.add(Series.design(each.hot()));
                          series.add(Series.design(each.cold()));
                        }));
    List<HeatProfile> profiles = profiles(plant, exchangers);
    double tightest = profiles.stream().mapToDouble(HeatProfile::pinch).min().orElse(0);
    for (HeatProfile profile : profiles) {
      String id = profile.component();
      List<String> ports = ports(plant, id);
      String hotIn = topology.stream(id, ports.get(0));
      String coldIn = topology.stream(id, ports.get(2));
      boolean gasHeated = plant.carriesGas(hotIn);
      Ink hotInk = gasHeated ? Ink.FLUE_GAS : Ink.STEAM;
      Ink coldInk = plant.carriesGas(coldIn) ? Ink.AIR : Ink.WATER;
      series.add(
          Series.of(Series.Kind.LINE, hotInk, profile.hot())
              .standingFor(id)
              .listed(whole ? "gas" : "hot side, from " + hotIn));
      series.add(
          Series.of(Series.Kind.LINE, coldInk, profile.cold())
              .standingFor(id)
              .listed(
                  !whole
                      ? "cold side, from " + coldIn
                      : coldInk == Ink.AIR ? "air" : "water and steam")
              .labelled(whole ? id : ""));
      boolean parallel = plant.option(id, "arrangement").equals("parallel");
      double[] heats = {profile.hot().get(0).x(), profile.duty()};
      for (int i = 0; i < ports.size(); i++) {
        String stream = topology.stream(id, ports.get(i));
        Point at =
            new Point(
                heats[i < 2 || parallel ? i % 2 : 1 - i % 2], plant.value(stream, "temperature"));
        if (!ports.get(i).equals("airIn")) {
          series.add(
              Series.point(Series.Kind.POINTS, i < 2 ? hotInk : coldInk, at).standingFor(stream));
        }
        if (i == 2 && topology.is(id, "evaporator", "furnace")) {
          series.add(
              Series.of(
                  Series.Kind.GUIDE,
                  coldInk,
                  List.of(at, new Point(at.x(), profile.cold().get(0).y()))));
        }
      }
      if (profile.pinch() == tightest
          || topology.is(id, "evaporator")
          || profile.pinch() < -SLACK) {
        series.add(
            pinch(
                profile,
                !whole
                    || topology.is(id, "evaporator")
                    || exchangers.stream().noneMatch(each -> topology.is(each, "evaporator"))));
      }
    }
    return new Plot(
        title,
        new Plot.Axis("Heat transferred", Quantity.POWER),
        new Plot.Axis("Temperature", Quantity.TEMPERATURE),
        series);
  }

  /** The hot inlet and outlet, then the cold ones. */
  private static List<String> ports(PlantState plant, String id) {
    return switch (plant.topology().type(id)) {
      case "heatExchanger" -> List.of("hotIn", "hotOut", "coldIn", "coldOut");
      case "condenser" -> List.of("in", "out", "coolingIn", "coolingOut");
      case "feedwaterHeater" -> List.of("steam", "drainOut", "in", "out");
      case "furnace" -> List.of("airIn", "gasOut", "in", "out");
      default -> List.of("gasIn", "gasOut", "in", "out");
    };
  }

  private static Series pinch(HeatProfile profile, boolean calledPinch) {
    int place = profile.pinchPlace();
    boolean crosses = profile.pinch() < -SLACK;
    return Series.of(
            Series.Kind.SPAN,
            crosses ? Ink.ERROR : Ink.TEXT,
            List.of(profile.hot().get(place), profile.cold().get(place)))
        .standingFor(profile.component())
        .labelled(
            Series.Label.of(
                crosses ? "crosses by" : calledPinch ? "pinch" : "closest",
                Math.abs(profile.pinch()),
                Quantity.TEMPERATURE_DIFFERENCE));
  }

  private static List<HeatProfile> profiles(PlantState plant, List<String> exchangers) {
    List<HeatProfile> profiles = new ArrayList<>();
    for (String id : exchangers) {
      double before = profiles.isEmpty() ? 0 : profiles.get(profiles.size() - 1).duty();
      HeatProfile.of(plant, id).ifPresent(profile -> profiles.add(profile.after(before)));
    }
    return profiles;
  }
}
