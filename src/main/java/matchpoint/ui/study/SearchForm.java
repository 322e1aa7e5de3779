package matchpoint.ui.study;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import matchpoint.component.ValueSpec;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Search;
import matchpoint.flowsheet.Study;
import matchpoint.matching.Field;
import matchpoint.matching.Inputs;
import matchpoint.matching.Matcher;
import matchpoint.matching.Result;
import matchpoint.study.Loads;
import matchpoint.ui.state.Workspace;
import matchpoint.ui.widget.Choice;
import matchpoint.ui.widget.Dialogs;
import matchpoint.ui.widget.Entry;
import matchpoint.ui.widget.Icon;
import matchpoint.ui.widget.Widgets;
import matchpoint.units.Amount;
import matchpoint.units.UnitException;
import org.jspecify.annotations.Nullable;

/** The settings of a calibration, a reconciliation or an optimisation. */
final class SearchForm extends VBox {
  private final Workspace workspace;
  private final Dialogs dialogs;
  private final TableRows tableRows;
  private final Consumer<Study> changed;
  private final List<Runnable> fillers = new ArrayList<>();
  private List<Object> builtFrom = List.of();
  private Study study = Study.of(Study.Kind.OPTIMISATION);

  SearchForm(Workspace workspace, Dialogs dialogs, TableRows tableRows, Consumer<Study> changed) {
    super(6);
    this.workspace = workspace;
    this.dialogs = dialogs;
    this.tableRows = tableRows;
    this.changed = changed;
    getStyleClass().add("inspector-content");
  }

  /** Rows are kept while only their typed texts change, so that the keyboard stays where it is. */
  void show(Study next) {
    study = next;
    Search search = next.search();
    List<Object> shape =
        List.of(
            next.withSearch(search.within(List.of()).subjectTo(List.of())),
            caseNames(),
            search.ranges().stream().map(Search.Bounds::path).toList(),
            search.constraints().stream()
                .map(each -> List.of(each.path(), each.atLeast()))
                .toList());
    if (!shape.equals(builtFrom)) {
      builtFrom = shape;
      fillers.clear();
      getChildren().clear();
      build();
    }
    fillers.forEach(Runnable::run);
  }

  private void build() {
    Choice<String> cases =
        new Choice<>(name -> name, name -> changed.accept(study.withCases(List.of(name))));
    cases.present(caseNames(), caseName());
    cases.setMaxWidth(Double.MAX_VALUE);
    cases.setId("search-case");
    cases.setAccessibleText("Case");
    getChildren().addAll(heading("Case"), cases);
    if (study.kind().readsTable()) {
      getChildren().addAll(tableRows.of(() -> study, changed));
    }
    switch (study.kind()) {
      case CALIBRATION -> rangeRows("Fit", "Fit a Value…");
      case RECONCILIATION -> {
        pathRows(
            "Find, though the case gives it",
            "Free a Value…",
            "search-free",
            search().free(),
            Field::isGiven,
            paths -> study.withSearch(search().freeing(paths)));
        pathRows(
            "Results, with their uncertainty",
            "Add a Result…",
            "search-show",
            study.shown(),
            field -> true,
            paths -> study.showing(paths));
      }
      default -> {
        goalRows();
        rangeRows("Vary", "Vary a Value…");
        constraintRows();
      }
    }
  }

  private Flowsheet sheet() {
    return workspace.document().sheet();
  }

  private Search search() {
    return study.search();
  }

  private void change(Search next) {
    changed.accept(study.withSearch(next));
  }

  private List<String> caseNames() {
    return sheet().cases().stream().map(Case::name).toList();
  }

  private String caseName() {
    return study.cases().stream().findFirst().orElse(Case.DESIGN);
  }

  private static Node heading(String text) {
    return Widgets.label(text, "section-heading");
  }

  private static Node removable(String path, Runnable remove) {
    return Widgets.styled(
        Widgets.row(
            2, Widgets.growing(new Label(path)), Icon.CLOSE.button("Remove " + path, remove)),
        "study-result");
  }

