package matchpoint.ui;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;
import matchpoint.component.Names;
import matchpoint.component.OptionSpec;
import matchpoint.component.catalogue.Catalogue;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Selection;
import matchpoint.ui.canvas.CanvasView;
import matchpoint.ui.edit.Arrangement;
import matchpoint.ui.edit.Bleeds;
import matchpoint.ui.edit.Options;
import matchpoint.ui.edit.Servicing;
import matchpoint.ui.panel.OperatingBar;
import matchpoint.ui.plot.Exports;
import matchpoint.ui.state.Document;
import matchpoint.ui.state.Settings;
import matchpoint.ui.state.Workspace;
import matchpoint.ui.widget.Dialogs;
import matchpoint.ui.widget.Icon;
import matchpoint.ui.widget.Widgets;

/** The menu bar, and the smaller menus that repeat parts of it. */
final class Menus {
  private final Workspace workspace;
  private final Document document;
  private final Views views;
  private final Dialogs dialogs;
  private final Exports exports;
  private final StudyMenus studies;
  private final ToolsMenu tools;
  private final EditActions edits;
  private final CaseActions cases;
  private final BooleanBinding nothingSelected;

  Menus(Workspace workspace, Views views, Dialogs dialogs, Exports exports, StudyMenus studies) {
    this.exports = exports;
    this.studies = studies;
    tools = new ToolsMenu(workspace, views, dialogs);
    this.workspace = workspace;
    this.views = views;
    this.dialogs = dialogs;
    document = workspace.document();
    edits = new EditActions(workspace, views.canvas, dialogs);
    cases = new CaseActions(document, dialogs);
    nothingSelected = whenSelection(Selection::isEmpty);
  }

  MenuBar bar(FileActions files, OperatingBar operating, Runnable quit) {
    Menu caseMenu = menu("_Case", caseItems());
    caseMenu
        .getItems()
        .addAll(
            new SeparatorMenuItem(),
            item("Next Case", "Shortcut+Page Down", () -> cases.showNext(1)),
            item("Previous Case", "Shortcut+Page Up", () -> cases.showNext(-1)),
            item("Go to Load Slider", "Shortcut+L", operating::focusLoad));
    MenuBar bar =
        new MenuBar(
            file(files, quit),
            edit(),
            arrange(),
            caseMenu,
            studies.studies(),
            tools.menu(),
            view(),
            menu(
                "_Help",
                item(
                    "Component Reference",
                    "F1",
                    () ->
                        ReferenceDialog.show(
                            dialogs,
                            document.selection().elements().stream()
                                .findFirst()
                                .flatMap(id -> Catalogue.typeOf(document.sheet(), id)))),
                item("Mouse and Keys", "Shift+F1", () -> HelpDialogs.gestures(dialogs)),
                item("About Matchpoint", "", () -> HelpDialogs.about(dialogs))));
    bar.setUseSystemMenuBar(true);
    return bar;
  }

  MenuButton caseButton() {
    MenuButton button = new MenuButton("", Icon.PLUS.node(), caseItems());
    button.setId("case-menu");
    button.getStyleClass().add(Styles.FLAT);
    button.setAccessibleText("Cases");
    Widgets.explain(button, "Add, copy, rename or remove a case");
    return button;
  }

  /** What a right click on the canvas offers. */
  List<MenuItem> forCanvas() {
    if (document.selection().isEmpty()) {
      return List.of(
          Widgets.item("Paste", edits::paste),
          Widgets.item("Add Note", views.canvas::addNote),
          Widgets.item("Fit Drawing", views.canvas::fit));
    }
    List<MenuItem> items = new ArrayList<>();
    Servicing servicing = workspace.servicing();
    document
        .selection()
        .single()
        .filter(servicing::canSwitch)
        .ifPresent(
            id ->
                items.add(Widgets.item(servicing.command(id), () -> workspace.switchService(id))));
    document
        .selection()
        .single()
        .filter(id -> Bleeds.canHave(document.sheet(), id))
        .ifPresent(id -> items.add(Widgets.item("Add Bleed", () -> workspace.addBleed(id))));
    document.selection().single().ifPresent(id -> items.addAll(controls(id)));
    document.selection().single().ifPresent(id -> items.addAll(studies.plotsOf(id)));
    document.selection().single().ifPresent(id -> items.addAll(tools.forElement(id)));
    if (document.selection().size() == 1) {
      items.add(
          Widgets.item(
              document.selection().notes().isEmpty() ? "Rename" : "Edit Note",
              views.canvas::editSelected));
    }
    if (document.selection().elements().stream()
        .anyMatch(id -> document.sheet().component(id).isPresent())) {
      items.add(Widgets.item("Rotate", edits::rotate));
      items.add(Widgets.item("Mirror", edits::mirror));
      items.add(Widgets.item("Copy", edits::copy));
      items.add(Widgets.item("Duplicate", edits::duplicate));
    }
    items.add(Widgets.item("Reset Routes", edits::straighten));
    if (!Collections.disjoint(
        document.sheet().labels().keySet(), document.selection().elements())) {
      items.add(Widgets.item("Reset Labels", edits::releaseLabels));
    }
    items.add(Widgets.item("Delete", edits::delete));
    return items;
  }

