package matchpoint.io.export;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import matchpoint.diagram.Box;
import matchpoint.diagram.Drawing;
import matchpoint.diagram.HeatBalance;
import matchpoint.diagram.Ink;
import matchpoint.diagram.LabelLayout;
import matchpoint.diagram.Legend;
import matchpoint.diagram.Mark;
import matchpoint.diagram.Readings;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Point;
import matchpoint.flowsheet.TitleBlock;
import matchpoint.matching.Result;
import matchpoint.matching.Status;
import matchpoint.units.UnitSystem;

/**
 * One heat-balance sheet. Its text runs in columns under or beside the drawing, whichever leaves
 * that larger.
 */
final class SheetLayout {
  /** All in points. The margin is more than printers leave blank. */
  private static final double MARGIN = 22;

  private static final double PADDING = 8;
  private static final double LARGEST_SCALE = 0.95;

  /** At this, the numbers on the drawing are as large as those of the tables. */
  private static final double AMPLE_SCALE = 0.62;

  /** In letter sizes. */
  private static final double LEAST_COLUMN = 37;

  /** The reasons of the operating table are printed if the drawing keeps this share of its size. */
  private static final double WORTH_REASONS = 0.94;

  /** What one page shows. */
  record Content(
      Flowsheet sheet,
      Drawing drawing,
      String caseName,
      Result result,
      UnitSystem units,
      TitleBlock block,
      String page) {}

  /** The text in its place, and the room that it leaves. */
  private record Arrangement(List<Mark> text, Box room) {}

  private final Typeface typeface;
  private final Content content;
  private final Box frame;
  private final HeatBalance balance;
  private final Box drawn;
  private final boolean solved;
  private final double usualSize;

  SheetLayout(Typeface typeface, Paper paper, Content content) {
    this.typeface = typeface;
    this.content = content;
    frame = Box.at(0, 0, paper.width, paper.height).grown(-MARGIN);
    solved = content.result().status() == Status.SOLVED;
    usualSize = paper.width < 1000 ? 6.3 : 7.5;
    balance =
        new HeatBalance(
            content.drawing(),
            Readings.of(content.sheet(), content.caseName(), content.result()),
            new HeatBalance.Style(content.units(), true, true, solved ? Ink.TEXT : Ink.ERROR),
            LabelLayout.NONE);
    drawn = balance.bounds().orElse(Box.at(0, 0, 0, 0)).grown(4);
  }

  List<Mark> marks() {
    Arrangement chosen = arrange();
    Box room = chosen.room();
    double scale = scale(chosen);
    Box area = drawingArea(room);
    Point shift =
        new Point(
            area.centre().x() - scale * drawn.centre().x(),
            area.centre().y() - scale * drawn.centre().y());
    List<Mark> marks =
        new ArrayList<>(List.of(Mark.area(frame.corners(), Ink.OUTLINE, 0.9, Ink.PAPER)));
    balance.marks().forEach(mark -> marks.add(mark.scaled(scale, shift)));
    Point key = new Point(room.left(), room.bottom() - legendHeight());
    Legend.of(balance.streamInks(), content.units(), !content.result().values().isEmpty())
        .forEach(mark -> marks.add(mark.scaled(legendHeight() / Legend.HEIGHT, key)));
    if (!solved) {
      String verdict =
          "Not solved: "
              + content.result().status().label()
              + "."
              + (content.result().values().isEmpty()
                  ? ""
                  : " These numbers are not a possible operating point.");
      marks.add(
          new Mark.Text(
              new Point(room.left(), room.top() + usualSize),
              verdict,
              1.6 * usualSize,
              Mark.Align.START,
              Ink.ERROR,
              true));
    }
    marks.addAll(chosen.text());
    return marks;
  }

  private double legendHeight() {
    return Legend.HEIGHT * usualSize / 10;
  }

  private Box drawingArea(Box room) {
    return new Box(
        room.left(),
        room.top() + (solved ? 0 : 3 * usualSize),
        room.right(),
        room.bottom() - legendHeight() - PADDING / 2);
  }

