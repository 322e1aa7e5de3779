package matchpoint.flowsheet;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import matchpoint.formula.Formula;

/**
 * Drops or renames the element part of every path that a flowsheet holds.
 *
 * @param keeps whether the paths of an element stay
 * @param namesElement whether the option at a path holds the name of an element, or a path
 * @param elements the names as they were
 */
record PathRewrite(
    Predicate<String> keeps,
    UnaryOperator<String> renamed,
    Predicate<String> namesElement,
    Set<String> elements) {

  static PathRewrite keeping(Predicate<String> keeps) {
    return new PathRewrite(keeps, name -> name, path -> false, Set.of());
  }

  Flowsheet applyTo(Flowsheet sheet) {
    List<Expectation> expected =
        sheet.expected().stream()
            .map(this::expectation)
            .filter(each -> !each.values().isEmpty())
            .toList();
    return Edits.withExpected(
            sheet.withCases(sheet.cases().stream().map(this::ofCase).toList()), expected)
        .withStudies(sheet.studies().stream().map(this::study).toList());
  }

  private Study study(Study old) {
    return old.withLayout(
            new TableLayout(
                old.layout().sheet(),
                columns(old.layout().columns()),
                columns(old.layout().measured())))
        .withSearch(search(old.search()))
        .showing(old.shown().stream().filter(this::stays).map(this::path).toList())
        .withSweeps(
            old.sweeps().stream()
                .filter(each -> stays(each.path()))
                .map(
                    each ->
                        new Study.Sweep(path(each.path()), each.from(), each.to(), each.points()))
                .toList());
  }

  private List<Column> columns(List<Column> old) {
    return old.stream()
        .filter(each -> stays(each.path()))
        .map(each -> new Column(each.heading(), path(each.path()), each.unit()))
        .toList();
  }

  private Search search(Search old) {
    return new Search(
        old.ranges().stream()
            .filter(each -> stays(each.path()))
            .map(each -> new Search.Bounds(path(each.path()), each.from(), each.to()))
            .toList(),
        old.free().stream().filter(this::stays).map(this::path).toList(),
        !old.goal().isEmpty() && stays(old.goal()) ? path(old.goal()) : "",
        old.maximise(),
        old.constraints().stream()
            .filter(each -> stays(each.path()))
            .map(each -> new Search.Constraint(path(each.path()), each.atLeast(), each.limit()))
            .toList());
  }

  private Case ofCase(Case old) {
    Map<String, String> options = new HashMap<>(old.options());
    options.replaceAll(
        (path, text) ->
            !namesElement.test(path)
                ? text
                : elements.contains(text) || !text.contains(".")
                    ? renamed.apply(text)
                    : path(text));
    String load = old.load();
    return new Case(
        old.name(),
        formulas(keys(old.given())),
        paths(old.free()),
        keys(options),
        paths(old.suggested()),
        load != null && stays(load) ? path(load) : null,
        keys(old.envelope()));
  }

  private Expectation expectation(Expectation old) {
    return new Expectation(
        old.caseName(),
        old.source(),
        formulas(keys(old.set())),
        keys(old.values()),
        old.tolerance(),
        old.temperatureTolerance());
  }

  private <T> Map<String, T> keys(Map<String, T> old) {
    return old.entrySet().stream()
        .filter(entry -> stays(entry.getKey()))
        .collect(Collectors.toMap(entry -> path(entry.getKey()), Map.Entry::getValue));
  }

  private Map<String, String> formulas(Map<String, String> texts) {
    Map<String, String> rewritten = new HashMap<>(texts);
    rewritten.replaceAll(
        (path, text) ->
            Formula.isFormula(text) ? Formula.withPaths(text, elements, this::path) : text);
    return rewritten;
  }

  private Set<String> paths(Set<String> old) {
    return old.stream().filter(this::stays).map(this::path).collect(Collectors.toSet());
  }

  private boolean stays(String path) {
    return keeps.test(ValuePath.element(path));
  }

  private String path(String old) {
    return ValuePath.of(renamed.apply(ValuePath.element(old)), ValuePath.value(old));
  }
}
