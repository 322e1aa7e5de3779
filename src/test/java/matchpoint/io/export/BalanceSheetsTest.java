package matchpoint.io.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.print.PrinterException;
import java.awt.print.PrinterJob;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import matchpoint.diagram.Box;
import matchpoint.diagram.Drawing;
import matchpoint.diagram.HeatBalance;
import matchpoint.diagram.Ink;
import matchpoint.diagram.LabelLayout;
import matchpoint.diagram.Readings;
import matchpoint.diagram.Topology;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Connection;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.TitleBlock;
import matchpoint.io.Examples;
import matchpoint.matching.Matcher;
import matchpoint.testkit.Sketch;
import matchpoint.units.UnitSystem;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The pages are read back with PDFBox's text extraction, as a reader's program would. */
class BalanceSheetsTest {
  @TempDir Path folder;

  private PDDocument written(Flowsheet sheet, List<String> cases, UnitSystem units, Paper paper)
      throws IOException {
    new BalanceSheets(sheet, cases, units, paper).save(folder.resolve("sheet.pdf"));
    return Loader.loadPDF(Files.readAllBytes(folder.resolve("sheet.pdf")));
  }

  static List<String> examples() {
    return Examples.names();
  }

  @ParameterizedTest
  @MethodSource("examples")
  void noLettersOverlapOrLeaveThePageAndEveryStreamHasItsCross(String name) throws IOException {
    Flowsheet sheet = Examples.load(name);
    List<String> cases = sheet.cases().stream().map(Case::name).toList();
    int pick = examples().indexOf(name);
    for (Paper paper :
        Boolean.getBoolean("allPapers")
            ? List.of(Paper.values())
            : List.of(List.of(Paper.values()).get(pick % 4))) {
      UnitSystem units =
          List.of(UnitSystem.values())
              .get((pick + paper.label().length()) % UnitSystem.values().length);
      try (PDDocument document = written(sheet, cases, units, paper)) {
        assertThat(document.getNumberOfPages()).isEqualTo(cases.size());
        for (int page = 1; page <= cases.size(); page++) {
          assertApart(letters(document, page), paper, cases.get(page - 1));
        }
      }
    }
    Drawing drawing = Drawing.of(sheet);
    Matcher matcher = new Matcher();
    for (String each : cases) {
      Readings readings = Readings.of(sheet, each, matcher.solve(sheet, each));
      for (UnitSystem units : List.of(UnitSystem.METRIC, UnitSystem.SI, UnitSystem.US)) {
        assertThat(
                new HeatBalance(
                        drawing,
                        readings,
                        new HeatBalance.Style(units, true, true, Ink.TEXT),
                        LabelLayout.NONE)
                    .labels())
            .as("%s in %s", each, units)
            .containsKeys(
                new Topology(sheet).streams().stream().map(Connection::id).toArray(String[]::new));
      }
    }
  }

  private static void assertApart(List<Box> letters, Paper paper, String page) {
    Box printable = Box.at(0, 0, paper.width, paper.height).grown(-20);
    letters.sort(Comparator.comparingDouble(Box::top));
    for (int i = 0; i < letters.size(); i++) {
      Box letter = letters.get(i);
      boolean clear = printable.contains(letter);
      for (int j = i + 1; j < letters.size() && letters.get(j).top() < letter.bottom(); j++) {
        clear &= !letter.overlaps(letters.get(j));
      }
      assertThat(clear).as("%s on %s, %s", letter, paper, page).isTrue();
    }
  }

  private static List<Box> letters(PDDocument document, int page) throws IOException {
    List<Box> boxes = new ArrayList<>();
    PDFTextStripper reader =
        new PDFTextStripper() {
          @Override
          protected void processTextPosition(TextPosition letter) {
            double size = letter.getFontSize();
            boxes.add(
                Box.at(letter.getX(), letter.getY() - 0.75 * size, letter.getWidth(), 0.95 * size)
                    .grown(-0.02 * size));
          }
        };
    reader.setStartPage(page);
    reader.setEndPage(page);
    reader.getText(document);
    return boxes;
  }

  @Test
  void theTextIsRealTextAndNothingIsAPicture() throws IOException {
    Flowsheet sheet =
        Examples.load("steam-simple")
            .withTitleBlock(
                new TitleBlock("Müller (Süd) Δη 15 °C \\ Łódź", "José 李", "1 März", "B"));
    try (PDDocument document =
        written(sheet, List.of("sliding"), UnitSystem.METRIC, Paper.LETTER)) {
      assertThat(new PDFTextStripper().getText(document))
          .contains(
              "Müller (Süd) Δη 15 °C \\ Łódź",
              "José 李",
              "1 März",
              "sliding",
              "Operation",
              "p [bar]",
              "Net power");
      assertThat(document.getPage(0).getResources().getXObjectNames()).isEmpty();
      assertThat(document.getPage(0).getMediaBox().getWidth()).isEqualTo(11 * 72f);
    }
  }

  @Test
  void anImpossiblePointSaysSoAndLongTextsStillFit() throws IOException {
    Flowsheet sheet =
        Sketch.edit(Examples.load("combined-cycle"), Case.DESIGN, "evaporator.pinch=-5 K")
            .withTitleBlock(new TitleBlock("long name ".repeat(300), "x".repeat(900), "", ""));
    try (PDDocument document = written(sheet, List.of(Case.DESIGN), UnitSystem.METRIC, Paper.A4)) {
      assertThat(new PDFTextStripper().getText(document)).contains("Not solved", "Error");
      assertApart(letters(document, 1), Paper.A4, Case.DESIGN);
    }
  }

  @Test
  void aPrinterGetsOnePageForEachCase() throws PrinterException {
    ByteArrayOutputStream spool = new ByteArrayOutputStream();
    PrinterJob job = PrinterJob.getPrinterJob();
    job.setPrintService(
        PrinterJob.lookupStreamPrintServices("application/postscript")[0].getPrintService(spool));
    new BalanceSheets(
            Examples.load("steam-simple"),
            List.of(Case.DESIGN, "sliding"),
            UnitSystem.METRIC,
            Paper.A4)
        .print(job);
    assertThat(
            spool
                .toString(StandardCharsets.ISO_8859_1)
                .lines()
                .filter(line -> line.startsWith("%%Page:")))
        .hasSize(2);
  }
}
