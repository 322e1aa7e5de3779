package matchpoint.ui.inspector;

import atlantafx.base.theme.Styles;
import java.io.File;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import matchpoint.component.OptionException;
import matchpoint.component.map.MapPoint;
import matchpoint.component.map.MapText;
import matchpoint.component.map.TurboMap;
import matchpoint.diagram.Shown;
import matchpoint.diagram.plot.Chart;
import matchpoint.diagram.plot.MapPlot;
import matchpoint.flowsheet.Point;
import matchpoint.io.InputException;
import matchpoint.io.TextFiles;
import matchpoint.ui.state.Settings;
import matchpoint.ui.widget.Dialogs;
import matchpoint.ui.widget.Entry;
import matchpoint.ui.widget.MarkLayer;
import matchpoint.ui.widget.Widgets;
import matchpoint.units.Numbers;
import matchpoint.units.Quantity;
import matchpoint.units.UnitException;

/** Takes a map from a file or the clipboard, shows it, and lets the user pick its scaling point. */
final class MapDialog {
  private static final ButtonType STORE =
      new ButtonType("Store in Flowsheet", ButtonBar.ButtonData.APPLY);
  private static final int MOST_MEGABYTES = 4;
  private static final double WIDTH = 640;
  private static final double HEIGHT = 380;

  private final Window owner;
  private final Settings settings;
  private final boolean turbine;
  private final ObjectProperty<TurboMap> map = new SimpleObjectProperty<>();
  private final MarkLayer marks = new MarkLayer();
  private final Pane paper = new Pane(marks);
  private final Label invitation =
      Widgets.paragraph(
          "Open a GSP or NPSS .map or CSV file, or paste points from a spreadsheet,\n"
              + "with columns for speed, flow, pressure ratio and efficiency.",
          "canvas-welcome");
  private final Label problem = Widgets.paragraph("", "entry-problem");
  private final Label reading = Widgets.label("", Styles.TEXT_MUTED);
  private final Entry speed =
      coordinate("map-speed", (old, typed) -> old.scaledFrom(typed, old.scalingLine()));
  private final Entry line =
      coordinate("map-line", (old, typed) -> old.scaledFrom(old.scalingSpeed(), typed));

  /**
   * Prepares the dialog.
   *
   * @param stored the text of the map so far; blank for none
   */
  MapDialog(Window owner, Settings settings, boolean turbine, String stored) {
    this.owner = owner;
    this.settings = settings;
    this.turbine = turbine;
    map.addListener((property, before, now) -> paint(now));
    if (!stored.isBlank()) {
      take("The stored map", () -> MapText.parse(stored));
    }
  }

  /** The text to store; empty when the user cancels. */
  Optional<String> ask(String title) {
    paper.setId("map-plot");
    paper.setMinSize(WIDTH, HEIGHT);
    paper.setOnMousePressed(this::pick);
    paper.setOnMouseDragged(this::pick);
    invitation.visibleProperty().bind(map.isNull());
    Label advice = Widgets.label("Click the point that stands for the design.", Styles.TEXT_MUTED);
    advice.visibleProperty().bind(map.isNotNull());
    HBox sources =
        Widgets.row(
            8,
            Widgets.button("Open File…", this::openFile),
            Widgets.button(
                "Paste", () -> take("The clipboard", () -> MapText.parse(Widgets.clipboardText()))),
            advice);
    HBox point =
        Widgets.row(
            8, new Label("Speed"), speed.control(), new Label("Line"), line.control(), reading);
    point.disableProperty().bind(map.isNull());
    problem.setMinHeight(34);
    VBox content = new VBox(8, sources, new StackPane(paper, invitation), point, problem);
    content.setPrefWidth(WIDTH);
    Dialog<ButtonType> dialog = new Dialogs(owner).create(title, content, STORE, Dialogs.CANCEL);
    dialog.getDialogPane().lookupButton(STORE).disableProperty().bind(map.isNull());
    return dialog.showAndWait().filter(STORE::equals).map(any -> MapText.write(map.get()));
  }

  private Entry coordinate(String id, BiFunction<TurboMap, Double, TurboMap> rescale) {
    TextField field = Row.sized(new TextField(), 80);
    field.setId(id);
    return new Entry(
        field, typed -> take("", () -> rescale.apply(map.get(), Numbers.parse(typed))));
  }

  private void openFile() {
    FileChooser chooser = new FileChooser();
    chooser.setTitle("Open a map");
    File file = chooser.showOpenDialog(paper.getScene().getWindow());
    if (file != null) {
      take(file.getName(), () -> MapText.parse(TextFiles.read(file.toPath(), MOST_MEGABYTES)));
    }
  }

  private void pick(MouseEvent event) {
    if (map.get() != null) {
      MapPlot plot = new MapPlot(map.get(), turbine);
      take("", () -> plot.scaledAt(WIDTH, HEIGHT, new Point(event.getX(), event.getY())));
    }
  }

  /** Shows the new map; if there is none to be had, keeps the old one and says why. */
  private Optional<String> take(String source, Supplier<TurboMap> next) {
    try {
      map.set(next.get());
      problem.setText("");
      return Optional.empty();
    } catch (OptionException | InputException | UnitException bad) {
      String cause = String.valueOf(bad.getMessage());
      problem.setText(source.isEmpty() ? Widgets.sentence(cause) : source + ": " + cause);
      return Optional.of(cause);
    }
  }

  private void paint(TurboMap shown) {
    marks.show(
        new MapPlot(shown, turbine)
            .plot()
            .lay(settings.units(), WIDTH, HEIGHT, Chart.WHOLE)
            .paint(Set.of()),
        settings.dark().get());
    speed.show(Numbers.format(shown.scalingSpeed(), 5));
    line.show(Numbers.format(shown.scalingLine(), 5));
    MapPoint at = shown.at(shown.scalingSpeed(), shown.scalingLine());
    reading.setText(
        "flow "
            + Numbers.format(at.flow(), 4)
            + ", pressure ratio "
            + Numbers.format(at.pressureRatio(), 4)
            + ", efficiency "
            + Shown.amount(at.efficiency(), Quantity.FRACTION, settings.units()));
  }
}
