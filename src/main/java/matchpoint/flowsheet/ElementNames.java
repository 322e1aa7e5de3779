package matchpoint.flowsheet;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Choosing and changing the names of components, streams and shafts. */
public final class ElementNames {
  private ElementNames() {}

  public static Set<String> inUse(Flowsheet sheet) {
    Set<String> names = new LinkedHashSet<>();
    sheet.components().forEach(each -> names.add(each.id()));
    sheet.connections().forEach(each -> names.add(each.id()));
    return names;
  }

  /** The wish itself when it is free, or else its stem with the next free number. */
  public static String fresh(String wish, Set<String> taken) {
    if (!taken.contains(wish)) {
      return wish;
    }
    String bare = wish.replaceFirst("\\d+$", "");
    String stem = bare.contains(" ") ? bare.strip() + " " : bare;
    int number = 2;
    while (taken.contains(stem + number)) {
      number++;
    }
    return stem + number;
  }

  /** Why the element cannot take the name. */
  public static Optional<String> problem(Flowsheet sheet, String element, String name) {
    if (name.isBlank()) {
      return Optional.of("A name cannot be empty.");
    }
    if (name.equals(ValuePath.AMBIENT) || name.equals(ValuePath.PLANT)) {
      return Optional.of("Every flowsheet already has an element named " + name + ".");
    }
    if (name.contains("=") || name.contains(",")) {
      return Optional.of("A name cannot hold = or a comma, which the command line uses.");
    }
    return !name.equals(element) && inUse(sheet).contains(name)
        ? Optional.of("Another element is named " + name + ".")
        : Optional.empty();
  }

  /**
   * Renames elements, and every path and reference that leads to them.
   *
   * @param namesElement whether the option at a path, as it was, holds the name of an element
   */
  public static Flowsheet rename(
      Flowsheet sheet, Map<String, String> names, Predicate<String> namesElement) {
    UnaryOperator<String> renamed = name -> names.getOrDefault(name, name);
    UnaryOperator<PortRef> port = ref -> new PortRef(renamed.apply(ref.component()), ref.port());
    List<Component> components =
        sheet.components().stream()
            .map(each -> new Component(renamed.apply(each.id()), each.type(), each.placement()))
            .toList();
    List<Connection> connections =
        sheet.connections().stream()
            .map(
                each ->
                    new Connection(
                        renamed.apply(each.id()),
                        port.apply(each.from()),
                        port.apply(each.to()),
                        each.bends()))
            .toList();
    Map<String, Point> labels = new HashMap<>();
    sheet.labels().forEach((id, offset) -> labels.put(renamed.apply(id), offset));
    return new PathRewrite(name -> true, renamed, namesElement, inUse(sheet))
        .applyTo(sheet.withDrawing(components, connections).withLabels(labels));
  }
}
