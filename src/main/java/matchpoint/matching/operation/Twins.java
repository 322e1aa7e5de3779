package matchpoint.matching.operation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import matchpoint.component.End;
import matchpoint.component.Flow;
import matchpoint.component.Model;
import matchpoint.component.Trace;
import matchpoint.component.Trait;
import matchpoint.matching.assembly.Assembly;
import matchpoint.matching.assembly.ElementModel;
import matchpoint.matching.assembly.StreamModel;

/**
 * Identical machines side by side: of one type, with the same design point, and delivering into one
 * line.
 */
final class Twins {
  private final Circuits circuits;

  /** The inlets of each set. */
  private final List<List<StreamModel>> sets;

  Twins(Assembly assembly, Circuits circuits) {
    this.circuits = circuits;
    Map<List<Object>, List<StreamModel>> alike = new LinkedHashMap<>();
    for (ElementModel element : assembly.elements.values()) {
      for (List<StreamModel> passage : element.passages()) {
        List<List<Double>> states =
            passage.stream()
                .map(
                    stream ->
                        Stream.of(stream.m(), stream.p(), stream.h())
                            .map(state -> Circuits.rounded(assembly.designed(state.name())))
                            .toList())
                .toList();
        boolean stated =
            circuits.strand(passage.get(0)).stream()
                .anyMatch(stream -> assembly.current.given().containsKey(stream.m().name()));
        if (passage.size() == 2
            && !stated
            && !passage.get(0).isStopped()
            && circuits.flow(passage.get(0)) > 0
            && !states.get(0).equals(states.get(1))) {
          lastMixer(passage.get(1))
              .ifPresent(
                  mixer ->
                      alike
                          .computeIfAbsent(
                              List.of(element.type(), states, mixer), key -> new ArrayList<>())
                          .add(passage.get(0)));
        }
      }
    }
    sets = alike.values().stream().filter(set -> set.size() > 1).toList();
  }

  /** Three machines or more can need a chain of mixers. */
  private Optional<Model> lastMixer(StreamModel outlet) {
    return circuits.strand(outlet).stream()
        .flatMap(stream -> stream.to().stream())
        .filter(end -> end.element().does(Trait.JOINS))
        .findFirst()
        .flatMap(
            first ->
                Trace.downstream(first.flow(), element -> element.does(Trait.JOINS, Trait.CONDUCTS))
                    .stream()
                    .map(End::element)
                    .filter(element -> element.does(Trait.JOINS))
                    .reduce((nearer, further) -> further));
  }

  boolean includes(Flow stream) {
    return sets.stream().flatMap(List::stream).anyMatch(circuits.strand(stream)::contains);
  }

  List<Line> lines() {
    return sets.stream()
        .flatMap(
            set ->
                set.stream()
                    .skip(1)
                    .map(
                        inlet ->
                            new Line(
                                circuits.value(inlet.m()),
                                Reason.EQUAL_SHARE,
                                circuits.value(set.get(0).m()),
                                other -> false,
                                null)))
        .toList();
  }
}
