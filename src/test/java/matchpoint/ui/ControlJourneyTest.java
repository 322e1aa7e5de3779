package matchpoint.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.input.KeyCode;
import javafx.stage.Window;
import matchpoint.diagram.AutoLayout;
import matchpoint.diagram.Box;
import matchpoint.diagram.Ink;
import matchpoint.diagram.Mark;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Component;
import matchpoint.flowsheet.Edits;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Placement;
import matchpoint.flowsheet.Point;
import matchpoint.flowsheet.Selection;
import matchpoint.io.Examples;
import matchpoint.io.export.Picture;
import matchpoint.testkit.Cases;
import matchpoint.units.UnitSystem;
import org.junit.jupiter.api.Test;

class ControlJourneyTest extends Journey {

  private Node field(String id) {
    Node field = byId(id);
    interact(field::requestFocus);
    settle();
    return field;
  }

  private void pick(String item) {
    interact(
        () ->
            Window.getWindows().stream()
                .filter(ContextMenu.class::isInstance)
                .map(ContextMenu.class::cast)
                .toList()
                .forEach(
                    menu -> {
                      menu.getItems().stream()
                          .filter(each -> item.equals(each.getText()))
                          .findFirst()
                          .orElseThrow()
                          .fire();
                      menu.hide();
                    }));
    settle();
  }

  @Test
  void aFormulaIsCompletedAsItIsTypedAndShowsItsValue() {
    openOn(Examples.load("gas-turbine-choked"));
    select("fuel");
    field("value:fuel.temperature");
    write("= amb", 0).push(KeyCode.TAB);
    write("te", 0);
    assertThat(lookup(".shortlist").lookup("15 °C").tryQuery()).isPresent();
    push(KeyCode.ENTER);
    write(" + 8 K", 0).push(KeyCode.ENTER);
    assertThat(fieldText("fuel.temperature")).isEqualTo("= ambient.temperature + 8 K");
    assertThat(value("fuel.temperature")).isCloseTo(296.15, within(1e-9));
    assertThat(lookup("= 23 °C").tryQuery()).isPresent();
  }

  @Test
  void aFaultIsMarkedInItsPlaceAlsoWhenADeletionCausesIt() {
    openOn(
        Edits.add(
            Examples.load("gas-turbine-choked"),
            new Component("lead time", "calculation", new Placement(new Point(0, 300), 0, false))));
    select("fuel");
    Flowsheet before = sheet();
    enter("fuel.temperature", "= ambient.temperature + nowhere.value * 2");
    assertThat(sheet()).isEqualTo(before);
    assertThat(lookup(".faulty").queryText().getText()).startsWith("nowhere");
    enter("fuel.temperature", "= ambient.temperature + lead time.value * 1 K");
    assertThat(text("#state")).isEqualTo("Solved");
    interact(
        () ->
            document()
                .editPlant("Delete", Edits.remove(document().sheet(), Selection.of("lead time"))));
    settle();
    assertThat(lookup(".faulty").queryText().getText()).startsWith("lead");
    assertThat(text("#state")).isEqualTo("Not ready to solve");
  }

  @Test
  void aLimitFromThePaletteIsWiredByDragsAndBinds() {
    openOn(
        AutoLayout.complete(
            Edits.remove(
                Cases.load("control/gas-turbine-limits"),
                Selection.of(List.of("firingLimit", "exhaustLimit", "powerLimit")))));
    Box all = read(() -> document().drawing().bounds().orElseThrow());
    dragPart("limit", at(all.left(), all.top()));
    dragBetween(terminal("watches"), line("hotGas"));
    pick("Temperature");
    dragBetween(terminal("moves"), line("fuel"));
    pick("Mass flow");
    enter("limit.max", "1205");
    assertThat(sheet().design().given()).containsEntry("limit.max", "1205 °C");
    assertThat(read(() -> document().drawing().signals()))
        .hasSize(2)
        .allMatch(signal -> signal.points().size() >= 2);
    interact(() -> document().showCase("running"));
    assertThat(value("hotGas.temperature")).isCloseTo(1478.15, within(1e-4));
  }

  private Point2D terminal(String option) {
    return at(
        read(
            () ->
                document().drawing().signals().stream()
                    .filter(each -> each.option().equals(option))
                    .findFirst()
                    .orElseThrow()
                    .terminal()
                    .at()));
  }

  @Test
  void theSwitchStopsATrainInThisCaseOnlyAndGreysIt() {
    openOn(Cases.load("control/two-on-one").withCase(Case.named("trial")));
    interact(() -> document().showCase("trial"));
    settle();
    String combustor =
        sheet().components().stream()
            .filter(each -> each.type().equals("combustor"))
            .findFirst()
            .orElseThrow()
            .id();
    Case design = sheet().design();
    double both = value("plant.netPower");
    assertThat(lookup(node -> ("option:" + combustor + ".service").equals(node.getId())).tryQuery())
        .isEmpty();
    Box box = read(() -> document().drawing().figure(combustor).orElseThrow().box());
    jump(symbol(combustor));
    click(at(box.right(), box.top()).add(3, -3));
    assertThat(sheet().findCase("trial").orElseThrow().options())
        .containsEntry(combustor + ".service", "off");
    assertThat(sheet().design()).isEqualTo(design);
    assertThat(value("plant.netPower") / both).isBetween(0.4, 0.55);

    Picture exported = Picture.drawing("", sheet(), outcome().readings(), UnitSystem.METRIC, true);
    assertThat(exported.marks())
        .anyMatch(mark -> mark instanceof Mark.Text text && text.text().equals("out of service"))
        .anyMatch(
            mark ->
                mark instanceof Mark.Line line
                    && line.stroke() == Ink.FAINT
                    && line.fill() == Ink.PAPER);
    click(at(box.right(), box.top()).add(3, -3));
    assertThat(value("plant.netPower")).isCloseTo(both, within(1.0));
  }
}
