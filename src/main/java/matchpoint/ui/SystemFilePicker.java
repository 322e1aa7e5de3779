package matchpoint.ui;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.control.ButtonType;
import javafx.stage.FileChooser;
import javafx.stage.FileChooser.ExtensionFilter;
import javafx.stage.Stage;
import javafx.stage.Window;
import matchpoint.io.export.Extension;
import matchpoint.ui.state.Settings;
import matchpoint.ui.widget.Dialogs;
import matchpoint.ui.widget.FilePicker;

/** The platform's file dialogs, starting in the folder last used. */
record SystemFilePicker(Stage owner, Settings settings) implements FilePicker {
  private static final Map<String, String> FORMATS =
      Map.of(
          "pdf",
          "PDF document",
          "html",
          "Web page",
          "xlsx",
          "Excel workbook",
          "csv",
          "CSV table",
          "svg",
          "SVG drawing",
          "png",
          "PNG image");

  @Override
  public Optional<Path> toOpen() {
    return open(
        chooser("Open a flowsheet", new ExtensionFilter("Flowsheets", "*.matchpoint", "*.json")));
  }

  @Override
  public Optional<Path> toSave(String suggestedName) {
    FileChooser chooser =
        chooser("Save the flowsheet", new ExtensionFilter("Flowsheets", "*.matchpoint", "*.json"));
    chooser.setInitialFileName(suggestedName);
    return Optional.ofNullable(chooser.showSaveDialog(owner)).map(File::toPath);
  }

  @Override
  public Optional<Path> toOpenTable() {
    return open(
        chooser(
            "Open a table of operating points",
            new ExtensionFilter(
                "Tables and weather",
                "*.csv",
                "*.xlsx",
                "*.epw",
                "*.txt",
                "*.tsv",
                "*.CSV",
                "*.EPW")));
  }

  @Override
  public Optional<Path> toExport(String suggestedStem, List<String> extensions) {
    List<ExtensionFilter> filters =
        extensions.stream()
            .map(each -> new ExtensionFilter(FORMATS.get(each) + " (*." + each + ")", "*." + each))
            .toList();
    FileChooser chooser = chooser("Export", filters.toArray(ExtensionFilter[]::new));
    chooser.setInitialFileName(suggestedStem);
    File file = chooser.showSaveDialog(front());
    if (file == null || extensions.contains(Extension.of(file.toPath()))) {
      return Optional.ofNullable(file).map(File::toPath);
    }
    // Not every platform adds the ending, and then it has not asked about replacing that file.
    Path ended =
        Path.of(
            file
                + "."
                + extensions.get(
                    Math.max(0, filters.indexOf(chooser.getSelectedExtensionFilter()))));
    ButtonType replace = new ButtonType("Replace");
    return Optional.of(ended)
        .filter(
            path ->
                !Files.exists(path)
                    || new Dialogs(front())
                        .ask(
                            "Replace " + path.getFileName() + "?",
                            "A file of that name is already there.",
                            replace,
                            Dialogs.CANCEL)
                        .equals(replace));
  }

  private Optional<Path> open(FileChooser chooser) {
    return Optional.ofNullable(chooser.showOpenDialog(front())).map(File::toPath);
  }

  private Window front() {
    return Window.getWindows().stream()
        .filter(each -> each instanceof Stage && each.isFocused())
        .findFirst()
        .orElse(owner);
  }

  private FileChooser chooser(String title, ExtensionFilter... filters) {
    FileChooser chooser = new FileChooser();
    chooser.setTitle(title);
    chooser.getExtensionFilters().addAll(filters);
    chooser.getExtensionFilters().add(new ExtensionFilter("All files", "*"));
    settings.recentFiles().stream()
        .map(Path::getParent)
        .filter(folder -> folder != null && Files.isDirectory(folder))
        .findFirst()
        .ifPresent(folder -> chooser.setInitialDirectory(folder.toFile()));
    return chooser;
  }
}
