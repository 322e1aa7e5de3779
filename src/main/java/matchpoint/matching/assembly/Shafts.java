package matchpoint.matching.assembly;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import matchpoint.component.ShaftEnd;
import matchpoint.component.Trait;
import matchpoint.component.catalogue.Catalogue;

/** The shafts of a drawing, each counted in the direction in which its power is likely to go. */
final class Shafts {
  private record Link(ElementModel shaft, ElementModel from, ElementModel to) {}

  private final List<Link> links = new ArrayList<>();

  void add(ElementModel shaft, ElementModel from, ElementModel to) {
    links.add(new Link(shaft, from, to));
    from.shaftLinks().add(shaft);
    to.shaftLinks().add(shaft);
    from.shaftPartners().add(to);
    to.shaftPartners().add(from);
  }

  void open() {
    for (Link link : links) {
      boolean forwards = need(link.to, link.from) >= need(link.from, link.to);
      ShaftEnd end = Catalogue.SHAFT.open(link.shaft);
      (forwards ? link.from : link.to).shafts().add(end);
      (forwards ? link.to : link.from)
          .shafts()
          .add(new ShaftEnd(end.speed(), end.powerOut().negated()));
    }
  }

  /** How surely the machines on one side of a link take power through it. */
  private static int need(ElementModel side, ElementModel other) {
    List<ElementModel> machines = beyond(side, other);
    if (machines.stream()
        .noneMatch(machine -> machine.does(Trait.EXPANDS_GAS, Trait.EXPANDS_STEAM, Trait.MOTORS))) {
      return 2;
    }
    return machines.stream().anyMatch(machine -> machine.does(Trait.GENERATES)) ? 1 : 0;
  }

  /** The machines on the same shaft as one, without passing through another. */
  static List<ElementModel> beyond(ElementModel machine, ElementModel barrier) {
    Set<ElementModel> seen = new HashSet<>(List.of(machine));
    seen.add(barrier);
    List<ElementModel> machines = new ArrayList<>(List.of(machine));
    for (int i = 0; i < machines.size(); i++) {
      machines.get(i).shaftPartners().stream().filter(seen::add).forEach(machines::add);
    }
    return machines;
  }
}
