package matchpoint.ui.panel;

import atlantafx.base.theme.Styles;
import java.util.Comparator;
import java.util.List;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableBooleanValue;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import matchpoint.matching.Finding;
import matchpoint.matching.Remedy;
import matchpoint.ui.state.Workspace;
import matchpoint.ui.widget.Icon;
import matchpoint.ui.widget.Widgets;
import org.jspecify.annotations.Nullable;

/** The findings, each a sentence that leads to its place, with its remedies one click away. */
public final class ProblemsPanel extends VBox {
  private static final int REMEDY_BUTTONS = 4;
  private static final int MOST_SHOWN = 60;

  private final Workspace workspace;
  private final ObservableBooleanValue inView;
  private final VBox list = new VBox();
  private @Nullable List<Finding> shown;

  public ProblemsPanel(Workspace workspace) {
    this(workspace, new SimpleBooleanProperty(true));
  }

  /**
   * Builds the panel.
   *
   * @param inView the panel rests while this is false
   */
  public ProblemsPanel(Workspace workspace, ObservableBooleanValue inView) {
    this.inView = inView;
    inView.addListener((property, before, now) -> refresh());
    this.workspace = workspace;
    setId("problems");
    getChildren().add(Widgets.growing(Widgets.scrolling(list)));
    workspace.onResults(this::refresh);
    refresh();
  }

  private void refresh() {
    if (!inView.get()) {
      return;
    }
    List<Finding> findings =
        workspace.document().sheet().components().isEmpty()
            ? List.of()
            : workspace.outcome().findings();
    // A remedy for an earlier version must not be applied to this one.
    list.setDisable(workspace.isStale());
    if (findings.equals(shown)) {
      return;
    }
    shown = findings;
    list.getChildren()
        .setAll(
            findings.stream()
                .sorted(Comparator.comparing(Finding::severity))
                .limit(MOST_SHOWN)
                .map(this::row)
                .toList());
    if (findings.isEmpty()) {
      list.getChildren()
          .add(
              Widgets.styled(
                  Widgets.row(8, Icon.DONE.node(), new Label("No problems.")), "finding"));
    } else if (findings.size() > MOST_SHOWN) {
      list.getChildren()
          .add(Widgets.label("and " + (findings.size() - MOST_SHOWN) + " more", "finding"));
    }
  }

  private Node row(Finding finding) {
    Icon icon =
        switch (finding.severity()) {
          case ERROR -> Icon.ERROR;
          case WARNING -> Icon.WARNING;
          case INFO -> Icon.INFO;
        };
    Hyperlink sentence = Widgets.styled(new Hyperlink(finding.message()), "finding-text");
    sentence.setMnemonicParsing(false);
    sentence.setWrapText(true);
    sentence.setMinHeight(Region.USE_PREF_SIZE);
    sentence.setOnAction(event -> workspace.reveal(finding.elements()));
    VBox body = new VBox(4, sentence);
    if (!finding.remedies().isEmpty()) {
      body.getChildren().add(remedies(finding));
    }
    return Widgets.styled(new HBox(8, icon.node(), Widgets.growing(body)), "finding");
  }

  private Node remedies(Finding finding) {
    // Taking back what the user has just done is the least likely wish.
    String justEdited = workspace.document().lastPath();
    List<Remedy> remedies =
        finding.remedies().stream()
            .sorted(Comparator.comparing(each -> each.path().equals(justEdited)))
            .toList();
    FlowPane buttons = new FlowPane(6, 4);
    MenuButton more = Widgets.styled(new MenuButton("More"), Styles.SMALL);
    for (Remedy remedy : remedies) {
      Runnable apply =
          () ->
              workspace
                  .document()
                  .edit(remedy.label(), remedy.applyTo(workspace.document().viewed()));
      if (buttons.getChildren().size() < REMEDY_BUTTONS) {
        buttons.getChildren().add(Widgets.button(remedy.label(), apply, Styles.SMALL, "remedy"));
      } else {
        more.getItems().add(Widgets.item(remedy.label(), apply));
      }
    }
    buttons.getChildren().get(0).getStyleClass().add(Styles.ACCENT);
    if (!more.getItems().isEmpty()) {
      buttons.getChildren().add(more);
    }
    return buttons;
  }
}
