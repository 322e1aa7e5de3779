package matchpoint.matching;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import matchpoint.flowsheet.Connection;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.testkit.Plants;
import matchpoint.testkit.Run;
import matchpoint.testkit.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Plants that engineers often draw, each with no value typed. */
class UsualDrawingsTest {
  private static final String GAS_SIDE =
      " superheater#.gasIn/gasOut evaporator#.gasIn/gasOut economiser#.gasIn/gasOut stack#";

  /** A gas turbine and its HRSG, whose names end in the suffix. */
  static Sketch unit(Sketch sketch, String suffix) {
    UnaryOperator<String> own = text -> text.replace("#", suffix);
    return sketch
        .add(
            "intake compressor combustor fuel gasTurbine generator superheater evaporator economiser stack"
                .replaceAll("(\\w+)", "$1" + suffix + ":$1"))
        .chain(own.apply("intake# compressor# combustor# gasTurbine#" + GAS_SIDE))
        .chain(own.apply("fuel# combustor#.fuel"))
        .chain(own.apply("economiser# evaporator# superheater#"))
        .shaft(own.apply("compressor# gasTurbine# generator#"));
  }

  private static Sketch unit() {
    return unit(new Sketch(), "");
  }

  private static Sketch loop(String more) {
    return new Sketch().add("boiler:heater hp:steamTurbine lp:steamTurbine condenser pump " + more);
  }

