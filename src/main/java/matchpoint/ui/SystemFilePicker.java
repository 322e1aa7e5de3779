package matchpoint.ui;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import matchpoint.ui.state.Settings;

/** The platform's file dialogs, starting in the folder last used. */
record SystemFilePicker(Stage owner, Settings settings) implements FilePicker {
  @Override
  public Optional<Path> toOpen() {
    return Optional.ofNullable(chooser("Open a flowsheet").showOpenDialog(owner)).map(File::toPath);
  }

  @Override
  public Optional<Path> toSave(String suggestedName) {
    FileChooser chooser = chooser("Save the flowsheet");
    chooser.setInitialFileName(suggestedName);
    return Optional.ofNullable(chooser.showSaveDialog(owner)).map(File::toPath);
  }

  private FileChooser chooser(String title) {
    FileChooser chooser = new FileChooser();
    chooser.setTitle(title);
    chooser
        .getExtensionFilters()
        .add(new FileChooser.ExtensionFilter("Flowsheets", "*.matchpoint", "*.json"));
    chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter("All files", "*"));
    settings.recentFiles().stream()
        .map(Path::getParent)
        .filter(folder -> folder != null && Files.isDirectory(folder))
        .findFirst()
        .ifPresent(folder -> chooser.setInitialDirectory(folder.toFile()));
    return chooser;
  }
}
