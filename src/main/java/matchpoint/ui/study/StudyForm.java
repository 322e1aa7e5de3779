package matchpoint.ui.study;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Study;
import matchpoint.matching.Field;
import matchpoint.matching.Inputs;
import matchpoint.matching.Matcher;
import matchpoint.matching.Result;
import matchpoint.study.Loads;
import matchpoint.study.Measure;
import matchpoint.study.Plan;
import matchpoint.ui.state.Workspace;
import matchpoint.ui.widget.Choice;
import matchpoint.ui.widget.Dialogs;
import matchpoint.ui.widget.Entry;
import matchpoint.ui.widget.Icon;
import matchpoint.ui.widget.Widgets;

/** The settings of one study. What the study leaves open is shown as its plan chose it. */
final class StudyForm extends VBox {
  private final Workspace workspace;
  private final Dialogs dialogs;
  private final TableRows tableRows;
  private final Consumer<Study> changed;
  private final VBox cases = new VBox(6);
  private final VBox points = new VBox(6);
  private final VBox results = new VBox(2);
  private final Map<VBox, Object> builtFrom = new HashMap<>();
  private final List<Runnable> fillers = new ArrayList<>();
  private Study study = Study.of(Study.Kind.SWEEP);
  private List<Study.Sweep> sweeps = List.of();
  private List<Measure> shown = List.of();

  StudyForm(Workspace workspace, Dialogs dialogs, TableRows tableRows, Consumer<Study> changed) {
    super(6);
    this.workspace = workspace;
    this.dialogs = dialogs;
    this.tableRows = tableRows;
    this.changed = changed;
    getStyleClass().add("inspector-content");
    getChildren().addAll(cases, points, results);
  }

  /** While its plan is being made, a study keeps the choices of its last one. */
  void show(Study next, Optional<Plan> plan) {
    boolean same = next.name().equals(study.name());
    study = next;
    sweeps =
        !next.sweeps().isEmpty()
            ? next.sweeps()
            : plan.map(Plan::sweeps).orElse(same ? sweeps : List.of());
    shown = plan.map(Plan::shown).orElse(same ? shown : List.of());
    rebuild(
        cases,
        List.of(next.kind(), next.cases(), sheet().cases().stream().map(Case::name).toList()),
        this::caseRows);
    rebuild(
        points,
        List.of(
            next.name(),
            next.table(),
            next.layout(),
            sweeps.stream().map(Study.Sweep::path).toList()),
        this::pointRows);
    rebuild(
        results,
        List.of(next.kind(), next.shown(), shown.stream().map(Measure::key).toList()),
        this::resultRows);
    fillers.forEach(Runnable::run);
  }

  /** Rows are kept while they fit, so that the keyboard stays where it is. */
  private void rebuild(VBox part, Object source, Supplier<List<Node>> rows) {
    if (!source.equals(builtFrom.put(part, source))) {
      part.getChildren().setAll(rows.get());
    }
  }

  private Flowsheet sheet() {
    return workspace.document().sheet();
  }

  private static Node heading(String text) {
    return Widgets.label(text, "section-heading");
  }

  private List<Node> caseRows() {
    List<String> names = sheet().cases().stream().map(Case::name).toList();
    if (study.kind() == Study.Kind.FLOW_REGULATION) {
      return List.of();
    }
    if (study.kind() != Study.Kind.SWEEP) {
      Choice<String> choice =
          new Choice<>(
              name -> name.isEmpty() ? "automatic" : name,
              name -> changed.accept(study.withCases(name.isEmpty() ? List.of() : List.of(name))));
      choice.present(
          Stream.concat(
                  Stream.of(""), names.stream().skip(study.kind() == Study.Kind.TABLE ? 0 : 1))
              .toList(),
          study.cases().stream().findFirst().orElse(""));
      choice.setMaxWidth(Double.MAX_VALUE);
      choice.setAccessibleText("Case");
      return List.of(heading("Starts from the case"), choice);
    }
    List<Node> rows = new ArrayList<>(List.of(heading("Cases to compare")));
    for (String name : names) {
      CheckBox box = new CheckBox(name);
      box.setId("study-case:" + name);
      box.setMnemonicParsing(false);
      box.setSelected(study.cases().contains(name));
      box.setDisable(study.cases().equals(List.of(name)));
      box.setOnAction(
          event ->
              changed.accept(
                  study.withCases(
                      names.stream()
                          .filter(
                              each ->
                                  each.equals(name)
                                      ? box.isSelected()
                                      : study.cases().contains(each))
                          .toList())));
      rows.add(box);
    }
    return rows;
  }

  private List<Node> pointRows() {
    fillers.clear();
    if (study.kind() == Study.Kind.TABLE) {
      return tableRows.of(() -> study, changed);
    }
    List<Node> rows = new ArrayList<>();
    for (int i = 0; i < sweeps.size(); i++) {
      rows.addAll(sweepRows(i));
    }
    if (sweeps.size() < 2) {
      Button add =
          Widgets.button(
              sweeps.isEmpty() ? "Vary a Value…" : "Vary a Second Value…",
              () -> pickVaried(sweeps.size()),
              Styles.SMALL);
      add.setId("study-vary");
      rows.add(add);
    }
    return rows;
  }

