package matchpoint.ui;

import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.application.Platform;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.ui.state.Workspace;

/** Runs an automatic layout off the UI thread. */
final class Layouts {
  private Layouts() {}

  /** The result is handed over on the UI thread. */
  static void inBackground(
      Workspace workspace,
      Flowsheet sheet,
      UnaryOperator<Flowsheet> layout,
      Consumer<Flowsheet> done) {
    workspace.say("Laying out the drawing…");
    Thread thread =
        new Thread(
            () -> {
              Flowsheet laidOut = layout.apply(sheet);
              Platform.runLater(
                  () -> {
                    workspace.say("");
                    done.accept(laidOut);
                  });
            },
            "layout");
    thread.setUncaughtExceptionHandler(Thread.currentThread().getUncaughtExceptionHandler());
    thread.setDaemon(true);
    thread.start();
  }
}
