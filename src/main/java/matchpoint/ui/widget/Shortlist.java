package matchpoint.ui.widget;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.css.PseudoClass;
import javafx.event.Event;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** A few lines to pick from while typing: by a click, or by the arrows and Enter or Tab. */
public final class Shortlist extends VBox {
  private static final int MOST_SHOWN = 7;
  private static final PseudoClass MARKED = PseudoClass.getPseudoClass("marked");

  private final UnaryOperator<String> detail;
  private final Consumer<String> picked;
  private List<String> items = List.of();
  private int marked;

  /**
   * Builds a list that takes no room while it is empty.
   *
   * @param detail what stands in grey beside an item
   */
  public Shortlist(UnaryOperator<String> detail, Consumer<String> picked) {
    this.detail = detail;
    this.picked = picked;
    getStyleClass().add("shortlist");
    // A press must not take the keyboard from the field.
    addEventHandler(MouseEvent.ANY, Event::consume);
    offer(List.of());
  }

  public void offer(List<String> next) {
    items = next;
    mark(0);
  }

  /** Takes the keys that are its own. As a filter on a parent of the field, it sees them first. */
  public void onKey(KeyEvent event) {
    if (items.isEmpty()) {
      return;
    }
    switch (event.getCode()) {
      case DOWN -> mark((marked + 1) % items.size());
      case UP -> mark(Math.floorMod(marked - 1, items.size()));
      case ENTER, TAB -> picked.accept(items.get(marked));
      case ESCAPE -> offer(List.of());
      default -> {
        return;
      }
    }
    event.consume();
  }

  private void mark(int index) {
    marked = index;
    int first = Math.max(0, index - MOST_SHOWN + 1);
    int end = Math.min(items.size(), first + MOST_SHOWN);
    getChildren().setAll(IntStream.range(first, end).mapToObj(this::line).toList());
    if (end < items.size()) {
      getChildren()
          .add(
              Widgets.label(
                  "and " + (items.size() - end) + " more", "shortlist-detail", "shortlist-line"));
    }
    Widgets.show(this, !items.isEmpty());
  }

  private Node line(int index) {
    String item = items.get(index);
    HBox line =
        Widgets.styled(
            Widgets.row(
                8,
                Widgets.growing(new Label(item)),
                Widgets.rigid(Widgets.label(detail.apply(item), "shortlist-detail"))),
            "shortlist-line");
    line.pseudoClassStateChanged(MARKED, index == marked);
    line.setOnMousePressed(event -> picked.accept(item));
    return line;
  }
}
