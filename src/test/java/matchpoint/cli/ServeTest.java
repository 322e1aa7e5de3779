package matchpoint.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import matchpoint.testkit.Run;
import matchpoint.units.Amount;
import matchpoint.units.Quantity;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServeTest {
  private static final String PLANT = "flowsheets/steam-simple.json";

  @TempDir Path folder;

  /** In the requests, apostrophes stand for quotes. */
  private static List<JsonObject> serve(String... requests) {
    InputStream before = System.in;
    try {
      System.setIn(
          new ByteArrayInputStream(
              String.join("\r\n", requests).replace('\'', '"').getBytes(StandardCharsets.UTF_8)));
      return Call.of("serve", PLANT)
          .out()
          .lines()
          .map(line -> JsonParser.parseString(line).getAsJsonObject())
          .toList();
    } finally {
      System.setIn(before);
    }
  }

  @Test
  void eachAnswerIsThatOfSolveWhateverCameBefore() {
    List<List<String>> points =
        Stream.of(
                "sliding liveSteam.massFlow 20kg/s",
                "sliding liveSteam.massFlow 43t/h",
                "sliding liveSteam.massFlow 70%",
                "design liveSteam.pressure 80bar",
                "design liveSteam.pressure 120bar",
                "design valve.pressureDrop 2bar",
                "design valve.pressureDrop 0bar",
                "fixed liveSteam.pressure 90bar",
                "fixed liveSteam.pressure 20bar",
                "sliding coolingIn.massFlow 900kg/s",
                "sliding coolingIn.massFlow 1kg/s",
                "design plant.netPower 20MW",
                "sliding liveSteam.massFlow 20kg/s")
            .map(each -> List.of(each.split(" ", -1)))
            .toList();
    assertThat(
            serve(
                points.stream()
                    .map(each -> "{'case': '%s', 'set': {'%s': '%s'}}".formatted(each.toArray()))
                    .toArray(String[]::new)))
        .containsExactlyElementsOf(
            points.stream()
                .map(
                    each ->
                        Call.json(
                                "solve "
                                    + PLANT
                                    + " --case %s --set %s=%s".formatted(each.toArray()))
                            .at()
                            .getAsJsonObject())
                .toList());
  }

  @Test
  void aBadRequestGetsAnErrorAndServingGoesOn() {
    List<JsonObject> answers =
        serve(
            "not json",
            "{'case': 'nope'}",
            "{'set': {'liveSteam.massFlow': '3 bar'}}",
            "{'show': ['plant.power']}",
            "[]",
            "",
            "{'free': ['liveSteam.massFlow'], 'set': {'plant.netPower': '20 MW'}, 'show': ['plant.netPower']}");
    assertThat(answers)
        .extracting(answer -> answer.get("status").getAsString())
        .containsExactly("error", "error", "error", "error", "error", "solved");
    assertThat(answers.get(2).get("message").getAsString())
        .contains("liveSteam.massFlow", "not a unit of mass flow");
    assertThat(answers.get(5).get("values"))
        .isEqualTo(JsonParser.parseString("{\"plant.netPower\": 2e7}"));
  }

  @Test
  void thePythonExampleFindsItsFlow() throws IOException, InterruptedException {
    String page = Files.readString(Path.of("docs/scripting.md"));
    int start = page.indexOf("```python") + "```python".length();
    String command =
        Stream.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                "matchpoint.Main")
            .map(each -> new JsonPrimitive(each).toString())
            .collect(Collectors.joining(", "));
    Path script =
        Files.writeString(
            folder.resolve("example.py"),
            page.substring(start, page.indexOf("```", start)).replace("\"matchpoint\"", command));
    Process python;
    try {
      python = new ProcessBuilder("python3", script.toString()).redirectErrorStream(true).start();
    } catch (IOException missing) {
      python = Assumptions.abort("Python is not installed");
    }
    String printed =
        new String(python.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
    assertThat(python.waitFor()).as(printed).isZero();
    assertThat(Amount.parse(printed, Quantity.MASS_FLOW).si())
        .isCloseTo(
            Run.example("steam-simple", "sliding", "-liveSteam.massFlow", "plant.netPower=20 MW")
                .solved()
                .get("liveSteam.massFlow"),
            within(1e-3));
  }

  @Test
  void outputThatCannotBeWrittenIsNoSuccess() {
    PrintWriter closed = new PrintWriter(new StringWriter());
    closed.close();
    StringWriter err = new StringWriter();
    assertThat(
            Commands.run(List.of("solve", PLANT), new Console(closed, new PrintWriter(err), false)))
        .isEqualTo(2);
    assertThat(err.toString()).contains("could not be written");
  }

  @Test
  void accentsThatTheCLocaleLostAreRestored() {
    byte[] typed = "java\0-jar\0m.jar\0--set\0t=15 °C\0".getBytes(StandardCharsets.UTF_8);
    assertThat(Accents.restore(List.of("--set", "t=15 \uFFFD\uFFFDC"), typed))
        .containsExactly("--set", "t=15 °C");
    assertThat(Accents.restore(List.of("other \uFFFD"), typed)).containsExactly("other \uFFFD");
  }
}
