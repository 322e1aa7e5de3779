package matchpoint.ui.widget;

import java.util.Arrays;
import java.util.List;
import javafx.scene.control.Label;

/**
 * A label that wraps and is never cut short. It remembers its height, which JavaFX would measure
 * anew for every label of a panel whenever one number in that panel changes.
 */
final class Paragraph extends Label {
  private List<Object> measuredFor = List.of();
  private double height;

  Paragraph(String text) {
    super(text);
    setWrapText(true);
    setMinHeight(USE_PREF_SIZE);
  }

  @Override
  protected double computePrefHeight(double width) {
    List<Object> state =
        Arrays.asList(width, getText(), getFont(), getInsets(), getSkin(), getGraphic());
    if (!state.equals(measuredFor)) {
      height = super.computePrefHeight(width);
      measuredFor = state;
    }
    return height;
  }
}
