package matchpoint.io.export;

/** Keeps users' text as text in HTML, SVG and xlsx. */
final class Markup {
  private Markup() {}

  static String escape(String text) {
    return legal(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  /** With a space for each character that XML cannot hold. */
  static String legal(String text) {
    StringBuilder legal = new StringBuilder();
    text.codePoints()
        .forEach(
            point ->
                legal.appendCodePoint(
                    (point < ' ' && point != '\n')
                            || (point >= 0xd800 && point <= 0xdfff)
                            || point == 0xfffe
                            || point == 0xffff
                        ? ' '
                        : point));
    return legal.toString();
  }
}
