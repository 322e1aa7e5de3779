package matchpoint.ui.study;

import atlantafx.base.theme.Styles;
import java.io.File;
import java.nio.file.Path;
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
import matchpoint.flowsheet.Study;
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
  private final FilePicker picker;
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
  private String name = "";
  private List<Object> ranFor = List.of();
  private @Nullable StudyRun run;

  public StudyWindow(Workspace workspace, Stage owner, FilePicker picker, Exports exports) {
    this.workspace = workspace;
    this.picker = picker;
    this.exports = exports;
    document = workspace.document();
    form =
        new StudyForm(workspace, dialogs, this::askTable, changed -> edit("Change Study", changed));
    results = new StudyResults(workspace, exports);
    ScrollPane side = Widgets.scrolling(form);
    side.setId("study-form");
    BorderPane root = new BorderPane(results, toolBar(), null, null, side);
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
    workspace.settings().unitsProperty().addListener((property, before, now) -> results.paint());
    workspace.settings().dark().addListener((property, before, now) -> results.paint());
  }

  /** One item for each kind of study, which the action is given. */
  public static List<MenuItem> kinds(Flowsheet sheet, Consumer<Study.Kind> action) {
    return Stream.of(
            Study.Kind.SLIDING_AGAINST_FIXED,
            Study.Kind.GAS_TURBINE_CONTROL,
            Study.Kind.FLOW_REGULATION,
            Study.Kind.AMBIENT_CORRECTION,
            Study.Kind.SWEEP,
            Study.Kind.TABLE)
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
    boolean ready = kind != Study.Kind.SWEEP && kind != Study.Kind.TABLE;
    Optional<Study> existing =
        sheet.studies().stream().filter(each -> ready && each.kind() == kind).findFirst();
    if (existing.isPresent()) {
      show(existing.get().name());
      return;
    }
    Optional<String> table = kind == Study.Kind.TABLE ? askTable() : Optional.of("");
    Case current = document.currentCase();
    Optional<Case> base =
        kind == Study.Kind.AMBIENT_CORRECTION || kind == Study.Kind.FLOW_REGULATION
            ? Optional.empty()
            : current.isDesign()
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
                  .withCases(base.map(Case::name).stream().toList());
          document.edit(
              "Add Study",
              sheet.withStudies(
                  Stream.concat(sheet.studies().stream(), Stream.of(study)).toList()));
          show(fresh);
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

  /**
   * Relative to the flowsheet where it lies beside or below it, so that the two can move together.
   */
  private Optional<String> askTable() {
    Path folder = document.folder().toAbsolutePath();
    return picker
        .toOpenTable()
        .map(Path::toAbsolutePath)
        .map(
            file ->
                document.origin().file() != null && file.startsWith(folder)
                    ? folder.relativize(file).toString().replace(File.separatorChar, '/')
                    : file.toString());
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
      run = new StudyRun(plant, study, document.folder(), this::update);
      update();
    }
  }

  private void forget() {
    if (run != null) {
      run.abandon();
    }
    run = null;
    ranFor = List.of();
  }

  private void update() {
    StudyRun current = run;
    if (current != null) {
      int done = current.rows().size();
      progress.setVisible(current.isRunning());
      progress.setProgress(current.plan().map(plan -> (double) done / plan.size()).orElse(0.0));
      count.setText(current.plan().map(plan -> done + " of " + plan.size() + " points").orElse(""));
      runOrCancel.setText(current.isRunning() ? "Cancel" : "Run Again");
      export.setDisable(!current.isComplete());
      document.sheet().study(name).ifPresent(study -> form.show(study, current.plan()));
      results.show(current);
    }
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
    StudyRun current = run;
    if (current != null) {
      current
          .plan()
          .ifPresent(
              plan ->
                  exports.save(
                      name,
                      StudyOutput.EXTENSIONS,
                      new StudyOutput(plan, current.rows(), workspace.settings().units())::save));
    }
  }
}
