package matchpoint.ui.widget;

import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableBooleanValue;
import javafx.geometry.VPos;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.TextAlignment;
import matchpoint.diagram.Box;
import matchpoint.diagram.Ink;
import matchpoint.diagram.Mark;

/** Marks shrunk to fit a box, following the theme. It is one node, however many marks it has. */
public final class Thumbnail extends Canvas {
  private static final double LARGEST = 0.8;

  /** In pixels; thinner lines would fade away. */
  private static final double THINNEST = 0.6;

  private final List<Mark> marks;

  /** Bound weakly, so that the theme does not keep a discarded thumbnail alive. */
  private final BooleanProperty dark = new SimpleBooleanProperty();

  public Thumbnail(List<Mark> marks, double width, double height, ObservableBooleanValue onDark) {
    super(width, height);
    this.marks = marks;
    setMouseTransparent(true);
    dark.bind(onDark);
    dark.addListener((property, before, now) -> paint());
    paint();
  }

  private void paint() {
    GraphicsContext pen = getGraphicsContext2D();
    pen.clearRect(0, 0, getWidth(), getHeight());
    Box box =
        marks.stream()
            .map(Thumbnail::extent)
            .reduce(Box::union)
            .orElse(Box.at(0, 0, 1, 1))
            .grown(2);
    double scale =
        Math.min(LARGEST, Math.min(getWidth() / box.width(), getHeight() / box.height()));
    pen.save();
    pen.translate(getWidth() / 2, getHeight() / 2);
    pen.scale(scale, scale);
    pen.translate(-box.centre().x(), -box.centre().y());
    pen.setLineJoin(StrokeLineJoin.ROUND);
    pen.setLineCap(StrokeLineCap.BUTT);
    for (Mark mark : marks) {
      pen.beginPath();
      if (mark instanceof Mark.Line line) {
        line.points().forEach(at -> pen.lineTo(at.x(), at.y()));
        if (line.fill() != Ink.NONE) {
          pen.closePath();
        }
        finish(pen, line.stroke(), Math.max(line.width(), THINNEST / scale), line.fill());
      } else if (mark instanceof Mark.Disc disc) {
        pen.arc(disc.centre().x(), disc.centre().y(), disc.radius(), disc.radius(), 0, 360);
        finish(pen, disc.stroke(), Math.max(disc.width(), THINNEST / scale), disc.fill());
      } else if (mark instanceof Mark.Text text) {
        pen.setFont(MarkNodes.font(text));
        pen.setTextAlign(TextAlignment.CENTER);
        pen.setTextBaseline(VPos.CENTER);
        pen.setFill(MarkNodes.colour(text.ink(), dark.get()));
        pen.fillText(text.text(), text.at().x(), text.at().y());
      }
    }
    pen.restore();
  }

  private void finish(GraphicsContext pen, Ink stroke, double width, Ink fill) {
    if (fill != Ink.NONE) {
      pen.setFill(MarkNodes.colour(fill, dark.get()));
      pen.fill();
    }
    if (stroke != Ink.NONE && stroke != Ink.PAPER) {
      pen.setStroke(MarkNodes.colour(stroke, dark.get()));
      pen.setLineWidth(width);
      pen.stroke();
    }
  }

  private static Box extent(Mark mark) {
    if (mark instanceof Mark.Disc disc) {
      return Box.between(disc.centre(), disc.centre()).grown(disc.radius());
    }
    return Box.around(
        mark instanceof Mark.Line line ? line.points() : List.of(((Mark.Text) mark).at()));
  }
}
