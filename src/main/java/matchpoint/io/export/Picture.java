package matchpoint.io.export;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import matchpoint.diagram.AutoLayout;
import matchpoint.diagram.Box;
import matchpoint.diagram.Drawing;
import matchpoint.diagram.HeatBalance;
import matchpoint.diagram.Ink;
import matchpoint.diagram.LabelLayout;
import matchpoint.diagram.Legend;
import matchpoint.diagram.Mark;
import matchpoint.diagram.Readings;
import matchpoint.diagram.plot.Chart;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Point;
import matchpoint.io.TextFiles;
import matchpoint.units.UnitSystem;

/** Marks on a page of their own, ready to be saved. */
public record Picture(String title, List<Mark> marks, Box page) {
  private static final double HEAD = 26;

  public static Picture of(Chart chart, UnitSystem units, double width, double height, Box zoom) {
    List<Mark> marks =
        new ArrayList<>(chart.lay(units, width, height - HEAD, zoom).paint(Set.of()));
    marks.add(heading(chart.title(), 8, -12));
    return new Picture(chart.title(), marks, Box.at(0, -HEAD, width, height));
  }

  /** Several charts, two to a row. */
  public static Picture of(String title, List<? extends Chart> charts, UnitSystem units) {
    double width = 560;
    double height = 360;
    List<Mark> marks = new ArrayList<>(List.of(heading(title, 8, -12)));
    for (int i = 0; i < charts.size(); i++) {
      double left = width * (i % 2);
      double top = height * Math.floorDiv(i, 2);
      charts
          .get(i)
          .lay(units, width, height, Chart.WHOLE)
          .paint(Set.of())
          .forEach(mark -> marks.add(mark.moved(at -> new Point(at.x() + left, at.y() + top))));
    }
    return new Picture(
        title,
        marks,
        Box.at(
            0,
            -HEAD,
            charts.size() > 1 ? 2 * width : width,
            HEAD + height * Math.ceil(charts.size() / 2.0)));
  }

  /** The heat balance, with its key. Numbers that are no possible operating point are red. */
  public static Picture drawing(
      String title, Flowsheet sheet, Readings readings, UnitSystem units, boolean solved) {
    HeatBalance balance =
        new HeatBalance(
            Drawing.of(AutoLayout.complete(sheet)),
            readings,
            new HeatBalance.Style(units, true, true, solved ? Ink.TEXT : Ink.ERROR),
            LabelLayout.NONE);
    List<Mark> marks = new ArrayList<>(balance.marks());
    Box drawn = balance.bounds().orElse(Box.at(0, 0, 0, 0));
    Legend.of(balance.streamInks(), units, !readings.values().isEmpty())
        .forEach(
            mark ->
                marks.add(
                    mark.moved(
                        at -> new Point(at.x() + drawn.left(), at.y() + drawn.bottom() + 16))));
    marks.add(heading(title, drawn.left(), drawn.top() - 24));
    double right =
        Math.max(drawn.right(), drawn.left() + Math.max(700, 1.1 * Mark.textWidth(title, 13)));
    return new Picture(
        title,
        marks,
        new Box(drawn.left(), drawn.top() - 24, right, drawn.bottom() + 12 + Legend.HEIGHT)
            .grown(18));
  }

  private static Mark heading(String text, double x, double y) {
    return new Mark.Text(new Point(x, y), text, 13, Mark.Align.START, Ink.TEXT, true);
  }

  public static boolean isPicture(Path file) {
    return Set.of("svg", "png").contains(Extension.of(file));
  }

  /**
   * As PNG if the name ends so, and otherwise as SVG.
   *
   * @throws InputException when it cannot be written
   */
  public void save(Path file) {
    TextFiles.write(
        file,
        Extension.of(file).equals("png")
            ? Png.of(this)
            : Svg.of(this).getBytes(StandardCharsets.UTF_8));
  }
}
