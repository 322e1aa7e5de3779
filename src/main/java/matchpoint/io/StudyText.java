package matchpoint.io;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import matchpoint.flowsheet.Column;
import matchpoint.flowsheet.Search;

/** The parts of a study that are one line of text, alike on the command line and in a file. */
public final class StudyText {
  private static final Pattern COLUMN = Pattern.compile("(.+)=([^=]+?) *(?:\\[([^\\[]*)])? *");
  private static final Pattern CONSTRAINT = Pattern.compile("(.+)(>=|<=|≥|≤)(.+)");
  private static final String NUMBER = "[-+]?[\\d.,]+([eE][-+]?\\d+)?";

  private StudyText() {}

  /**
   * Reads {@code HEADING=PATH [unit]}.
   *
   * @throws InputException with the cause alone
   */
  public static Column column(String text) {
    Matcher parts = COLUMN.matcher(text);
    if (!parts.matches() || parts.group(1).isBlank()) {
      throw new InputException(
          "expected HEADING=PATH [unit], such as \"AT=ambient.temperature [degC]\"");
    }
    return new Column(
        parts.group(1).strip(),
        parts.group(2).strip(),
        Objects.requireNonNullElse(parts.group(3), "").strip());
  }

  public static String of(Column column) {
    return column.heading()
        + "="
        + column.path()
        + (column.unit().isEmpty() ? "" : " [" + column.unit() + "]");
  }

  /**
   * Reads {@code PATH>=VALUE} or {@code PATH<=VALUE}.
   *
   * @throws InputException with the cause alone
   */
  public static Search.Constraint constraint(String text) {
    Matcher parts = CONSTRAINT.matcher(text);
    if (!parts.matches()) {
      throw new InputException(
          "expected PATH>=VALUE or PATH<=VALUE, in quotes, such as \"exhaust.quality>=88 %\"");
    }
    return new Search.Constraint(
        parts.group(1).strip(), parts.group(2).matches(">=|≥"), parts.group(3).strip());
  }

  /**
   * Reads {@code PATH=FROM:TO}. In {@code 60:110kg/s}, the one unit serves both ends.
   *
   * @throws InputException with the cause alone
   */
  public static Search.Bounds bounds(String text) {
    int split = text.lastIndexOf('=');
    String[] ends = text.substring(split + 1).split(":", -1);
    if (split < 1 || ends.length != 2) {
      throw new InputException("expected PATH=FROM:TO, such as liveSteam.pressure=20bar:80bar");
    }
    String from = ends[0].strip();
    String to = ends[1].strip();
    return new Search.Bounds(
        text.substring(0, split).strip(),
        from.matches(NUMBER) && to.matches(NUMBER + ".*")
            ? from + to.replaceFirst(NUMBER, "")
            : from,
        to);
  }
}
