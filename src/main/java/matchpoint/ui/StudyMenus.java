package matchpoint.ui;

import java.util.List;
import java.util.function.Supplier;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import matchpoint.diagram.plot.Plots;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.ui.plot.Exports;
import matchpoint.ui.state.Workspace;
import matchpoint.ui.study.StudyWindow;
import matchpoint.ui.widget.Widgets;
import org.jspecify.annotations.Nullable;

/** The menus of studies, plots and exports. */
final class StudyMenus {
  private final Workspace workspace;
  private final Views views;
  private final Exports exports;
  private final Supplier<StudyWindow> maker;
  private @Nullable StudyWindow window;

  /** The study window is made only when it is first wanted. */
  StudyMenus(Workspace workspace, Views views, Exports exports, Supplier<StudyWindow> maker) {
    this.workspace = workspace;
    this.views = views;
    this.exports = exports;
    this.maker = maker;
  }

  private StudyWindow window() {
    if (window == null) {
      window = maker.get();
    }
    return window;
  }

  Menu studies() {
    Menu menu = new Menu("_Study");
    Runnable fill =
        () -> {
          Flowsheet sheet = workspace.document().sheet();
          menu.getItems().setAll(StudyWindow.kinds(sheet, kind -> window().start(kind)));
          menu.getItems().add(6, new SeparatorMenuItem());
          menu.getItems().add(4, new SeparatorMenuItem());
          if (!sheet.studies().isEmpty()) {
            MenuItem heading = new MenuItem("Saved in this flowsheet:");
            heading.setDisable(true);
            menu.getItems().addAll(new SeparatorMenuItem(), heading);
          }
          sheet
              .studies()
              .forEach(
                  study ->
                      menu.getItems()
                          .add(Widgets.item(study.name(), () -> window().show(study.name()))));
        };
    menu.setOnShowing(event -> fill.run());
    fill.run();
    return menu;
  }

  Menu export() {
    return new Menu(
        "Export",
        null,
        Widgets.item("Report (HTML, xlsx)…", exports::report),
        Widgets.item("Results (CSV, xlsx)…", exports::values),
        Widgets.item("Drawing (SVG, PNG)…", exports::drawing),
        Widgets.item("Plot (SVG, PNG)…", () -> views.plots.main().export()));
  }

  /** An item for each plot that is about this component. */
  List<MenuItem> plotsOf(String element) {
    return Plots.of(workspace.outcome().plant()).stream()
        .filter(offer -> offer.element().equals(element))
        .map(
            offer ->
                Widgets.item(
                    "Plot: " + offer.title().replace(", " + element, ""),
                    () -> views.showPlot(offer.title())))
        .toList();
  }
}
