package matchpoint.io.export;

import java.awt.print.PrinterException;
import java.awt.print.PrinterJob;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import matchpoint.diagram.Drawing;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.TitleBlock;
import matchpoint.io.InputException;
import matchpoint.io.TextFiles;
import matchpoint.matching.Matcher;
import matchpoint.matching.Result;
import matchpoint.units.UnitSystem;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.printing.PDFPageable;

/** Heat-balance diagrams to hand in: a vector PDF with one page for each case. */
public final class BalanceSheets {
  private final Flowsheet sheet;
  private final UnitSystem units;
  private final Paper paper;
  private final Map<String, Result> results = new LinkedHashMap<>();

  /** Solves the cases. */
  public BalanceSheets(Flowsheet sheet, List<String> cases, UnitSystem units, Paper paper) {
    this.sheet = sheet;
    this.units = units;
    this.paper = paper;
    Matcher matcher = new Matcher();
    cases.forEach(name -> results.put(name, matcher.solve(sheet, name)));
  }

  /** By case, in the order of the pages. */
  public Map<String, Result> results() {
    return Collections.unmodifiableMap(results);
  }

  /**
   * Replaces the file in one step.
   *
   * @throws InputException when it cannot be written
   */
  public void save(Path file) {
    TextFiles.write(file, pdf());
  }

  /**
   * Prints on the job's printer. The job asks for the sheet's own size of paper.
   *
   * @throws InputException when the printer fails
   */
  public void print(PrinterJob job) {
    try (PDDocument document = Loader.loadPDF(pdf())) {
      job.setJobName(titleBlock().project());
      job.setPageable(new PDFPageable(document));
      job.print();
    } catch (PrinterException failed) {
      throw new InputException("the printer reports: " + failed.getMessage());
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  private byte[] pdf() {
    try (PDDocument document = new PDDocument()) {
      Typeface typeface = new Typeface(document);
      Drawing drawing = Drawing.of(sheet);
      TitleBlock block = titleBlock();
      for (Map.Entry<String, Result> each : results.entrySet()) {
        String page = (document.getNumberOfPages() + 1) + " of " + results.size();
        PdfPage.add(
            document,
            typeface,
            paper,
            new SheetLayout(
                    typeface,
                    paper,
                    new SheetLayout.Content(
                        sheet, drawing, each.getKey(), each.getValue(), units, block, page))
                .marks());
      }
      document.getDocumentInformation().setTitle(block.project());
      document.getDocumentInformation().setAuthor(block.author());
      document.getDocumentInformation().setCreator("Matchpoint");
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      document.save(bytes);
      return bytes.toByteArray();
    } catch (IOException inMemory) {
      throw new UncheckedIOException(inMemory);
    }
  }

  private TitleBlock titleBlock() {
    TitleBlock typed = sheet.titleBlock();
    return new TitleBlock(
        Stream.of(typed.project(), sheet.title(), "Heat balance")
            .filter(text -> !text.isBlank())
            .findFirst()
            .orElseThrow(),
        typed.author(),
        typed.date().isBlank() ? LocalDate.now(ZoneId.systemDefault()).toString() : typed.date(),
        typed.revision());
  }
}
