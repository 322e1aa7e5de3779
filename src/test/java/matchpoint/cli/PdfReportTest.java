package matchpoint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import matchpoint.io.Examples;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PdfReportTest {
  @TempDir Path folder;
  private final StringWriter errors = new StringWriter();

  private int report(String output, String... more) {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "report",
                "flowsheets/steam-simple.json",
                "--output",
                folder.resolve(output).toString()));
    arguments.addAll(List.of(more));
    PrintWriter err = new PrintWriter(errors);
    int code =
        Commands.run(arguments, new Console(new PrintWriter(new StringWriter()), err, false));
    err.flush();
    return code;
  }

  @Test
  void everyCaseGetsAPageUnlessOneIsNamed() throws IOException {
    assertThat(report("all.pdf")).isZero();
    assertThat(report("one.pdf", "--case", "design", "--paper", "tabloid", "--units", "us_btu"))
        .isZero();
    try (PDDocument all = Loader.loadPDF(folder.resolve("all.pdf").toFile());
        PDDocument one = Loader.loadPDF(folder.resolve("one.pdf").toFile())) {
      assertThat(all.getNumberOfPages()).isEqualTo(Examples.load("steam-simple").cases().size());
      assertThat(one.getNumberOfPages()).isOne();
      assertThat(one.getPage(0).getMediaBox().getWidth()).isEqualTo(17 * 72f);
      assertThat(new PDFTextStripper().getText(one)).contains("MMBtu/h", " MW");
    }
  }

  @Test
  void aCaseThatDoesNotSolveIsNamedAndFailsTheCommand() {
    assertThat(report("bad.pdf", "--set", "plant.netPower=1 MW")).isOne();
    assertThat(errors.toString()).contains("design");
  }

  @Test
  void paperIsRefusedForOtherFormats() {
    assertThat(report("page.html", "--paper", "a4")).isEqualTo(2);
    assertThat(errors.toString()).contains("--paper");
  }
}
