package matchpoint.ui.widget;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.collections.ObservableList;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.paint.Color;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Polygon;
import javafx.scene.shape.Polyline;
import javafx.scene.shape.Shape;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;
import matchpoint.diagram.Ink;
import matchpoint.diagram.Mark;
import matchpoint.flowsheet.Point;
import org.jspecify.annotations.Nullable;

/** Renders marks as scene-graph nodes. */
final class MarkNodes {
  private static final Map<Ink, Color> LIGHT = colours(false);
  private static final Map<Ink, Color> DARK = colours(true);
  private static final Map<Double, Font> FONTS = new HashMap<>();

  private static final int FINE_CURVE = 12;

  private MarkNodes() {}

  static @Nullable Color colour(Ink ink, boolean dark) {
    return (dark ? DARK : LIGHT).get(ink);
  }

  static List<Node> of(List<Mark> marks, boolean dark) {
    return marks.stream().map(mark -> of(mark, dark)).toList();
  }

  static Font font(Mark.Text text) {
    // Sizes follow the zoom, and each font keeps its own glyphs, so there are only so many.
    double size = Math.max(1, Math.floor(4 * text.size()) / 4);
    return FONTS.computeIfAbsent(
        text.bold() ? -size : size,
        key -> Font.font("System", text.bold() ? FontWeight.BOLD : FontWeight.NORMAL, size));
  }

  static Node of(Mark mark, boolean dark) {
    Node node =
        mark instanceof Mark.Line line
            ? line.fill() == Ink.NONE ? new Polyline() : new Polygon()
            : mark instanceof Mark.Disc ? new Circle() : new Text();
    rewrite(node, mark, dark);
    return node;
  }

  /** Makes the node show the mark; false if it is not the kind of node that can. */
  static boolean rewrite(Node node, Mark mark, boolean dark) {
    if (mark instanceof Mark.Line line
        && line.fill() == Ink.NONE
        && node instanceof Polyline open) {
      trace(open, open.getPoints(), line, dark);
    } else if (mark instanceof Mark.Line line
        && line.fill() != Ink.NONE
        && node instanceof Polygon closed) {
      trace(closed, closed.getPoints(), line, dark);
    } else if (mark instanceof Mark.Disc disc && node instanceof Circle circle) {
      circle.setCenterX(disc.centre().x());
      circle.setCenterY(disc.centre().y());
      circle.setRadius(disc.radius());
      paint(circle, disc.stroke(), disc.width(), disc.fill(), dark);
    } else if (mark instanceof Mark.Text text && node instanceof Text words) {
      write(words, text, dark);
    } else {
      return false;
    }
    return true;
  }

  private static void trace(
      Shape shape, ObservableList<Double> points, Mark.Line line, boolean dark) {
    List<Double> coordinates = new ArrayList<>(2 * line.points().size());
    for (Point at : line.points()) {
      coordinates.add(at.x());
      coordinates.add(at.y());
    }
    points.setAll(coordinates);
    if (line.dashed() == shape.getStrokeDashArray().isEmpty()) {
      shape.getStrokeDashArray().setAll(line.dashed() ? List.of(4.0, 3.0) : List.of());
    }
    // A fine curve bends too little at each point for round joins to be worth their time.
    shape.setStrokeLineJoin(
        line.points().size() > FINE_CURVE && line.width() < 3
            ? StrokeLineJoin.BEVEL
            : StrokeLineJoin.ROUND);
    shape.setStrokeLineCap(StrokeLineCap.BUTT);
    paint(shape, line.stroke(), line.width(), line.fill(), dark);
  }

  private static void write(Text node, Mark.Text text, boolean dark) {
    node.setTextOrigin(VPos.CENTER);
    node.setText(text.text());
    node.setFont(font(text));
    node.setFill(colour(text.ink(), dark));
    double share =
        switch (text.align()) {
          case START -> 0;
          case MIDDLE -> 0.5;
          case END -> 1;
        };
    node.setX(text.at().x() - (share == 0 ? 0 : share * node.getLayoutBounds().getWidth()));
    node.setY(text.at().y());
  }

  private static void paint(Shape shape, Ink stroke, double width, Ink fill, boolean dark) {
    shape.setStroke(colour(stroke, dark));
    shape.setStrokeWidth(width);
    shape.setFill(colour(fill, dark));
  }

  private static Map<Ink, Color> colours(boolean dark) {
    Map<Ink, Color> colours = new EnumMap<>(Ink.class);
    for (Ink ink : EnumSet.complementOf(EnumSet.of(Ink.NONE))) {
      colours.put(ink, Color.web(ink.hex(dark)));
    }
    return colours;
  }
}
