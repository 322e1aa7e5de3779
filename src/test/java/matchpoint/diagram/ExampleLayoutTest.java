package matchpoint.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.io.Examples;
import matchpoint.matching.Matcher;
import matchpoint.units.UnitSystem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ExampleLayoutTest {
  static List<String> examples() {
    return Examples.names();
  }

  static Readings solved(Flowsheet sheet, String caseName) {
    return Readings.of(sheet, new Matcher().solve(sheet, caseName));
  }

  @ParameterizedTest
  @MethodSource("examples")
  void everyLabelFindsRoomAndCoversNothing(String name) {
    Flowsheet sheet = Examples.load(name);
    Drawing drawing = Drawing.of(sheet);
    DrawingTest.assertSoundRoutes(drawing);
    Readings readings = solved(sheet, Case.DESIGN);
    for (UnitSystem units : UnitSystem.values()) {
      HeatBalance.Style style = new HeatBalance.Style(units, true, false, Ink.TEXT);
      Map<String, LabelLayout.Spot> spots =
          new HeatBalance(drawing, readings, style, LabelLayout.NONE).layout().spots();
      List<Box> taken = new ArrayList<>();
      for (Figure figure : drawing.figures()) {
        taken.add(figure.box());
        assertThat(spots.containsKey(figure.id()))
            .as(figure.id())
            .isEqualTo(figure.symbol().captioned());
      }
      for (Route route : drawing.routes()) {
        IntStream.range(0, route.pieces()).forEach(i -> taken.add(route.piece(i)));
        assertThat(spots.containsKey(route.id()))
            .as("label of %s in %s", route.id(), units)
            .isEqualTo(!route.shaft());
      }
      spots.forEach(
          (id, spot) -> {
            assertThat(taken).as("under the label of %s", id).noneMatch(spot.box()::overlaps);
            taken.add(spot.box());
          });
    }
  }
}
