package matchpoint.ui;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import javafx.application.Application;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import javafx.geometry.Orientation;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Separator;
import javafx.scene.control.TextInputControl;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.stage.Screen;
import javafx.stage.Stage;
import matchpoint.diagram.Ink;
import matchpoint.matching.EquationCount;
import matchpoint.ui.panel.EquationsPanel;
import matchpoint.ui.panel.OperatingBar;
import matchpoint.ui.plot.Exports;
import matchpoint.ui.state.Document;
import matchpoint.ui.state.Settings;
import matchpoint.ui.state.Workspace;
import matchpoint.ui.study.StudyWindow;
import matchpoint.ui.widget.Choice;
import matchpoint.ui.widget.Dialogs;
import matchpoint.ui.widget.Entry;
import matchpoint.ui.widget.FilePicker;
import matchpoint.ui.widget.Icon;
import matchpoint.ui.widget.SizeGuard;
import matchpoint.ui.widget.Widgets;
import matchpoint.units.UnitSystem;
import org.controlsfx.control.StatusBar;
import org.jspecify.annotations.Nullable;

/** One window on one flowsheet. */
final class EditorWindow {
  static final String FIRST_EXAMPLE = "combined-cycle";

  private static final double MIN_WIDTH = 1000;
  private static final double MIN_HEIGHT = 560;
  private static final double MARGIN = 8;
  private static final KeyCombination UNDO = KeyCombination.valueOf("Shortcut+Z");
  private static final KeyCombination REDO = KeyCombination.valueOf("Shortcut+Y");
  private static final KeyCombination OTHER_REDO = KeyCombination.valueOf("Shortcut+Shift+Z");

  final Workspace workspace;
  final Views views;
  final FileActions files;

  private final Stage stage;
  private final Settings settings;
  private final Document document;

  EditorWindow(Stage stage, Settings settings, FilePicker picker) {
    this.stage = stage;
    this.settings = settings;
    applyTheme(settings);
    settings.dark().addListener((property, before, now) -> applyTheme(settings));
    workspace = new Workspace(settings);
    document = workspace.document();
    Dialogs dialogs = new Dialogs(stage);
    Exports exports = new Exports(workspace, picker, dialogs);
    views = new Views(workspace, exports, dialogs);
    files = new FileActions(workspace, stage, picker);
    Menus menus =
        new Menus(
            workspace,
            views,
            dialogs,
            exports,
            new StudyMenus(
                workspace,
                views,
                exports,
                () -> new StudyWindow(workspace, stage, picker, exports)));
    OperatingBar operating = new OperatingBar(workspace, menus.caseButton());
    Rectangle2D screen = Screen.getPrimary().getVisualBounds();
    double width =
        Math.max(
            MIN_WIDTH, Math.min(screen.getWidth() - MARGIN, settings.number("window.width", 1680)));
    double height =
        Math.max(
            MIN_HEIGHT,
            Math.min(screen.getHeight() - MARGIN, settings.number("window.height", 1000)));
    BorderPane root = new BorderPane(views.assemble(height));
    root.setTop(new VBox(menus.bar(files, operating, this::quit), toolBar(operating)));
    root.setBottom(statusBar());
    root.setId("window");
    Scene scene = new Scene(root, width, height);
    scene.fillProperty().bind(settings.dark().map(dark -> Color.web(Ink.PAPER.hex(dark))));
    scene.getStylesheets().add(stylesheet("editor.css"));
    if (!Platform.isSupported(ConditionalFeature.TRANSPARENT_WINDOW)) {
      scene.getStylesheets().add(stylesheet("opaque-popups.css"));
    }
    scene.addEventFilter(KeyEvent.KEY_PRESSED, this::routeUndo);
    stage.setScene(scene);
    stage
        .getIcons()
        .add(
            new Image(
                Objects.requireNonNull(EditorWindow.class.getResource("icon.png"))
                    .toExternalForm()));
    stage.setWidth(width);
    stage.setHeight(height);

    stage.setMaximized(settings.flag("window.maximised", false).get());
    stage.setOnCloseRequest(
        event -> {
          event.consume();
          quit();
        });
    stage.setOnHidden(event -> release());
    attachContextMenu(menus);
    acceptDroppedFiles(scene);
    document.onChange(this::entitle);
    document.originProperty().addListener((property, before, now) -> entitle());
  }

  /** Shows the window on a file, or else on the first example. */
  void show(@Nullable Path file) {
    if (file == null) {
      files.openExample(FIRST_EXAMPLE);
    } else {
      files.createNew();
    }
    stage.show();
    SizeGuard.watch(stage);

    views.canvas.requestFocus();
    Platform.runLater(
        () -> {
          if (file != null) {
            files.open(file);
          }
          files.offerRecovery();
        });
  }

