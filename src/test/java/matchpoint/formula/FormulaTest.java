package matchpoint.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Edits;
import matchpoint.flowsheet.ElementNames;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Selection;
import matchpoint.io.FlowsheetFile;
import matchpoint.io.InputException;
import matchpoint.matching.Inputs;
import matchpoint.matching.Matcher;
import matchpoint.matching.Result;
import matchpoint.matching.Status;
import matchpoint.testkit.Run;
import matchpoint.testkit.Sketch;
import matchpoint.units.Quantity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {
  private static final Flowsheet PLANT =
      new Sketch()
          .add("source sink x:calculation").stream("hot-water 2", "source", "sink")
              .set(
                  "hot-water 2.massFlow=4 kg/s",
                  "hot-water 2.pressure=3 bar",
                  "hot-water 2.temperature=80 °C")
              .build();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "=1+2*3^2|19|NUMBER",
        "=-2^2|-4|NUMBER",
        "=(-2)^3|-8|NUMBER",
        "=2^3^2|512|NUMBER",
        "=8/2/2-1-1|0|NUMBER",
        "=ambient.temperature + 8 K|296.15|TEMPERATURE",
        "=ambient.temperature - -10 °C|25|TEMPERATURE_DIFFERENCE",
        "=(ambient.temperature + hot-water 2.temperature)/2|320.65|TEMPERATURE",
        "=59 °F - ambient.temperature|0|TEMPERATURE_DIFFERENCE",
        "=hot-water 2.massFlow * 4.2 kJ/(kg K) * 10 K|168000|POWER",
        "=50 % * hot-water 2.massFlow + 3.6 t/h|3|MASS_FLOW",
        "=hot-water 2.pressure - 1 barg|98675|PRESSURE_DIFFERENCE",
        "=4 MW/2 kg/s|2e6|SPECIFIC_ENERGY",
        "=sqrt(9 m^2)|3|LENGTH",
        "=max(0, min(5 MW, 7MW, 6e3 kW))|5e6|POWER",
        "=abs(ln(exp(-3)))|3|NUMBER",
        "=design(hot-water 2.massFlow)|4|MASS_FLOW",
        "=curve(ambient.temperature, 10 °C, 1 bar, 30 °C, 5 bar)|2e5|PRESSURE",
        "=curve(9, 1, 10, 2, 20, 3, 5)|5|NUMBER",
        "=curve(0.5, 1, 10, 2, 20)|10|NUMBER",
        "=curve(1.25, 2, 20, 1, 10)|12.5|NUMBER",
        "=0.5 * x.value + 1 MW|2e6|POWER",
        "4,5 t/h|1.25|MASS_FLOW"
      })
  void givesItsValueAndTakesItsDimension(String text, double si, Quantity quantity) {
    Flowsheet sheet = Sketch.edit(PLANT, Case.DESIGN, "x.value=" + text);
    Run.design(sheet).solved().hasNear("x.value", si, 1e-6 * (1 + Math.abs(si)));
    Run.of(sheet, "same").solved().hasNear("x.value", si, 1e-6 * (1 + Math.abs(si)));
    assertThat(new Inputs(sheet).value("x.value").orElseThrow().quantity()).isEqualTo(quantity);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "=|2|ends where a number",
        "=(1 K|6|closing bracket",
        "=ambient.temperature + 8 kg/s|22|one side is a temperature and the other a mass flow",
        "=ambient.temperature + 8 °C|2|a sum of temperatures",
        "=3 bar|2|the result is a pressure, but the value is a temperature",
        "=ambient.temprature|2|Did you mean \"temperature\"",
        "=nobody.temperature|2|there is no element",
        "=sin(1)|2|there is no function",
        "=0,5 * 600 K|3|decimals take a point",
        "=300 furlongs|6|is no unit",
        "=300 K/0|8|divides by zero",
        "=1e999 K|2|too large",
        "=curve(1, 2, 3 K)|2|at least two points",
        "=curve(1, 2, 3 K, 2, 4 K)|19|in order of x",
        "=exp(2 K)|6|must be a plain number",
        "=design(1 K)|2|takes one path",
        "=max(300 K, 1 bar)|13|it goes with"
      })
  void aWrongOneNamesItsPlaceAndCause(String text, int character, String cause) {
    assertThat(Inputs.problem(PLANT, Case.DESIGN, "hot-water 2.temperature", text).orElseThrow())
        .contains("at character " + character + " ", cause);
  }

  @Test
  void lengthAndNestingHaveLimits() {
    assertThat(problem("=" + "(".repeat(900) + "1" + ")".repeat(900)))
        .get()
        .asString()
        .contains("nested more than 32");
    assertThat(problem("=" + "-".repeat(1900) + "1"))
        .get()
        .asString()
        .contains("nested more than 32");
    assertThat(problem("=1" + "+1".repeat(1000))).get().asString().contains("longer than 2000");
    Run.design(PLANT, "x.value==1" + "+1".repeat(998)).solved().hasNear("x.value", 999, 0);
    Run.design(PLANT, "x.value==" + "(".repeat(15) + "1" + "^16)".repeat(15))
        .solved()
        .hasNear("x.value", 1, 0);
  }

  @Test
  void aChainOfCalculationsCanBeLong() {
    Sketch sketch =
        new Sketch()
            .add(
                IntStream.range(0, 400)
                    .mapToObj(i -> "c" + i + ":calculation")
                    .collect(Collectors.joining(" ")));
    Flowsheet sheet =
        sketch
            .set(
                IntStream.range(0, 400)
                    .mapToObj(
                        i ->
                            "c"
                                + i
                                + ".value="
                                + (i == 399 ? "1 kW" : "=c" + (i + 1) + ".value + 1 kW"))
                    .toArray(String[]::new))
            .build();
    Run.design(sheet).solved().has("c0.value", 400e3, 1e-9);
  }

  private static Optional<String> problem(String text) {
    return Inputs.problem(PLANT, Case.DESIGN, "x.value", text);
  }

  /** Seeded; -Dsamples=100000 tries more. */
  @Test
  void anyTextGivesAValueOrAClearError() {
    String[] words =
        "1|0|2.5|1e3|.|e|-|-|+|+|*|*|/|^|(|)|(|)|,| | K| °C| MW| kg/s|%|/(kg K)|min(|max(|abs(|sqrt(|ln(|exp(|curve(|design(|x.value|ambient.temperature|hot-water 2.massFlow|plant.netPower|a.b|é|😀|\u0000|\"|\\|=|\n"
            .split("\\|", -1);
    Random random = new Random(1);
    int sound = 0;
    for (int i = 0; i < 200 * Integer.getInteger("samples", 100); i++) {
      String text =
          "="
              + random
                  .ints(1 + random.nextInt(9), 0, words.length)
                  .mapToObj(k -> words[k])
                  .collect(Collectors.joining());
      Optional<String> problem = problem(text);
      problem.ifPresent(message -> assertThat(message).as(text).startsWith("at character "));
      if (problem.isEmpty()) {
        sound++;
        Result result =
            new Matcher().solve(PLANT.withCase(PLANT.design().give("x.value", text)), Case.DESIGN);
        assertThat(result.status() == Status.SOLVED || !result.findings().isEmpty())
            .as(text)
            .isTrue();
      }
    }
    assertThat(sound).isGreaterThan(100);
  }

  @Test
  void renamingRewritesItAndDeletingLeavesAFinding() {
    Flowsheet sheet =
        Sketch.edit(
            PLANT,
            Case.DESIGN,
            "x.value== 2 * hot-water 2.massFlow  - design(hot-water 2.massFlow)");
    assertThat(
            ElementNames.rename(sheet, Map.of("hot-water 2", "supply"), path -> false)
                .design()
                .given())
        .containsEntry("x.value", "= 2 * supply.massFlow  - design(supply.massFlow)");
    Flowsheet bereft = Edits.remove(sheet, Selection.of(List.of("source", "sink")));
    Run.design(bereft).is(Status.ILL_POSED).says("x.value: at character 7");
    assertThat(FlowsheetFile.parseDraft(FlowsheetFile.toJson(bereft))).isEqualTo(bereft);
    assertThatThrownBy(() -> FlowsheetFile.parse(FlowsheetFile.toJson(bereft)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("value")
        .hasMessageContaining("at character 7");
  }
}
