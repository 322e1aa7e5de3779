package matchpoint.io.export;

import java.nio.charset.StandardCharsets;
import java.util.List;
import matchpoint.io.CsvText;
import matchpoint.units.Numbers;

/** Rows under headings. A cell is a {@link Number}, of which NaN is shown blank, or else text. */
public record Table(String title, List<String> headings, List<List<Object>> rows) {

  /** What is left of a zero after solving. */
  private static final double NOISE = 1e-8;

  /** A cell for people to read. */
  public static String text(Object cell) {
    return cell instanceof Number number
        ? Double.isFinite(number.doubleValue())
            ? Numbers.format(Math.abs(number.doubleValue()) < NOISE ? 0 : number.doubleValue(), 5)
            : ""
        : cell.toString();
  }

  static Table ofSentences(String title, List<String> sentences) {
    return new Table(
        title, List.of(title), sentences.stream().map(each -> List.<Object>of(each)).toList());
  }

  /** With a byte-order mark, by which spreadsheets know UTF-8. */
  byte[] csv() {
    StringBuilder text = new StringBuilder("\uFEFF").append(CsvText.line(headings));
    rows.forEach(row -> text.append(CsvText.line(row)));
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }
}
