package matchpoint.ui.plot;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import javafx.application.Platform;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import matchpoint.diagram.plot.Chart;
import matchpoint.diagram.plot.Offer;
import matchpoint.matching.Status;
import matchpoint.study.PlantPlots;
import matchpoint.ui.state.Workspace;
import matchpoint.ui.widget.Choice;
import matchpoint.ui.widget.Icon;
import matchpoint.ui.widget.Widgets;
import org.jspecify.annotations.Nullable;

/** One of the plots that the plant has to offer, following the results and the selection. */
public final class PlotPanel extends VBox {
  private static final String FAILED = "Matchpoint failed on this plot: ";

  private final Workspace workspace;
  private final PlantPlots source = new PlantPlots();
  private final Choice<String> choice = new Choice<>(title -> title, this::choose);
  private final ChartView view;
  private final Label placeholder = Widgets.paragraph("", "placeholder-text");
  private final Label caveat = Widgets.label("Not a possible operating point", "state-pill", "bad");
  private final int rank;
  private List<Offer> offers = List.of();
  private Predicate<Offer> chosen = any -> false;

  /** Whether a plot that takes solves is being made. Only one is at a time. */
  private boolean busy;

  /**
   * Builds the panel.
   *
   * @param rank zero to start on the first plot, and one to start on another
   */
  public PlotPanel(Workspace workspace, Exports exports, int rank, Node... buttons) {
    this.workspace = workspace;
    this.rank = rank;
    getStyleClass().add("plot-panel");
    view = new ChartView(workspace, exports, false);
    choice.setAccessibleText("Plot");
    choice.setVisibleRowCount(18);
    choice.setMinWidth(60);
    choice.setPrefWidth(100);
    HBox head =
        Widgets.styled(
            Widgets.row(
                2,
                Widgets.growing(choice),
                Icon.EXPORT.button("Export this plot as SVG or PNG", view::export)),
            "panel-head");
    head.getChildren().addAll(buttons);
    StackPane body = new StackPane(view, placeholder, caveat);
    body.setMinSize(0, 0);
    StackPane.setAlignment(caveat, Pos.TOP_RIGHT);
    caveat.setMouseTransparent(true);
    getChildren().addAll(head, Widgets.growing(body));
    workspace.onResults(this::refresh);
    workspace.onSelection(view::paint);
    workspace.settings().dark().addListener((property, before, now) -> view.paint());
    sceneProperty().addListener((property, before, now) -> refresh());
  }

  /** The plot on show. */
  public Optional<Chart> plot() {
    return view.chart();
  }

  public void choose(String title) {
    chosen = offer -> offer.title().equals(title);
    refresh();
  }

  /** Turns to the element's first plot, as soon as it has one. */
  public void chooseAbout(String element) {
    chosen = offer -> offer.element().equals(element);
    refresh();
  }

  public void export() {
    view.export();
  }

  private Optional<Offer> offer() {
    List<Offer> preferred =
        rank == 0
            ? offers
            : offers.stream()
                .filter(
                    each ->
                        each.solves()
                            || each.title().startsWith("Compressor")
                            || each.title().startsWith("Pump"))
                .toList();
    return offers.stream()
        .filter(chosen)
        .findFirst()
        .or(() -> preferred.stream().findFirst())
        .or(() -> offers.stream().reduce((first, second) -> second));
  }

  private void refresh() {
    if (getScene() == null) {
      return;
    }
    offers = source.of(workspace.outcome().plant());
    Optional<Offer> offer = offer();
    choice.present(
        offers.stream().map(Offer::title).toList(), offer.map(Offer::title).orElse(null));

    choice.setDisable(offers.isEmpty());
    view.setOpacity(workspace.isStale() ? 0.35 : 1);
    caveat.setVisible(offer.isPresent() && workspace.outcome().status() == Status.INFEASIBLE);
    if (offer.isEmpty()) {
      show(null, "Plots appear here once the plant is solved.");
    } else if (offer.get().solves()) {
      if (!view.chart().map(Chart::title).equals(offer.map(Offer::title))) {
        show(null, "Solving…");
      }
      solve(offer.get());
    } else {
      try {
        show(offer.get().chart().get(), "");
      } catch (RuntimeException fault) {
        // The other views must still get their results.
        show(null, FAILED + fault);
      }
    }
  }

  /** A result that comes too late is still shown, so that the plot moves with a slider. */
  private void solve(Offer offer) {
    if (busy) {
      return;
    }
    busy = true;
    var unused =
        CompletableFuture.supplyAsync(offer.chart())
            .whenCompleteAsync(
                (chart, fault) -> {
                  busy = false;
                  offer()
                      .filter(Offer::solves)
                      .ifPresent(
                          newest -> {
                            show(chart, fault == null ? "" : FAILED + fault.getCause());
                            if (!newest.equals(offer)) {
                              solve(newest);
                            }
                          });
                },
                Platform::runLater);
  }

  private void show(@Nullable Chart chart, String words) {
    view.show(chart);
    placeholder.setText(words);
    placeholder.setVisible(chart == null);
  }
}
