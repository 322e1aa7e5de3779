package matchpoint.component;

import java.util.Locale;

/** Turns the names used in files into words. */
public final class Names {
  private Names() {}

  /** "Pressure ratio" for {@code pressureRatio}. */
  public static String label(String name) {
    if (name.equals("ua")) {
      return "UA";
    }
    String words = name.replaceAll("([a-z])([A-Z0-9])", "$1 $2").toLowerCase(Locale.ROOT);
    return (Character.toUpperCase(words.charAt(0)) + words.substring(1))
        .replaceAll("(?i)npsh", "NPSH");
  }
}
