package matchpoint.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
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
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Whole processes of the packaged jar, from launch to exit. */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 1)
@Measurement(iterations = 5)
@Fork(1)
@State(Scope.Thread)
public class ProcessBenchmark {
  private static final String PLANT = "flowsheets/" + SolveBenchmark.LARGEST + ".json";

  /** The installed launchers use only the quick compiler; {@code java -jar} uses both. */
  @Param({"-XX:TieredStopAtLevel=1 -XX:+UseSerialGC", "-XX:+TieredCompilation"})
  public String options;

  private Path year;

  /** Daily and yearly swings of the ambient, and a load that follows the day. */
  @Setup
  public void writeYear() throws IOException {
    List<String> rows = new ArrayList<>(List.of("ambient.temperature [degC],plant.netPower [MW]"));
    for (int hour = 0; hour < 8760; hour++) {
      double day = Math.sin(2 * Math.PI * hour / 24);
      rows.add(
          String.format(
              Locale.ROOT,
              "%.2f,%.1f",
              12 + 6 * day - 18 * Math.cos(2 * Math.PI * hour / 8760),
              265 + 120 * day + 10 * Math.sin(hour)));
    }
    year = Files.write(Files.createTempFile("year", ".csv"), rows);
  }

  @TearDown
  public void deleteYear() throws IOException {
    Files.delete(year);
  }

  @Benchmark
  public void solve() throws IOException, InterruptedException {
    run("solve", PLANT, "--case", "sliding");
  }

  @Benchmark
  public void batchOfAYear() throws IOException, InterruptedException {
    run("batch", PLANT, year.toString(), "--case", "sliding", "--format", "csv");
  }

  private void run(String... arguments) throws IOException, InterruptedException {
    Jar.run("-Xmx256m " + options, arguments);
  }
}