  private void adder(String text, String id, Runnable action) {
    Button add = Widgets.button(text, action, Styles.SMALL);
    add.setId(id);
    getChildren().add(add);
  }

  private Optional<Field> pick(String title, Predicate<Field> offered) {
    return PathPicker.ask(
        dialogs, title, PlantValues.of(sheet(), caseName()).stream().filter(offered).toList());
  }

  private void pathRows(
      String title,
      String action,
      String id,
      List<String> paths,
      Predicate<Field> offered,
      Function<List<String>, Study> edit) {
    getChildren().add(heading(title));
    paths.forEach(
        path ->
            getChildren()
                .add(
                    removable(
                        path,
                        () -> changed.accept(edit.apply(with(paths, paths.indexOf(path), null))))));
    adder(
        action,
        id,
        () ->
            pick(title, offered.and(field -> !paths.contains(field.path())))
                .ifPresent(
                    field -> changed.accept(edit.apply(with(paths, paths.size(), field.path())))));
  }

  private void goalRows() {
    Choice<Boolean> sense =
        new Choice<>(
            highest -> highest ? "Maximise" : "Minimise",
            highest -> change(search().aimingAt(search().goal(), highest)));
    sense.present(List.of(true, false), search().maximise());
    sense.setAccessibleText("Maximise or minimise");
    sense.setMaxWidth(Double.MAX_VALUE);
    Button goal =
        Widgets.button(
            search().goal().isEmpty() ? "Choose…" : search().goal(),
            () ->
                pick("Choose the goal", field -> true)
                    .ifPresent(
                        field -> change(search().aimingAt(field.path(), search().maximise()))));
    goal.setId("search-goal");
    goal.setMaxWidth(Double.MAX_VALUE);
    getChildren().addAll(heading("Goal"), sense, goal);
  }

  private void rangeRows(String title, String action) {
    getChildren().add(heading(title));
    for (int i = 0; i < search().ranges().size(); i++) {
      int index = i;
      String path = search().ranges().get(i).path();
      Supplier<Optional<Search.Bounds>> range =
          () ->
              search().ranges().stream()
                  .skip(index)
                  .findFirst()
                  .filter(each -> each.path().equals(path));
      Consumer<Search.Bounds> replace =
          next -> change(search().within(with(search().ranges(), index, next)));
      Entry from =
          entry(
              "from" + i,
              path,
              () -> range.get().map(Search.Bounds::from),
              text ->
                  replace.accept(new Search.Bounds(path, text, range.get().orElseThrow().to())));
      Entry to =
          entry(
              "to" + i,
              path,
              () -> range.get().map(Search.Bounds::to),
              text ->
                  replace.accept(new Search.Bounds(path, range.get().orElseThrow().from(), text)));
      getChildren()
          .add(
              new VBox(
                  removable(
                      path, () -> change(search().within(with(search().ranges(), index, null)))),
                  Widgets.row(6, from.control(), Widgets.rigid(new Label("to")), to.control()),
                  from.problem(),
                  to.problem()));
    }
    adder(action, "search-range", this::addRange);
  }

  /** A calibration fits what the design gives, and also what only its case does. */
  private void addRange() {
    Matcher matcher = new Matcher();
    Result inCase = matcher.solve(sheet(), caseName());
    Result home =
        study.kind() == Study.Kind.CALIBRATION ? matcher.solve(sheet(), Case.DESIGN) : inCase;
    Set<String> taken =
        search().ranges().stream()
            .map(Search.Bounds::path)
            .collect(Collectors.toCollection(HashSet::new));
    List<Field> offered =
        Stream.concat(
                PlantValues.of(sheet(), home).stream().filter(Field::isGiven),
                PlantValues.of(sheet(), inCase).stream()
                    .filter(field -> field.origin() == Field.Origin.GIVEN))
            .filter(field -> taken.add(field.path()))
            .toList();
    PathPicker.ask(dialogs, "Choose a given value", offered)
        .ifPresent(
            field -> {
              Study.Sweep around =
                  Loads.around(
                      Case.named(""),
                      field,
                      now(home, field.path()),
                      workspace.settings().units(),
                      2);
              change(
                  search()
                      .within(
                          with(
                              search().ranges(),
                              search().ranges().size(),
                              new Search.Bounds(field.path(), around.from(), around.to()))));
            });
  }

