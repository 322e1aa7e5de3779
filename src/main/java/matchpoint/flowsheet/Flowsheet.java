package matchpoint.flowsheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One drawing with its cases.
 *
 * @param cases the design first, then the off-design cases
 * @param labels for each label that was dragged, how far its middle lies from that of its element
 */
public record Flowsheet(
    String title,
    String description,
    List<Component> components,
    List<Connection> connections,
    List<Case> cases,
    List<Note> notes,
    List<Expectation> expected,
    List<Study> studies,
    Map<String, Point> labels,
    TitleBlock titleBlock) {

  public Flowsheet {
    labels = Map.copyOf(labels);
    if (cases.isEmpty() || !cases.get(0).isDesign()) {
      throw new IllegalArgumentException("The first case must be the design");
    }
    components = List.copyOf(components);
    connections = List.copyOf(connections);
    cases = List.copyOf(cases);
    notes = List.copyOf(notes);
    expected = List.copyOf(expected);
    studies = List.copyOf(studies);
  }

  public Flowsheet(
      String title,
      String description,
      List<Component> components,
      List<Connection> connections,
      List<Case> cases,
      List<Note> notes,
      List<Expectation> expected,
      List<Study> studies) {
    this(
        title,
        description,
        components,
        connections,
        cases,
        notes,
        expected,
        studies,
        Map.of(),
        TitleBlock.EMPTY);
  }

  public static Flowsheet empty() {
    return new Flowsheet(
        "",
        "",
        List.of(),
        List.of(),
        List.of(Case.named(Case.DESIGN)),
        List.of(),
        List.of(),
        List.of());
  }

  public Case design() {
    return cases.get(0);
  }

  public Optional<Case> findCase(String name) {
    return cases.stream().filter(each -> each.name().equals(name)).findFirst();
  }

  public Optional<Component> component(String id) {
    return components.stream().filter(each -> each.id().equals(id)).findFirst();
  }

  public Optional<Connection> connection(String id) {
    return connections.stream().filter(each -> each.id().equals(id)).findFirst();
  }

  /** Replaces the case of the same name, or adds it last. */
  public Flowsheet withCase(Case changed) {
    List<Case> all = new ArrayList<>(cases);
    int index = findCase(changed.name()).map(all::indexOf).orElse(-1);
    if (index < 0) {
      all.add(changed);
    } else {
      all.set(index, changed);
    }
    return withCases(all);
  }

  public Flowsheet withCases(List<Case> all) {
    return new Flowsheet(
        title,
        description,
        components,
        connections,
        all,
        notes,
        expected,
        studies,
        labels,
        titleBlock);
  }

  public Optional<Study> study(String name) {
    return studies.stream().filter(each -> each.name().equals(name)).findFirst();
  }

  public Flowsheet withStudies(List<Study> all) {
    return new Flowsheet(
        title,
        description,
        components,
        connections,
        cases,
        notes,
        expected,
        all,
        labels,
        titleBlock);
  }

  public Flowsheet withDrawing(List<Component> newComponents, List<Connection> newConnections) {
    return new Flowsheet(
        title,
        description,
        newComponents,
        newConnections,
        cases,
        notes,
        expected,
        studies,
        labels,
        titleBlock);
  }

  public Flowsheet withLabels(Map<String, Point> dragged) {
    return new Flowsheet(
        title,
        description,
        components,
        connections,
        cases,
        notes,
        expected,
        studies,
        dragged,
        titleBlock);
  }

  public Flowsheet withTitleBlock(TitleBlock block) {
    return new Flowsheet(
        title,
        description,
        components,
        connections,
        cases,
        notes,
        expected,
        studies,
        labels,
        block);
  }
}
