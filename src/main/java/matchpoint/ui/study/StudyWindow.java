package matchpoint.ui.study;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.stage.Screen;
import javafx.stage.Stage;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Edits;
import matchpoint.flowsheet.ElementNames;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Search;
import matchpoint.flowsheet.Study;
import matchpoint.io.export.Answer;
import matchpoint.io.export.StudyOutput;
import matchpoint.study.Planner;
import matchpoint.ui.plot.Exports;
import matchpoint.ui.state.Document;
import matchpoint.ui.state.Workspace;
import matchpoint.ui.widget.Choice;
import matchpoint.ui.widget.Dialogs;
import matchpoint.ui.widget.FilePicker;
import matchpoint.ui.widget.SizeGuard;
import matchpoint.ui.widget.Widgets;
import org.jspecify.annotations.Nullable;

/** The studies of a flowsheet. The one in view runs again whenever it or the plant changes. */
public final class StudyWindow {
  private final Workspace workspace;
  private final Document document;
  private final TableRows tableRows;
  private final Exports exports;
  private final Stage stage = new Stage();
  private final Dialogs dialogs = new Dialogs(stage);
  private final Choice<String> choice = new Choice<>(name -> name, this::show);
  private final ProgressBar progress = new ProgressBar();
  private final Label count = Widgets.rigid(Widgets.label("", Styles.TEXT_MUTED));
  private final Button runOrCancel = Widgets.rigid(Widgets.button("", this::runOrCancel));
  private final Button export = Widgets.rigid(Widgets.button("Export…", this::export));
  private final StudyForm form;
  private final StudyResults results;
  private final SearchForm searchForm;
  private final SearchResults searchResults;
  private final ScrollPane side;
  private final BorderPane root;
  private String name = "";
  private List<Object> ranFor = List.of();
  private @Nullable Run run;

  public StudyWindow(Workspace workspace, Stage owner, FilePicker picker, Exports exports) {
    this.workspace = workspace;

    this.exports = exports;
    document = workspace.document();
    tableRows = new TableRows(document, dialogs, picker);
    searchForm =
        new SearchForm(workspace, dialogs, tableRows, changed -> edit("Change Study", changed));
    searchResults = new SearchResults(workspace, exports);
    form = new StudyForm(workspace, dialogs, tableRows, changed -> edit("Change Study", changed));
    results = new StudyResults(workspace, exports);
    side = Widgets.scrolling(form);
    side.setId("study-form");
    root = new BorderPane(results, toolBar(), null, null, side);
    Rectangle2D screen = Screen.getPrimary().getVisualBounds();
    Scene scene =
        new Scene(
            root, Math.min(1320, screen.getWidth() - 40), Math.min(820, screen.getHeight() - 50));
    scene.getStylesheets().setAll(owner.getScene().getStylesheets());
    scene
        .getAccelerators()
        .putAll(
            Map.of(
                KeyCombination.valueOf("Shortcut+W"),
                stage::hide,
                KeyCombination.valueOf("Shortcut+Z"),
                document::undo,
                KeyCombination.valueOf("Shortcut+Y"),
                document::redo));
    stage.setScene(scene);
    stage.setTitle("Studies - Matchpoint");
    stage.initOwner(owner);
    stage.setOnHidden(event -> forget());
    document.onChange(this::refresh);
    document.onOpen(stage::hide);
    workspace.settings().unitsProperty().addListener((property, before, now) -> paint());
    workspace.settings().dark().addListener((property, before, now) -> paint());
  }

  /** One item for each kind of study, which the action is given. */
  public static List<MenuItem> kinds(Flowsheet sheet, Consumer<Study.Kind> action) {
    return Stream.of(
            Study.Kind.SLIDING_AGAINST_FIXED,
            Study.Kind.GAS_TURBINE_CONTROL,
            Study.Kind.FLOW_REGULATION,
            Study.Kind.AMBIENT_CORRECTION,
            Study.Kind.SWEEP,
            Study.Kind.TABLE,
            Study.Kind.CALIBRATION,
            Study.Kind.RECONCILIATION,
            Study.Kind.OPTIMISATION)
        .map(
            kind -> {
              MenuItem item =
                  Widgets.item(
                      switch (kind) {
                        case SLIDING_AGAINST_FIXED -> "Sliding against Fixed Pressure";
                        case GAS_TURBINE_CONTROL -> "Gas Turbine Control Modes";
                        case FLOW_REGULATION -> "Compressor or Pump Regulation";
                        case AMBIENT_CORRECTION -> "Ambient Correction Curves";
                        case SWEEP -> "New Sweep…";
                        case CALIBRATION -> "Calibrate to a Log…";
                        case RECONCILIATION -> "Reconcile Measurements…";
                        case OPTIMISATION -> "Optimise…";
                        case TABLE -> "New Table or Weather Year…";
                      },
                      () -> action.accept(kind));
              item.setDisable(!Planner.suits(kind, sheet));
              return item;
            })
        .toList();
  }

