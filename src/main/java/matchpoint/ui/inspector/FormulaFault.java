package matchpoint.ui.inspector;

import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import matchpoint.formula.FormulaException;
import matchpoint.ui.widget.Widgets;

/** A formula written out with its faulty part marked, and the cause beneath. */
final class FormulaFault extends VBox {
  /** Characters shown on each side of the fault. */
  private static final int CONTEXT = 40;

  FormulaFault() {
    getStyleClass().add("formula-fault");
    clear();
  }

  void clear() {
    Widgets.show(this, false);
  }

  /** The cause is left out where the field's own refusal already states it. */
  void show(String formula, FormulaException fault, boolean withCause) {
    int start = Math.min(fault.start(), formula.length());
    int end = Math.max(start, Math.min(fault.end(), formula.length()));
    String part = formula.substring(start, Math.min(end, start + 4 * CONTEXT));
    getChildren()
        .setAll(
            new TextFlow(
                new Text(
                    (start > CONTEXT ? "…" : "")
                        + formula.substring(Math.max(0, start - CONTEXT), start)),
                Widgets.styled(new Text(part.isBlank() ? " ? " : part), "faulty"),
                new Text(
                    formula.substring(end, Math.min(formula.length(), end + CONTEXT))
                        + (formula.length() > end + CONTEXT ? "…" : ""))));
    if (withCause) {
      getChildren()
          .add(
              Widgets.paragraph(
                  Widgets.sentence(String.valueOf(fault.getMessage())), "entry-problem"));
    }
    Widgets.show(this, true);
  }
}
