package matchpoint.ui.edit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import matchpoint.component.ElementType;
import matchpoint.component.catalogue.Catalogue;
import matchpoint.diagram.Drawing;
import matchpoint.diagram.Geometry;
import matchpoint.diagram.Route;
import matchpoint.flowsheet.Component;
import matchpoint.flowsheet.Connection;
import matchpoint.flowsheet.Edits;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Fragments;
import matchpoint.flowsheet.Placement;
import matchpoint.flowsheet.Point;
import matchpoint.flowsheet.PortRef;
import matchpoint.flowsheet.Selection;
import matchpoint.matching.Suggestions;
import org.jspecify.annotations.Nullable;

/**
 * Something to put on the drawing: one component, or a ready-made group.
 *
 * @param fragment laid out about the point that the pointer holds
 * @param inlet the open port by which a group takes over a stream that it is dropped on
 */
public record Part(
    String key,
    String label,
    String help,
    String section,
    Flowsheet fragment,
    @Nullable PortRef inlet) {

  /**
   * A flowsheet with the part in it.
   *
   * @param stream the stream that the part went into; empty when it lies loose
   */
  public record Dropped(Flowsheet sheet, Selection added, String stream) {}

  /** Everything in the palette, in its order. */
  public static List<Part> all() {
    return Stream.concat(
            Groups.all().stream(),
            Catalogue.all().stream()
                .sorted(Comparator.comparing(ElementType::family))
                .map(Part::of))
        .toList();
  }

  private static Part of(ElementType type) {
    Component only =
        new Component(type.name(), type.name(), new Placement(new Point(0, 0), 0, false));
    return new Part(
        type.name(),
        type.label(),
        type.help(),
        type.family().label(),
        Suggestions.withLosses(Edits.add(Flowsheet.empty(), only)),
        null);
  }

  public boolean isGroup() {
    return section.equals(Groups.SECTION);
  }

  /** Whether every word of a search occurs in its name, section or help. */
  public boolean matches(String search) {
    String text = spelling(label + " " + key + " " + section + " " + help);
    return Arrays.stream(spelling(search).split("\\s+", -1)).allMatch(text::contains);
  }

  /** Whether its very name holds the search, which puts it before other matches. */
  public boolean isNamed(String search) {
    return spelling(label).contains(spelling(search));
  }

  private static String spelling(String text) {
    return text.strip().toLowerCase(Locale.ROOT).replace('z', 's');
  }

  /** Puts the part at a point, and into the stream there if it fits. */
  public Dropped dropOn(Flowsheet sheet, Drawing drawing, Point at, @Nullable Route stream) {
    return dropOn(sheet, drawing, at, stream, path -> Double.NaN);
  }

  /** The same with the latest design values by path, from which a new bleed takes its pressure. */
  public Dropped dropOn(
      Flowsheet sheet,
      Drawing drawing,
      Point at,
      @Nullable Route stream,
      ToDoubleFunction<String> designed) {
    Fragments.Merged loose = mergedAt(sheet, Geometry.snap(at));
    Optional<Dropped> joined = Optional.empty();
    if (stream != null && inlet != null) {
      joined = takeOver(sheet, drawing, stream, inlet);
    } else if (stream != null && fragment.components().size() == 1) {
      Component added = loose.added().single().flatMap(loose.sheet()::component).orElseThrow();
      joined =
          Insertion.of(loose.sheet(), drawing, added, stream, at)
              .map(
                  inserted ->
                      key.equals(Groups.BLED_HEATER)
                          ? HeaterPiping.around(inserted, added.id(), designed)
                          : inserted)
              .map(inserted -> new Dropped(inserted, loose.added(), stream.id()));
    }
    return joined.orElse(new Dropped(loose.sheet(), loose.added(), ""));
  }

  /** Puts the group in the place of the stack or sink that the stream ends in. */
  private Optional<Dropped> takeOver(Flowsheet sheet, Drawing drawing, Route stream, PortRef port) {
    Connection link = stream.connection();
    if (stream.shaft() || drawing.ports(link.to().component()).size() != 1) {
      return Optional.empty();
    }
    Point entry = Drawing.of(fragment).anchor(port).orElseThrow().at();
    Point end = stream.end().at();
    Connection loose = new Connection(link.id(), link.from(), link.from(), List.of());
    Flowsheet cleared = Edits.remove(Edits.put(sheet, loose), Selection.of(link.to().component()));
    Fragments.Merged merged =
        mergedAt(cleared, new Point(end.x() - entry.x(), end.y() - entry.y()));
    PortRef to = new PortRef(merged.names().getOrDefault(port.component(), ""), port.port());
    Wiring wiring = new Wiring(merged.sheet(), drawing, loose);
    return wiring.refusal(link.from(), to).isPresent()
        ? Optional.empty()
        : Optional.of(new Dropped(wiring.join(link.from(), to), merged.added(), stream.id()));
  }

  private Fragments.Merged mergedAt(Flowsheet sheet, Point at) {
    Flowsheet moved = Edits.move(fragment, Selection.all(fragment), at.x(), at.y());
    return Fragments.merge(sheet, moved, Options.namingElements(fragment));
  }
}
