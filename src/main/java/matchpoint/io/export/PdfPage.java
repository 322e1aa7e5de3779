package matchpoint.io.export;

import java.io.IOException;
import java.util.List;
import matchpoint.diagram.Ink;
import matchpoint.diagram.Mark;
import matchpoint.flowsheet.Point;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.documentinterchange.markedcontent.PDPropertyList;
import org.apache.pdfbox.pdmodel.graphics.color.PDColor;
import org.apache.pdfbox.pdmodel.graphics.color.PDDeviceRGB;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;

/** Writes marks, measured in points from the top left corner, as one vector page. */
final class PdfPage {
  /** How far the handles of a Bézier curve reach, to draw a quarter of a unit circle. */
  private static final float HANDLE = 0.5523f;

  /** Bold letters are the regular ones with an outline of this share of their size. */
  private static final float BOLD = 0.035f;

  private final PDPageContentStream pen;
  private final Typeface typeface;
  private final double height;

  private PdfPage(PDPageContentStream pen, Typeface typeface, double height) {
    this.pen = pen;
    this.typeface = typeface;
    this.height = height;
  }

  static void add(PDDocument document, Typeface typeface, Paper paper, List<Mark> marks)
      throws IOException {
    PDPage page = new PDPage(new PDRectangle((float) paper.width, (float) paper.height));
    document.addPage(page);
    try (PDPageContentStream pen = new PDPageContentStream(document, page)) {
      pen.setLineJoinStyle(1);
      PdfPage writer = new PdfPage(pen, typeface, paper.height);
      for (Mark mark : marks) {
        if (mark instanceof Mark.Line line) {
          writer.line(line);
        } else if (mark instanceof Mark.Disc disc) {
          writer.disc(disc);
        } else if (mark instanceof Mark.Text text) {
          writer.text(text);
        }
      }
    }
  }

  private void line(Mark.Line line) throws IOException {
    float width = (float) line.width();
    pen.setLineDashPattern(
        line.dashed() ? new float[] {3.3f * width, 2.5f * width} : new float[0], 0);
    choose(line.stroke(), line.width(), line.fill());
    for (int i = 0; i < line.points().size(); i++) {
      Point at = line.points().get(i);
      if (i == 0) {
        pen.moveTo((float) at.x(), up(at.y()));
      } else {
        pen.lineTo((float) at.x(), up(at.y()));
      }
    }
    finish(line.stroke(), line.fill());
  }

  private void disc(Mark.Disc disc) throws IOException {
    float x = (float) disc.centre().x();
    float y = up(disc.centre().y());
    float r = (float) disc.radius();
    float h = HANDLE * r;
    pen.setLineDashPattern(new float[0], 0);
    choose(disc.stroke(), disc.width(), disc.fill());
    pen.moveTo(x + r, y);
    pen.curveTo(x + r, y + h, x + h, y + r, x, y + r);
    pen.curveTo(x - h, y + r, x - r, y + h, x - r, y);
    pen.curveTo(x - r, y - h, x - h, y - r, x, y - r);
    pen.curveTo(x + h, y - r, x + r, y - h, x + r, y);
    finish(disc.stroke(), disc.fill());
  }

  private void text(Mark.Text text) throws IOException {
    String shown = typeface.printable(text.text());
    double share =
        switch (text.align()) {
          case START -> 0;
          case MIDDLE -> 0.5;
          case END -> 1;
        };
    pen.setLineDashPattern(new float[0], 0);
    choose(text.ink(), BOLD * text.size(), text.ink());
    // Searching and copying find the user's own characters, also where the font has none for them.
    boolean replaced = !shown.equals(text.text());
    if (replaced) {
      COSDictionary original = new COSDictionary();
      original.setString(COSName.ACTUAL_TEXT, text.text());
      pen.beginMarkedContent(COSName.getPDFName("Span"), PDPropertyList.create(original));
    }
    pen.beginText();
    pen.setFont(typeface.font, (float) text.size());
    pen.setRenderingMode(text.bold() ? RenderingMode.FILL_STROKE : RenderingMode.FILL);
    pen.newLineAtOffset(
        (float) (text.at().x() - share * typeface.width(shown, text.size())),
        up(text.at().y() + 0.35 * text.size()));
    pen.showText(shown);
    pen.endText();
    if (replaced) {
      pen.endMarkedContent();
    }
  }

  private void choose(Ink stroke, double width, Ink fill) throws IOException {
    pen.setLineWidth((float) width);
    pen.setStrokingColor(colour(stroke));
    pen.setNonStrokingColor(colour(fill));
  }

  private void finish(Ink stroke, Ink fill) throws IOException {
    if (fill == Ink.NONE) {
      pen.stroke();
    } else if (stroke == Ink.NONE) {
      pen.fill();
    } else {
      pen.closeAndFillAndStroke();
    }
  }

  private float up(double y) {
    return (float) (height - y);
  }

  private static PDColor colour(Ink ink) {
    int rgb = Integer.parseInt(ink.hex(false).substring(1, 7), 16);
    return new PDColor(
        new float[] {(rgb >> 16) / 255f, ((rgb >> 8) & 255) / 255f, (rgb & 255) / 255f},
        PDDeviceRGB.INSTANCE);
  }
}
