package matchpoint.ui.plot;

import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.geometry.Orientation;
import javafx.scene.control.Button;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.Region;
import matchpoint.diagram.plot.Chart;
import matchpoint.ui.state.Workspace;
import matchpoint.ui.widget.Icon;

/** The places for plots: a small one under the inspector, or two large ones beside the drawing. */
public final class PlotArea {
  private final PlotPanel small;
  private final PlotPanel upper;
  private final SplitPane large;
  private final BooleanProperty beside;

  /** The switches say which of the two places is shown. */
  public PlotArea(
      Workspace workspace, Exports exports, BooleanProperty smallShown, BooleanProperty beside) {
    this.beside = beside;
    Button widen =
        Icon.BESIDE.button("Show two large plots beside the drawing", () -> beside.set(true));
    widen.setId("plots-beside");
    small = new PlotPanel(workspace, exports, 0, widen);
    small.setId("plots");
    upper =
        new PlotPanel(
            workspace,
            exports,
            0,
            Icon.CLOSE.button("Put the plots back under the inspector", () -> beside.set(false)));
    large = new SplitPane(upper, new PlotPanel(workspace, exports, 1));
    large.setOrientation(Orientation.VERTICAL);
    large.setId("large-plots");
    beside.addListener(
        (property, before, now) -> {
          (now ? small : upper).plot().ifPresent(chart -> main().choose(chart.title()));
          smallShown.set(!now);
        });
  }

  public Region small() {
    return small;
  }

  public Region large() {
    return large;
  }

  /** The panel that the menus act on. */
  public PlotPanel main() {
    return beside.get() ? upper : small;
  }

  public Optional<Chart> plot() {
    return main().plot();
  }
}
