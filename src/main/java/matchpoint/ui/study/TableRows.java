package matchpoint.ui.study;

import atlantafx.base.theme.Styles;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Button;
import matchpoint.flowsheet.Study;
import matchpoint.flowsheet.TableLayout;
import matchpoint.io.InputException;
import matchpoint.io.table.Preview;
import matchpoint.io.table.TableFile;
import matchpoint.ui.state.Document;
import matchpoint.ui.widget.Dialogs;
import matchpoint.ui.widget.FilePicker;
import matchpoint.ui.widget.Widgets;

/** The part of a study's form that chooses its table and maps the columns. */
final class TableRows {
  private final Document document;
  private final Dialogs dialogs;
  private final FilePicker picker;

  TableRows(Document document, Dialogs dialogs, FilePicker picker) {
    this.document = document;
    this.dialogs = dialogs;
    this.picker = picker;
  }

  /** The supplier gives the study as it is when a button is pressed. */
  List<Node> of(Supplier<Study> current, Consumer<Study> changed) {
    Study study = current.get();
    boolean readings = study.kind() == Study.Kind.RECONCILIATION;
    Button columns =
        Widgets.button(
            readings ? "Sheet…" : "Columns…",
            () -> mapColumns(current.get()).ifPresent(changed),
            Styles.SMALL);
    columns.setId("study-columns");
    Widgets.show(columns, !readings || study.table().toLowerCase(Locale.ROOT).endsWith(".xlsx"));
    List<Node> rows =
        new ArrayList<>(
            List.of(
                Widgets.label(
                    readings
                        ? "Readings"
                        : study.kind() == Study.Kind.TABLE ? "Operating points" : "Log",
                    "section-heading"),
                Widgets.paragraph(
                    study.table()
                        + (study.layout().sheet().isEmpty()
                            ? ""
                            : ", sheet " + study.layout().sheet())),
                Widgets.row(
                    6,
                    Widgets.button(
                        "Choose File…",
                        () ->
                            askFile()
                                .ifPresent(
                                    file ->
                                        changed.accept(
                                            current
                                                .get()
                                                .withTable(file)
                                                .withLayout(
                                                    new TableLayout(
                                                        "",
                                                        current.get().layout().columns(),
                                                        current.get().layout().measured())))),
                        Styles.SMALL),
                    columns)));
    study
        .layout()
        .columns()
        .forEach(
            each ->
                rows.add(
                    Widgets.paragraph(each.heading() + " gives " + each.path(), "inspector-help")));
    study
        .layout()
        .measured()
        .forEach(
            each ->
                rows.add(
                    Widgets.paragraph(
                        each.heading() + " is compared with " + each.path(), "inspector-help")));
    if (study.layout().columns().isEmpty() && study.kind() != Study.Kind.CALIBRATION) {
      rows.add(
          Widgets.paragraph(
              readings
                  ? "CSV or xlsx, headed path, value and uncertainty. An uncertainty is the half-width at 95 %."
                  : "CSV or xlsx, with headings such as ambient.temperature [°C] or with its own, or an EPW or TMY3 weather year. A column of times or durations gives totals.",
              "inspector-help"));
    }
    return rows;
  }

  /**
   * Relative to the flowsheet where it lies beside or below it, so that the two can move together.
   */
  Optional<String> askFile() {
    Path folder = document.folder().toAbsolutePath();
    return picker
        .toOpenTable()
        .map(Path::toAbsolutePath)
        .map(
            file ->
                document.origin().file() != null && file.startsWith(folder)
                    ? folder.relativize(file).toString().replace(File.separatorChar, '/')
                    : file.toString());
  }

  /**
   * Whether a new study can do nothing until its columns are mapped. A file that cannot be read is
   * left to its run to report.
   */
  boolean needsMapping(Study study) {
    try {
      return study.kind().readsTable()
          && study.kind() != Study.Kind.RECONCILIATION
          && Preview.of(TableFile.of(study, document.folder()), document.sheet(), study.layout())
              .columns()
              .stream()
              .allMatch(each -> each.path().isEmpty() || study.kind() == Study.Kind.CALIBRATION);
    } catch (InputException unreadable) {
      return false;
    }
  }

  /** Empty when the user cancels. */
  Optional<Study> mapColumns(Study study) {
    try {
      return new ColumnDialog(
              dialogs, document.sheet(), study, TableFile.of(study, document.folder()))
          .ask()
          .map(study::withLayout);
    } catch (InputException unreadable) {
      dialogs.tell("The table cannot be read.", unreadable.getMessage());
      return Optional.empty();
    }
  }
}
