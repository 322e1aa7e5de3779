package matchpoint.ui.widget;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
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
import org.jspecify.annotations.Nullable;

/** Renders marks as scene-graph nodes. */
final class MarkNodes {
  private static final Map<Ink, Color> LIGHT = colours(false);
  private static final Map<Ink, Color> DARK = colours(true);
  private static final Map<Double, Font> FONTS = new HashMap<>();

  private MarkNodes() {}

  static @Nullable Color colour(Ink ink, boolean dark) {
    return (dark ? DARK : LIGHT).get(ink);
  }

  static List<Node> of(List<Mark> marks, boolean dark) {
    return marks.stream().map(mark -> of(mark, dark)).toList();
  }

  static Font font(Mark.Text text) {
    return FONTS.computeIfAbsent(
        text.bold() ? -text.size() : text.size(),
        key -> Font.font("System", text.bold() ? FontWeight.BOLD : FontWeight.NORMAL, text.size()));
  }

  static Node of(Mark mark, boolean dark) {
    if (mark instanceof Mark.Line line) {
      double[] xy =
          line.points().stream().flatMapToDouble(at -> DoubleStream.of(at.x(), at.y())).toArray();
      Shape shape = line.fill() == Ink.NONE ? new Polyline(xy) : new Polygon(xy);
      if (line.dashed()) {
        shape.getStrokeDashArray().setAll(4.0, 3.0);
      }
      shape.setStrokeLineJoin(StrokeLineJoin.ROUND);
      shape.setStrokeLineCap(StrokeLineCap.BUTT);
      return painted(shape, line.stroke(), line.width(), line.fill(), dark);
    }
    if (mark instanceof Mark.Disc disc) {
      Circle circle = new Circle(disc.centre().x(), disc.centre().y(), disc.radius());
      return painted(circle, disc.stroke(), disc.width(), disc.fill(), dark);
    }
    Text node = new Text();
    node.setTextOrigin(VPos.CENTER);
    write(node, (Mark.Text) mark, dark);
    return node;
  }

  static void write(Text node, Mark.Text text, boolean dark) {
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

  private static Shape painted(Shape shape, Ink stroke, double width, Ink fill, boolean dark) {
    shape.setStroke(colour(stroke, dark));
    shape.setStrokeWidth(width);
    shape.setFill(colour(fill, dark));
    return shape;
  }

  private static Map<Ink, Color> colours(boolean dark) {
    Map<Ink, Color> colours = new EnumMap<>(Ink.class);
    for (Ink ink : EnumSet.complementOf(EnumSet.of(Ink.NONE))) {
      colours.put(ink, Color.web(ink.hex(dark)));
    }
    return colours;
  }
}