  private static double now(Result result, String path) {
    return result.values().getOrDefault(path, result.designValues().getOrDefault(path, 0.0));
  }

  private void constraintRows() {
    getChildren().add(heading("Subject to"));
    for (int i = 0; i < search().constraints().size(); i++) {
      int index = i;
      Search.Constraint shown = search().constraints().get(i);
      Supplier<Optional<String>> limit =
          () ->
              search().constraints().stream()
                  .skip(index)
                  .findFirst()
                  .filter(each -> each.path().equals(shown.path()))
                  .map(Search.Constraint::limit);
      BiConsumer<Boolean, String> replace =
          (atLeast, text) ->
              change(
                  search()
                      .subjectTo(
                          with(
                              search().constraints(),
                              index,
                              new Search.Constraint(shown.path(), atLeast, text))));
      Choice<Boolean> side =
          new Choice<>(
              atLeast -> atLeast ? "at least" : "at most",
              atLeast -> limit.get().ifPresent(text -> replace.accept(atLeast, text)));
      side.present(List.of(true, false), shown.atLeast());
      side.setAccessibleText("At least or at most");
      Entry entry =
          entry("limit" + i, shown.path(), limit, text -> replace.accept(shown.atLeast(), text));
      getChildren()
          .add(
              new VBox(
                  removable(
                      shown.path(),
                      () -> change(search().subjectTo(with(search().constraints(), index, null)))),
                  Widgets.row(6, Widgets.rigid(side), entry.control()),
                  entry.problem()));
    }
    adder(
        "Add a Constraint…",
        "search-constraint",
        () ->
            pick("Constrain a result", field -> true)
                .ifPresent(
                    field ->
                        change(
                            search()
                                .subjectTo(
                                    with(
                                        search().constraints(),
                                        search().constraints().size(),
                                        new Search.Constraint(
                                            field.path(),
                                            true,
                                            workspace
                                                .settings()
                                                .units()
                                                .format(
                                                    now(
                                                        new Matcher().solve(sheet(), caseName()),
                                                        field.path()),
                                                    field.spec().quantity())))))));
  }

  /** The text is empty once its row is gone. */
  private Entry entry(
      String id, String path, Supplier<Optional<String>> text, Consumer<String> accept) {
    TextField field = Widgets.growing(new TextField());
    field.setId("search-" + id);
    field.setAccessibleText(id.replaceAll("\\d", "") + " of " + path);
    field.setPrefWidth(60);
    Entry entry =
        new Entry(
            field,
            typed ->
                text.get()
                    .flatMap(
                        old -> {
                          Optional<ValueSpec> spec = new Inputs(sheet()).value(path);
                          String full =
                              PlantValues.withUnit(
                                  typed.strip(), old, spec, workspace.settings().units());
                          try {
                            spec.ifPresent(each -> Amount.parse(full, each.quantity()));
                          } catch (UnitException e) {
                            return Optional.ofNullable(e.getMessage());
                          }
                          accept.accept(full);
                          return Optional.empty();
                        }));
    fillers.add(() -> text.get().ifPresent(entry::show));
    return entry;
  }

  /** With the item in that place, which may be the end; null removes what is there. */
  private static <T> List<T> with(List<T> items, int index, @Nullable T item) {
    return Stream.of(
            items.stream().limit(index), Stream.ofNullable(item), items.stream().skip(index + 1L))
        .flatMap(part -> part)
        .toList();
  }
}
