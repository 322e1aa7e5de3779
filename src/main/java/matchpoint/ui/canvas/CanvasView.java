package matchpoint.ui.canvas;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.event.Event;
import javafx.geometry.Point2D;
import javafx.scene.control.Label;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import matchpoint.diagram.Box;
import matchpoint.diagram.Drawing;
import matchpoint.diagram.Geometry;
import matchpoint.diagram.Legend;
import matchpoint.diagram.Mark;
import matchpoint.diagram.Route;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Note;
import matchpoint.flowsheet.Point;
import matchpoint.flowsheet.Selection;
import matchpoint.ui.edit.Part;
import matchpoint.ui.state.Document;
import matchpoint.ui.state.Settings;
import matchpoint.ui.state.Workspace;
import matchpoint.ui.widget.Icon;
import matchpoint.ui.widget.MarkLayer;
import matchpoint.ui.widget.Widgets;

/** The drawing on screen. It paints and frames; {@link CanvasInput} turns the mouse into edits. */
public final class CanvasView extends Pane {
  private static final double FOOTER = Legend.HEIGHT + 8;
  private static final double ZOOM_STEP = 1.25;
  private static final double LABEL_ROOM = 30;

  private final Workspace workspace;
  private final Document document;
  private final Layers layers;
  private final Viewport viewport = new Viewport(this, this::followView);
  private final MarkLayer grid = new MarkLayer();
  private final MarkLayer legend = new MarkLayer();
  private final Label hint = Widgets.label("", "canvas-hint");
  private final Label welcome =
      Widgets.label(
          "Drag components here from the palette, or start with a ready-made group.\n"
              + "Then drag from a port to the next component.",
          "canvas-welcome");
  private final CanvasInput input;
  private final FindBox finder;

  /** Whether the view keeps the whole drawing in sight, which it does until the user takes over. */
  private boolean fitting = true;

  private boolean previewing;
  private boolean hasNumbers;

  public CanvasView(Workspace workspace) {
    this.workspace = workspace;
    document = workspace.document();
    layers = new Layers(workspace, viewport.transform());
    input = new CanvasInput(this, workspace);
    setId("canvas");
    setAccessibleText("Flowsheet drawing");
    setFocusTraversable(true);
    setMinSize(200, 120);
    setPrefSize(800, 500);
    Widgets.clip(this);
    finder = new FindBox(workspace, this);
    addFurniture();
    Settings settings = workspace.settings();
    document.onChange(this::follow);
    document.onOpen(this::frameOpened);
    workspace.analysis().onChange(this::showResults);
    settings.unitsProperty().addListener((property, before, now) -> repaint());
    workspace.onSelection(layers::highlight);
    workspace.pointedProperty().addListener((property, before, now) -> layers.highlight());
    workspace.flaggedProperty().addListener((property, before, now) -> layers.highlight());
    workspace.onReveal(this::bringIntoView);
    for (BooleanProperty each :
        List.of(
            settings.dark(),
            settings.grid(),
            settings.exergy(),
            settings.streamValues(),
            settings.streamNames())) {
      each.addListener((property, before, now) -> repaint());
    }
    layoutBoundsProperty()
        .addListener((property, before, now) -> keepInView(before.getWidth(), before.getHeight()));
  }

  private void addFurniture() {
    HBox zoom =
        Widgets.row(
            0,
            Icon.MINUS.button("Zoom out", this::zoomOut),
            Icon.PLUS.button("Zoom in", this::zoomIn),
            Icon.FIT.button("Fit the drawing", this::fit));
    zoom.getChildren().forEach(button -> button.setFocusTraversable(false));
    Pane key = new Pane(legend);
    legend.setTranslateX(10);
    legend.setTranslateY(4);
    key.setMinWidth(0);
    key.setPrefWidth(0);
    Widgets.clip(key);
    HBox footer = Widgets.styled(Widgets.row(0, Widgets.growing(key), zoom), "canvas-footer");
    footer.setPrefHeight(FOOTER);
    footer.prefWidthProperty().bind(widthProperty());
    footer.layoutYProperty().bind(heightProperty().subtract(FOOTER));
    footer.addEventHandler(MouseEvent.ANY, Event::consume);
    welcome.prefWidthProperty().bind(widthProperty());
    welcome.prefHeightProperty().bind(heightProperty());
    welcome.setMouseTransparent(true);
    hint.setMouseTransparent(true);
    hint.setManaged(false);
    hint.setWrapText(true);
    hint.setVisible(false);
    getChildren().addAll(grid, layers, welcome, footer, hint, finder);
  }

