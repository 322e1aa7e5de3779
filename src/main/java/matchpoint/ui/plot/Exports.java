package matchpoint.ui.plot;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javafx.application.Platform;
import matchpoint.diagram.Box;
import matchpoint.diagram.plot.Chart;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.io.InputException;
import matchpoint.io.export.Picture;
import matchpoint.io.export.Report;
import matchpoint.ui.state.Document;
import matchpoint.ui.state.Workspace;
import matchpoint.ui.widget.Dialogs;
import matchpoint.ui.widget.FilePicker;
import matchpoint.units.UnitSystem;

/** Asks where to write, and writes without holding up the window. */
public final class Exports {
  private static final List<String> PICTURES = List.of("svg", "png");

  private final Workspace workspace;
  private final FilePicker picker;
  private final Dialogs dialogs;

  public Exports(Workspace workspace, FilePicker picker, Dialogs dialogs) {
    this.workspace = workspace;
    this.picker = picker;
    this.dialogs = dialogs;
  }

  public void report() {
    ofCase("report", List.of("html", "xlsx"));
  }

  public void drawing() {
    ofCase("drawing", PICTURES);
  }

  public void values() {
    ofCase("results", List.of("csv", "xlsx"));
  }

  private void ofCase(String what, List<String> extensions) {
    Document document = workspace.document();
    Flowsheet sheet = document.viewed();
    String caseName = document.viewedCase().name();
    UnitSystem units = workspace.settings().units();
    Path folder = document.folder();
    save(
        caseName + " " + what,
        extensions,
        file ->
            new Report(sheet, caseName, units, folder)
                .save(
                    file,
                    step ->
                        Platform.runLater(
                            () -> workspace.say("Writing " + file.getFileName() + ": " + step))));
  }

  void chart(Chart chart, Box zoom) {
    UnitSystem units = workspace.settings().units();
    save(chart.title(), PICTURES, file -> Picture.of(chart, units, 720, 500, zoom).save(file));
  }

  /** The writer runs on a thread of its own, which the program waits for before it ends. */
  public void save(String what, List<String> extensions, Consumer<Path> writer) {
    String stem =
        (workspace.document().origin().name().replaceFirst("\\.(json|matchpoint)$", "")
                + " "
                + what)
            .replaceAll("[^\\p{L}\\d]+", "-")
            .replaceFirst("-$", "");
    picker
        .toExport(stem, extensions)
        .ifPresent(
            file ->
                new Thread(
                        () -> {
                          try {
                            writer.accept(file);
                            Platform.runLater(() -> workspace.say("Saved " + file));
                          } catch (InputException unwritable) {
                            Platform.runLater(
                                () ->
                                    dialogs.tell(
                                        file.getFileName() + " could not be saved.",
                                        unwritable.getMessage()));
                          } catch (RuntimeException fault) {
                            Platform.runLater(() -> dialogs.reportFault(fault));
                          }
                        },
                        "export")
                    .start());
  }
}
