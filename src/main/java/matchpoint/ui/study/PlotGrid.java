package matchpoint.ui.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.geometry.Orientation;
import javafx.scene.layout.Pane;
import matchpoint.diagram.plot.Plot;
import matchpoint.ui.plot.ChartView;

/** The plots of a study, in as many columns as fit. */
final class PlotGrid extends Pane {
  private static final double LEAST_WIDTH = 300;
  private static final double GAP = 8;

  private final Supplier<ChartView> maker;
  private final List<ChartView> views = new ArrayList<>();

  PlotGrid(Supplier<ChartView> maker) {
    this.maker = maker;
    setMinWidth(0);
  }

  void show(List<Plot> plots) {
    while (views.size() < plots.size()) {
      views.add(maker.get());
    }
    views.subList(plots.size(), views.size()).clear();
    if (!getChildren().equals(views)) {
      getChildren().setAll(views);
    }
    IntStream.range(0, plots.size()).forEach(i -> views.get(i).show(plots.get(i)));
  }

  private int columns(double width) {
    return (int)
        Math.max(
            1, Math.min(views.size() == 4 ? 2 : Math.min(3, views.size()), width / LEAST_WIDTH));
  }

  private double rowHeight(double width) {
    return Math.floor(Math.max(245, Math.min(460, 0.64 * width / columns(width))));
  }

  @Override
  public Orientation getContentBias() {
    return Orientation.HORIZONTAL;
  }

  @Override
  protected double computePrefHeight(double width) {
    return GAP + (rowHeight(width) + GAP) * Math.ceil((double) views.size() / columns(width));
  }

  @Override
  protected void layoutChildren() {
    int columns = columns(getWidth());
    double width = Math.floor(getWidth() / columns);
    double height = rowHeight(getWidth());
    for (int i = 0; i < views.size(); i++) {
      views
          .get(i)
          .resizeRelocate(
              width * (i % columns),
              GAP + (height + GAP) * Math.floorDiv(i, columns),
              width,
              height);
    }
  }
}
