package matchpoint.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Component;
import matchpoint.flowsheet.Edits;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Selection;
import matchpoint.flowsheet.ValuePath;
import matchpoint.io.Examples;
import matchpoint.matching.Matcher;
import matchpoint.matching.OperatingCase;
import matchpoint.matching.Result;
import matchpoint.matching.Status;
import matchpoint.testkit.Envelope;
import matchpoint.testkit.Sketch;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Solves on a warm JVM. Each includes its audit and its result. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 5, time = 2)
@Measurement(iterations = 5, time = 1)
@Fork(
    value = 1,
    jvmArgsAppend = {"-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch"})
public class SolveBenchmark {
  static final String LARGEST = "combined-cycle-triple-pressure";

  /** Seeded points all over the envelope of the sliding case. */
  @State(Scope.Thread)
  public static class Points {
    @Param({
      "steam-simple",
      "hrsg-single-pressure",
      "steam-reheat-six-heaters",
      LARGEST,
      "steam-power-station",
      "combined-cycle",
      "combined-cycle-wet-tower"
    })
    public String example;

    private OperatingCase prepared;
    private List<Map<String, Double>> points;
    private int next;

    @Setup
    public void prepare() {
      Flowsheet flowsheet = Examples.load(example);
      prepared = new Matcher().prepare(flowsheet, "sliding");
      points = Envelope.points(flowsheet, "sliding", 256);
    }
  }

  /** Copies of the largest example in one file, each at 80 % of its fuel off-design. */
  @State(Scope.Thread)
  public static class Copies {
    @Param({"1", "10"})
    public int plants;

    private Flowsheet flowsheet;
    private OperatingCase prepared;

    @Setup
    public void copy() {
      Flowsheet one = Edits.remove(Examples.load(LARGEST), Selection.of("firingLimit"));
      Sketch sketch = new Sketch();
      List<String> design = new ArrayList<>();
      List<String> part = new ArrayList<>();
      for (int i = 0; i < plants; i++) {
        String prefix = "unit" + i;
        one.components().forEach(each -> sketch.add(prefix + each.id() + ":" + each.type()));
        one.connections()
            .forEach(
                each ->
                    sketch.stream(prefix + each.id(), prefix + each.from(), prefix + each.to()));
        Stream.of(one.design().options(), one.design().given())
            .forEach(
                texts -> texts.forEach((path, text) -> design.add(prefix + path + "=" + text)));
        part.addAll(
            List.of(
                prefix + "combustor.control=fuelFlow",
                prefix + "compressor.vaneControl=exhaustTemperature",
                prefix + "fuel.massFlow=80 %"));
      }
      flowsheet =
          Sketch.edit(
              sketch.set(design.toArray(String[]::new)).build(),
              "part",
              part.toArray(String[]::new));
      prepared = new Matcher().prepare(flowsheet, "part");
    }
  }

  /**
   * The largest example at points above and below its limits, with or without ten formulas and
   * three limits.
   */
  @State(Scope.Thread)
  public static class Controlled {
    @Param({"false", "true"})
    public boolean controlled;

    private OperatingCase prepared;
    private List<Map<String, Double>> points;
    private int next;

    @Setup
    public void prepare() {
      Flowsheet sheet = Examples.load(LARGEST);
      points = Envelope.points(sheet, "base-load", 256);
      List<String> design = new ArrayList<>();
      for (int i = 0; i < 9; i++) {
        sheet = Edits.add(sheet, new Component("c" + i, "calculation", null));
        design.add(
            "c"
                + i
                + ".value== curve(ambient.temperature, 0 °C, 1, 20 °C, 1.1) * "
                + (i == 0 ? "plant.netPower" : "c" + (i - 1) + ".value"));
      }
      for (String watched : List.of("gasGenerator.power", "gasExhaust.temperature")) {
        String id = ValuePath.element(watched) + "Limit";
        sheet = Edits.add(sheet, new Component(id, "limit", null));
        design.addAll(
            List.of(
                id + ".watches=" + watched,
                id + ".moves=fuel.massFlow",
                id + ".max== 1.03 * design(" + watched + ")"));
      }
      prepared =
          controlled
              ? new Matcher()
                  .prepare(
                      Sketch.edit(sheet, Case.DESIGN, design.toArray(String[]::new)), "base-load")
              : new Matcher().prepare(Examples.load(LARGEST), "sliding");
    }
  }

  @Benchmark
  public Result controlledPoint(Controlled state) {
    return solved(state.prepared.solve(state.points.get(state.next++ % state.points.size())));
  }

  @Benchmark
  public Result offDesignPoint(Points state) {
    return solved(state.prepared.solve(state.points.get(state.next++ % state.points.size())));
  }

  @Benchmark
  public Result designFromCold(Copies state) {
    return solved(new Matcher().solve(state.flowsheet, Case.DESIGN));
  }

  @Benchmark
  public Result offDesignOfCopies(Copies state) {
    return solved(state.prepared.solve());
  }

  private static Result solved(Result result) {
    if (result.status() != Status.SOLVED) {
      throw new IllegalStateException(result.findings().toString());
    }
    return result;
  }
}
