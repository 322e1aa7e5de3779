package matchpoint.ui;

import java.nio.file.Path;
import java.util.logging.Logger;
import javafx.application.Application;
import javafx.stage.Stage;
import matchpoint.ui.state.Settings;
import matchpoint.ui.widget.Dialogs;
import org.jspecify.annotations.Nullable;

/** Opens the editor. It is no JavaFX class itself, so it can be started from the class path. */
public final class Editor {
  /** Held here because the logging framework forgets a logger that nobody refers to. */
  private static final Logger TOOLKIT_LOG = Logger.getLogger("javafx");

  private Editor() {}

  /** Shows the window, on the file or else on an example, and returns when it is closed. */
  public static void open(@Nullable Path file) {
    // JavaFX warns whenever it is on the class path, where all of it that is used here works.
    TOOLKIT_LOG.setFilter(
        entry ->
            !String.valueOf(entry.getMessage()).startsWith("Unsupported JavaFX configuration"));
    // Painting a rounded field from a cached image is slower in software than painting it anew.
    System.setProperty("prism.disableRegionCaching", "true");
    Application.launch(
        Launch.class,
        file == null ? new String[0] : new String[] {file.toAbsolutePath().toString()});
  }

  /** What JavaFX instantiates. */
  public static final class Launch extends Application {
    @Override
    public void start(Stage stage) {
      Settings settings = new Settings(Settings.standardFolder());
      Dialogs dialogs = new Dialogs(stage);
      EditorWindow window =
          new EditorWindow(stage, settings, new SystemFilePicker(stage, settings));
      Thread.currentThread()
          .setUncaughtExceptionHandler((thread, fault) -> dialogs.reportFault(fault));
      window.show(getParameters().getRaw().stream().findFirst().map(Path::of).orElse(null));
      // The macOS package opens the window layer to this module, and the others have no need to.
      Module toolkit = Application.class.getModule();
      if (toolkit.isExported("com.sun.glass.ui", Editor.class.getModule())) {
        Finder.listen(window.files::open);
      }
    }
  }
}
