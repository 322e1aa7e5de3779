package matchpoint.io;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;

/** Writes CSV in which a spreadsheet takes no text for a formula. */
public final class CsvText {
  private CsvText() {}

  /** One line. A cell is a {@link Number}, or else text. */
  public static String line(List<?> cells) {
    StringWriter text = new StringWriter();
    try (CsvWriter writer =
        CsvWriter.builder().lineDelimiter(LineDelimiter.LF).bufferSize(0).build(text)) {
      writer.writeRecord(
          cells.stream()
              .map(cell -> cell instanceof Number ? cell.toString() : inert(cell.toString()))
              .toList());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /** Text that could start a formula gets an apostrophe before it. */
  public static String inert(String text) {
    String bare = text.stripLeading();
    return !bare.isEmpty() && "=+-@".indexOf(bare.charAt(0)) >= 0 ? "'" + text : text;
  }
}
