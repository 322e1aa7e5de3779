package matchpoint.fluid;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Named tables of numbers from a bundled text file. */
final class Coefficients {
  static final Coefficients WATER = new Coefficients("water.txt");
  static final Coefficients SPECIES = new Coefficients("species.txt");

  private final Map<String, List<double[]>> tables = new HashMap<>();

  private Coefficients(String resource) {
    List<double[]> rows = new ArrayList<>();
    try (InputStream stream =
        Objects.requireNonNull(Coefficients.class.getResourceAsStream(resource))) {
      for (String line :
          new String(stream.readAllBytes(), StandardCharsets.UTF_8).lines().toList()) {
        if (Character.isLetter(line.charAt(0))) {
          rows = new ArrayList<>();
          tables.put(line, rows);
        } else if (line.charAt(0) != '#') {
          rows.add(Arrays.stream(line.split(" ")).mapToDouble(Double::parseDouble).toArray());
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  List<double[]> rows(String name) {
    return Objects.requireNonNull(tables.get(name), name);
  }

  double[] list(String name) {
    return rows(name).get(0);
  }
}
