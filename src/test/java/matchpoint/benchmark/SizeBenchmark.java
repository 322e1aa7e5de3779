package matchpoint.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import matchpoint.io.FlowsheetFile;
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

/** A chain of valves with no positions, as whole processes of the packaged jar in 512 MB. */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 3)
@Fork(1)
@State(Scope.Thread)
public class SizeBenchmark {
  @Param({"490", "4900"})
  public int valves;

  private Path plant;

  @Setup
  public void writeChain() throws IOException {
    String ids = IntStream.range(0, valves).mapToObj(i -> "v" + i).collect(Collectors.joining(" "));
    plant = Files.createTempDirectory(Path.of("target"), "chain").resolve("chain.json");
    FlowsheetFile.write(
        plant,
        new Sketch()
            .add("source " + ids.replaceAll("v\\d+", "$0:valve") + " sink")
            .chain("source " + ids + " sink")
            .set(ids.replaceAll("v\\d+", "$0.pressureDrop=0.01bar").split(" ", -1))
            .set(
                "source.fluid=water",
                "to_v0.massFlow=10 kg/s",
                "to_v0.pressure=100 bar",
                "to_v0.temperature=50 °C")
            .build());
  }

  @Benchmark
  public void solve() throws IOException, InterruptedException {
    Jar.run("-Xmx512m", "solve", plant.toString());
  }

  @Benchmark
  public void report() throws IOException, InterruptedException {
    Jar.run(
        "-Xmx512m",
        "report",
        plant.toString(),
        "--output",
        plant.resolveSibling("chain.html").toString());
  }
}
