package matchpoint.io.table;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The heading of one column.
 *
 * @param unit empty when it states none
 */
record Heading(int column, String text, String name, String unit) {
  private static final Pattern WITH_UNIT =
      Pattern.compile("(.+?) *(?:\\[([^\\[]*)]|\\(([^.]*)\\))");
  private static final int LONGEST = 300;
  private static final int MOST_QUOTED = 12;

  static Heading of(int column, String text) {
    String bare = text.replaceFirst("^['#] *", "");
    Matcher parts = WITH_UNIT.matcher(bare);
    return bare.length() < LONGEST && parts.matches()
        ? new Heading(
            column,
            text,
            parts.group(1),
            Objects.requireNonNullElse(parts.group(2), parts.group(3)).strip())
        : new Heading(column, text, bare, "");
  }

  /** What is left of a name when case, spaces and other joiners are ignored. */
  static String key(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replaceAll("[ _-]", "");
  }

  Heading withUnit(String symbol) {
    return new Heading(
        column, text, name, symbol.replaceAll("^\\[(.*)]$|^\\((.*)\\)$", "$1$2").strip());
  }

  String place(int row) {
    return "Row " + row + ", column " + (column + 1) + (text.isEmpty() ? "" : " (" + name + ")");
  }

  /** The first few, for a message. */
  static String quoted(List<String> names) {
    return names.stream()
        .limit(MOST_QUOTED)
        .map(name -> "\"" + name.substring(0, Math.min(name.length(), 60)) + "\"")
        .collect(Collectors.joining(", ", "", names.size() > MOST_QUOTED ? " and more" : ""));
  }

  /** How closely a user's name for it fits: 3 as written, 2 without the unit, 1 loosely, or 0. */
  int fit(String wanted) {
    return text.equals(wanted)
        ? 3
        : name.equals(wanted)
            ? 2
            : text.length() < LONGEST
                    && (key(name).equals(key(wanted)) || key(text).equals(key(wanted)))
                ? 1
                : 0;
  }
}
