package matchpoint.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import matchpoint.matching.OperatingLine;
import matchpoint.testkit.Cases;
import org.junit.jupiter.api.Test;

class OperationJourneyTest extends Journey {
  private void openHeader() {
    openOn(Cases.load("operation/steam-header"));
    interact(() -> document().showCase("more-demand"));
    settle();
    click("#held");
  }

  private Point2D cell(String text) {
    return point(lookup("#operation").lookup(text).queryAs(Node.class)).query();
  }

  @Test
  void theHeaderStaysWhileTheLetdownOpensAndTheTableSaysWhy() {
    openHeader();
    double opening = value("lpLetdown.opening");
    interact(byId("load")::requestFocus);
    push(KeyCode.RIGHT);
    assertThat(value("lpSteam.massFlow")).isGreaterThan(50.5);
    assertThat(value("liveSteam.pressure")).isEqualTo(60e5);
    assertThat(value("lpLetdown.opening")).isGreaterThan(opening);
    assertThat(lookup("#operation").lookup("a header keeps its pressure").tryQuery()).isPresent();
    jump(cell("lpSteam mass flow"));
    assertThat(read(window.workspace.pointedProperty()::get).elements())
        .containsExactly("lpSteam", "lpLetdown");
  }

  @Test
  void oneClickHoldsSomethingElseAndLeavesThePlantWhereItIs() {
    openHeader();
    click(middleOf("instead:lpSteam.massFlow"));
    assertThat(outcome().operation())
        .extracting(OperatingLine::holds)
        .contains("lpLetdown.opening")
        .doesNotContain("lpSteam.massFlow");
    assertThat(value("lpSteam.massFlow")).isCloseTo(50, within(0.01));
    shortcut(KeyCode.Z);
    assertThat(outcome().operation()).extracting(OperatingLine::holds).contains("lpSteam.massFlow");
  }
}
