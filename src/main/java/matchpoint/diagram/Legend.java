package matchpoint.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import matchpoint.flowsheet.Point;
import matchpoint.units.UnitSystem;

/** The key to a heat balance, as one row with its top left corner at the origin. */
public final class Legend {
  public static final double HEIGHT = 28;

  private static final double SIZE = 10;
  private static final Map<Ink, String> NAMES =
      Map.of(
          Ink.AIR,
          "air, gas",
          Ink.FLUE_GAS,
          "flue gas",
          Ink.FUEL,
          "fuel",
          Ink.WATER,
          "water",
          Ink.WET_STEAM,
          "wet steam",
          Ink.STEAM,
          "steam",
          Ink.LIQUID,
          "liquid",
          Ink.SIGNAL,
          "signal",
          Ink.FAINT,
          "stopped");

  private Legend() {}

  /** What a stream of this colour carries. */
  public static String name(Ink ink) {
    return NAMES.getOrDefault(ink, "");
  }

  public static List<Mark> of(Set<Ink> inks, UnitSystem units, boolean withCross) {
    List<Mark> marks = new ArrayList<>();
    double middle = HEIGHT / 2;
    double x = 0;
    if (withCross) {
      List<String> corners = StreamValue.CROSS.stream().map(each -> each.heading(units)).toList();
      double half =
          4 + corners.stream().mapToDouble(text -> Mark.textWidth(text, SIZE)).max().orElse(0);
      marks.add(Mark.line(Ink.MUTED, 0.7, 0, middle, 2 * half, middle));
      marks.add(Mark.line(Ink.MUTED, 0.7, half, 0, half, HEIGHT));
      for (int i = 0; i < corners.size(); i++) {
        Mark.Align align = i % 2 == 0 ? Mark.Align.END : Mark.Align.START;
        double y = middle + (i < 2 ? -7 : 7);
        marks.add(
            Mark.text(half + (i % 2 == 0 ? -4 : 4), y, corners.get(i), SIZE, align, Ink.MUTED));
      }
      x = 2 * half + 18;
    }
    for (Ink ink : inks) {
      if (NAMES.containsKey(ink)) {
        List<Point> sample = Geometry.points(x, middle, x + 14, middle);
        marks.add(ink == Ink.SIGNAL ? Mark.dashed(sample, ink, 1.2) : Mark.line(sample, ink, 2.5));
        marks.add(Mark.text(x + 19, middle, name(ink), SIZE, Mark.Align.START, Ink.MUTED));
        x += 30 + Mark.textWidth(name(ink), SIZE);
      }
    }
    return marks;
  }
}
