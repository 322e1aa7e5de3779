package matchpoint.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CaseCommandsTest {
  private static final String HRSG = "flowsheets/hrsg-single-pressure.json";

  private StringWriter out;
  private StringWriter err;

  private int run(String... arguments) {
    out = new StringWriter();
    err = new StringWriter();
    return Commands.run(
        List.of(arguments), new Console(new PrintWriter(out), new PrintWriter(err), false));
  }

  private JsonObject json() {
    return JsonParser.parseString(out.toString()).getAsJsonObject();
  }

  @Test
  void solvePrintsOneObjectInSi() {
    assertThat(
            run(
                "solve",
                HRSG,
                "--case",
                "sliding",
                "--set",
                "gasIn.massFlow=252t/h",
                "--format",
                "json"))
        .isZero();
    assertThat(json().keySet())
        .containsExactly("status", "unknowns", "equations", "values", "findings", "operation");
    assertThat(json().get("status").getAsString()).isEqualTo("solved");
    assertThat(json().get("unknowns")).isEqualTo(json().get("equations"));
    assertThat(json().getAsJsonObject("values").get("liveSteam.pressure").getAsDouble())
        .isCloseTo(20.131e5, withinPercentage(0.01));
    assertThat(json().getAsJsonObject("values").keySet())
        .contains(
            "exhaust.quality",
            "stack.entropy",
            "ambient.humidity",
            "plant.heatRate",
            "plant.heatInput")
        .doesNotContain("liveSteam.quality");
  }

  @Test
  void freeAndSetSwapAValue() {
    assertThat(
            run(
                "solve",
                HRSG,
                "--case",
                "sliding",
                "--free",
                "gasIn.massFlow",
                "--set",
                "plant.netPower=8448 kW",
                "--format",
                "csv"))
        .isZero();
    assertThat(out.toString())
        .startsWith("path,value,unit\nstatus,solved")
        .containsPattern("gasIn.massFlow,(69\\.99|70\\.00)\\d*,kg/s");
  }

  @Test
  void anUnsolvedPlantExitsWithOne() {
    assertThat(run("check", HRSG, "--set", "plant.netPower=45 MW", "--format", "json"))
        .isEqualTo(1);
    assertThat(json().get("status").getAsString()).isEqualTo("ill-posed");
    assertThat(
            json().getAsJsonArray("findings").get(0).getAsJsonObject().get("elements").toString())
        .contains("plant", "gasIn");
    assertThat(run("solve", HRSG, "--set", "liveSteam.temperature=530 degC")).isEqualTo(1);
    assertThat(out.toString())
        .contains("infeasible", "superheater is impossible: its temperatures cross by 20 K");
  }

  @Test
  void checkPrintsTheCounts() {
    assertThat(run("check", "flowsheets/gas-turbine-choked.json", "--case", "fuel-only")).isZero();
    assertThat(out.toString())
        .contains(
            "well-posed",
            "= 0 degrees of freedom",
            "22 - 8 = 14",
            "machine characteristic",
            "hotGas.massFlow = compressed.massFlow + fuel.massFlow");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "solve,none.json|no such file",
        "solve,pom.xml|not valid JSON",
        "solve," + HRSG + ",--case,slide|Its cases are design, sliding, fixed",
        "solve," + HRSG + ",--set,gasin.massFlow=1kg/s|Did you mean \"gasIn\"",
        "solve," + HRSG + ",--set,gasIn.massFlow=90|unit is missing",
        "check," + HRSG + ",--free,gasIn.flow|Did you mean",
        "solve," + HRSG + ",--set,gasIn.massFlow|PATH=VALUE",
        "solve," + HRSG + ",--format,xml|--format",
        "slove," + HRSG + "|solve"
      })
  void wrongInputExitsWithTwo(String arguments, String message) {
    assertThat(run(arguments.split(",", -1))).isEqualTo(2);
    assertThat(err.toString()).contains(message).doesNotContain("\tat ");
    assertThat(out.toString()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
  void outputIsTheSameInEveryLocale(String tag) {
    String[] arguments = {
      "solve", HRSG, "--case", "fixed", "--set", "gasIn.massFlow=130 KG/S", "--format", "TEXT"
    };
    run(arguments);
    String usual = out.toString();
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(tag));
    try {
      assertThat(run(arguments)).isZero();
    } finally {
      Locale.setDefault(before);
    }
    assertThat(out.toString())
        .isEqualTo(usual)
        .contains("valve is wide open, so liveSteam.pressure is 34.68 bar instead of 30 bar");
  }

  @Test
  void propertiesLooksUpWaterAndGases() {
    assertThat(
            run("properties", "water", "pressure=3 MPa", "temperature=300 K", "--format", "json"))
        .isZero();
    assertThat(json().get("enthalpy").getAsDouble()).isCloseTo(115_331.273, within(0.001));
    assertThat(run("properties", "steam", "temperature=500 K", "quality=1")).isZero();
    assertThat(out.toString()).containsPattern("pressure +26.389 +bar");
    assertThat(run("properties", "CH4", "pressure=1bar", "temperature=25degC")).isZero();
    assertThat(out.toString()).containsPattern("heating value +5002[67]");
    assertThat(out.toString().substring(out.toString().lastIndexOf("density")))
        .doesNotContain("viscosity");
    assertThat(run("properties", "H2O", "pressure=10bar", "temperature=50degC")).isEqualTo(2);
    assertThat(err.toString()).contains("below its water dew point");
    assertThat(run("properties", "water", "pressure=10bar", "temperature=179.886degC"))
        .isEqualTo(2);
    assertThat(err.toString()).contains("give the quality");
  }
}
