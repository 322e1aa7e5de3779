package matchpoint.testkit;

import java.util.List;
import java.util.Random;

/** Damages text at random, for fuzzing. */
public final class Mangler {
  private static final List<String> PIECES =
      List.of(
          "",
          " ",
          "\n",
          "\t",
          ",",
          ";",
          ".",
          "-",
          "0",
          "1e308",
          "1e-308",
          "-1",
          "NaN",
          "999999999999",
          "\"",
          "{",
          "}",
          "[",
          "]",
          ":",
          "null",
          "true",
          "%",
          "°",
          "\u0000",
          "\uD800",
          "e",
          "#");

  private Mangler() {}

  public static String mangle(String text, Random random) {
    StringBuilder mangled = new StringBuilder(text);
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int from = random.nextInt(mangled.length() + 1);
      int to = Math.min(mangled.length(), from + random.nextInt(random.nextInt(8) == 0 ? 60 : 4));
      mangled.replace(
          from,
          to,
          random.nextInt(6) == 0
              ? mangled.substring(from, to).repeat(2)
              : PIECES.get(random.nextInt(PIECES.size())));
    }
    return mangled.toString();
  }
}
