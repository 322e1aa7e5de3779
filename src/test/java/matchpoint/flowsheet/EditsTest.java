package matchpoint.flowsheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class EditsTest {
  private static final Flowsheet PLANT = plant("pump");

  /** A plant that mentions its pump in every place where a flowsheet can hold a name. */
  private static Flowsheet plant(String pump) {
    Flowsheet drawing =
        Sheets.of(
            """
            well source 0 0
            PUMP pump 100 0
            drain sink 200 100
            suction well.out > PUMP.in
            delivery PUMP.out > drain.in
            """
                .replace("PUMP", pump));
    Case design =
        Case.named(Case.DESIGN)
            .give(pump + ".efficiency", "75 %")
            .give("suction.pressure", "2 bar")
            .give("ambient.temperature", "20 degC")
            .choose("drain.watches", pump)
            .choose("well.fluid", "pump");
    Case low =
        new Case(
            "low",
            Map.of(pump + ".power", "50 %"),
            Set.of(pump + ".speed"),
            Map.of(pump + ".law", "curve"),
            Set.of(pump + ".power"),
            pump + ".power",
            Map.of(pump + ".power", new Range("30 %", "100 %")));
    Expectation known =
        new Expectation(
            "low",
            "a table",
            Map.of(pump + ".power", "1 kW"),
            Map.of(pump + ".head", "9 m"),
            "1 %",
            "1 K");
    return Edits.withExpected(drawing.withCase(design).withCase(low), List.of(known));
  }

  @Test
  void renamingRewritesEveryReferenceAndNoOtherText() {
    Flowsheet renamed = ElementNames.rename(PLANT, Map.of("pump", "P.1"), "drain.watches"::equals);
    assertThat(renamed).isEqualTo(plant("P.1"));
  }

  @Test
  void namesMustBeFreeAndUsable() {
    assertThat(ElementNames.problem(PLANT, "pump", "suction")).isPresent();
    assertThat(ElementNames.problem(PLANT, "pump", "plant")).isPresent();
    assertThat(ElementNames.problem(PLANT, "pump", " ")).isPresent();
    assertThat(ElementNames.problem(PLANT, "pump", "pump")).isEmpty();
    assertThat(ElementNames.fresh("pump2", Set.of("pump", "pump2", "pump3"))).isEqualTo("pump4");
    assertThat(ElementNames.fresh("feed pump", Set.of("feed pump"))).isEqualTo("feed pump 2");
  }

  @Test
  void removingAComponentTakesItsStreamsAndValuesAlong() {
    Flowsheet rest = Edits.remove(PLANT, Selection.of("pump"));
    assertThat(ElementNames.inUse(rest)).containsExactly("well", "drain");
    assertThat(rest.design().given()).containsOnlyKeys("ambient.temperature");
    assertThat(rest.findCase("low")).contains(Case.named("low"));
    assertThat(rest.expected()).isEmpty();
  }

  @Test
  void bendsMoveOnlyWithBothEnds() {
    Flowsheet bent = Edits.bend(PLANT, "delivery", List.of(new Point(150, 0)));
    Flowsheet both = Edits.move(bent, Selection.of(List.of("pump", "drain")), 10, 20);
    Flowsheet one = Edits.move(bent, Selection.of("pump"), 10, 20);
    assertThat(both.connection("delivery").orElseThrow().bends())
        .containsExactly(new Point(160, 20));
    assertThat(one.connection("delivery").orElseThrow().bends()).containsExactly(new Point(150, 0));
  }

  @Test
  void turnsAndMirrorsComposeAsOnPaper() {
    Selection all = Selection.all(PLANT);
    Point pivot = new Point(100, 0);
    Flowsheet turned = Edits.rotate(PLANT, all, pivot);
    assertThat(Sheets.centre(turned, "well")).isEqualTo(new Point(100, -100));
    Flowsheet twice =
        Edits.mirror(Edits.rotate(Edits.mirror(turned, all, pivot), all, pivot), all, pivot);
    assertThat(twice).isEqualTo(PLANT);
  }

  @Test
  void aPastedFragmentBringsItsValuesUnderNewNames() {
    Flowsheet fragment = Fragments.extract(PLANT, Selection.of(List.of("well", "pump")));
    Fragments.Merged merged = Fragments.merge(PLANT, fragment, path -> false);
    assertThat(merged.added().elements()).containsExactlyInAnyOrder("well2", "pump2", "suction2");
    assertThat(merged.sheet().connection("suction2").orElseThrow().to())
        .isEqualTo(Sheets.port("pump2.in"));
    assertThat(merged.sheet().design().given())
        .containsEntry("pump2.efficiency", "75 %")
        .containsEntry("suction2.pressure", "2 bar")
        .containsAllEntriesOf(PLANT.design().given());
    assertThat(merged.sheet().findCase("low").orElseThrow().load()).isEqualTo("pump.power");
  }

  @Test
  void pastingLeavesTheAmbientOfTheHostAlone() {
    Flowsheet merged = Fragments.merge(Flowsheet.empty(), PLANT, path -> false).sheet();
    assertThat(merged.design().given()).containsOnlyKeys("pump.efficiency", "suction.pressure");
  }

  @Test
  void expectationsFollowTheirCase() {
    assertThat(CaseEdits.rename(PLANT, "low", "night").expected())
        .extracting(Expectation::caseName)
        .containsExactly("night");
    assertThat(CaseEdits.remove(PLANT, "low").expected()).isEmpty();
    assertThat(CaseEdits.copy(PLANT, "low", "lower").findCase("lower").orElseThrow().given())
        .containsOnlyKeys("pump.power");
  }

  @Test
  void aRunOfEditsUndoesAsOneAndANewEditEndsRedo() {
    History history = new History(PLANT);
    history.push("Load", plant("a"), "slider");
    history.push("Load", plant("b"), "slider");
    history.endRun();
    history.push("Load", plant("c"), "slider");
    history.undo();
    assertThat(history.current()).isEqualTo(plant("b"));
    history.undo();
    assertThat(history.current()).isEqualTo(PLANT);
    history.redo();
    assertThat(history.current()).isEqualTo(plant("b"));
    history.push("Other", plant("d"), null);
    assertThat(history.redoName()).isEmpty();
  }
}
