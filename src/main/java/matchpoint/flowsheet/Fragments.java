package matchpoint.flowsheet;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Pieces of a drawing, themselves flowsheets: what the clipboard and ready-made groups hold. */
public final class Fragments {
  private Fragments() {}

  /**
   * A flowsheet with a fragment in it.
   *
   * @param added where the fragment now is
   * @param names the name that each of its elements took
   */
  public record Merged(Flowsheet sheet, Selection added, Map<String, String> names) {}

  /** The selected components and notes, the connections between them, and their values. */
  public static Flowsheet extract(Flowsheet sheet, Selection selection) {
    Selection kept =
        selection.plus(
            Selection.of(
                sheet.connections().stream()
                    .filter(selection::spans)
                    .map(Connection::id)
                    .toList()));
    Flowsheet part = Edits.remove(sheet, Selection.all(sheet).minus(kept));
    Flowsheet own = PathRewrite.keeping(ElementNames.inUse(part)::contains).applyTo(part);
    return Edits.withExpected(Edits.describe(own, "", ""), List.of())
        .withStudies(List.of())
        .withTitleBlock(TitleBlock.EMPTY);
  }

  /**
   * Adds a fragment, renaming what would clash. Its values go to the cases of the same name.
   *
   * @param namesElement whether the option at a path of the fragment holds an element's name
   */
  public static Merged merge(Flowsheet sheet, Flowsheet fragment, Predicate<String> namesElement) {
    Set<String> existing = ElementNames.inUse(sheet);
    Set<String> own = ElementNames.inUse(fragment);
    Set<String> taken = new HashSet<>(existing);
    taken.addAll(own);
    Map<String, String> names = new LinkedHashMap<>();
    for (String name : own) {
      String free = existing.contains(name) ? ElementNames.fresh(name, taken) : name;
      taken.add(free);
      names.put(name, free);
    }
    Flowsheet part =
        ElementNames.rename(
            PathRewrite.keeping(own::contains).applyTo(fragment), names, namesElement);
    Flowsheet merged =
        sheet
            .withDrawing(
                join(sheet.components(), part.components()),
                join(sheet.connections(), part.connections()))
            .withCases(
                sheet.cases().stream()
                    .map(
                        each ->
                            part.findCase(each.name()).map(more -> join(each, more)).orElse(each))
                    .toList());
    merged =
        Edits.withNotes(merged, join(sheet.notes(), part.notes()))
            .withLabels(join(sheet.labels(), part.labels()));
    return new Merged(merged, Selection.all(merged).minus(Selection.all(sheet)), names);
  }

  private static Case join(Case host, Case guest) {
    return new Case(
        host.name(),
        join(host.given(), guest.given()),
        Set.copyOf(join(host.free(), guest.free())),
        join(host.options(), guest.options()),
        Set.copyOf(join(host.suggested(), guest.suggested())),
        host.load(),
        join(host.envelope(), guest.envelope()));
  }

  private static <T> List<T> join(Collection<T> first, Collection<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  private static <T> Map<String, T> join(Map<String, T> first, Map<String, T> second) {
    Map<String, T> both = new HashMap<>(first);
    both.putAll(second);
    return both;
  }
}