  public void fit() {
    fitting = true;
    reframe();
  }

  public void zoomIn() {
    zoom(ZOOM_STEP, getWidth() / 2, getHeight() / 2);
  }

  public void zoomOut() {
    zoom(1 / ZOOM_STEP, getWidth() / 2, getHeight() / 2);
  }

  public void actualSize() {
    zoom(1 / scale(), getWidth() / 2, getHeight() / 2);
  }

  /** Where a point of the drawing is on the screen. */
  public Point2D toScreen(Point point) {
    return localToScreen(viewport.toView(point));
  }

  /** The point of the drawing under the pointer, or else the middle of the view. */
  public Point focusPoint() {
    return Geometry.snap(input.pointer().orElse(viewport.visible().centre()));
  }

  /** Shows how a part would land, while it is dragged from the palette. */
  public void previewDrop(Part part, double screenX, double screenY) {
    dropping(part, screenX, screenY)
        .ifPresentOrElse(drop -> preview(drop.sheet()), this::endGesture);
  }

  /** Ends a drag from the palette; outside the canvas, nothing is added. */
  public void drop(Part part, double screenX, double screenY) {
    dropping(part, screenX, screenY).ifPresent(drop -> commit(part, drop));
    endGesture();
  }

  /** Adds a part without the mouse: into the selected stream, or else to the right of the rest. */
  public void add(Part part) {
    Drawing drawing = document.drawing();
    Route stream = document.selection().single().flatMap(drawing::route).orElse(null);
    Part.Dropped drop = null;
    if (stream != null) {
      drop =
          part.dropOn(
              document.sheet(),
              drawing,
              stream.piece(stream.pieces() / 2).centre(),
              stream,
              workspace.analysis()::lastDesigned);
    }
    if (drop == null || drop.stream().isEmpty()) {
      double left = Drawing.of(part.fragment()).bounds().orElseThrow().left();
      Point free =
          drawing
              .bounds()
              .map(all -> new Point(all.right() + 100 - left, all.centre().y()))
              .orElse(viewport.visible().centre());
      drop = part.dropOn(document.sheet(), drawing, free, null);
    }
    commit(part, drop);
  }

  /** Edits the name of the selected element, or the text of the selected note, in place. */
  public void editSelected() {
    InlineEditor.open(this, workspace, document.selection());
  }

  /** Opens the box that finds an element by its name or type. */
  public void find() {
    finder.open();
  }

  public void addNote() {
    InlineEditor.openNote(
        this, document, document.sheet().notes().size(), new Note("", focusPoint()));
  }

  private Optional<Part.Dropped> dropping(Part part, double screenX, double screenY) {
    Point2D local = screenToLocal(screenX, screenY);
    if (local == null || !getLayoutBounds().contains(local)) {
      return Optional.empty();
    }
    Point at = viewport.toDrawing(local.getX(), local.getY());
    return Optional.of(
        part.dropOn(
            document.sheet(),
            document.drawing(),
            at,
            streamNear(at).orElse(null),
            workspace.analysis()::lastDesigned));
  }

  private void commit(Part part, Part.Dropped drop) {
    fitting = false;
    document.editPlant("Add " + part.label(), drop.sheet());
    document.select(drop.added());
    if (document.drawing().bounds(drop.added()).filter(viewport.visible()::contains).isEmpty()) {
      fit();
    }
    requestFocus();
  }

  Optional<Route> streamNear(Point at) {
    return Hit.route(document.drawing(), at, 2 * Hit.REACH / scale()).filter(each -> !each.shaft());
  }

  Viewport viewport() {
    return viewport;
  }

  double scale() {
    return viewport.scale();
  }

  /** What is on show, which during a gesture is its preview. */
  Drawing drawing() {
    return layers.drawing();
  }

  Hit hit(Point at) {
    return layers.switches().stream()
        .filter(each -> each.contains(at))
        .<Hit>map(each -> new Hit.OnSwitch(each.figure().id()))
        .findFirst()
        .orElseGet(() -> Hit.at(document.drawing(), layers.picture().layout(), at, scale()));
  }

  void hover(String element) {
    layers.hover(element);
  }

  void zoom(double factor, double x, double y) {
    fitting = false;
    viewport.zoom(factor, x, y);
  }

  void pan(double dx, double dy) {
    fitting = false;
    viewport.pan(dx, dy);
  }

  /** Shows a flowsheet that is not yet the document's. */
  void preview(Flowsheet sheet) {
    fitting = false;
    previewing = true;
    welcome.setVisible(false);
    if (!drawing().shows(sheet)) {
      layers.paint(document.drawing().adjustedTo(sheet), true);
    }
  }

