package matchpoint.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.CaseEdits;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.io.Examples;
import org.junit.jupiter.api.Test;

class ExploringJourneyTest extends Journey {
  private final Flowsheet saved = Examples.load("combined-cycle");

  @Test
  void theAmbientSliderExploresFromTheDesignAndChangesNothingElse() {
    openOn(saved);
    interact(byId("ambient")::requestFocus);
    push(KeyCode.RIGHT).push(KeyCode.RIGHT);
    assertThat(value("ambient.temperature")).isCloseTo(290.15, within(1e-9));
    assertThat(read(document()::viewedCase).given()).containsOnlyKeys("ambient.temperature");
    assertThat(read(document()::caseName)).isEqualTo(Case.DESIGN);
    assertThat(sheet()).isEqualTo(saved);
    assertThat(stage.getTitle()).doesNotStartWith("*");
    assertThat(byId("keep-here").isVisible()).isFalse();

    Platform.runLater(((Button) byId("keep-new"))::fire);
    answer("OK");
    assertThat(sheet())
        .isEqualTo(saved.withCase(Case.named("off-design").give("ambient.temperature", "17 °C")));
    assertThat(byId("exploring").isVisible()).isFalse();
  }

  @Test
  void typedValuesExploreACaseUntilTheyAreKeptOrLeft() {
    openOn(saved);
    double full = value("plant.netPower");
    choose("case", "sliding");
    typeInto("load-value", "62.5");
    typeInto("ambient-value", "95 °F");
    assertThat(value("plant.netPower") / full).isCloseTo(0.625, within(1e-6));
    assertThat(text("#ambient-value")).isEqualTo("35 °C");
    typeInto("ambient-value", "3 bar");
    assertThat(value("ambient.temperature")).isCloseTo(308.15, within(1e-9));
    push(KeyCode.ESCAPE);
    enter("ambient.humidity", "30 %");
    dragBetween(symbol("condenser"), symbol("condenser").add(0, 15));
    assertThat(sheet().cases()).isEqualTo(saved.cases());

    click("#leave");
    assertThat(value("ambient.temperature")).isCloseTo(288.15, within(1e-9));
    shortcut(KeyCode.Z);
    click("#keep-here");
    assertThat(sheet().findCase("sliding").orElseThrow().given())
        .containsEntry("ambient.temperature", "95 °F")
        .containsEntry("ambient.humidity", "30 %");
    assertThat(CaseEdits.names(sheet())).isEqualTo(CaseEdits.names(saved));
  }

  @Test
  void deletingInACaseAsksFirstAndOffersToSwitchOff() {
    openOn(saved);
    choose("case", "sliding");
    select("economiser");
    interact(window.views.canvas::requestFocus);
    push(KeyCode.DELETE);
    answer("Cancel");
    assertThat(sheet()).isEqualTo(saved);
    interact(stage::requestFocus);
    push(KeyCode.DELETE);
    answer("Take Out of Service");
    assertThat(sheet())
        .isEqualTo(
            saved.withCase(
                saved.findCase("sliding").orElseThrow().choose("economiser.service", "off")));
    interact(stage::requestFocus);
    push(KeyCode.DELETE);
    answer("Delete from All Cases");
    assertThat(sheet().component("economiser")).isEmpty();
  }

  @Test
  void undoTakesBackARemedyWhereverTheKeyboardWent() {
    openOn(saved);
    enter("plant.netPower", "90 MW");
    Flowsheet conflicting = sheet();
    click(".remedy");
    assertThat(text("#state")).isEqualTo("Solved");
    interact(byId("palette-search")::requestFocus);
    shortcut(KeyCode.Z);
    assertThat(sheet()).isEqualTo(conflicting);
  }

  @Test
  void aSecondPressureLevelAnnouncesTheNewDrumPressure() {
    dragPart("gasTurbineGroup", at(0, 20));
    dragPart("pressureLevelGroup", line("exhaust"));
    dragPart("pressureLevelGroup", line("stackGas"));
    assertThat(lookup("#suggestion-changes .finding-text").queryAllAs(Hyperlink.class))
        .extracting(Hyperlink::getText)
        .anyMatch(
            line ->
                line.startsWith(
                    "evaporator drum pressure is now suggested as 80 bar, not 40 bar: the drum pressures"));
    click("#keep-old");
    assertThat(sheet().design().given()).containsEntry("evaporator.drumPressure", "40 bar");
    assertThat(sheet().design().suggested()).doesNotContain("evaporator.drumPressure");
  }

  @Test
  void aDemandAboveTheFiringLimitIsNotShownAsMet() {
    openOn(saved);
    choose("case", "base-load");
    typeInto("load-value", "70");
    assertThat(text("#load-caption")).isEqualTo("Load");
    typeInto("load-value", "130");
    assertThat(text("#load-caption")).isEqualTo("Demand");
    assertThat(lookup(".value-remark").queryAllAs(Label.class))
        .anyMatch(remark -> remark.getText().startsWith("not met: "));
    assertThat(byId("state").getStyleClass()).contains("warned").doesNotContain("good");
  }
}
