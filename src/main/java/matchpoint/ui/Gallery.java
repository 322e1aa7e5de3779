package matchpoint.ui;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.TilePane;
import javafx.scene.layout.VBox;
import matchpoint.diagram.Drawing;
import matchpoint.diagram.HeatBalance;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.io.Examples;
import matchpoint.ui.state.Settings;
import matchpoint.ui.widget.Dialogs;
import matchpoint.ui.widget.Thumbnail;
import matchpoint.ui.widget.Widgets;

/** The bundled examples, each with a picture of its drawing. */
final class Gallery {
  private static final double CARD_WIDTH = 250;

  private Gallery() {}

  /** The name of the example that the user picked. */
  static Optional<String> pick(Dialogs dialogs, Settings settings) {
    TilePane cards = Widgets.styled(new TilePane(10, 10), "gallery");
    ScrollPane scroll = Widgets.scrolling(cards);
    scroll.setPrefViewportWidth(3 * CARD_WIDTH + 44);
    scroll.setPrefViewportHeight(500);
    Dialog<ButtonType> dialog = dialogs.create("Examples", scroll, Dialogs.CLOSE);
    dialog.setResizable(true);
    List<String> picked = new ArrayList<>();
    for (String name : Examples.names()) {
      Button card = card(name, settings);
      card.setOnAction(
          event -> {
            picked.add(name);
            dialog.close();
          });
      cards.getChildren().add(card);
    }
    Platform.runLater(cards.getChildren().get(0)::requestFocus);
    dialog.showAndWait();
    return picked.stream().findFirst();
  }

  private static Button card(String name, Settings settings) {
    Flowsheet sheet = Examples.load(name);
    Label title =
        Widgets.paragraph(sheet.title().isEmpty() ? name : sheet.title(), Styles.TEXT_BOLD);
    Label about = Widgets.growing(Widgets.label(sheet.description(), "inspector-help"));
    about.setWrapText(true);
    about.setAlignment(Pos.TOP_LEFT);
    Node picture =
        new Thumbnail(
            HeatBalance.outline(Drawing.of(sheet)), CARD_WIDTH - 24, 125, settings.dark());
    VBox content = new VBox(5, picture, title, about);
    content.setPrefSize(CARD_WIDTH - 24, 215);
    content.setMaxSize(CARD_WIDTH - 24, 215);
    Button card = Widgets.styled(new Button("", content), "gallery-card");
    card.setId("example:" + name);
    card.setAccessibleText(title.getText());
    Widgets.explain(card, sheet.description());
    card.setPrefSize(CARD_WIDTH, 236);
    return card;
  }
}
