package matchpoint.io.export;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import matchpoint.diagram.Box;
import matchpoint.diagram.Ink;
import matchpoint.diagram.Mark;

/** A picture as SVG on white paper, which stands alone or inside a page. */
final class Svg {
  private final StringBuilder text = new StringBuilder();

  private Svg() {}

  static String of(Picture picture) {
    Svg svg = new Svg();
    Box page = picture.page();
    svg.text.append("<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\"");
    svg.number("width", page.width())
        .number("height", page.height())
        .word(
            "viewBox",
            DoubleStream.of(page.left(), page.top(), page.width(), page.height())
                .mapToObj(Svg::digits)
                .collect(Collectors.joining(" ")))
        .word("font-family", "Segoe UI, Helvetica, Arial, sans-serif")
        .word("stroke-linejoin", "round")
        .word("fill", "none");
    svg.text.append(">\n<title>").append(Markup.escape(picture.title())).append("</title>\n");
    svg.add(Mark.area(page.corners(), Ink.NONE, 0, Ink.PAPER));
    picture.marks().forEach(svg::add);
    return svg.text.append("</svg>\n").toString();
  }

  private void add(Mark mark) {
    if (mark instanceof Mark.Line line) {
      text.append(line.fill() == Ink.NONE ? "<polyline" : "<polygon");
      word(
          "points",
          line.points().stream()
              .map(at -> digits(at.x()) + "," + digits(at.y()))
              .collect(Collectors.joining(" ")));
      if (line.dashed()) {
        word("stroke-dasharray", "4 3");
      }
      close(line.stroke(), line.width(), line.fill());
    } else if (mark instanceof Mark.Disc disc) {
      text.append("<circle");
      number("cx", disc.centre().x())
          .number("cy", disc.centre().y())
          .number("r", disc.radius())
          .close(disc.stroke(), disc.width(), disc.fill());
    } else if (mark instanceof Mark.Text label) {
      text.append("<text");
      // Not every viewer centres on a baseline, so the text is lowered instead.
      number("x", label.at().x())
          .number("y", label.at().y() + 0.35 * label.size())
          .number("font-size", label.size())
          .ink("fill", label.ink());
      word("text-anchor", label.align().name().toLowerCase(Locale.ROOT));
      text.append(label.bold() ? " font-weight=\"bold\">" : ">")
          .append(Markup.escape(label.text()))
          .append("</text>\n");
    }
  }

  private void close(Ink stroke, double width, Ink fill) {
    ink("stroke", stroke).number("stroke-width", width).ink("fill", fill);
    text.append("/>\n");
  }

  private Svg ink(String name, Ink ink) {
    String hex = ink.hex(false);
    if (ink != Ink.NONE) {
      word(name, hex.substring(0, 7));
      if (hex.length() > 7) {
        number(name + "-opacity", Integer.parseInt(hex.substring(7), 16) / 255.0);
      }
    }
    return this;
  }

  private Svg number(String name, double value) {
    return word(name, digits(value));
  }

  private Svg word(String name, String value) {
    text.append(' ').append(name).append("=\"").append(value).append('"');
    return this;
  }

  private static String digits(double value) {
    return BigDecimal.valueOf(Math.round(value * 100), 2).stripTrailingZeros().toPlainString();
  }
}