  void showFeedback(List<Mark> marks) {
    layers.showFeedback(marks);
  }

  /** Shows a remark beside a point of the drawing; an empty one hides it. */
  void hint(String text, Point near, boolean refusal) {
    hint.setVisible(!text.isEmpty());
    if (!text.isEmpty()) {
      hint.setText(text);
      hint.pseudoClassStateChanged(Styles.STATE_DANGER, refusal);
      hint.applyCss();
      double width = Math.min(320, Math.ceil(hint.prefWidth(-1)) + 1);
      double height = hint.prefHeight(width);
      Point2D at = viewport.toView(near);
      double below = at.getY() + 20;
      hint.resizeRelocate(
          Math.max(0, Math.min(at.getX() + 14, getWidth() - width - 4)),
          below + height < getHeight() ? below : at.getY() - height - 12,
          width,
          height);
    }
  }

  /** Takes back whatever a gesture was showing. */
  public void endGesture() {
    layers.showFeedback(List.of());
    hint.setVisible(false);
    if (previewing) {
      previewing = false;
      follow();
    }
  }

  private void follow() {
    input.cancel();
    welcome.setVisible(document.drawing().bounds().isEmpty());
    if (!drawing().equals(document.drawing())) {
      layers.paint(document.drawing(), false);
      paintLegend();
    }
  }

  private void showResults() {
    boolean hadNumbers = hasNumbers;
    hasNumbers = !workspace.outcome().readings().values().isEmpty();
    layers.paint(drawing(), previewing || (hadNumbers && hasNumbers));
    paintLegend();
    if (fitting && layers.picture().bounds().filter(clearArea()::contains).isEmpty()) {
      reframe();
    }
  }

  private void repaint() {
    hasNumbers = false;
    showResults();
    paintGrid();
  }

  private void frameOpened() {
    viewport.centre(new Point(0, 0), 1);
    fit();
  }

  /** A drawing that was wholly in view stays so, as when a bar appears above it. */
  private void keepInView(double formerWidth, double formerHeight) {
    Box former =
        Box.between(
            viewport.toDrawing(0, 0), viewport.toDrawing(formerWidth, formerHeight - FOOTER));
    fitting |=
        layers
            .picture()
            .bounds()
            .filter(box -> former.contains(box) && !clearArea().contains(box))
            .isPresent();
    reframe();
  }

  private void reframe() {
    if (fitting && getWidth() > 0) {
      drawing().bounds().ifPresent(box -> viewport.fit(box.grown(LABEL_ROOM), FOOTER));
      // The labels follow the zoom, so where they reach is known only now.
      for (int round = 0; round < 2; round++) {
        layers
            .picture()
            .bounds()
            .filter(box -> !clearArea().contains(box))
            .ifPresent(box -> viewport.fit(box, FOOTER));
      }
    }
    paintGrid();
  }

  private Box clearArea() {
    return Box.between(
        viewport.toDrawing(0, 0), viewport.toDrawing(getWidth(), getHeight() - FOOTER));
  }

  private void bringIntoView(Selection selection) {
    Box box = document.drawing().bounds(selection).orElse(null);
    if (box != null && !clearArea().contains(box)) {
      fitting = false;
      if (box.width() > clearArea().width() || box.height() > clearArea().height()) {
        viewport.fit(box, FOOTER);
      } else {
        viewport.centre(box.centre(), scale());
      }
    }
  }

  private void followView() {
    layers.rescale(scale());
    paintLegend();
    paintGrid();
  }

  /** Shows the element in the middle, at a size at which all its values can be read. */
  void visit(String element) {
    fitting = false;
    viewport.centre(
        document
            .drawing()
            .route(element)
            .map(route -> route.nearest(document.drawing().middle(element)))
            .orElseGet(() -> document.drawing().middle(element)),
        Math.max(1, scale()));
    document.select(Selection.of(element));
  }

  /** The middle of the element's label, as it now lies. */
  Point labelCentre(String element) {
    return Objects.requireNonNull(layers.picture().layout().spots().get(element)).box().centre();
  }

  private void paintGrid() {
    Settings settings = workspace.settings();
    grid.show(settings.grid().get() ? Highlights.grid(viewport) : List.of(), settings.dark().get());
  }

  private void paintLegend() {
    Settings settings = workspace.settings();
    boolean crosses = settings.streamValues().get() && hasNumbers && layers.style().hasCrosses();
    legend.show(
        Legend.of(layers.picture().streamInks(), settings.units(), crosses), settings.dark().get());
  }
}