  /** Shows the flowsheet's comparison of this kind if it has one, and otherwise adds the study. */
  public void start(Study.Kind kind) {
    Flowsheet sheet = document.sheet();
    boolean ready = kind != Study.Kind.SWEEP && kind != Study.Kind.TABLE && !kind.searches();
    Optional<Study> existing =
        sheet.studies().stream().filter(each -> ready && each.kind() == kind).findFirst();
    if (existing.isPresent()) {
      show(existing.get().name());
      return;
    }
    Optional<String> table = kind.readsTable() ? tableRows.askFile() : Optional.of("");
    Case current = document.currentCase();
    Optional<Case> base =
        kind == Study.Kind.AMBIENT_CORRECTION || kind == Study.Kind.FLOW_REGULATION
            ? Optional.empty()
            : current.isDesign()
                    && kind != Study.Kind.OPTIMISATION
                    && kind != Study.Kind.RECONCILIATION
                ? sheet.cases().stream().skip(1).filter(any -> !ready).findFirst()
                : Optional.of(current);
    table.ifPresent(
        file -> {
          String fresh =
              ElementNames.fresh(
                  kind.label(),
                  sheet.studies().stream().map(Study::name).collect(Collectors.toSet()));
          Study study =
              Study.of(kind)
                  .named(fresh)
                  .withTable(file)
                  .withCases(base.map(Case::name).stream().toList())
                  .withSearch(
                      kind == Study.Kind.OPTIMISATION
                          ? Search.NONE.aimingAt("plant.netPower", true)
                          : Search.NONE);
          document.edit(
              "Add Study",
              sheet.withStudies(
                  Stream.concat(sheet.studies().stream(), Stream.of(study)).toList()));
          show(fresh);
          if (tableRows.needsMapping(study)) {
            tableRows.mapColumns(study).ifPresent(mapped -> edit("Map Columns", mapped));
          }
        });
  }

  public void show(String studyName) {
    name = studyName;
    if (!stage.isShowing()) {
      stage.show();
      SizeGuard.watch(stage);
    }
    stage.toFront();
    refresh();
  }

  private Node toolBar() {
    MenuButton add = new MenuButton("New");
    add.setOnShowing(event -> add.getItems().setAll(kinds(document.sheet(), this::start)));
    add.getItems().setAll(kinds(document.sheet(), this::start));
    choice.setId("study");
    choice.setAccessibleText("Study");
    choice.setPrefWidth(258);
    progress.setPrefWidth(160);
    runOrCancel.setId("study-run");
    runOrCancel.setPrefWidth(90);
    export.setId("study-export");
    HBox bar =
        Widgets.row(
            6,
            choice,
            Widgets.rigid(add),
            Widgets.rigid(Widgets.button("Rename…", this::rename)),
            Widgets.rigid(Widgets.button("Remove", this::remove)),
            Widgets.growing(new Region()),
            count,
            progress,
            runOrCancel,
            export);
    bar.setId("toolbar");
    return bar;
  }

  private void edit(String what, Study changed) {
    Flowsheet sheet = document.sheet();
    String old = name;
    name = changed.name();
    document.edit(
        what,
        sheet.withStudies(
            sheet.studies().stream()
                .map(each -> each.name().equals(old) ? changed : each)
                .toList()));
  }

  private void rename() {
    document
        .sheet()
        .study(name)
        .ifPresent(
            study ->
                dialogs
                    .askName(
                        "Rename Study",
                        name,
                        typed ->
                            typed.isBlank()
                                ? Optional.of("A name cannot be empty.")
                                : document
                                    .sheet()
                                    .study(typed)
                                    .filter(other -> !other.equals(study))
                                    .map(other -> "Another study has this name."))
                    .ifPresent(typed -> edit("Rename Study", study.named(typed))));
  }

  private void remove() {
    document.edit(
        "Remove Study",
        document
            .sheet()
            .withStudies(
                document.sheet().studies().stream()
                    .filter(each -> !each.name().equals(name))
                    .toList()));
  }

  private void refresh() {
    if (!stage.isShowing()) {
      return;
    }
    Flowsheet sheet = document.sheet();
    Study study = sheet.study(name).or(() -> sheet.studies().stream().findFirst()).orElse(null);
    if (study == null) {
      stage.hide();
      return;
    }
    name = study.name();
    choice.present(sheet.studies().stream().map(Study::name).toList(), name);
    Flowsheet plant = Edits.withoutLayout(sheet);
    if (!ranFor.equals(List.of(plant, study))) {
      forget();
      ranFor = List.of(plant, study);
      // A reconciliation draws the plant, and so needs its layout.
      run =
          study.kind().searches()
              ? new SearchRun(sheet, study, document.folder(), this::update)
              : new StudyRun(plant, study, document.folder(), this::update);
      update();
    }
  }

  private void forget() {
    if (run != null) {
      run.abandon();
    }
    run = null;
    ranFor = List.of();
    workspace.flaggedProperty().set(List.of());
  }

  private void update() {
    Run current = run;
    Study study = document.sheet().study(name).orElse(null);
    if (current == null || study == null) {
      return;
    }
    progress.setVisible(current.isRunning());
    progress.setProgress(current.isRunning() ? current.share() : 0);
    count.setText(current.count());
    runOrCancel.setText(current.isRunning() ? "Cancel" : "Run Again");
    export.setDisable(current.writer(workspace.settings().units()).isEmpty());
    side.setContent(current instanceof SearchRun ? searchForm : form);
    root.setCenter(current instanceof SearchRun ? searchResults : results);
    if (current instanceof SearchRun search) {
      searchForm.show(study);
      searchResults.show(study, search);
      workspace.flaggedProperty().set(search.answer().map(Answer::flags).orElse(List.of()));
    } else if (current instanceof StudyRun rows) {
      form.show(study, rows.plan());
      results.show(rows);
    }
  }

  private void paint() {
    results.paint();
    searchResults.paint();
  }

  private void runOrCancel() {
    if (run != null && run.isRunning()) {
      run.cancel();
    } else {
      forget();
      refresh();
    }
  }

  private void export() {
    Optional.ofNullable(run)
        .flatMap(current -> current.writer(workspace.settings().units()))
        .ifPresent(writer -> exports.save(name, StudyOutput.EXTENSIONS, writer));
  }
}
