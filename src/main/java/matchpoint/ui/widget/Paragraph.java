package matchpoint.ui.widget;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.control.Label;

/**
 * A label that wraps and is never cut short. It remembers its height, which JavaFX would measure
 * anew for every label of a panel whenever one number in that panel changes.
 */
final class Paragraph extends Label {
  private List<Object> measuredFor = List.of();

  /** By width: one pass of layout asks for several. */
  private final Map<Double, Double> heights = new HashMap<>();

  Paragraph(String text) {
    super(text);
    setWrapText(true);
    setMinHeight(USE_PREF_SIZE);
  }

  @Override
  protected double computePrefHeight(double width) {
    List<Object> state = Arrays.asList(getText(), getFont(), getInsets(), getSkin(), getGraphic());
    if (!state.equals(measuredFor) || heights.size() > 8) {
      heights.clear();
      measuredFor = state;
    }
    return heights.computeIfAbsent(width, super::computePrefHeight);
  }
}
