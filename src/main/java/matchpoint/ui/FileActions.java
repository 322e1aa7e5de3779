package matchpoint.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.stage.Stage;
import javafx.util.Duration;
import matchpoint.diagram.AutoLayout;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.io.Examples;
import matchpoint.io.FlowsheetFile;
import matchpoint.io.InputException;
import matchpoint.ui.state.Document;
import matchpoint.ui.state.Recovery;
import matchpoint.ui.state.Workspace;
import matchpoint.ui.widget.Dialogs;
import matchpoint.ui.widget.Entry;
import matchpoint.ui.widget.FilePicker;

/** Opening, saving and recovering, none of which loses work without asking. */
final class FileActions {
  /** What the installers associate with the editor; the content is JSON under any name. */
  private static final String EXTENSION = ".matchpoint";

  /** An example opens on this case, if it has one. */
  static final String BASE_LOAD = "base-load";

  private static final ButtonType SAVE = new ButtonType("Save", ButtonBar.ButtonData.YES);
  private static final ButtonType DISCARD = new ButtonType("Discard", ButtonBar.ButtonData.NO);
  private static final ButtonType RECOVER = new ButtonType("Recover", ButtonBar.ButtonData.YES);
  private static final ButtonType LATER =
      new ButtonType("Later", ButtonBar.ButtonData.CANCEL_CLOSE);

  private final Workspace workspace;
  private final Document document;
  private final Stage stage;
  private final Dialogs dialogs;
  private final FilePicker picker;
  private final Recovery recovery;
  private final PauseTransition autosave = new PauseTransition(Duration.seconds(1));

  FileActions(Workspace workspace, Stage stage, FilePicker picker) {
    this.workspace = workspace;
    this.stage = stage;
    this.picker = picker;
    dialogs = new Dialogs(stage);
    document = workspace.document();
    recovery = new Recovery(workspace.settings().folder());
    autosave.setOnFinished(event -> keepCopy());
    document.onChange(autosave::play);
  }

  void createNew() {
    if (mayLeave()) {
      document.open(Flowsheet.empty(), "Untitled", null, true);
    }
  }

  void open() {
    picker.toOpen().ifPresent(this::open);
  }

  /**
   * Reads and lays out the file first, so that one that fails leaves the current flowsheet alone.
   */
  void open(Path file) {
    read(file)
        .ifPresent(
            sheet -> {
              if (sheet.components().stream().allMatch(each -> each.placement() != null)) {
                takeUp(file, sheet);
              } else {
                Layouts.inBackground(
                    workspace, sheet, AutoLayout::complete, laidOut -> takeUp(file, laidOut));
              }
            });
  }

  private Optional<Flowsheet> read(Path file) {
    try {
      return Optional.of(FlowsheetFile.readDraft(file));
    } catch (InputException unreadable) {
      dialogs.tell(file.getFileName() + " could not be opened.", unreadable.getMessage());
      return Optional.empty();
    }
  }

  private void takeUp(Path file, Flowsheet sheet) {
    Document.Origin before = document.origin();
    if (mayLeave()) {
      // Saving on the way out may have written this very file.
      (before.equals(document.origin()) ? Optional.of(sheet) : read(file))
          .ifPresent(
              opened -> {
                document.open(opened, String.valueOf(file.getFileName()), file, true);
                workspace.settings().addRecentFile(file);
              });
    }
  }

  void openExample(String name) {
    if (mayLeave()) {
      document.open(Examples.load(name), name, null, true, BASE_LOAD);
    }
  }

  /** False when it was cancelled or failed. */
  boolean save() {
    Path file = document.origin().file();
    return file == null ? saveAs() : write(file);
  }

  boolean saveAs() {
    String name = document.origin().name();
    return picker
        .toSave(name.contains(".") ? name : name + EXTENSION)
        .map(FileActions::withEnding)
        .map(this::write)
        .orElse(false);
  }

  /**
   * Adds the extension to a bare name, unless that would replace a file the user was not asked
   * about.
   */
  private static Path withEnding(Path file) {
    String name = String.valueOf(file.getFileName());
    Path ended = file.resolveSibling(name + EXTENSION);
    return name.contains(".") || Files.exists(ended) ? file : ended;
  }

  private boolean write(Path file) {
    commitTyping();
    try {
      FlowsheetFile.write(file, document.sheet());
    } catch (InputException unwritable) {
      dialogs.tell(file.getFileName() + " could not be saved.", unwritable.getMessage());
      return false;
    }
    document.markSaved(file);
    keepCopy();
    workspace.settings().addRecentFile(file);
    workspace.say("Saved " + file + (document.isExploring() ? ", without the explored point" : ""));
    return true;
  }

  /** Whether the flowsheet may be put away, after asking about any unsaved changes. */
  boolean mayLeave() {
    commitTyping();
    if (!document.isModified()) {
      return true;
    }
    ButtonType answer =
        dialogs.ask(
            "Save the changes to " + document.origin().name() + "?",
            "If you discard them, they are lost.",
            SAVE,
            DISCARD,
            Dialogs.CANCEL);
    return answer.equals(DISCARD) || (answer.equals(SAVE) && save());
  }

  /** Offers the work that a crash left behind, until one piece is taken up. */
  void offerRecovery() {
    try {
      for (Recovery.Orphan orphan : recovery.orphans()) {
        Path file = orphan.file();
        String name = file == null ? "Recovered" : String.valueOf(file.getFileName());
        ButtonType answer =
            dialogs.ask(
                "Recover unsaved work?",
                "Matchpoint ended with unsaved changes to "
                    + (file == null ? "a new flowsheet" : file)
                    + ".",
                RECOVER,
                DISCARD,
                LATER);
        if (answer.equals(RECOVER)) {
          document.open(FlowsheetFile.readDraft(orphan.copy()), name, file, false);
          recovery.keep(document.sheet(), file);
          orphan.discard();
          return;
        }
        if (answer.equals(DISCARD)) {
          orphan.discard();
        }
      }
    } catch (IOException | InputException failure) {
      dialogs.tell("The unsaved work could not be recovered.", failure.getMessage());
    }
  }

  /** Ends in good order, leaving nothing to recover. */
  void close() {
    autosave.stop();
    try (recovery) {
      recovery.clear();
    } catch (IOException failure) {
      workspace.say("The recovery copy could not be removed: " + failure.getMessage());
    }
  }

  private void commitTyping() {
    Entry.focusedIn(stage.getScene()).ifPresent(Entry::commit);
  }

  private void keepCopy() {
    try {
      if (document.isModified()) {
        recovery.keep(document.sheet(), document.origin().file());
      } else {
        recovery.clear();
      }
    } catch (IOException | InputException failure) {
      workspace.say("No recovery copy could be kept, so save often: " + failure.getMessage());
    }
  }
}
