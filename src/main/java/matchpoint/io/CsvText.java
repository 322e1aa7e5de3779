package matchpoint.io;

import java.util.List;
import java.util.regex.Pattern;

/** Writes CSV in which a spreadsheet takes no text for a formula. */
public final class CsvText {
  private static final Pattern SPECIAL = Pattern.compile("[,;\\t\"\\r\\n]");

  private CsvText() {}

  /** One line. A cell is a {@link Number}, of which NaN is left blank, or else text. */
  public static String line(List<?> cells) {
    StringBuilder line = new StringBuilder(16 * cells.size());
    for (Object cell : cells) {
      if (!(cell instanceof Number number)) {
        line.append(quoted(inert(cell.toString())));
      } else if (Double.isFinite(number.doubleValue())) {
        Digits.append(line, number.doubleValue());
      }
      line.append(',');
    }
    line.setLength(Math.max(0, line.length() - 1));
    return line.append('\n').toString();
  }

  /** Semicolons and tabs are quoted too, as a spreadsheet may split at them. */
  private static String quoted(String text) {
    return SPECIAL.matcher(text).find() ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }

  /** Text that could start a formula gets an apostrophe before it. */
  public static String inert(String text) {
    String bare = text.stripLeading();
    return !bare.isEmpty() && "=+-@".indexOf(bare.charAt(0)) >= 0 ? "'" + text : text;
  }
}