  private double scale(Arrangement arrangement) {
    Box area = drawingArea(arrangement.room());
    return Math.min(
        LARGEST_SCALE, Math.min(area.width() / drawn.width(), area.height() / drawn.height()));
  }

  /** The letters shrink only if the text would otherwise take more than half of the page. */
  private Arrangement arrange() {
    for (double size = usualSize; ; size *= 0.9) {
      Optional<Arrangement> brief = best(size, false);
      if (brief.isPresent()) {
        return best(size, true)
            .filter(
                full -> scale(full) >= Math.min(AMPLE_SCALE, WORTH_REASONS * scale(brief.get())))
            .orElse(brief.get());
      }
    }
  }

  private Optional<Arrangement> best(double size, boolean withReasons) {
    Box inner = frame.grown(-PADDING);
    int across = (int) (inner.width() / ((withReasons ? 1.25 : 1) * LEAST_COLUMN * size));
    double width = (inner.width() + PADDING) / across - PADDING;
    SheetText text = new SheetText(typeface, size, width);
    List<SheetText.Strip> body = text.body(content.result(), content.units(), withReasons);
    SheetText.Strip title =
        text.titleBlock(
            content.block(),
            content.sheet().title(),
            content.caseName(),
            content.result(),
            content.page());
    Optional<Arrangement> below = Optional.empty();
    for (double height = title.height();
        below.isEmpty() && height < inner.height() / 2;
        height += size) {
      Box band = new Box(inner.left(), inner.bottom() - height, inner.right(), inner.bottom());
      below =
          flow(body, title, band, across)
              .map(
                  marks ->
                      new Arrangement(
                          marks,
                          new Box(
                              inner.left(), inner.top(), inner.right(), band.top() - PADDING / 2)));
    }
    Box side = new Box(inner.right() - width, inner.top(), inner.right(), inner.bottom());
    Optional<Arrangement> beside =
        flow(body, title, side, 1)
            .map(
                marks ->
                    new Arrangement(
                        marks,
                        new Box(
                            inner.left(), inner.top(), side.left() - 2 * PADDING, inner.bottom())));
    return Stream.concat(below.stream(), beside.stream())
        .max(Comparator.comparingDouble(this::scale));
  }

  /**
   * Fills the columns from the left, with the title block at the foot of the last; empty if they
   * overflow.
   */
  private static Optional<List<Mark>> flow(
      List<SheetText.Strip> body, SheetText.Strip title, Box band, int columns) {
    double pitch = (band.width() + PADDING) / columns;
    List<Mark> marks = new ArrayList<>();
    int next = 0;
    for (int column = 0; column < columns; column++) {
      double bottom = band.bottom() - (column == columns - 1 ? title.height() + PADDING / 2 : 0);
      double y = band.top();
      List<SheetText.Strip> strips =
          new ArrayList<>(next < body.size() ? body.get(next).repeated() : List.of());
      int first = next;
      for (double end = y + strips.stream().mapToDouble(SheetText.Strip::height).sum();
          next < body.size() && end + heightWithFollowers(body, next) <= bottom;
          end += body.get(next++).height()) {
        strips.add(body.get(next));
      }
      for (SheetText.Strip strip : next > first ? strips : List.<SheetText.Strip>of()) {
        Point corner = new Point(band.left() + column * pitch, y);
        strip.marks().forEach(mark -> marks.add(mark.scaled(1, corner)));
        y += strip.height();
      }
    }
    title
        .marks()
        .forEach(
            mark ->
                marks.add(
                    mark.scaled(
                        1,
                        new Point(
                            band.left() + (columns - 1) * pitch, band.bottom() - title.height()))));
    return next == body.size() ? Optional.of(marks) : Optional.empty();
  }

  private static double heightWithFollowers(List<SheetText.Strip> body, int index) {
    return body.get(index).height()
        + (body.get(index).heading() ? heightWithFollowers(body, index + 1) : 0);
  }
}
