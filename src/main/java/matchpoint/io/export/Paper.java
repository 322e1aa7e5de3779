package matchpoint.io.export;

import java.util.Locale;

/** The sizes of a heat-balance sheet, which lies on its long side. */
public enum Paper {
  A4(841.89, 595.28),
  A3(1190.55, 841.89),
  LETTER(792, 612),
  TABLOID(1224, 792);

  /** In points. */
  final double width;

  final double height;

  Paper(double width, double height) {
    this.width = width;
    this.height = height;
  }

  public String label() {
    return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
  }
}
