package matchpoint.component;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Turns the names used in files into words. */
public final class Names {
  private static final Pattern ABBREVIATION = Pattern.compile("(?i)\\b(ua|npsh|hhv|[cs]o\\d)\\b");

  private Names() {}

  /** "Pressure ratio" for {@code pressureRatio}. */
  public static String label(String name) {
    String words =
        name.replaceAll("([a-z\\d])([A-Z])", "$1 $2")
            .replaceAll("([a-z])(\\d+)$", "$1 $2")
            .toLowerCase(Locale.ROOT);
    return ABBREVIATION
        .matcher(Character.toUpperCase(words.charAt(0)) + words.substring(1))
        .replaceAll(found -> found.group().toUpperCase(Locale.ROOT));
  }

  /** A sentence that offers the known name nearest to a wrong one. */
  public static String offer(String wrong, Collection<String> known) {
    String typed = wrong.substring(0, Math.min(wrong.length(), 80)).toLowerCase(Locale.ROOT);
    return known.stream()
        .min(Comparator.comparingInt(name -> distance(typed, name.toLowerCase(Locale.ROOT))))
        .map(name -> " Did you mean \"" + name + "\"?")
        .orElse("");
  }

  /** Edits from one word to the other, where a changed letter counts as two. */
  private static int distance(String from, String to) {
    int[] row = IntStream.rangeClosed(0, to.length()).toArray();
    for (int i = 1; i <= from.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= to.length(); j++) {
        int kept = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 2);
        diagonal = row[j];
        row[j] = Math.min(kept, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[to.length()];
  }

  /** "liveSteam mass flow" for {@code liveSteam.massFlow}. */
  public static String ofPath(String path) {
    int dot = path.lastIndexOf('.');
    return path.substring(0, Math.max(0, dot)) + " " + inSentence(label(path.substring(dot + 1)));
  }

  /** A label as it reads after another word; abbreviations keep their capitals. */
  public static String inSentence(String label) {
    return label.length() > 1 && Character.isLowerCase(label.charAt(1))
        ? Character.toLowerCase(label.charAt(0)) + label.substring(1)
        : label;
  }
}