  private static void applyTheme(Settings settings) {
    Application.setUserAgentStylesheet(
        (settings.dark().get() ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet());
  }

  private Node toolBar(OperatingBar operating) {
    Button undo = Icon.UNDO.button("Undo", document::undo);
    Button redo = Icon.REDO.button("Redo", document::redo);
    document.onChange(
        () -> {
          undo.setDisable(document.undoName().isEmpty());
          redo.setDisable(document.redoName().isEmpty());
        });
    Choice<UnitSystem> units = new Choice<>(EditorWindow::unitsName, settings.unitsProperty()::set);
    units.setId("units");
    units.setAccessibleText("Display units");
    units.present(
        List.of(
            UnitSystem.METRIC, UnitSystem.SI, UnitSystem.US, UnitSystem.US_BTU, UnitSystem.US_HP),
        settings.units());
    HBox bar =
        Widgets.row(
            4,
            undo,
            redo,
            new Separator(Orientation.VERTICAL),
            Widgets.growing(operating),
            Widgets.rigid(units));
    bar.setId("toolbar");
    return bar;
  }

  private static String unitsName(UnitSystem units) {
    return switch (units) {
      case METRIC -> "Metric units";
      case SI -> "SI units";
      case US -> "US, MW";
      case US_BTU -> "US, MW, MMBtu/h";
      case US_HP -> "US, hp, MMBtu/h";
    };
  }

  private Node statusBar() {
    StatusBar bar = new StatusBar();
    bar.textProperty().bind(workspace.messageProperty());
    document.onChange(() -> workspace.say(""));
    Hyperlink count = Widgets.styled(new Hyperlink(), "status-link");
    count.setId("count");
    count.setOnAction(event -> views.showTab(views.equationsTab));
    workspace.onResults(
        () -> {
          EquationCount counted = workspace.outcome().count();
          count.setText(EquationsPanel.summary(counted));
          count.pseudoClassStateChanged(Styles.STATE_DANGER, counted.degreesOfFreedom() != 0);
          count.setVisible(!document.sheet().components().isEmpty());
        });
    Hyperlink held = Widgets.styled(new Hyperlink(), "status-link");
    held.setId("held");
    held.setOnAction(event -> views.showTab(views.operationTab));
    workspace.onResults(
        () -> {
          int lines = workspace.outcome().operation().size();
          held.setText("This case holds " + Widgets.counted(lines, "value", "values"));
          Widgets.show(held, lines > 0);
        });
    bar.getRightItems().addAll(held, count);
    return bar;
  }

  private void attachContextMenu(Menus menus) {
    ContextMenu menu = new ContextMenu();
    views.canvas.setOnContextMenuRequested(
        event -> {
          menu.getItems().setAll(menus.forCanvas());
          menu.show(stage, event.getScreenX(), event.getScreenY());
        });
  }

  private void acceptDroppedFiles(Scene scene) {
    scene.setOnDragOver(
        event -> {
          if (event.getDragboard().hasFiles()) {
            event.acceptTransferModes(TransferMode.COPY);
          }
        });
    scene.setOnDragDropped(
        event -> {
          event.getDragboard().getFiles().stream()
              .findFirst()
              .ifPresent(file -> Platform.runLater(() -> files.open(file.toPath())));
          event.setDropCompleted(true);
        });
  }

  /** Undo belongs to the flowsheet, except in a field with typing of its own to take back. */
  private void routeUndo(KeyEvent event) {
    Scene scene = stage.getScene();
    boolean typing =
        scene.getFocusOwner() instanceof TextInputControl field
            && Entry.focusedIn(scene).map(Entry::isEdited).orElse(!field.getText().isEmpty());
    if (!typing && UNDO.match(event)) {
      document.undo();
      event.consume();
    } else if (!typing && (REDO.match(event) || OTHER_REDO.match(event))) {
      document.redo();
      event.consume();
    }
  }

  private void entitle() {
    stage.setTitle((document.isModified() ? "*" : "") + document.origin().name() + " - Matchpoint");
  }

  private void quit() {
    if (files.mayLeave()) {
      stage.close();
    }
  }

  private void release() {
    settings.flag("window.maximised", false).set(stage.isMaximized());
    if (!stage.isMaximized()) {
      settings.putNumber("window.width", stage.getWidth());
      settings.putNumber("window.height", stage.getHeight());
    }
    settings.save();
    files.close();
    workspace.analysis().close();
  }

  private static String stylesheet(String name) {
    return Objects.requireNonNull(EditorWindow.class.getResource(name)).toExternalForm();
  }
}
