package matchpoint.benchmark;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Warmup;

/** Searches and serving, as whole processes of the packaged jar. */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 1)
@Measurement(iterations = 3)
@Fork(1)
public class SearchBenchmark {
  @Benchmark
  public void optimiseFiveBleeds() throws IOException, InterruptedException {
    Jar.run(
        "-Xmx256m",
        "optimise",
        "flowsheets/steam-reheat-six-heaters.json",
        "--maximise",
        "plant.efficiency",
        "--vary",
        "hp1Outlet.pressure=20:90bar",
        "--vary",
        "lp1Outlet.pressure=1:18bar",
        "--vary",
        "lp2Outlet.pressure=0.5:10bar",
        "--vary",
        "lp3Outlet.pressure=0.2:5bar",
        "--vary",
        "lp4Outlet.pressure=0.1:2bar");
  }

  /** Each is asked once the one before is answered, with all its values. */
  @Benchmark
  public void serveTenThousandPoints() throws IOException, InterruptedException {
    Process server = Jar.command("-Xmx256m", "serve", "flowsheets/steam-simple.json").start();
    try (BufferedReader answers = server.inputReader(StandardCharsets.UTF_8);
        Writer requests = server.outputWriter(StandardCharsets.UTF_8)) {
      for (int i = 0; i < 10_000; i++) {
        requests
            .append(
                "{\"case\": \"sliding\", \"set\": {\"liveSteam.massFlow\": \""
                    + (10 + i * 0.0015)
                    + " kg/s\"}}\n")
            .flush();
        String answer = answers.readLine();
        if (answer == null || !answer.startsWith("{\"status\": \"solved\"")) {
          throw new IllegalStateException("Point " + i + " was answered with " + answer);
        }
      }
    }
    Jar.finish(server);
  }
}
