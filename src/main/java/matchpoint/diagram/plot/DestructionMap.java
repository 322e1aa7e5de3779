package matchpoint.diagram.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import matchpoint.diagram.Box;
import matchpoint.diagram.Drawing;
import matchpoint.diagram.Figure;
import matchpoint.diagram.HeatBalance;
import matchpoint.diagram.Ink;
import matchpoint.diagram.Mark;
import matchpoint.diagram.Readings;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Point;
import matchpoint.flowsheet.ValuePath;
import matchpoint.units.Quantity;
import matchpoint.units.UnitSystem;

/** The drawing, with a disc behind each component whose area is the exergy that it destroys. */
public record DestructionMap(String title, PlantState plant) implements Chart {
  /** Of the largest disc, in units of the drawing. */
  private static final double RADIUS = 85;

  private static final double SIZE = 10;
  private static final int MOST_LABELS = 8;

  /** Routing takes longer than a solve, and a slider changes only the numbers. */
  private static final AtomicReference<Drawing> LAST =
      new AtomicReference<>(Drawing.of(Flowsheet.empty()));

  /**
   * The discs alone, the largest first, for painting under a drawing. Red is above a tenth of the
   * plant's total, and yellow below.
   */
  public static List<Mark> discs(Drawing drawing, Readings readings) {
    List<Figure> figures = ranked(drawing, readings);
    double total = readings.value(ValuePath.PLANT, "exergyDestruction");
    return figures.stream()
        .<Mark>map(
            figure -> {
              double destroyed = destruction(figure, readings);
              boolean large = destroyed > 0.1 * total;
              return new Mark.Disc(
                  figure.box().centre(),
                  RADIUS * Math.sqrt(destroyed / destruction(figures.get(0), readings)),
                  large ? Ink.ERROR : Ink.WARNING,
                  0.8,
                  large ? Ink.ERROR_WASH : Ink.WARNING_WASH);
            })
        .toList();
  }

  private static double destruction(Figure figure, Readings readings) {
    return readings.value(figure.id(), "exergyDestruction");
  }

  private static List<Figure> ranked(Drawing drawing, Readings readings) {
    return drawing.figures().stream()
        .filter(figure -> destruction(figure, readings) > 1)
        .sorted(Comparator.comparingDouble(figure -> -destruction(figure, readings)))
        .toList();
  }

  @Override
  public Page lay(UnitSystem units, double width, double height, Box zoom) {
    Drawing drawing =
        LAST.updateAndGet(last -> last.shows(plant.sheet()) ? last : Drawing.of(plant.sheet()));
    Box all = drawing.bounds().orElse(Box.at(0, 0, 1, 1)).grown(RADIUS / 2);
    Box area = new Box(4, 4, Math.max(60, width - 4), Math.max(60, height - 22));
    double scale = Math.min(area.width() / all.width(), area.height() / all.height());
    UnaryOperator<Point> place =
        at ->
            new Point(
                area.centre().x() + scale * (at.x() - all.centre().x()),
                area.centre().y() + scale * (at.y() - all.centre().y()));
    List<Figure> figures = ranked(drawing, plant.readings());
    Function<Figure, String> amount =
        figure -> Scale.brief(destruction(figure, plant.readings()), Quantity.POWER, units);
    return new Page() {
      @Override
      public Box area() {
        return area;
      }

      @Override
      public List<Mark> paint(Set<String> marked) {
        List<Mark> marks =
            new ArrayList<>(
                Stream.concat(
                        HeatBalance.outline(drawing).stream(),
                        discs(drawing, plant.readings()).stream())
                    .map(mark -> scaled(mark.moved(place), scale))
                    .toList());
        List<Box> taken = new ArrayList<>();
        for (Figure figure : figures) {
          Point at = place.apply(new Point(figure.box().centre().x(), figure.box().bottom()));
          double wide = 1.1 * Mark.textWidth(amount.apply(figure), SIZE);
          Box label =
              Box.at(
                  Math.max(area.left(), Math.min(area.right() - wide, at.x() - wide / 2)),
                  at.y() + 2,
                  wide,
                  SIZE + 2);
          if ((taken.size() < MOST_LABELS || marked.contains(figure.id()))
              && taken.stream().noneMatch(label::overlaps)) {
            taken.add(label);
            marks.add(Mark.area(label.corners(), Ink.NONE, 0, Ink.PAPER));
            marks.add(
                new Mark.Text(
                    label.centre(),
                    amount.apply(figure),
                    SIZE,
                    Mark.Align.MIDDLE,
                    marked.contains(figure.id()) ? Ink.ACCENT : Ink.TEXT,
                    true));
          }
        }
        marks.add(
            Mark.text(
                area.left() + 4,
                area.bottom() + 12,
                "Areas to scale; red is over a tenth of all",
                SIZE,
                Mark.Align.START,
                Ink.MUTED));
        return marks;
      }

      @Override
      public Optional<Reading> readingAt(Point pointer) {
        return figures.stream()
            .filter(
                figure ->
                    Box.around(figure.box().corners().stream().map(place).toList())
                        .grown(3)
                        .contains(pointer))
            .findFirst()
            .map(
                figure ->
                    new Reading(pointer, figure.id(), figure.id() + "\n" + amount.apply(figure)));
      }
    };
  }

  private static Mark scaled(Mark mark, double scale) {
    if (mark instanceof Mark.Line line) {
      return new Mark.Line(
          line.points(),
          line.stroke(),
          Math.max(0.5, scale * line.width()),
          line.fill(),
          line.dashed());
    }
    if (mark instanceof Mark.Disc disc) {
      return new Mark.Disc(
          disc.centre(),
          scale * disc.radius(),
          disc.stroke(),
          Math.max(0.5, scale * disc.width()),
          disc.fill());
    }
    Mark.Text text = (Mark.Text) mark;
    return new Mark.Text(
        text.at(), text.text(), scale * text.size(), text.align(), text.ink(), text.bold());
  }
}