  /** A submenu for each choice that cases can differ in. */
  private List<Menu> controls(String element) {
    Options options = new Options(document.viewed(), document.viewedCase().name());
    List<Menu> menus = new ArrayList<>();
    for (OptionSpec option : options.applying(element)) {
      if (option.perCase()
          && option.kind() == OptionSpec.Kind.CHOICE
          && !option.name().equals(Servicing.OPTION)) {
        Menu menu = new Menu(option.label());
        for (String choice : option.choices()) {
          RadioMenuItem item = new RadioMenuItem(Names.label(choice));
          item.setSelected(choice.equals(options.text(element, option)));
          item.setOnAction(
              event ->
                  document.edit(
                      "Change " + option.label(), options.choose(element, option, choice)));
          menu.getItems().add(item);
        }
        menus.add(menu);
      }
    }
    return menus;
  }

  private Menu file(FileActions files, Runnable quit) {
    Menu recent = new Menu("Open Recent");
    Menu menu =
        menu(
            "_File",
            item("New", "Shortcut+N", files::createNew),
            item("Open…", "Shortcut+O", files::open),
            recent,
            item(
                "Examples…",
                "Shortcut+E",
                () -> Gallery.pick(dialogs, workspace.settings()).ifPresent(files::openExample)),
            new SeparatorMenuItem(),
            item("Save", "Shortcut+S", files::save),
            item("Save As…", "Shortcut+Shift+S", files::saveAs),
            studies.export(),
            item(
                "Heat-Balance Sheet (PDF)…",
                "Shortcut+Shift+P",
                () -> new SheetDialog(workspace, dialogs).export(exports)),
            item("Print…", "Shortcut+P", () -> new SheetDialog(workspace, dialogs).print()),
            new SeparatorMenuItem(),
            item("Quit", "Shortcut+Q", quit));
    menu.setOnShowing(
        event -> {
          recent
              .getItems()
              .setAll(
                  workspace.settings().recentFiles().stream()
                      .map(file -> Widgets.item(file.toString(), () -> files.open(file)))
                      .toList());
          recent.setDisable(recent.getItems().isEmpty());
        });
    return menu;
  }

  private Menu edit() {
    return menu(
        "_Edit",
        step("Undo", "Shortcut+Z", document::undoName, document::undo),
        step("Redo", "Shortcut+Y", document::redoName, document::redo),
        new SeparatorMenuItem(),
        onSelection("Cut", "Shortcut+X", edits::cut),
        onSelection("Copy", "Shortcut+C", edits::copy),
        item("Paste", "Shortcut+V", edits::paste),
        onSelection("Duplicate", "Shortcut+D", edits::duplicate),
        onSelection("Delete", "Delete", edits::delete),
        item("Select All", "Shortcut+A", () -> document.select(Selection.all(document.sheet()))),
        new SeparatorMenuItem(),
        unless(
            whenSelection(each -> each.size() != 1),
            item("Rename", "F2", views.canvas::editSelected)),
        item("Find…", "Shortcut+F", views.canvas::find),
        item("Add Component…", "Shortcut+K", () -> go("palette", views.palette::focusSearch)),
        item("Add Note", "Shortcut+T", views.canvas::addNote),
        new SeparatorMenuItem(),
        item("Copy Stream Table", "Shortcut+Shift+C", views.streams::copyAll));
  }

