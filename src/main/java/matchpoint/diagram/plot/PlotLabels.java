package matchpoint.diagram.plot;

import java.util.ArrayList;
import java.util.List;
import matchpoint.diagram.Box;
import matchpoint.diagram.Ink;
import matchpoint.diagram.Mark;
import matchpoint.flowsheet.Point;

/** Finds each label of a plot a place clear of the lines and of the labels before it. */
final class PlotLabels {
  private static final double SIZE = 10;
  private static final int[][] SIDES = {
    {1, 0}, {1, -1}, {-1, -1}, {1, 1}, {-1, 0}, {-1, 1}, {0, -1}, {0, 1}
  };

  private final Box area;
  private final List<List<Point>> lines;
  private final List<Box> taken = new ArrayList<>();
  private final List<Mark> marks = new ArrayList<>();

  /** The lines are those that no label should cover. */
  PlotLabels(Box area, List<List<Point>> lines) {
    this.area = area;
    this.lines = lines;
  }

  void keepClear(Point dot) {
    taken.add(Box.between(dot, dot).grown(4));
  }

  /**
   * Writes beside the first anchor that has room.
   *
   * @param needed whether it may stand off, or cover a line, rather than be left out
   */
  void write(String text, Ink ink, List<Point> anchors, boolean needed) {
    double width = Mark.textWidth(text, SIZE);
    for (int attempt = 0; attempt < (needed ? 5 : 1); attempt++) {
      double away = needed ? 7 + 11 * (attempt % 4) : 3;
      for (Point anchor : anchors) {
        for (int[] side : SIDES) {
          Box box =
              Box.at(
                  anchor.x() + side[0] * (away + width / 2) - width / 2,
                  anchor.y() + side[1] * (away + 5) - 6,
                  width,
                  12);
          if (area.contains(box)
              && taken.stream().noneMatch(box::overlaps)
              && (attempt == 4 || lines.stream().noneMatch(line -> Clipping.crosses(line, box)))) {
            if (away > 10) {
              marks.add(Mark.line(List.of(anchor, box.nearest(anchor)), Ink.MUTED, 0.6));
            }
            taken.add(box.grown(1));
            double x = side[0] > 0 ? box.left() : side[0] < 0 ? box.right() : box.centre().x();
            Mark.Align align =
                side[0] > 0 ? Mark.Align.START : side[0] < 0 ? Mark.Align.END : Mark.Align.MIDDLE;
            marks.add(Mark.text(x, box.centre().y(), text, SIZE, align, ink));
            return;
          }
        }
      }
    }
  }

  List<Mark> marks() {
    return marks;
  }
}
