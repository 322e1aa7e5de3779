package matchpoint.ui.panel;

import atlantafx.base.theme.Styles;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import matchpoint.flowsheet.CaseEdits;
import matchpoint.flowsheet.ElementNames;
import matchpoint.ui.state.Document;
import matchpoint.ui.widget.Dialogs;
import matchpoint.ui.widget.Widgets;

/** Says that the point on show is not saved, and offers to keep or leave it. */
public final class ExploringBar extends HBox {
  private final Document document;
  private final Label text = Widgets.growing(new Label());
  private final Button keepHere;

  public ExploringBar(Document document, Dialogs dialogs) {
    super(6);
    this.document = document;
    setId("exploring");
    getStyleClass().add("notice");
    keepHere =
        button("keep-here", "Keep in this case", () -> document.keepTrial(document.caseName()));
    Button keepNew =
        button(
            "keep-new",
            "Keep as new case…",
            () ->
                dialogs
                    .askName(
                        "Keep this point as a new case",
                        ElementNames.fresh("off-design", CaseEdits.names(document.sheet())),
                        name -> CaseEdits.nameProblem(document.sheet(), name))
                    .ifPresent(document::keepTrial));
    text.setMinWidth(0);
    getChildren()
        .addAll(
            text,
            keepHere,
            keepNew,
            button("leave", "Go back", () -> document.showCase(document.caseName())));
    document.onChange(this::refresh);
    refresh();
  }

  private static Button button(String id, String text, Runnable action) {
    Button button = Widgets.rigid(Widgets.button(text, action, Styles.SMALL));
    button.setId(id);
    return button;
  }

  /** The design cannot keep the point: with those values it would be another plant. */
  private void refresh() {
    Widgets.show(this, document.isExploring());
    Widgets.show(keepHere, !document.currentCase().isDesign());
    text.setText("Exploring from " + document.caseName() + ". This point is not saved.");
  }
}
