package matchpoint.diagram.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import matchpoint.component.ElementType;
import matchpoint.component.Names;
import matchpoint.component.ValueSpec;
import matchpoint.component.catalogue.Catalogue;
import matchpoint.diagram.Box;
import matchpoint.diagram.Ink;
import matchpoint.diagram.Mark;
import matchpoint.flowsheet.Connection;
import matchpoint.flowsheet.Point;
import matchpoint.units.Numbers;
import matchpoint.units.Quantity;
import matchpoint.units.Unit;
import matchpoint.units.UnitSystem;

/** The values of an original beside those of its model, as a table in a plot's place. */
record SideBySide(String title, List<Line> lines) implements Chart {
  private static final String MODEL = "model";
  private static final double SIZE = 11;

  /** In SI; NaN where the original has no such value. */
  record Line(String name, Quantity quantity, double original, double model) {}

  static List<Offer> offers(PlantState plant) {
    return plant.topology().ofType("machineSimilitude", "tubeSimilitude").stream()
        .map(
            id ->
                Offer.of(
                    "Original and model, " + id,
                    id,
                    title -> new SideBySide(title, lines(plant, id))))
        .toList();
  }

  private static List<Line> lines(PlantState plant, String id) {
    List<Line> lines = new ArrayList<>();
    for (ValueSpec spec :
        Catalogue.find(plant.topology().type(id)).map(ElementType::values).orElse(List.of())) {
      if (spec.name().startsWith(MODEL) && Double.isFinite(plant.value(id, spec.name()))) {
        String name =
            Character.toLowerCase(spec.name().charAt(MODEL.length()))
                + spec.name().substring(MODEL.length() + 1);
        lines.add(
            new Line(
                Names.label(name),
                spec.quantity(),
                plant.valueOr(id, name, original(plant, id, name)),
                plant.value(id, spec.name())));
      }
    }
    lines.removeIf(line -> Double.isNaN(line.original));
    return lines;
  }

  /** What the similitude does not state itself is read from its machine or its stream. */
  private static double original(PlantState plant, String id, String name) {
    if (plant.topology().is(id, "tubeSimilitude")) {
      String named = plant.option(id, "of");
      String stream =
          named.isBlank()
              ? plant.topology().streams().stream().map(Connection::id).findFirst().orElse("")
              : named;
      return plant.value(stream, name) / (name.equals("massFlow") ? plant.value(id, "tubes") : 1);
    }
    String machine = plant.subject(id, "compressor", "pump");
    double work = plant.at(machine, "out", "enthalpy") - plant.at(machine, "in", "enthalpy");
    return switch (name) {
      case "work" -> work;
      case "power" -> work * plant.at(machine, "in", "massFlow");
      default -> plant.valueOr(machine, name, plant.at(machine, "in", name));
    };
  }

  @Override
  public Page lay(UnitSystem units, double width, double height, Box zoom) {
    Box area = new Box(8, 4, Math.max(200, width - 8), Math.max(60, height - 4));
    double step = Math.min(22, area.height() / (lines.size() + 1));
    List<Mark> marks = new ArrayList<>();
    for (int i = 0; i <= lines.size(); i++) {
      List<String> cells = List.of("", "Original", "Model");
      if (i > 0) {
        Line line = lines.get(i - 1);
        Unit unit =
            units.unitFor(Math.min(Math.abs(line.original), Math.abs(line.model)), line.quantity);
        cells =
            List.of(
                new Scale(unit, 0, 1).title(line.name),
                Numbers.format(unit.fromSi(line.original), 4),
                Numbers.format(unit.fromSi(line.model), 4));
      }
      double y = area.top() + step * (i + 0.5);
      marks.add(
          Mark.line(
              i == 0 ? Ink.MUTED : Ink.GRID,
              1,
              area.left(),
              y + step / 2,
              area.right(),
              y + step / 2));
      double[] xs = {area.left(), area.right() - 0.24 * area.width(), area.right()};
      for (int column = 0; column < xs.length; column++) {
        marks.add(
            new Mark.Text(
                new Point(xs[column], y),
                cells.get(column),
                Math.min(SIZE, 0.8 * step),
                column == 0 ? Mark.Align.START : Mark.Align.END,
                Ink.TEXT,
                i == 0));
      }
    }
    return new Fixed(area, marks);
  }

  private record Fixed(Box area, List<Mark> marks) implements Page {
    @Override
    public List<Mark> paint(Set<String> marked) {
      return marks;
    }

    @Override
    public Optional<Reading> readingAt(Point pointer) {
      return Optional.empty();
    }
  }
}
