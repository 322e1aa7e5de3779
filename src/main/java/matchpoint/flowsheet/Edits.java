package matchpoint.flowsheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Changes to the drawing. Each returns a new flowsheet. */
public final class Edits {
  private Edits() {}

  public static Flowsheet add(Flowsheet sheet, Component component) {
    return sheet.withDrawing(append(sheet.components(), component), sheet.connections());
  }

  /** Replaces the connection of the same name, or adds it. */
  public static Flowsheet put(Flowsheet sheet, Connection connection) {
    return sheet.connection(connection.id()).isEmpty()
        ? sheet.withDrawing(sheet.components(), append(sheet.connections(), connection))
        : mapConnections(sheet, each -> each.id().equals(connection.id()) ? connection : each);
  }

  /** Removes the selection, the connections it leaves loose, and all that cases say of them. */
  public static Flowsheet remove(Flowsheet sheet, Selection selection) {
    Set<String> gone = new HashSet<>(selection.elements());
    sheet.connections().stream()
        .filter(each -> touches(each, selection))
        .forEach(each -> gone.add(each.id()));
    Flowsheet rest =
        sheet.withDrawing(
            sheet.components().stream().filter(each -> !gone.contains(each.id())).toList(),
            sheet.connections().stream().filter(each -> !gone.contains(each.id())).toList());
    List<Note> notes =
        IntStream.range(0, sheet.notes().size())
            .filter(index -> !selection.notes().contains(index))
            .mapToObj(sheet.notes()::get)
            .toList();
    return PathRewrite.keeping(name -> !gone.contains(name))
        .applyTo(releaseLabels(withNotes(rest, notes), gone));
  }

  public static Flowsheet move(Flowsheet sheet, Selection selection, double dx, double dy) {
    UnaryOperator<Point> shift = at -> new Point(at.x() + dx, at.y() + dy);
    Flowsheet moved =
        place(
            sheet,
            selection,
            old -> new Placement(shift.apply(old.centre()), old.quarterTurns(), old.mirrored()));
    List<Note> notes = new ArrayList<>(sheet.notes());
    for (int index : selection.notes()) {
      notes.set(index, new Note(notes.get(index).text(), shift.apply(notes.get(index).at())));
    }
    return withNotes(
        mapConnections(moved, each -> selection.spans(each) ? mapBends(each, shift) : each), notes);
  }

  /** Turns the selected components a quarter turn clockwise about the pivot. */
  public static Flowsheet rotate(Flowsheet sheet, Selection selection, Point pivot) {
    UnaryOperator<Point> turn =
        at -> new Point(pivot.x() - (at.y() - pivot.y()), pivot.y() + (at.x() - pivot.x()));
    return reshape(
        sheet,
        selection,
        turn,
        old ->
            new Placement(turn.apply(old.centre()), (old.quarterTurns() + 1) % 4, old.mirrored()));
  }

  /** Swaps left and right of the selected components, as seen on the drawing. */
  public static Flowsheet mirror(Flowsheet sheet, Selection selection, Point pivot) {
    UnaryOperator<Point> flip = at -> new Point(2 * pivot.x() - at.x(), at.y());
    return reshape(
        sheet,
        selection,
        flip,
        old ->
            new Placement(flip.apply(old.centre()), (4 - old.quarterTurns()) % 4, !old.mirrored()));
  }

  /** Changes the placement of each selected component that has one. */
  public static Flowsheet place(
      Flowsheet sheet, Selection selection, UnaryOperator<Placement> change) {
    List<Component> components = new ArrayList<>();
    for (Component each : sheet.components()) {
      Placement old = each.placement();
      components.add(
          old != null && selection.elements().contains(each.id())
              ? new Component(each.id(), each.type(), change.apply(old))
              : each);
    }
    return sheet.withDrawing(components, sheet.connections());
  }

  public static Flowsheet bend(Flowsheet sheet, String connection, List<Point> bends) {
    return mapConnections(
        sheet, each -> each.id().equals(connection) ? withBends(each, bends) : each);
  }

