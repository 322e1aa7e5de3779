package matchpoint.flowsheet;

import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A part of a drawing.
 *
 * @param elements names of components, streams and shafts
 * @param notes indices into the flowsheet's notes
 */
public record Selection(Set<String> elements, Set<Integer> notes) {
  public static final Selection NONE = new Selection(Set.of(), Set.of());

  public Selection {
    elements = Collections.unmodifiableSet(new LinkedHashSet<>(elements));
    notes = Set.copyOf(notes);
  }

  public static Selection of(String element) {
    return of(List.of(element));
  }

  public static Selection of(Collection<String> elements) {
    return new Selection(new LinkedHashSet<>(elements), Set.of());
  }

  public static Selection ofNote(int index) {
    return new Selection(Set.of(), Set.of(index));
  }

  public static Selection all(Flowsheet sheet) {
    return new Selection(
        ElementNames.inUse(sheet),
        IntStream.range(0, sheet.notes().size()).boxed().collect(Collectors.toSet()));
  }

  public int size() {
    return elements.size() + notes.size();
  }

  public boolean isEmpty() {
    return size() == 0;
  }

  /** The element, when it is all that is selected. */
  public Optional<String> single() {
    return size() == 1 ? elements.stream().findFirst() : Optional.empty();
  }

  public boolean covers(Selection other) {
    return elements.containsAll(other.elements) && notes.containsAll(other.notes);
  }

  public Selection plus(Selection other) {
    Set<String> moreElements = new LinkedHashSet<>(elements);
    moreElements.addAll(other.elements);
    Set<Integer> moreNotes = new HashSet<>(notes);
    moreNotes.addAll(other.notes);
    return new Selection(moreElements, moreNotes);
  }

  public Selection minus(Selection other) {
    Set<String> fewerElements = new LinkedHashSet<>(elements);
    fewerElements.removeAll(other.elements);
    Set<Integer> fewerNotes = new HashSet<>(notes);
    fewerNotes.removeAll(other.notes);
    return new Selection(fewerElements, fewerNotes);
  }

  /** What is left of it in another version of the drawing. */
  public Selection within(Flowsheet sheet) {
    return minus(minus(all(sheet)));
  }

  /** Whether both ends of the connection are selected, so that it moves and copies with them. */
  public boolean spans(Connection connection) {
    return elements.contains(connection.from().component())
        && elements.contains(connection.to().component());
  }
}
