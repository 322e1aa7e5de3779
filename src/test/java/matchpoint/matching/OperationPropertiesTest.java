package matchpoint.matching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import matchpoint.component.OptionSpec;
import matchpoint.flowsheet.Component;
import matchpoint.flowsheet.Connection;
import matchpoint.flowsheet.ElementNames;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.PortRef;
import matchpoint.io.Examples;
import matchpoint.testkit.Cases;
import matchpoint.testkit.Run;
import matchpoint.testkit.UtilityPlants;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold for the operation of any plant. -Dsamples=500 draws more of them. */
class OperationPropertiesTest {
  private static final int SAMPLES = Integer.getInteger("samples", 30);

  /** Each off-design case of every example and sample plant, and of the generated ones. */
  static Stream<Arguments> cases() {
    Stream<Named<Flowsheet>> files =
        Stream.concat(
            Examples.names().stream().map(name -> Named.of(name, Examples.load(name))),
            Cases.names().stream().map(name -> Named.of(name, Cases.load(name))));
    return Stream.concat(
            files,
            seeds().mapToObj(seed -> Named.of("seed " + seed, UtilityPlants.draw(seed).sheet())))
        .flatMap(
            sheet ->
                sheet.getPayload().cases().stream()
                    .filter(each -> !each.isDesign() && !each.name().equals("overload"))
                    .map(each -> Arguments.of(sheet, each.name())));
  }

  static IntStream seeds() {
    return IntStream.range(0, SAMPLES);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void headersAndGivenTemperaturesStayAndTwinsShareEqually(int seed) {
    UtilityPlants.Drawn plant = UtilityPlants.draw(seed);
    Run run = Run.of(plant.sheet(), UtilityPlants.CASE).solved();
    plant.kept().forEach(path -> run.has(path, run.result().designValues().get(path), 1e-5));
    plant.equal().forEach(path -> run.has(path, run.get(plant.equal().get(0)), 1e-5));
    assertThat(run.result().operation()).hasSameSizeAs(run.result().count().given());
  }

  @ParameterizedTest
  @MethodSource("cases")
  void noNameNoValveWithoutLossAndNoWayOfStatingTheDesignChangesTheResult(
      Flowsheet sheet, String caseName) {
    Result result = Run.of(sheet, caseName).solved().result();
    Random random = new Random(sheet.connections().size() + 31L * caseName.hashCode() + SAMPLES);
    if (sheet.components().stream().noneMatch(each -> each.type().equals("controller"))) {
      Run.of(sheet, "unchanged ").agreesWith(Run.design(sheet).result(), 1e-6);
    }
    agree(result, Run.of(renamed(sheet, random), caseName).solved().result(), "renamed");
    List<Connection> streams =
        sheet.connections().stream()
            .filter(stream -> result.fluid(stream.id()).isPresent())
            .toList();
    for (int i = 0; i < Math.min(streams.size(), SAMPLES / 15); i++) {
      Connection stream = streams.get(random.nextInt(streams.size()));
      agree(
          result,
          Run.of(withValve(sheet, stream, random.nextBoolean()), caseName).result(),
          "a valve in " + stream.id());
    }
    restated(sheet, result, caseName)
        .forEach((how, other) -> agree(result, Run.of(other, caseName).result(), how));
  }

  /** No result jumps. Pumps near shut-off are the steepest, at some 1,500 times their speed. */
  @ParameterizedTest
  @MethodSource("cases")
  void aSmallChangeGivesASmallChange(Flowsheet sheet, String caseName) {
    OperatingCase prepared = new Matcher().prepare(sheet, caseName);
    Result result = prepared.solve();
    for (OperatingLine line : result.operation()) {
      Result nudged =
          prepared.compiled().inputPlaces.containsKey(line.holds())
              ? prepared.solve(Map.of(line.holds(), 0.999999 * result.values().get(line.holds())))
              : result;
      if (nudged.status() == Status.SOLVED) {
        assertThat(Run.difference(result, nudged)).as(line.holds()).isLessThan(0.005);
      }
      assertThat(nudged.status()).as(line.holds()).isIn(Status.SOLVED, Status.INFEASIBLE);
    }
  }

  /** Compares by the end of each name, since renaming only puts something before it. */
  private static void agree(Result expected, Result actual, String how) {
    assertThat(actual.status())
        .as("%s: %s", how, new Run(actual).messages())
        .isEqualTo(Status.SOLVED);
    Map<String, Double> values = new HashMap<>();
    actual.values().forEach((path, value) -> values.put(path.replaceFirst("^\\d+_", ""), value));
    expected
        .values()
        .forEach(
            (path, value) -> {
              if (path.endsWith(".massFlow")
                  || path.endsWith(".pressure")
                  || path.equals("plant.netPower")) {
                assertThat(values.get(path))
                    .as("%s, %s", path, how)
                    .isCloseTo(value, within(1e-5 * (1 + Math.abs(value))));
              }
            });
  }

  private static Flowsheet renamed(Flowsheet sheet, Random random) {
    Map<String, String> names = new HashMap<>();
    new TreeSet<>(ElementNames.inUse(sheet))
        .forEach(id -> names.put(id, random.nextInt(1000) + "_" + id));
    Inputs inputs = new Inputs(sheet);
    return ElementNames.rename(
        sheet, names, path -> inputs.option(path).filter(OptionSpec::namesElement).isPresent());
  }

  /** The stream keeps its name and its given values on one side of the valve. */
  private static Flowsheet withValve(Flowsheet sheet, Connection stream, boolean before) {
    List<Component> components = new ArrayList<>(sheet.components());
    components.add(new Component("added", "valve", null));
    List<Connection> connections = new ArrayList<>(sheet.connections());
    connections.remove(stream);
    connections.add(
        new Connection(
            before ? "addedLine" : stream.id(),
            stream.from(),
            new PortRef("added", "in"),
            List.of()));
    connections.add(
        new Connection(
            before ? stream.id() : "addedLine",
            new PortRef("added", "out"),
            stream.to(),
            List.of()));
    return sheet
        .withDrawing(components, connections)
        .withCase(sheet.design().give("added.pressureDrop", "0 bar"));
  }

  /** The same design, with the pressure after a machine stated by that machine's ratio or rise. */
  private static Map<String, Flowsheet> restated(Flowsheet sheet, Result result, String caseName) {
    Map<String, Flowsheet> others = new TreeMap<>();
    for (Connection stream : sheet.connections()) {
      String pressure = stream.id() + ".pressure";
      String type = sheet.component(stream.from().component()).orElseThrow().type();
      if (sheet.design().given().containsKey(pressure)
          && List.of("steamTurbine", "gasTurbine", "compressor").contains(type)
          && !sheet.findCase(caseName).orElseThrow().free().contains(pressure)) {
        String ratio = stream.from().component() + ".pressureRatio";
        if (!sheet.design().given().containsKey(ratio)
            && result.operation().stream()
                .noneMatch(line -> line.moves().equals(Optional.of(ratio)))) {
          others.put(
              ratio,
              sheet.withCase(
                  sheet
                      .design()
                      .forget(pressure)
                      .give(ratio, Double.toString(result.designValues().get(ratio)))));
        }
      }
    }
    return others;
  }
}
