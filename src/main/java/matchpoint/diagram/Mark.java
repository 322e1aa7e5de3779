package matchpoint.diagram;

import java.util.List;
import java.util.function.UnaryOperator;
import matchpoint.flowsheet.Point;

/** One thing to paint. Later marks cover earlier ones. */
public sealed interface Mark {
  /** Which part of a text lies at its point. */
  enum Align {
    START,
    MIDDLE,
    END
  }

  /** Straight pieces with round joins; closed when it has a fill. */
  record Line(List<Point> points, Ink stroke, double width, Ink fill, boolean dashed)
      implements Mark {}

  /** A circle. */
  record Disc(Point centre, double radius, Ink stroke, double width, Ink fill) implements Mark {}

  /** One upright line of text, centred vertically on its point. */
  record Text(Point at, String text, double size, Align align, Ink ink, boolean bold)
      implements Mark {}

  static Mark line(List<Point> points, Ink stroke, double width) {
    return new Line(points, stroke, width, Ink.NONE, false);
  }

  static Mark line(Ink stroke, double width, double... xy) {
    return line(Geometry.points(xy), stroke, width);
  }

  static Mark dashed(List<Point> points, Ink stroke, double width) {
    return new Line(points, stroke, width, Ink.NONE, true);
  }

  static Mark area(List<Point> points, Ink stroke, double width, Ink fill) {
    return new Line(points, stroke, width, fill, false);
  }

  static Mark text(double x, double y, String text, double size, Align align, Ink ink) {
    return new Text(new Point(x, y), text, size, align, ink, false);
  }

  /** The same mark with its points moved; sizes stay. */
  default Mark moved(UnaryOperator<Point> move) {
    if (this instanceof Line line) {
      List<Point> points = line.points().stream().map(move).toList();
      return new Line(points, line.stroke(), line.width(), line.fill(), line.dashed());
    }
    if (this instanceof Disc disc) {
      return new Disc(
          move.apply(disc.centre()), disc.radius(), disc.stroke(), disc.width(), disc.fill());
    }
    Text text = (Text) this;
    return new Text(
        move.apply(text.at()), text.text(), text.size(), text.align(), text.ink(), text.bold());
  }

  /** The same mark enlarged about the origin, and then shifted. */
  default Mark scaled(double factor, Point shift) {
    Mark moved = moved(at -> new Point(shift.x() + factor * at.x(), shift.y() + factor * at.y()));
    if (moved instanceof Line line) {
      return new Line(
          line.points(), line.stroke(), factor * line.width(), line.fill(), line.dashed());
    }
    if (moved instanceof Disc disc) {
      return new Disc(
          disc.centre(), factor * disc.radius(), disc.stroke(), factor * disc.width(), disc.fill());
    }
    Text text = (Text) moved;
    return new Text(
        text.at(), text.text(), factor * text.size(), text.align(), text.ink(), text.bold());
  }

  /** The same mark in grey, for what stands still. */
  default Mark greyed() {
    UnaryOperator<Ink> stroke =
        ink -> ink == Ink.NONE || ink == Ink.PAPER || ink == Ink.BODY ? ink : Ink.FAINT;
    UnaryOperator<Ink> fill = ink -> ink.name().endsWith("BODY") ? Ink.PAPER : stroke.apply(ink);
    if (this instanceof Line line) {
      return new Line(
          line.points(),
          stroke.apply(line.stroke()),
          line.width(),
          fill.apply(line.fill()),
          line.dashed());
    }
    if (this instanceof Disc disc) {
      return new Disc(
          disc.centre(),
          disc.radius(),
          stroke.apply(disc.stroke()),
          disc.width(),
          fill.apply(disc.fill()));
    }
    Text text = (Text) this;
    return new Text(text.at(), text.text(), text.size(), text.align(), Ink.FAINT, text.bold());
  }

  /** A width that the text stays within in common sans-serif faces, with no font to ask. */
  static double textWidth(String text, double size) {
    double ems = 0;
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      if ("iljtfrI .,:;'()-/".indexOf(letter) >= 0) {
        ems += 0.37;
      } else if ("mwMW%@".indexOf(letter) >= 0 || letter > 0x2e00) {
        ems += 1;
      } else {
        ems += Character.isUpperCase(letter) ? 0.73 : 0.64;
      }
    }
    return ems * size;
  }
}