  private List<Node> sweepRows(int index) {
    String path = sweeps.get(index).path();
    HBox head = Widgets.row(2, Widgets.growing(Widgets.button(path, () -> pickVaried(index))));
    if (sweeps.size() > 1) {
      head.getChildren()
          .add(
              Icon.CLOSE.button(
                  "Stop varying this value",
                  () -> changed.accept(study.withSweeps(List.of(sweeps.get(1 - index))))));
    }
    List<Entry> entries =
        List.of(
            entry(
                index,
                "from",
                Study.Sweep::from,
                (old, typed) ->
                    new Study.Sweep(
                        path, withUnit(path, typed, old.from()), old.to(), old.points())),
            entry(
                index,
                "to",
                Study.Sweep::to,
                (old, typed) ->
                    new Study.Sweep(
                        path, old.from(), withUnit(path, typed, old.to()), old.points())),
            entry(
                index,
                "points",
                old -> Integer.toString(old.points()),
                (old, typed) ->
                    new Study.Sweep(
                        path,
                        old.from(),
                        old.to(),
                        typed.matches("\\d{1,9}") ? Integer.parseInt(typed) : 0)));
    GridPane grid = new GridPane();
    grid.setHgap(4);
    grid.addRow(
        0,
        Stream.of("From", "To", "Points")
            .map(text -> Widgets.label(text, "column-heading"))
            .toArray(Node[]::new));
    grid.addRow(1, entries.stream().map(Entry::control).toArray(Node[]::new));
    List<Node> rows =
        new ArrayList<>(
            List.of(heading(index == 0 ? "Vary" : "And, for a family of lines"), head, grid));
    entries.forEach(entry -> rows.add(entry.problem()));
    return rows;
  }

  private String withUnit(String path, String typed, String old) {
    return PlantValues.withUnit(
        typed, old, new Inputs(sheet()).value(path), workspace.settings().units());
  }

  private Entry entry(
      int index,
      String name,
      Function<Study.Sweep, String> text,
      BiFunction<Study.Sweep, String, Study.Sweep> edit) {
    TextField field = new TextField();
    field.setId("study-" + name + index);
    field.setAccessibleText(name);
    field.setPrefWidth(name.equals("points") ? 56 : 90);
    String path = sweeps.get(index).path();
    Supplier<Optional<Study.Sweep>> current =
        () -> sweeps.stream().skip(index).findFirst().filter(sweep -> sweep.path().equals(path));
    Entry entry =
        new Entry(
            field,
            typed ->
                current
                    .get()
                    .map(old -> edit.apply(old, typed.strip()))
                    .flatMap(
                        sweep -> {
                          Optional<String> problem =
                              sweep.points() < 1 || sweep.points() > Study.MOST_POINTS
                                  ? Optional.of(
                                      "the points must be a whole number from 1 to "
                                          + Study.MOST_POINTS)
                                  : Inputs.problem(sheet(), "", path, sweep.from())
                                      .or(() -> Inputs.problem(sheet(), "", path, sweep.to()));
                          if (problem.isEmpty()) {
                            replace(index, sweep);
                          }
                          return problem;
                        }));
    fillers.add(() -> current.get().map(text).ifPresent(entry::show));
    return entry;
  }

  private void replace(int index, Study.Sweep sweep) {
    List<Study.Sweep> all = new ArrayList<>(sweeps);
    if (index < all.size()) {
      all.set(index, sweep);
    } else {
      all.add(sweep);
    }
    changed.accept(study.withSweeps(all));
  }

  private Case base() {
    return study.cases().stream()
        .findFirst()
        .flatMap(sheet()::findCase)
        .orElse(sheet().cases().get(Math.min(1, sheet().cases().size() - 1)));
  }

  private void pickVaried(int index) {
    Result result = new Matcher().solve(sheet(), base().name());
    List<Field> given =
        PlantValues.of(sheet(), result).stream()
            .filter(
                field ->
                    field.isGiven()
                        && sweeps.stream().noneMatch(sweep -> sweep.path().equals(field.path())))
            .toList();
    PathPicker.ask(dialogs, "Vary a given value", given)
        .ifPresent(
            field -> {
              double now =
                  result
                      .values()
                      .getOrDefault(
                          field.path(), result.designValues().getOrDefault(field.path(), 0.0));
              replace(
                  index,
                  Loads.around(
                      base(), field, now, workspace.settings().units(), index == 0 ? 11 : 3));
            });
  }

  private List<Node> resultRows() {
    List<Node> rows = new ArrayList<>(List.of(heading("Results")));
    boolean ownList = study.kind() == Study.Kind.SWEEP || study.kind() == Study.Kind.TABLE;
    List<String> listed =
        ownList && study.shown().isEmpty()
            ? shown.stream().map(Measure::key).toList()
            : study.shown();
    shown.stream()
        .filter(each -> !listed.contains(each.key()))
        .forEach(
            each ->
                rows.add(Widgets.styled(Widgets.row(2, new Label(each.name())), "study-result")));
    for (String path : listed) {
      Button remove =
          Icon.CLOSE.button(
              "Remove " + path,
              () ->
                  changed.accept(
                      study.showing(listed.stream().filter(each -> !each.equals(path)).toList())));
      rows.add(
          Widgets.styled(Widgets.row(2, Widgets.growing(new Label(path)), remove), "study-result"));
    }
    Button add =
        Widgets.button(
            "Add a Result…",
            () ->
                PathPicker.ask(dialogs, "Add a result", PlantValues.of(sheet(), base().name()))
                    .ifPresent(
                        field ->
                            changed.accept(
                                study.showing(
                                    Stream.concat(listed.stream(), Stream.of(field.path()))
                                        .distinct()
                                        .toList()))),
            Styles.SMALL);
    add.setId("study-add-result");
    rows.add(add);
    return rows;
  }
}
