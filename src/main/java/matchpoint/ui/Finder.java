package matchpoint.ui;

import com.sun.glass.ui.Application;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import javafx.application.Platform;

/**
 * macOS names a double-clicked file in an event, not in an argument. JavaFX takes that event and
 * has no public way to hear it, so this uses its window layer.
 */
final class Finder extends Application.EventHandler {
  private final Application.EventHandler toolkit;
  private final Consumer<Path> opener;

  private Finder(Application.EventHandler toolkit, Consumer<Path> opener) {
    this.toolkit = toolkit;
    this.opener = opener;
  }

  /** The toolkit then repeats the event that launched the program, if one did. */
  static void listen(Consumer<Path> opener) {
    Application application = Application.GetApplication();
    application.setEventHandler(new Finder(application.getEventHandler(), opener));
  }

  @Override
  public void handleOpenFilesAction(Application application, long time, String[] files) {
    // Under the java command, its jar or main class arrives here too.
    Arrays.stream(files)
        .filter(name -> !name.endsWith(".jar"))
        .map(Path::of)
        .filter(Files::isRegularFile)
        .findFirst()
        .ifPresent(file -> Platform.runLater(() -> opener.accept(file)));
  }

  @Override
  public void handleQuitAction(Application application, long time) {
    toolkit.handleQuitAction(application, time);
  }

  @Override
  public boolean handleThemeChanged(String name) {
    return toolkit.handleThemeChanged(name);
  }
}
