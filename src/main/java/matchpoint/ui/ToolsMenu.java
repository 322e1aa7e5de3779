package matchpoint.ui;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import matchpoint.component.ElementType;
import matchpoint.component.Family;
import matchpoint.component.catalogue.Catalogue;
import matchpoint.diagram.Box;
import matchpoint.diagram.Geometry;
import matchpoint.flowsheet.Component;
import matchpoint.flowsheet.Edits;
import matchpoint.flowsheet.ElementNames;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Placement;
import matchpoint.flowsheet.Point;
import matchpoint.flowsheet.Selection;
import matchpoint.flowsheet.ValuePath;
import matchpoint.ui.state.Document;
import matchpoint.ui.state.Workspace;
import matchpoint.ui.widget.Dialogs;
import matchpoint.ui.widget.Widgets;

/** The property look-up, and an entry for each kind of sizing or check in the catalogue. */
final class ToolsMenu {
  private static final String SUBJECT = "of";
  private static final double SPACING = 140;

  private final Workspace workspace;
  private final Document document;
  private final Views views;
  private final Dialogs dialogs;

  ToolsMenu(Workspace workspace, Views views, Dialogs dialogs) {
    this.workspace = workspace;
    this.views = views;
    this.dialogs = dialogs;
    document = workspace.document();
  }

  Menu menu() {
    Menu menu = new Menu("_Tools");
    MenuItem lookUp =
        Widgets.item("Property Look-up…", () -> new PropertyDialog(workspace).show(dialogs));
    Runnable fill =
        () -> {
          menu.getItems().setAll(lookUp, new SeparatorMenuItem());
          types().forEach(type -> menu.getItems().add(entry(type)));
        };
    menu.setOnShowing(event -> fill.run());
    fill.run();
    return menu;
  }

  /** What a right click on the element offers. */
  List<MenuItem> forElement(String element) {
    return types()
        .filter(type -> fits(type, element))
        .map(type -> Widgets.item(type.label(), () -> open(type, element)))
        .toList();
  }

  private static Stream<ElementType> types() {
    return Catalogue.all().stream()
        .filter(type -> type.family() == Family.SIZING && type.option(SUBJECT).isPresent());
  }

  private boolean fits(ElementType tool, String element) {
    return Catalogue.typeOf(document.sheet(), element)
        .filter(type -> tool.option(SUBJECT).orElseThrow().choices().contains(type.name()))
        .isPresent();
  }

  /** For the selected element if it fits, and otherwise with a choice of those that do. */
  private MenuItem entry(ElementType type) {
    List<String> subjects =
        document
            .selection()
            .single()
            .filter(id -> fits(type, id))
            .map(List::of)
            .orElseGet(
                () ->
                    ElementNames.inUse(document.sheet()).stream()
                        .filter(id -> fits(type, id))
                        .toList());
    if (subjects.size() == 1) {
      return Widgets.item(
          type.label() + " of " + subjects.get(0), () -> open(type, subjects.get(0)));
    }
    Menu choice =
        new Menu(
            type.label(),
            null,
            subjects.stream()
                .map(id -> Widgets.item(id, () -> open(type, id)))
                .toArray(MenuItem[]::new));
    choice.setDisable(subjects.isEmpty());
    return choice;
  }

  /** Selects the subject's calculation of this type, which is added if there is none yet. */
  private void open(ElementType type, String subject) {
    Flowsheet sheet = document.sheet();
    Optional<String> existing =
        sheet.components().stream()
            .filter(each -> each.type().equals(type.name()))
            .map(Component::id)
            .filter(id -> subject.equals(sheet.design().options().get(ValuePath.of(id, SUBJECT))))
            .findFirst();
    String id = existing.orElse(ElementNames.fresh(type.name(), ElementNames.inUse(sheet)));
    if (existing.isEmpty()) {
      Flowsheet added =
          Edits.add(
              sheet,
              new Component(id, type.name(), new Placement(Geometry.snap(freePlace()), 0, false)));
      document.editPlant(
          "Add " + type.label(),
          added.withCase(added.design().choose(ValuePath.of(id, SUBJECT), subject)));
      views.canvas.fit();
    }
    views.dock.shown("inspector").set(true);
    workspace.reveal(List.of(id));
    views.plots.main().chooseAbout(id);
  }

  /** The calculations stand in a row under the plant. */
  private Point freePlace() {
    Box all = document.drawing().bounds().orElseThrow();
    return document.sheet().components().stream()
        .filter(each -> types().anyMatch(type -> type.name().equals(each.type())))
        .flatMap(each -> document.drawing().bounds(Selection.of(each.id())).stream())
        .filter(box -> box.bottom() >= all.bottom())
        .map(Box::centre)
        .max(Comparator.comparingDouble(Point::x))
        .map(last -> new Point(last.x() + SPACING, last.y()))
        .orElse(new Point(all.left() + SPACING / 2, all.bottom() + 80));
  }
}
