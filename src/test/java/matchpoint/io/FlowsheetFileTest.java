package matchpoint.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import matchpoint.component.ElementType;
import matchpoint.component.OptionSpec;
import matchpoint.component.Severity;
import matchpoint.component.catalogue.Catalogue;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.matching.Inputs;
import matchpoint.matching.Matcher;
import matchpoint.matching.Result;
import matchpoint.matching.Status;
import matchpoint.testkit.Mangler;
import matchpoint.testkit.Sketch;
import matchpoint.units.UnitSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class FlowsheetFileTest {
  private static final Flowsheet PLANT = Examples.load("steam-simple");
  private static final String JSON = FlowsheetFile.toJson(PLANT);

  @TempDir Path folder;

  static List<String> examples() {
    return Examples.names();
  }

  @ParameterizedTest
  @MethodSource("examples")
  void anExampleIsWrittenBackAsItIs(String name) throws IOException {
    assertThat(FlowsheetFile.toJson(Examples.load(name)))
        .isEqualToNormalizingNewlines(Files.readString(Path.of("flowsheets", name + ".json")));
  }

  @Test
  void suggestionsFreedValuesAndOddNamesSurvive() {
    Flowsheet drawn =
        new Sketch()
            .add("=1+1:source <b>:sink").stream("a.\"b\"", "=1+1", "<b>")
                .set("-ambient.humidity")
                .withDefaults();
    assertThat(FlowsheetFile.parse(FlowsheetFile.toJson(drawn))).isEqualTo(drawn);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void opensAsNotepadSavesIt(String charset, boolean mark) throws IOException {
    Path file =
        Files.write(
            folder.resolve("plant.json"),
            ((mark ? "\uFEFF" : "") + JSON.replace("\n", "\r\n"))
                .getBytes(Charset.forName(charset)));
    assertThat(FlowsheetFile.read(file)).isEqualTo(PLANT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "\"formatVersion\": 1|\"formatVersion\": 2, \"novel\": 1|format version 2",
        "\"formatVersion\": 1,|``|\"formatVersion\" is missing",
        "\"components\"|\"componets\"|Did you mean \"components\"",
        "\"steamTurbine\"|\"steamturbin\"|component \"turbine\": there is no type \"steamturbin\". Did you mean \"steamTurbine\"",
        "\"massFlow\": \"25|\"massflw\": \"25|liveSteam has no value \"massflw\". Did you mean \"massFlow\"",
        "\"25 kg/s\"|\"25 bar\"|stream \"liveSteam\", given, massFlow: \"bar\" is not a unit of mass flow",
        "\"0.85\"|\"85\"|it must be at most 100 %",
        "\"boiler.out\"|\"boiler.outt\"|Did you mean \"out\"",
        "\"boiler.out\"|\"pump.out\"|connected twice",
        "\"id\": \"feed\"|\"id\": \"pump\"|same id",
        "\"valve.control\": \"fixed\"|\"valve.control\": \"fix\"|is not one of",
        "\"valve.control\": \"fixed\"|\"valve.contrl\": \"fixed\"|Did you mean \"control\"",
        "\"title\"|\"title\": 1, \"title\"|comes twice",
        "\"streams\": [|\"streams\": [,|line "
      })
  void anErrorNamesItsPlaceAndCause(String good, String bad, String message) {
    assertThat(JSON).contains(good);
    assertThatThrownBy(() -> FlowsheetFile.parse(JSON.replace(good, bad)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void limitsAreRefusedClearly() throws IOException {
    assertThatThrownBy(() -> FlowsheetFile.parse("[".repeat(100_000)))
        .hasMessageContaining("limit of 20");
    assertThatThrownBy(
            () ->
                FlowsheetFile.parse(
                    "{\"formatVersion\": 1, \"components\": [" + "{},".repeat(5000) + "{}]}"))
        .hasMessageContaining("limit is 5000");
    Path huge = Files.write(folder.resolve("huge.json"), new byte[21 << 20]);
    assertThatThrownBy(() -> FlowsheetFile.read(huge)).hasMessageContaining("limit of 20 MB");
  }

  @Test
  void aFailedSaveSaysWhyAndLeavesNothingBehind() throws IOException {
    assertThatThrownBy(() -> FlowsheetFile.write(folder.resolve("none/plant.json"), PLANT))
        .hasMessageContaining("folder does not exist");
    FlowsheetFile.write(folder.resolve("plant.json"), Flowsheet.empty());
    FlowsheetFile.write(folder.resolve("plant.json"), PLANT);
    try (Stream<Path> files = Files.list(folder)) {
      assertThat(files.map(FlowsheetFile::read)).containsExactly(PLANT);
    }
  }

  @Test
  void mangledFilesAreRefusedOrSolveWithoutNaN() {
    Random random = new Random(8);
    List<String> texts =
        Stream.of("steam-simple", "gas-turbine-table", "natural-circulation", "pump-circuit")
            .map(Examples::load)
            .map(FlowsheetFile::toJson)
            .toList();
    Matcher matcher = new Matcher();
    int opened = 0;
    for (int i = 0; i < Integer.getInteger("samples", 20) * 100; i++) {
      try {
        Flowsheet flowsheet =
            FlowsheetFile.parse(Mangler.mangle(texts.get(i % texts.size()), random));
        assertThat(
                matcher
                    .solve(flowsheet, flowsheet.cases().get(flowsheet.cases().size() - 1).name())
                    .values()
                    .values())
            .allMatch(Double::isFinite);
        opened++;
      } catch (InputException refused) {
        assertThat(refused.getMessage()).isNotBlank().doesNotContain("Exception");
      }
    }
    assertThat(opened).isGreaterThan(50);
  }

  /** Every value and option of every type gets damaged and extreme entries. */
  @Test
  void mangledEntriesAreRefusedOrSolveWithoutNaN() {
    Random random = new Random(9);
    Matcher matcher = new Matcher();
    int accepted = 0;
    for (int i = 0; i < Integer.getInteger("samples", 20) * 20; i++) {
      Flowsheet flowsheet = Examples.load(examples().get(random.nextInt(examples().size())));
      String id =
          random.nextBoolean()
              ? flowsheet.components().get(random.nextInt(flowsheet.components().size())).id()
              : flowsheet.connections().get(random.nextInt(flowsheet.connections().size())).id();
      ElementType type = Catalogue.typeOf(flowsheet, id).orElseThrow();
      Map<String, String> entries = new TreeMap<>();
      type.values()
          .forEach(
              value ->
                  entries.put(
                      id + "." + value.name(),
                      UnitSystem.SI.format(
                          random.nextInt(4) == 0 ? 0 : Math.pow(10, 14 * random.nextDouble() - 5),
                          value.quantity())));
      type.options()
          .forEach(
              option ->
                  entries.put(
                      id + "." + option.name(),
                      option.kind() == OptionSpec.Kind.CHOICE
                          ? option.choices().get(random.nextInt(option.choices().size()))
                          : Mangler.mangle(option.standard(), random)));
      List<String> paths =
          entries.keySet().stream()
              .filter(
                  path -> flowsheet.design().given().containsKey(path) || random.nextInt(4) == 0)
              .toList();
      String path = paths.isEmpty() ? "ambient.humidity" : paths.get(random.nextInt(paths.size()));
      String text =
          Optional.ofNullable(entries.get(path))
              .map(entry -> random.nextInt(5) == 0 ? Mangler.mangle(entry, random) : entry)
              .orElse("1");
      String caseName = flowsheet.cases().get(1).name();
      String edited = random.nextBoolean() ? Case.DESIGN : caseName;
      if (Inputs.problem(flowsheet, edited, path, text).isEmpty()) {
        Result result = matcher.solve(Sketch.edit(flowsheet, edited, path + "=" + text), caseName);
        assertThat(result.values().values()).allMatch(Double::isFinite);
        assertThat(result.status() == Status.SOLVED)
            .as("%s = %s", path, text)
            .isEqualTo(
                result.findings().stream()
                    .noneMatch(finding -> finding.severity() == Severity.ERROR));
        accepted++;
      }
    }
    assertThat(accepted).isGreaterThan(50);
  }
}