  static Stream<Arguments> drawings() {
    return Stream.of(
        Arguments.of(
            "combined cycle with a deaerator",
            unit()
                .add("hp:steamTurbine lp:steamTurbine condenser pump deaerator feedPump:pump")
                .chain("superheater hp lp condenser pump deaerator feedPump economiser")
                .chain("hp.bleed deaerator.steam")),
        Arguments.of(
            "back pressure",
            unit()
                .add("turbine:steamTurbine sink source pump")
                .chain("superheater turbine sink")
                .chain("source pump economiser")),
        Arguments.of(
            "process steam only",
            unit().add("sink source").chain("superheater sink").chain("source economiser")),
        Arguments.of(
            "two on one",
            unit(unit(new Sketch(), "A"), "B")
                .add("mixer valve turbine:steamTurbine condenser pump splitter")
                .chain(
                    "superheaterA mixer.in1/out valve turbine condenser pump splitter.in/out1 economiserA")
                .chain("superheaterB mixer.in2")
                .chain("splitter.out2 economiserB")),
        Arguments.of(
            "single shaft with a spray",
            new Sketch()
                .add(
                    "intake compressor combustor fuel gasTurbine turbine:steamTurbine generator superheater evaporator economiser stack attemperator splitter condenser pump")
                .chain("intake compressor combustor gasTurbine" + GAS_SIDE.replace("#", ""))
                .chain("fuel combustor.fuel")
                .shaft("compressor gasTurbine turbine generator")
                .chain(
                    "condenser pump splitter.in/out1 economiser evaporator superheater attemperator turbine condenser")
                .chain("splitter.out2 attemperator.spray")),
        Arguments.of(
            "air-cooled condenser",
            unit()
                .add("turbine:steamTurbine condenser pump air:intake outlet:stack")
                .chain("superheater turbine condenser pump economiser")
                .chain("air condenser.coolingIn/coolingOut outlet")),
        Arguments.of(
            "sequential combustion",
            new Sketch()
                .add(
                    "intake compressor first:combustor hp:gasTurbine second:combustor lp:gasTurbine stack generator fuel more:fuel")
                .chain("intake compressor first hp second lp stack")
                .chain("fuel first.fuel")
                .chain("more second.fuel")
                .shaft("compressor hp lp generator")),
        Arguments.of(
            "fuel booster and heater",
            new Sketch()
                .add(
                    "intake compressor combustor gasTurbine stack generator fuel booster:compressor heater")
                .chain("intake compressor combustor gasTurbine stack")
                .chain("fuel booster heater combustor.fuel")
                .shaft("compressor gasTurbine generator")
                .set("booster.characteristic=ideal")),
        Arguments.of(
            "no shafts drawn",
            new Sketch()
                .add("intake compressor combustor gasTurbine stack fuel")
                .chain("intake compressor combustor gasTurbine stack")
                .chain("fuel combustor.fuel")),
        Arguments.of(
            "air-standard cycle",
            new Sketch()
                .add("intake compressor heater gasTurbine stack generator")
                .chain("intake compressor heater gasTurbine stack")
                .shaft("compressor gasTurbine generator")),
        Arguments.of(
            "process extraction with make-up",
            loop("process:sink water:source")
                .chain("boiler hp lp condenser pump boiler")
                .chain("hp.bleed process")
                .chain("water condenser.makeUp")),
        Arguments.of(
            "district heating",
            loop("town:condenser supply:source back:sink trap:valve")
                .chain("boiler hp lp condenser pump boiler")
                .chain("hp.bleed town trap condenser.drainIn")
                .chain("supply town.coolingIn/coolingOut back")),
        Arguments.of(
            "bleed through a splitter",
            loop("splitter deaerator feedPump:pump")
                .chain("boiler hp splitter.in/out1 lp condenser pump deaerator feedPump boiler")
                .chain("splitter.out2 deaerator.steam")),
        Arguments.of(
            "pumped drain",
            loop("heater:feedwaterHeater drainPump:pump mixer")
                .chain("boiler hp lp condenser pump heater mixer.in1/out boiler")
                .chain("hp.bleed heater.steam")
                .chain("heater.drainOut drainPump mixer.in2")),
        Arguments.of(
            "bleed line and drain valve",
            loop("heater:feedwaterHeater pipe valve")
                .chain("boiler hp lp condenser pump heater boiler")
                .chain("hp.bleed pipe heater.steam")
                .chain("heater.drainOut valve condenser.drainIn")),
        Arguments.of(
            "cooling-water pump",
            loop("source sink coolingPump:pump")
                .chain("boiler hp lp condenser pump boiler")
                .chain("source coolingPump condenser.coolingIn/coolingOut sink")),
        Arguments.of(
            "turbine-driven feed pump",
            loop("driver:steamTurbine mixer")
                .chain("boiler hp lp mixer.in1/out condenser pump boiler")
                .chain("hp.bleed valve0 driver mixer.in2")
                .add("valve0:valve")
                .shaft("driver pump")
                .set("valve0.control=regulating")),
        Arguments.of(
            "boiler with blowdown and a chimney",
            new Sketch()
                .add("intake fuel furnace economiser chimney source sink drain:sink")
                .chain("intake furnace.airIn/gasOut economiser.gasIn/gasOut chimney")
                .chain("fuel furnace.fuel")
                .chain("source economiser furnace sink")
                .chain("furnace.blowdown drain")),
        Arguments.of(
            "water-cooled compressors",
            new Sketch()
                .add(
                    "intake first:compressor cooler:heatExchanger second:compressor sink water:source drain:sink")
                .chain("intake first cooler.hotIn/hotOut second sink")
                .chain("water cooler.coldIn/coldOut drain")),
        Arguments.of(
            "two pumps side by side",
            new Sketch()
                .add("tank splitter left:pump right:pump mixer sink")
                .chain("tank splitter.in/out1 left mixer.in1/out sink")
                .chain("splitter.out2 right mixer.in2")),
        Arguments.of("water against water", Plants.exchanger()));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("drawings")
  void solvesAsDrawnAndAtPartLoad(String name, Sketch sketch) {
    Flowsheet flowsheet = Suggestions.partLoadCase(sketch.withDefaults(), "part");
    Result design = Run.design(flowsheet).solved().result();
    Run same = Run.of(flowsheet, "part").agreesWith(design, 1e-6);
    // What the surroundings and the supplies offer does not move with the load.
    Run part =
        Run.of(
                flowsheet,
                "part",
                same.result().loadPath().orElseThrow()
                    + (name.endsWith("compressors") ? "=99 %" : "=80 %"))
            .solved();
    for (Connection stream : flowsheet.connections()) {
      if (List.of("source", "fuel")
          .contains(flowsheet.component(stream.from().component()).orElseThrow().type())) {
        part.hasNear(stream.id() + ".temperature", same.get(stream.id() + ".temperature"), 1e-5);
      }
    }
  }

  @Test
  void waterThatReachesAConsumerUnwarmedIsSuggestedHot() {
    Sketch plant =
        new Sketch()
            .add("tank pump cooler heatConsumer sink")
            .chain("tank pump cooler heatConsumer sink");
    assertThat(plant.withDefaults().design().given()).containsEntry("to_pump.temperature", "80 °C");
    assertThat(new Matcher().solve(plant.withDefaults(), "design").status())
        .isEqualTo(Status.SOLVED);
    Sketch warmed =
        new Sketch()
            .add("tank pump heater heatConsumer sink")
            .chain("tank pump heater heatConsumer sink");
    assertThat(warmed.withDefaults().design().given())
        .containsEntry("to_pump.temperature", "15 °C");
  }

  @Test
  void aSizingElementWorksAsDroppedAndLeavesThePlantAsItIs() {
    Supplier<Sketch> plant =
        () ->
            unit()
                .add("turbine:steamTurbine condenser pump")
                .chain("superheater turbine condenser pump economiser");
    Flowsheet sized =
        plant
            .get()
            .add(
                "circulation condenserSizing impellerSizing pumpSelection machineSimilitude tubeSimilitude")
            .set("machineSimilitude.of=pump", "tubeSimilitude.of=to_economiser")
            .withDefaults();
    Run.of(sized, "hot", "ambient.temperature=35 °C")
        .solved()
        .says("circulation passes")
        .says("nothing to size")
        .agreesWith(
            Run.of(plant.get().withDefaults(), "hot", "ambient.temperature=35 °C").result(), 1e-8);
  }
}
