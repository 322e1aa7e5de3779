package matchpoint.ui.inspector;

import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import matchpoint.ui.widget.Widgets;

/**
 * One line of the inspector. It lives as long as its subject is on show, and so keeps the focus.
 */
interface Row {
  /** Pixels of the column that holds fields and drop-downs. */
  double FIELD_WIDTH = 124;

  /** Set on a row whose subject an off-design case changes. */
  PseudoClass CHANGED = PseudoClass.getPseudoClass("changed");

  Node node();

  /** Shows the current state of its subject. */
  void refresh();

  static Row of(Node node, Runnable refresh) {
    return new Row() {
      @Override
      public Node node() {
        return node;
      }

      @Override
      public void refresh() {
        refresh.run();
      }
    };
  }

  static Row fixed(Node node) {
    return of(node, () -> {});
  }

  /** The name at the left of a row, with its help as a tooltip. */
  static Label caption(String text, String help) {
    // A hair space lets a long name such as heatingCondenser wrap between its words.
    String breakable = text.replaceAll("(?<=\\p{Ll}{5})(?=\\p{Lu}\\p{Ll}{6})", "\u200a");
    Label label = Widgets.growing(Widgets.paragraph(breakable));
    label.setPrefWidth(40);
    Widgets.explain(label, help);
    return label;
  }

  static <T extends Region> T sized(T field, double width) {
    field.setPrefWidth(width);
    return Widgets.rigid(field);
  }
}
