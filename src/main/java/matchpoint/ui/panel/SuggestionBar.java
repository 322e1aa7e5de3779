package matchpoint.ui.panel;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import matchpoint.component.Names;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.ValuePath;
import matchpoint.matching.SuggestionChange;
import matchpoint.ui.state.Document;
import matchpoint.ui.state.Workspace;
import matchpoint.ui.widget.Icon;
import matchpoint.ui.widget.Widgets;

/** Tells which suggested values the latest edit has changed, and why. */
public final class SuggestionBar extends HBox {
  private static final int MOST_LINES = 3;

  private final Workspace workspace;
  private final VBox lines = Widgets.growing(new VBox(1));
  private final Button keep =
      Widgets.rigid(Widgets.button("Keep the old", this::keepOld, Styles.SMALL));
  private List<SuggestionChange> shown = List.of();

  public SuggestionBar(Workspace workspace) {
    super(8);
    this.workspace = workspace;
    setId("suggestion-changes");
    getStyleClass().add("notice");
    keep.setId("keep-old");
    Widgets.explain(keep, "Gives the changed values their former numbers, as your own");
    lines.setMinWidth(0);
    lines.setAlignment(Pos.CENTER_LEFT);
    setMinHeight(USE_PREF_SIZE);
    getChildren()
        .addAll(
            Icon.INFO.node(),
            lines,
            keep,
            Icon.CLOSE.button("Dismiss", () -> Widgets.show(this, false)));
    Widgets.show(this, false);
    workspace.document().onChange(this::refresh);
  }

  private void refresh() {
    List<SuggestionChange> changes = workspace.document().suggestionChanges();
    if (changes.equals(shown)) {
      return;
    }
    shown = changes;
    int listed = changes.size() > MOST_LINES ? MOST_LINES - 1 : changes.size();
    lines.getChildren().setAll(changes.stream().limit(listed).map(this::line).toList());
    if (listed < changes.size()) {
      MenuButton more =
          Widgets.styled(
              new MenuButton("and " + (changes.size() - listed) + " more"),
              Styles.SMALL,
              Styles.FLAT);
      changes.stream()
          .skip(listed)
          .forEach(each -> more.getItems().add(Widgets.item(sentence(each), () -> reveal(each))));
      lines.getChildren().add(more);
    }
    Widgets.show(keep, changes.stream().anyMatch(each -> !each.now().isEmpty()));
    Widgets.show(this, !changes.isEmpty());
  }

  private Node line(SuggestionChange change) {
    Hyperlink link = Widgets.styled(new Hyperlink(sentence(change)), "finding-text");
    link.setMnemonicParsing(false);
    link.setWrapText(true);
    link.setMinHeight(USE_PREF_SIZE);
    link.setOnAction(event -> reveal(change));
    return link;
  }

  private void reveal(SuggestionChange change) {
    workspace.reveal(List.of(ValuePath.element(change.path())));
  }

  private static String sentence(SuggestionChange change) {
    return Names.ofPath(change.path())
        + (change.now().isEmpty()
            ? " is no longer suggested as " + change.before()
            : " is now suggested as " + change.now() + ", not " + change.before())
        + ": "
        + change.because()
        + ".";
  }

  private void keepOld() {
    Document document = workspace.document();
    Case design = document.sheet().design();
    for (SuggestionChange each : shown) {
      design = each.now().isEmpty() ? design : design.give(each.path(), each.before());
    }
    document.edit("Keep Former Values", document.sheet().withCase(design));
  }
}