  private Menu arrange() {
    Menu menu =
        menu(
            "_Arrange",
            onSelection("Rotate", "Shortcut+R", edits::rotate),
            onSelection("Mirror", "Shortcut+M", edits::mirror),
            new SeparatorMenuItem());
    BooleanBinding tooFew = whenSelection(each -> each.elements().size() < 2);
    for (Arrangement each : Arrangement.values()) {
      menu.getItems().add(unless(tooFew, item(each.label(), "", () -> edits.arrange(each))));
    }
    menu.getItems()
        .addAll(
            new SeparatorMenuItem(),
            onSelection("Reset Routes", "", edits::straighten),
            onSelection("Reset Labels", "", edits::releaseLabels),
            item("Lay Out Automatically", "", edits::layOut));
    return menu;
  }

  private MenuItem[] caseItems() {
    BooleanBinding inDesign = document.caseNameProperty().isEqualTo(Case.DESIGN);
    return new MenuItem[] {
      item("New Off-Design Case…", "", cases::add),
      item("Copy Case…", "", cases::copy),
      unless(inDesign, item("Rename Case…", "", cases::rename)),
      unless(inDesign, item("Remove Case", "", cases::remove))
    };
  }

  private Menu view() {
    Settings settings = workspace.settings();
    CanvasView canvas = views.canvas;
    return menu(
        "_View",
        item("Zoom In", "Shortcut+Equals", canvas::zoomIn),
        item("Zoom Out", "Shortcut+Minus", canvas::zoomOut),
        item("Fit Drawing", "Shortcut+0", canvas::fit),
        item("Actual Size", "", canvas::actualSize),
        new SeparatorMenuItem(),
        check("Stream Values", settings.streamValues()),
        check("Stream Names", settings.streamNames()),
        check("Exergy Destruction", settings.exergy()),
        check("Grid", settings.grid()),
        check("Dark Theme", settings.dark()),
        new SeparatorMenuItem(),
        item("Go to Drawing", "Shortcut+1", canvas::requestFocus),
        item(
            "Go to Inspector",
            "Shortcut+2",
            () -> go("inspector", views.inspector::focusFirstField)),
        item("Streams", "Shortcut+3", () -> views.showTab(views.streamsTab)),
        item("Equations", "Shortcut+4", () -> views.showTab(views.equationsTab)),
        item("Problems", "Shortcut+5", () -> views.showTab(views.problemsTab)),
        item("Operation", "Shortcut+6", () -> views.showTab(views.operationTab)),
        new SeparatorMenuItem(),
        menu(
            "Panels",
            check("Palette", views.dock.shown("palette")),
            check("Inspector", views.dock.shown("inspector")),
            check("Plots", views.dock.shown("plots")),
            check("Plots Beside the Drawing", views.dock.shown(Dock.LARGE_PLOTS)),
            check("Tables", views.dock.shown("tables")),
            new SeparatorMenuItem(),
            item("Reset Panels", "", views.dock::reset)));
  }

  private void go(String panel, Runnable focus) {
    views.dock.shown(panel).set(true);
    Platform.runLater(focus);
  }

  private MenuItem step(
      String verb, String keys, Supplier<Optional<String>> name, Runnable action) {
    MenuItem item = item(verb, keys, action);
    document.onChange(
        () -> {
          item.setText(verb + name.get().map(" "::concat).orElse(""));
          item.setDisable(name.get().isEmpty());
        });
    return item;
  }

  private BooleanBinding whenSelection(Predicate<Selection> test) {
    return Bindings.createBooleanBinding(
        () -> test.test(document.selection()), document.selectionProperty());
  }

  private MenuItem onSelection(String text, String keys, Runnable action) {
    return unless(nothingSelected, item(text, keys, action));
  }

  private static MenuItem unless(BooleanBinding disabled, MenuItem item) {
    item.disableProperty().bind(disabled);
    return item;
  }

  private static MenuItem item(String text, String keys, Runnable action) {
    MenuItem item = Widgets.item(text, action);
    if (!keys.isEmpty()) {
      item.setAccelerator(KeyCombination.valueOf(keys));
    }
    return item;
  }

  private static MenuItem check(String text, BooleanProperty setting) {
    CheckMenuItem item = new CheckMenuItem(text);
    item.selectedProperty().bindBidirectional(setting);
    return item;
  }

  private static Menu menu(String text, MenuItem... items) {
    return new Menu(text, null, items);
  }
}
