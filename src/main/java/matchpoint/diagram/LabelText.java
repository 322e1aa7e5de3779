package matchpoint.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import matchpoint.flowsheet.Point;
import matchpoint.units.Numbers;
import matchpoint.units.Quantity;
import matchpoint.units.UnitSystem;

/**
 * What a label says: lines of text, above the heat-balance cross in the case of a stream.
 *
 * @param name empty when it is not shown
 * @param figure a power or duty with its unit; empty for none
 * @param remarks short lines under the figure
 * @param cross pressure, enthalpy, mass flow and temperature in reading order; or empty
 */
record LabelText(String name, String figure, List<String> remarks, List<String> cross) {
  private static final double SIZE = 11;
  private static final double LINE = 13;

  private static final int LONGEST_NAME = 28;

  /** A value that stands under a component's name. */
  private record Headline(String name, String prefix, Quantity quantity) {}

  /** The first of these that a component has is shown. */
  private static final List<Headline> HEADLINES =
      List.of(
          new Headline("modelSpeed", "", Quantity.ROTATIONAL_SPEED),
          new Headline("modelMassFlow", "", Quantity.MASS_FLOW),
          new Headline("power", "", Quantity.POWER),
          new Headline("duty", "", Quantity.POWER),
          new Headline("minCirculationRatio", "ratio ", Quantity.NUMBER),
          new Headline("area", "", Quantity.AREA),
          new Headline("exitDiameter", "Ø ", Quantity.LENGTH),
          new Headline("stages", "stages: ", Quantity.NUMBER),
          new Headline("draught", "", Quantity.PRESSURE_DIFFERENCE));

  /** Room is kept for these, so that labels stay put while their numbers change. */
  private static final String USUAL_NUMBER = "000.0";

  private static final String USUAL_FIGURE = "000.0 MW";

  static LabelText of(Drawing drawing, Figure figure, Readings readings, UnitSystem units) {
    String id = figure.id();
    if (readings.isIdle(id)) {
      return new LabelText(
          shortened(id),
          "",
          readings.switchedOff().contains(id) ? List.of("out of service") : List.of(),
          List.of());
    }
    Quantity calculated = readings.calculations().get(id);
    if (calculated != null && Double.isFinite(readings.value(id, "value"))) {
      return new LabelText(
          shortened(id),
          Shown.amount(readings.value(id, "value"), calculated, units),
          List.of(),
          List.of());
    }
    String amount =
        HEADLINES.stream()
            .filter(headline -> Double.isFinite(readings.value(figure.id(), headline.name())))
            .map(
                headline ->
                    headline.prefix()
                        + Shown.amount(
                            readings.value(figure.id(), headline.name()),
                            headline.quantity(),
                            units.forValue(headline.name())))
            .findFirst()
            .orElse("");
    return new LabelText(shortened(id), amount, remarks(drawing, id), List.of());
  }

  /** What the lines of the drawing cannot show. */
  private static List<String> remarks(Drawing drawing, String id) {
    if (drawing.generatesAlone(id)) {
      return List.of("no shaft: counted", "in the net power");
    }
    return drawing.signals().stream()
        .filter(
            each -> each.control().equals(id) && each.points().isEmpty() && !each.path().isEmpty())
        .map(each -> each.option() + " " + shortened(each.path()))
        .toList();
  }

  static LabelText of(Route stream, Readings readings, UnitSystem units, boolean named) {
    List<String> cross = new ArrayList<>();
    if (!Double.isNaN(readings.value(stream.id(), "pressure")) && !readings.isIdle(stream.id())) {
      for (StreamValue each : StreamValue.CROSS) {
        double shown = units.unit(each.quantity()).fromSi(readings.value(stream.id(), each.key()));
        cross.add(Shown.number(shown, each == StreamValue.TEMPERATURE ? 1 : 4));
      }
    }
    return new LabelText(named ? shortened(stream.id()) : "", "", List.of(), cross);
  }

  private static String shortened(String name) {
    return name.length() > LONGEST_NAME ? name.substring(0, LONGEST_NAME - 1) + "…" : name;
  }

  /** The name and remarks are left out. */
  LabelText bare() {
    return new LabelText("", figure, List.of(), cross);
  }

  /** The values of a stream, each with its unit on a line of its own. */
  static LabelText brief(Route stream, Readings readings, UnitSystem units, StreamValue... values) {
    List<String> lines =
        Arrays.stream(values)
            .filter(
                each ->
                    !Double.isNaN(readings.value(stream.id(), each.key()))
                        && !readings.isIdle(stream.id()))
            .map(
                each ->
                    Numbers.format(
                            units
                                .unit(each.quantity())
                                .fromSi(readings.value(stream.id(), each.key())),
                            3)
                        + " "
                        + units.unit(each.quantity()).symbol())
            .toList();
    return new LabelText("", "", lines, List.of());
  }

