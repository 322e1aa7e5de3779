package matchpoint.diagram;

import java.util.Locale;
import matchpoint.flowsheet.Point;
import org.jspecify.annotations.Nullable;

/**
 * The symbols without ports: sheets of paper for sizing and checks, and instruments for control.
 */
final class SheetSymbols {
  private static final int INSTRUMENT_RADIUS = 20;

  private SheetSymbols() {}

  static @Nullable Sketch sketch(String type) {
    return switch (type) {
      case "circulation" ->
          sheet()
              .line(Ink.WATER, 10, -14, -12, -14, -12, 20, 10, 20)
              .line(Ink.STEAM, 10, 20, 10, -14)
              .circle(Ink.COLD_BODY, -1, -14, 7);
      case "condenserSizing" ->
          sheet()
              .circle(Ink.COLD_BODY, -2, 4, 18)
              .line(Ink.WATER, -15, -4, 11, -4)
              .line(Ink.WATER, -17, 4, 13, 4)
              .line(Ink.WATER, -15, 12, 11, 12);
      case "impellerSizing" ->
          sheet()
              .circle(Ink.COLD_BODY, -2, 4, 18)
              .thin(-2, 4, 6, -2, 8, -11)
              .thin(-2, 4, 4, 12, 13, 14)
              .thin(-2, 4, -10, 10, -12, 19)
              .thin(-2, 4, -8, -4, -17, -6);
      case "pumpSelection" ->
          sheet()
              .thin(-18, -16, -18, 20, 20, 20)
              .line(Ink.WATER, -18, -10, -4, -8, 8, -1, 18, 12)
              .line(Ink.STEAM, -18, 12, -4, 9, 8, -1, 14, -9);
      case "machineSimilitude" ->
          sheet()
              .shape(Ink.COLD_BODY, -22, -14, 0, -6, 0, 14, -22, 22)
              .shape(Ink.COLD_BODY, 8, -2, 20, 2, 20, 12, 8, 16);
      case "tubeSimilitude" ->
          sheet().rectangle(Ink.HOT_BODY, -20, -10, 20, 2).rectangle(Ink.HOT_BODY, -20, 12, 0, 18);
      case "controller" -> instrument().circle(Ink.PAPER, 0, 0, 19).letters(0, 0, "C", 17);
      case "limit" ->
          instrument()
              .shape(Ink.PAPER, 0, -20, 20, 0, 0, 20, -20, 0)
              .line(Ink.OUTLINE, -10, 5, -4, 5, 4, -5, 10, -5);
      case "calculation" ->
          instrument().rectangle(Ink.PAPER, -19, -15, 19, 15).letters(0, 0, "f(x)", 13);
      default -> null;
    };
  }

  private static Sketch sheet() {
    return new Sketch(-30, -30, 30, 30)
        .shape(Ink.BODY, -30, -30, 16, -30, 30, -16, 30, 30, -30, 30)
        .thin(16, -30, 16, -16, 30, -16);
  }

  /** A sheet of paper with the type's initial. */
  static Sketch fallback(String type) {
    return sheet()
        .letters(0, -6, type.isEmpty() ? "?" : type.substring(0, 1).toUpperCase(Locale.ROOT), 20)
        .thin(-18, 12, 18, 12)
        .thin(-18, 20, 8, 20);
  }

  private static Sketch instrument() {
    return new Sketch(-INSTRUMENT_RADIUS, -INSTRUMENT_RADIUS, INSTRUMENT_RADIUS, INSTRUMENT_RADIUS);
  }

  /** Where a signal leaves an instrument on this side. */
  static Anchor terminal(Heading side) {
    Point at = side.step(new Point(0, 0), INSTRUMENT_RADIUS);
    return new Anchor(at, side, at);
  }
}
