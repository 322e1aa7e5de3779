package matchpoint.io.export;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/**
 * The font of one PDF document: Liberation Sans, which PDFBox ships under the SIL Open Font
 * License.
 */
final class Typeface {
  private static final String RESOURCE =
      "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

  /** What is drawn for a character that the font lacks. */
  private static final String MISSING = "□";

  final PDType0Font font;

  /** In ems, by code point; NaN for those that the font lacks. */
  private final Map<Integer, Double> widths = new HashMap<>();

  Typeface(PDDocument document) throws IOException {
    try (InputStream bytes =
        Objects.requireNonNull(PDDocument.class.getResourceAsStream(RESOURCE))) {
      font = PDType0Font.load(document, bytes);
    }
  }

  /** The text in characters that the font has. */
  String printable(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC)
        .codePoints()
        .mapToObj(
            point ->
                Character.isWhitespace(point) || Character.isSpaceChar(point)
                    ? " "
                    : Double.isNaN(ems(point)) ? MISSING : Character.toString(point))
        .collect(Collectors.joining());
  }

  double width(String text, double size) {
    return size * printable(text).codePoints().mapToDouble(this::ems).sum();
  }

  /** Breaks at spaces, or else after a dot, or else anywhere. There is always one line. */
  List<String> wrap(String text, double size, double width) {
    List<String> lines = new ArrayList<>();
    String rest = text.strip().replaceAll("\\s+", " ");
    do {
      int end = 0;
      for (double used = 0; end < rest.length(); end = rest.offsetByCodePoints(end, 1)) {
        used += width(Character.toString(rest.codePointAt(end)), size);
        if (used > width && end > 0) {
          break;
        }
      }
      if (end < rest.length()) {
        int space = rest.lastIndexOf(' ', end);
        int dot = rest.lastIndexOf('.', end - 1) + 1;
        end = space > 0 ? space : dot > 0 ? dot : end;
      }
      lines.add(rest.substring(0, end));
      rest = rest.substring(end).strip();
    } while (!rest.isEmpty());
    return lines;
  }

  private double ems(int codePoint) {
    return widths.computeIfAbsent(
        codePoint,
        point -> {
          try {
            return Character.isISOControl(point)
                ? Double.NaN
                : font.getStringWidth(Character.toString(point)) / 1000.0;
          } catch (IllegalArgumentException noGlyph) {
            return Double.NaN;
          } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
          }
        });
  }
}