  boolean isEmpty() {
    return name.isEmpty() && figure.isEmpty() && remarks.isEmpty() && cross.isEmpty();
  }

  LabelLayout.Size size(double magnification) {
    double width =
        Math.max(
            Mark.textWidth(name, SIZE),
            widest(
                remarks.stream()
                    .map(line -> line.replaceFirst("^[\\d.]{1,4} ", "0.00 "))
                    .toList()));
    if (!figure.isEmpty()) {
      width = Math.max(width, 1.1 * widest(List.of(figure, USUAL_FIGURE)));
    }
    if (!cross.isEmpty()) {
      width = Math.max(width, 2 * (3 + Math.max(widest(cross), widest(List.of(USUAL_NUMBER)))));
    }
    int rows =
        (name.isEmpty() ? 0 : 1) + (figure.isEmpty() ? 0 : 1) + remarks.size() + cross.size() / 2;
    return new LabelLayout.Size(
        magnification * width, magnification * (rows * LINE + (cross.isEmpty() ? 0 : 2)));
  }

  private static double widest(List<String> texts) {
    return texts.stream().mapToDouble(text -> Mark.textWidth(text, SIZE)).max().orElse(0);
  }

  /** Remarks under a name are about its component, and any others are numbers. */
  List<Mark> paint(LabelLayout.Spot spot, Ink line, Ink numbers, double magnification) {
    if (magnification == 1) {
      return paint(spot, line, numbers);
    }
    UnaryOperator<Point> shrink = at -> new Point(at.x() / magnification, at.y() / magnification);
    LabelLayout.Spot small =
        new LabelLayout.Spot(
            Box.around(spot.box().corners().stream().map(shrink).toList()),
            shrink.apply(spot.foot()));
    return paint(small, line, numbers).stream()
        .map(mark -> mark.scaled(magnification, new Point(0, 0)))
        .toList();
  }

  private List<Mark> paint(LabelLayout.Spot spot, Ink line, Ink numbers) {
    List<Mark> marks = new ArrayList<>();
    Box box = spot.box();
    double x = box.centre().x();
    double y = box.top() + LINE / 2;
    Point edge = box.nearest(spot.foot());
    boolean level = edge.x() == box.left() || edge.x() == box.right();
    double bar = box.bottom() - LINE - 1;
    // A short level leader before a number would read as a minus sign, so it continues the bar of a
    // cross or is left out.
    if (!cross.isEmpty() && level) {
      marks.add(
          Mark.line(
              line,
              0.7,
              edge.x(),
              bar,
              spot.foot().x(),
              Math.abs(bar - spot.foot().y()) < LINE ? bar : spot.foot().y()));
    } else if (!cross.isEmpty()
        || (name.isEmpty() && figure.isEmpty() && !level)
        || Geometry.distance(edge, spot.foot()) > 20) {
      marks.add(Mark.line(List.of(edge, spot.foot()), line, 0.7));
    }
    // Beside a symbol, the lines of a caption start or end at that symbol.
    boolean beside = cross.isEmpty() && level;
    Mark.Align align =
        !beside ? Mark.Align.MIDDLE : edge.x() == box.left() ? Mark.Align.START : Mark.Align.END;
    double at = beside ? edge.x() : x;
    if (!name.isEmpty()) {
      marks.add(Mark.text(at, y, name, SIZE, align, Ink.MUTED));
      y += LINE;
    }
    if (!figure.isEmpty()) {
      marks.add(new Mark.Text(new Point(at, y), figure, SIZE, align, numbers, true));
      y += LINE;
    }
    for (String remark : remarks) {
      marks.add(Mark.text(at, y, remark, SIZE, align, name.isEmpty() ? numbers : Ink.SIGNAL));
      y += LINE;
    }
    if (!cross.isEmpty()) {

      marks.add(Mark.line(line, 0.7, box.left(), bar, box.right(), bar));
      marks.add(Mark.line(line, 0.7, x, bar - LINE - 1, x, box.bottom()));
      for (int i = 0; i < cross.size(); i++) {
        boolean left = i % 2 == 0;
        marks.add(
            Mark.text(
                x + (left ? -3 : 3),
                bar + (i < 2 ? -7 : 7),
                cross.get(i),
                SIZE,
                left ? Mark.Align.END : Mark.Align.START,
                numbers));
      }
    }
    return marks;
  }
}
