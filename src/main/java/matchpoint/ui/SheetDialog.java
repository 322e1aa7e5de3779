package matchpoint.ui;

import java.awt.print.PrinterException;
import java.awt.print.PrinterJob;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javax.print.PrintService;
import javax.print.PrintServiceLookup;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.TitleBlock;
import matchpoint.io.InputException;
import matchpoint.io.export.BalanceSheets;
import matchpoint.io.export.Paper;
import matchpoint.ui.plot.Exports;
import matchpoint.ui.state.Document;
import matchpoint.ui.state.Workspace;
import matchpoint.ui.widget.Choice;
import matchpoint.ui.widget.Dialogs;
import matchpoint.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/**
 * Asks for the title block, the paper and the cases of the heat-balance sheets, and saves or prints
 * them.
 */
final class SheetDialog {
  private static final String PAPER = "sheet.paper";
  private static final String ALL_CASES = "All cases, one page each";
  private static final String THIS_CASE = "The point in view";

  private final Workspace workspace;
  private final Document document;
  private final Dialogs dialogs;
  private final GridPane form = new GridPane(12, 8);
  private final TextField project;
  private final TextField author;
  private final TextField date;
  private final TextField revision;
  private final Choice<Paper> paper = new Choice<>(Paper::label, picked -> {});
  private final Choice<String> pages = new Choice<>(text -> text, picked -> {});

  SheetDialog(Workspace workspace, Dialogs dialogs) {
    this.workspace = workspace;
    this.dialogs = dialogs;
    document = workspace.document();
    TitleBlock block = document.sheet().titleBlock();
    project = field("Project", block.project(), document.sheet().title());
    author = field("Author", block.author(), "");
    date = field("Date", block.date(), "Today");
    revision = field("Revision", block.revision(), "");
    List<Paper> papers = List.of(Paper.values());
    paper.present(
        papers,
        papers.get(
            Math.floorMod(
                (int) workspace.settings().number(PAPER, papers.indexOf(Paper.A3)),
                papers.size())));
    pages.present(List.of(ALL_CASES, THIS_CASE), document.isExploring() ? THIS_CASE : ALL_CASES);
    row("Paper", paper);
    row("Pages", pages);
  }

  void export(Exports exports) {
    ask("Heat-balance sheet", "Save PDF…")
        .ifPresent(
            sheets ->
                exports.save("heat balance", List.of("pdf"), file -> sheets.get().save(file)));
  }

  /** The system's printers are looked up, and the pages sent, off the UI thread. */
  void print() {
    System.setProperty("java.awt.headless", "true");
    inBackground(
        () -> {
          List<PrintService> printers = List.of(PrinterJob.lookupPrintServices());
          PrintService usual = PrintServiceLookup.lookupDefaultPrintService();
          Platform.runLater(() -> printOn(printers, usual));
        });
  }

  private void printOn(List<PrintService> printers, @Nullable PrintService usual) {
    if (printers.isEmpty()) {
      dialogs.tell(
          "This computer has no printer set up.",
          "File > Heat-Balance Sheet saves the same pages as a PDF.");
      return;
    }
    Choice<PrintService> printer = new Choice<>(PrintService::getName, picked -> {});
    printer.present(printers, usual == null ? printers.get(0) : usual);
    row("Printer", printer);
    ask("Print heat-balance sheets", "Print")
        .ifPresent(
            sheets -> {
              PrintService chosen = printer.getValue();
              inBackground(
                  () -> {
                    try {
                      PrinterJob job = PrinterJob.getPrinterJob();
                      job.setPrintService(chosen);
                      sheets.get().print(job);
                      Platform.runLater(() -> workspace.say("Sent to " + chosen.getName()));
                    } catch (PrinterException | InputException failed) {
                      Platform.runLater(
                          () ->
                              dialogs.tell(
                                  "The sheets could not be printed on " + chosen.getName() + ".",
                                  failed.getMessage()));
                    }
                  });
            });
  }

  private void inBackground(Runnable work) {
    Thread thread = new Thread(work, "print");
    thread.setUncaughtExceptionHandler((source, fault) -> dialogs.reportFault(fault));
    thread.start();
  }

  /**
   * Keeps the title block in the flowsheet. The cases are solved only when the sheets are asked
   * for.
   */
  private Optional<Supplier<BalanceSheets>> ask(String title, String verb) {
    ButtonType accept = new ButtonType(verb, ButtonBar.ButtonData.OK_DONE);
    Platform.runLater(project::requestFocus);
    if (dialogs
        .create(title, form, accept, Dialogs.CANCEL)
        .showAndWait()
        .filter(accept::equals)
        .isEmpty()) {
      return Optional.empty();
    }
    document.edit(
        "Change Title Block",
        document
            .viewed()
            .withTitleBlock(
                new TitleBlock(
                    project.getText().strip(),
                    author.getText().strip(),
                    date.getText().strip(),
                    revision.getText().strip())));
    Paper size = paper.getValue();
    workspace.settings().putNumber(PAPER, paper.getItems().indexOf(size));
    Flowsheet sheet = document.viewed();
    List<String> cases =
        pages.getValue().equals(THIS_CASE)
            ? List.of(document.viewedCase().name())
            : document.sheet().cases().stream().map(Case::name).toList();
    UnitSystem units = workspace.settings().units();
    return Optional.of(() -> new BalanceSheets(sheet, cases, units, size));
  }

  private TextField field(String name, String text, String whenEmpty) {
    TextField field = new TextField(text);
    field.setPromptText(whenEmpty);
    row(name, field);
    return field;
  }

  private void row(String name, Control control) {
    Label label = new Label(name);
    label.setLabelFor(control);
    control.setId("sheet-" + name.toLowerCase(Locale.ROOT));
    control.setPrefWidth(340);
    form.addRow(form.getRowCount(), label, control);
  }
}