  /** Returns the selected connections, and those of selected components, to automatic routes. */
  public static Flowsheet straighten(Flowsheet sheet, Selection selection) {
    return mapConnections(
        sheet,
        each ->
            selection.elements().contains(each.id()) || touches(each, selection)
                ? withBends(each, List.of())
                : each);
  }

  /** Fixes the label of an element, at an offset from the element's middle. */
  public static Flowsheet placeLabel(Flowsheet sheet, String element, Point offset) {
    Map<String, Point> labels = new HashMap<>(sheet.labels());
    labels.put(element, offset);
    return sheet.withLabels(labels);
  }

  /** Lets the labels of these elements find their own places again. */
  public static Flowsheet releaseLabels(Flowsheet sheet, Set<String> elements) {
    Map<String, Point> labels = new HashMap<>(sheet.labels());
    labels.keySet().removeAll(elements);
    return sheet.withLabels(labels);
  }

  /** Replaces the note at the index, or adds it when the index is one past the last. */
  public static Flowsheet putNote(Flowsheet sheet, int index, Note note) {
    List<Note> notes = new ArrayList<>(sheet.notes());
    if (index == notes.size()) {
      notes.add(note);
    } else {
      notes.set(index, note);
    }
    return withNotes(sheet, notes);
  }

  public static Flowsheet describe(Flowsheet sheet, String title, String description) {
    return rebuilt(sheet, title, description, sheet.notes(), sheet.expected());
  }

  /** The plant without its positions, bends and texts: all that a result depends on. */
  public static Flowsheet withoutLayout(Flowsheet sheet) {
    Flowsheet bare =
        sheet.withDrawing(
            sheet.components().stream()
                .map(each -> new Component(each.id(), each.type(), null))
                .toList(),
            sheet.connections().stream().map(each -> withBends(each, List.of())).toList());
    return rebuilt(bare, "", "", List.of(), List.of())
        .withStudies(List.of())
        .withLabels(Map.of())
        .withTitleBlock(TitleBlock.EMPTY);
  }

  public static Flowsheet withNotes(Flowsheet sheet, List<Note> notes) {
    return rebuilt(sheet, sheet.title(), sheet.description(), notes, sheet.expected());
  }

  static Flowsheet withExpected(Flowsheet sheet, List<Expectation> expected) {
    return rebuilt(sheet, sheet.title(), sheet.description(), sheet.notes(), expected);
  }

  private static Flowsheet rebuilt(
      Flowsheet sheet,
      String title,
      String description,
      List<Note> notes,
      List<Expectation> expected) {
    return new Flowsheet(
        title,
        description,
        sheet.components(),
        sheet.connections(),
        sheet.cases(),
        notes,
        expected,
        sheet.studies(),
        sheet.labels(),
        sheet.titleBlock());
  }

  private static Flowsheet reshape(
      Flowsheet sheet,
      Selection selection,
      UnaryOperator<Point> transform,
      UnaryOperator<Placement> change) {
    return mapConnections(
        place(sheet, selection, change),
        each -> {
          if (selection.spans(each)) {
            return mapBends(each, transform);
          }
          return touches(each, selection) ? withBends(each, List.of()) : each;
        });
  }

  private static boolean touches(Connection connection, Selection selection) {
    return selection.elements().contains(connection.from().component())
        || selection.elements().contains(connection.to().component());
  }

  private static Connection mapBends(Connection connection, UnaryOperator<Point> change) {
    return withBends(connection, connection.bends().stream().map(change).toList());
  }

  private static Connection withBends(Connection connection, List<Point> bends) {
    return new Connection(connection.id(), connection.from(), connection.to(), bends);
  }

  private static Flowsheet mapConnections(Flowsheet sheet, UnaryOperator<Connection> change) {
    return sheet.withDrawing(sheet.components(), sheet.connections().stream().map(change).toList());
  }

  private static <T> List<T> append(List<T> list, T last) {
    return Stream.concat(list.stream(), Stream.of(last)).toList();
  }
}
