package matchpoint.diagram;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import matchpoint.flowsheet.Component;
import matchpoint.flowsheet.Connection;
import matchpoint.flowsheet.Flowsheet;
import org.jgrapht.alg.util.UnionFind;

/** Splits a drawing into the plants that no stream or shaft joins. */
final class Parts {
  private Parts() {}

  /** In the order of their first connections. What has no connection is in none. */
  static List<Flowsheet> of(Flowsheet sheet) {
    Set<String> ids = sheet.components().stream().map(Component::id).collect(Collectors.toSet());
    List<Connection> links =
        sheet.connections().stream()
            .filter(
                each ->
                    ids.contains(each.from().component()) && ids.contains(each.to().component()))
            .toList();
    UnionFind<String> joined = new UnionFind<>(ids);
    links.forEach(each -> joined.union(each.from().component(), each.to().component()));
    Map<String, List<Component>> members =
        sheet.components().stream().collect(Collectors.groupingBy(each -> joined.find(each.id())));
    return links.stream()
        .collect(
            Collectors.groupingBy(
                each -> joined.find(each.from().component()),
                LinkedHashMap::new,
                Collectors.toList()))
        .entrySet()
        .stream()
        .map(
            part ->
                Flowsheet.empty()
                    .withDrawing(members.getOrDefault(part.getKey(), List.of()), part.getValue()))
        .toList();
  }
}
