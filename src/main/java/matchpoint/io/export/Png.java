package matchpoint.io.export;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import matchpoint.diagram.Box;
import matchpoint.diagram.Ink;
import matchpoint.diagram.Mark;

/** A picture as PNG on white paper, at twice its size where memory allows. */
final class Png {
  private static final double MOST_PIXELS = 24e6;

  private Png() {}

  static byte[] of(Picture picture) {
    System.setProperty("java.awt.headless", "true");
    Box page = picture.page();
    double scale = Math.min(2, Math.sqrt(MOST_PIXELS / (page.width() * page.height())));
    BufferedImage image =
        new BufferedImage(
            (int) Math.ceil(scale * page.width()),
            (int) Math.ceil(scale * page.height()),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D pen = image.createGraphics();
    pen.setBackground(colour(Ink.PAPER));
    pen.clearRect(0, 0, image.getWidth(), image.getHeight());
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    pen.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    pen.scale(scale, scale);
    pen.translate(-page.left(), -page.top());
    picture.marks().forEach(mark -> paint(pen, mark));
    pen.dispose();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", stream);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static void paint(Graphics2D pen, Mark mark) {
    if (mark instanceof Mark.Line line && !line.points().isEmpty()) {
      Path2D path = new Path2D.Double();
      path.moveTo(line.points().get(0).x(), line.points().get(0).y());
      line.points().stream().skip(1).forEach(at -> path.lineTo(at.x(), at.y()));
      if (line.fill() != Ink.NONE) {
        path.closePath();
      }
      paint(pen, path, line.stroke(), line.width(), line.fill(), line.dashed());
    } else if (mark instanceof Mark.Disc disc) {
      double r = disc.radius();
      paint(
          pen,
          new Ellipse2D.Double(disc.centre().x() - r, disc.centre().y() - r, 2 * r, 2 * r),
          disc.stroke(),
          disc.width(),
          disc.fill(),
          false);
    } else if (mark instanceof Mark.Text text) {
      pen.setFont(
          new Font(Font.SANS_SERIF, text.bold() ? Font.BOLD : Font.PLAIN, 1)
              .deriveFont((float) text.size()));
      pen.setColor(colour(text.ink()));
      double width = pen.getFontMetrics().getStringBounds(text.text(), pen).getWidth();
      double before =
          text.align() == Mark.Align.START ? 0 : text.align() == Mark.Align.END ? width : width / 2;
      pen.drawString(
          text.text(),
          (float) (text.at().x() - before),
          (float) (text.at().y() + 0.35 * text.size()));
    }
  }

  private static void paint(
      Graphics2D pen, Shape shape, Ink stroke, double width, Ink fill, boolean dashed) {
    pen.setColor(colour(fill));
    pen.fill(shape);
    pen.setColor(colour(stroke));
    pen.setStroke(
        new BasicStroke(
            (float) width,
            BasicStroke.CAP_BUTT,
            BasicStroke.JOIN_ROUND,
            10,
            dashed ? new float[] {4, 3} : null,
            0));
    pen.draw(shape);
  }

  private static Color colour(Ink ink) {
    String hex = ink.hex(false);
    return new Color(
        Integer.parseUnsignedInt(
            (hex.length() > 7 ? hex.substring(7) : "ff") + hex.substring(1, 7), 16),
        true);
  }
}
