package matchpoint.ui.panel;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.css.PseudoClass;
import javafx.geometry.Insets;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import matchpoint.diagram.Drawing;
import matchpoint.diagram.HeatBalance;
import matchpoint.diagram.Mark;
import matchpoint.ui.canvas.CanvasView;
import matchpoint.ui.edit.Part;
import matchpoint.ui.state.Workspace;
import matchpoint.ui.widget.Thumbnail;
import matchpoint.ui.widget.Widgets;

/** The searchable list of parts. They are dragged to the canvas, or added with Enter. */
public final class Palette extends VBox {
  private static final PseudoClass FIRST_MATCH = PseudoClass.getPseudoClass("first-match");

  private final CanvasView canvas;
  private final TextField search = new TextField();
  private final VBox list = Widgets.styled(new VBox(), "palette-list");
  private final ScrollPane scroll = Widgets.growing(Widgets.scrolling(list));
  private final Map<Part, Label> tiles = new LinkedHashMap<>();
  private List<Part> shown = List.of();
  private int marked;
  private boolean dragging;

  public Palette(Workspace workspace, CanvasView canvas) {
    this.canvas = canvas;
    setId("palette");
    search.setId("palette-search");
    search.setPromptText("Search components");
    search.textProperty().addListener((property, before, now) -> filter());
    search.focusedProperty().addListener((property, before, now) -> mark(marked));
    search.addEventFilter(KeyEvent.KEY_PRESSED, this::key);
    VBox.setMargin(search, new Insets(6));
    Part.all().forEach(part -> tiles.put(part, tile(part, workspace)));
    getChildren().addAll(search, scroll);
    filter();
  }

  public void focusSearch() {
    search.requestFocus();
    search.selectAll();
  }

  private Label tile(Part part, Workspace workspace) {
    List<Mark> marks = HeatBalance.outline(Drawing.of(part.fragment()));
    boolean group = part.isGroup();
    Node picture = new Thumbnail(marks, group ? 72 : 44, 34, workspace.settings().dark());
    Label tile =
        Widgets.styled(
            new Label(part.label(), picture), "palette-tile", group ? "group" : "single");
    tile.setId("part:" + part.key());
    tile.setWrapText(true);
    Widgets.explain(tile, part.help());
    tile.setOnMousePressed(event -> dragging = false);
    tile.setOnMouseDragged(
        event -> {
          dragging = true;
          tile.setCursor(Cursor.CLOSED_HAND);
          canvas.previewDrop(part, event.getScreenX(), event.getScreenY());
        });
    tile.setOnMouseReleased(
        event -> {
          tile.setCursor(null);
          if (dragging) {
            canvas.drop(part, event.getScreenX(), event.getScreenY());
          } else if (event.getClickCount() == 2) {
            canvas.add(part);
          }
        });
    return tile;
  }

  private void filter() {
    String text = search.getText();
    shown =
        tiles.keySet().stream()
            .filter(part -> part.matches(text))
            .sorted(
                Comparator.comparing((Part part) -> !part.label().equalsIgnoreCase(text.strip()))
                    .thenComparing(part -> !part.isNamed(text)))
            .toList();
    Map<String, FlowPane> sections = new LinkedHashMap<>();
    for (Part part : shown) {
      sections
          .computeIfAbsent(text.isBlank() ? part.section() : "Matches", title -> new FlowPane())
          .getChildren()
          .add(tiles.get(part));
    }
    list.getChildren().clear();
    sections.forEach(
        (title, flow) -> list.getChildren().addAll(Widgets.label(title, "section-heading"), flow));
    if (shown.isEmpty()) {
      list.getChildren().add(Widgets.paragraph("No component matches.", "placeholder-text"));
    }
    scroll.setVvalue(0);
    mark(0);
  }

  /** Marks the part that Enter adds. */
  private void mark(int index) {
    marked = Math.max(0, Math.min(shown.size() - 1, index));
    tiles.forEach(
        (part, tile) ->
            tile.pseudoClassStateChanged(
                FIRST_MATCH, search.isFocused() && shown.indexOf(part) == marked));
  }

  private void key(KeyEvent event) {
    switch (event.getCode()) {
      case DOWN, UP -> {
        mark(marked + (event.getCode() == KeyCode.DOWN ? 1 : -1));
        scroll.setVvalue(marked / Math.max(1.0, shown.size() - 1));
      }
      case ENTER -> {
        shown.stream().skip(marked).findFirst().ifPresent(canvas::add);
        search.clear();
      }
      case ESCAPE -> {
        search.clear();
        canvas.requestFocus();
      }
      default -> {
        return;
      }
    }
    event.consume();
  }
}
