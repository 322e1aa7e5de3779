package matchpoint.diagram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Point;
import matchpoint.io.Examples;
import org.junit.jupiter.api.Test;

class TsPlotTest {
  private final Flowsheet sheet = Examples.load("combined-cycle");
  private final Drawing drawing = Drawing.of(sheet);

  private Plot steamPlot(String caseName) {
    List<Plot> plots = TsPlot.of(drawing, ExampleLayoutTest.solved(sheet, caseName));
    assertThat(plots)
        .extracting(Plot::title)
        .containsExactly("T-s, whole plant", "T-s, water and steam", "T-s, gas");
    return plots.get(1);
  }

  @Test
  void theDomePeaksAtTheCriticalPoint() {
    Point top =
        Collections.max(
            steamPlot(Case.DESIGN).series().get(0).points(), Comparator.comparingDouble(Point::y));
    assertThat(top.y()).isCloseTo(647.096, within(0.5));
    assertThat(top.x()).isCloseTo(4412, within(100.0));
  }

  @Test
  void waterCondensesAtOneTemperature() {
    List<Point> path =
        steamPlot(Case.DESIGN).series().stream()
            .filter(each -> each.kind() == Plot.Kind.LINE && each.element().equals("condenser"))
            .findFirst()
            .orElseThrow()
            .points();
    assertThat(path)
        .allSatisfy(point -> assertThat(point.y()).isCloseTo(path.get(0).y(), within(0.01)));
    assertThat(path.get(0).x() - path.get(path.size() - 1).x()).isGreaterThan(5000);
  }

  @Test
  void theDesignLiesBehindAnOffDesignCaseOnly() {
    assertThat(steamPlot(Case.DESIGN).series())
        .noneMatch(each -> each.kind() == Plot.Kind.REFERENCE);
    assertThat(steamPlot(sheet.cases().get(1).name()).series())
        .anyMatch(each -> each.kind() == Plot.Kind.REFERENCE);
  }
}
