package matchpoint.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import matchpoint.component.Severity;
import matchpoint.flowsheet.Component;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Placement;
import matchpoint.flowsheet.Point;
import matchpoint.flowsheet.Sheets;
import matchpoint.io.Examples;
import matchpoint.matching.Status;
import matchpoint.units.Amount;
import matchpoint.units.Quantity;
import org.junit.jupiter.api.Test;

class BuildingJourneyTest extends Journey {
  @Test
  void aGasTurbineDrawnByDragsSolvesWithNothingTyped() {
    shortcut(KeyCode.N);
    dragPart("intake", at(-300, 0));
    dragPart("compressor", at(-160, 20));
    dragPart("combustor", at(-40, -60));
    dragPart("fuel", at(-40, -150));
    dragPart("gasTurbine", at(80, 20));
    dragPart("generator", at(200, 20));
    dragPart("stack", at(300, 120));
    dragBetween(port("intake.out"), port("compressor.in"));
    dragBetween(port("compressor.out"), symbol("combustor"));
    dragBetween(port("fuel.out"), symbol("combustor"));
    dragBetween(port("gasTurbine.in"), port("combustor.out"));
    assertThat(text("#state")).isEqualTo("Not ready to solve");
    dragBetween(port("gasTurbine.out"), symbol("stack"));
    dragBetween(port("compressor.shaftB"), symbol("gasTurbine"));
    dragBetween(port("gasTurbine.shaftB"), symbol("generator"));

    assertThat(text("#state")).isEqualTo("Solved");
    assertThat(text("#count")).endsWith("= 0 degrees of freedom");
    double shown = Amount.parse(((Label) byId("total:netPower")).getText(), Quantity.POWER).si();
    double work =
        enthalpyRise("intakeOut", "compressorOut") + enthalpyRise("combustorOut", "gasTurbineOut");
    assertThat(shown)
        .as("turbine less compressor, less small losses")
        .isBetween(-0.93 * work, -1.001 * work);
    assertThat(value("plant.efficiency")).isBetween(0.25, 0.45);
    assertThat(read(window.views.plots::plot).orElseThrow().title()).isEqualTo("T-s, gas");
    shortcut(KeyCode.DIGIT4);
    assertThat(text("#classical-count")).contains("22 − 8 = 14");
  }

  private double enthalpyRise(String from, String to) {
    return value(from + ".massFlow") * (value(to + ".enthalpy") - value(from + ".enthalpy"));
  }

  @Test
  void threeGroupsAndTwoDragsMakeACombinedCycleThatRunsAtPartLoad() {
    shortcut(KeyCode.N);
    dragPart("gasTurbineGroup", at(0, 20));
    double simpleCycle = value("plant.efficiency");
    dragPart("pressureLevelGroup", line("exhaust"));

    dragPart("steamTailGroup", at(600, -260));
    dragBetween(port("superheater.out"), symbol("valve"));
    dragBetween(port("pump.out"), symbol("economiser"));
    assertThat(outcome().findings()).noneMatch(each -> each.severity() == Severity.ERROR);
    assertThat(value("plant.efficiency")).isBetween(simpleCycle + 0.08, 0.62);

    double full = value("plant.netPower");
    dragBetween(middle("#load .thumb"), middle("#load"));
    assertThat(outcome().status()).isEqualTo(Status.SOLVED);
    assertThat(value("plant.netPower") / full).isBetween(0.5, 0.8);
  }

  @Test
  void aPortThatDoesNotFitIsRefusedWithItsReason() {
    openOn(Sheets.of("intake intake 0 0\npump pump 200 0\ncompressor compressor 200 120"));
    hold(port("intake.out"), port("pump.in"));
    assertThat(text(".canvas-hint")).contains("carries gas");
    letGo();
    assertThat(sheet().connections()).isEmpty();
  }

  @Test
  void streamsTakeInsertionsAndCanBeReconnectedAndBent() {
    openOn(
        Sheets.of(
            "well source 0 0\ndrain sink 400 0\nother sink 400 120\nline well.out > drain.in"));
    dragPart("pump", line("line"));
    assertThat(sheet().connection("line").orElseThrow().to()).isEqualTo(Sheets.port("pump.in"));
    dragBetween(port("drain.in"), symbol("other"));
    assertThat(sheet().connection("pumpOut").orElseThrow().to()).isEqualTo(Sheets.port("other.in"));
    dragBetween(line("line"), at(100, 70));
    assertThat(sheet().connection("line").orElseThrow().bends()).anyMatch(bend -> bend.y() == 70);
  }

  @Test
  void theKeyboardAloneAddsMovesTurnsAndRenames() {
    shortcut(KeyCode.N);
    shortcut(KeyCode.K);
    write("pump", 0).push(KeyCode.ENTER);
    Point added = Sheets.centre(sheet(), "pump");
    push(KeyCode.RIGHT).push(KeyCode.SHORTCUT, KeyCode.R).push(KeyCode.F2);
    settle();
    write("P1", 0).push(KeyCode.ENTER);
    assertThat(sheet().components())
        .containsExactly(
            new Component(
                "P1", "pump", new Placement(new Point(added.x() + 10, added.y()), 1, false)));
  }

  @Test
  void everyEditUndoesAndRedoesInOrder() {
    openOn(
        Sheets.of("well source 0 0\npump pump 150 0\ndrain sink 400 150\nline well.out > pump.in"));
    List<Runnable> edits =
        List.of(
            () -> dragBetween(symbol("pump"), at(200, 30)),
            () -> dragBetween(port("pump.out"), symbol("drain")),
            () -> enter("pump.efficiency", "71"),
            () -> {
              dragBetween(at(-30, 80), at(240, -20));
              shortcut(KeyCode.D);
            },
            () -> shortcut(KeyCode.M),
            () -> push(KeyCode.DELETE),
            () -> {
              shortcut(KeyCode.T);
              write("Note", 0);
              shortcut(KeyCode.ENTER);
            });
    List<Flowsheet> versions = new ArrayList<>(List.of(sheet()));
    for (Runnable edit : edits) {
      edit.run();
      assertThat(sheet())
          .as("edit %d", versions.size())
          .isNotEqualTo(versions.get(versions.size() - 1));
      versions.add(sheet());
    }
    for (int i = versions.size() - 2; i >= 0; i--) {
      shortcut(KeyCode.Z);
      assertThat(sheet()).isEqualTo(versions.get(i));
    }
    assertThat(stage.getTitle()).doesNotStartWith("*");
    for (Flowsheet version : versions.subList(1, versions.size())) {
      shortcut(KeyCode.Y);
      assertThat(sheet()).isEqualTo(version);
    }
  }

  @Test
  void aCopiedPlantSolvesAlikeInAnotherFile() {
    openOn(Examples.load("combined-cycle"));
    double power = value("plant.netPower");
    shortcut(KeyCode.A);
    shortcut(KeyCode.C);
    shortcut(KeyCode.N);
    shortcut(KeyCode.V);
    assertThat(value("plant.netPower")).isCloseTo(power, withinPercentage(0.5));
  }
}
