package matchpoint.ui.study;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.geometry.HPos;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import matchpoint.component.ValueSpec;
import matchpoint.diagram.plot.Plot;
import matchpoint.flowsheet.Study;
import matchpoint.io.Searches;
import matchpoint.io.export.Answer;
import matchpoint.io.export.Table;
import matchpoint.matching.Finding;
import matchpoint.matching.Inputs;
import matchpoint.study.search.Given;
import matchpoint.study.search.Step;
import matchpoint.ui.plot.ChartView;
import matchpoint.ui.plot.Exports;
import matchpoint.ui.state.Workspace;
import matchpoint.ui.widget.Icon;
import matchpoint.ui.widget.Widgets;
import matchpoint.units.Quantity;
import matchpoint.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/**
 * What a search has come to: its progress while it runs, and then its verdict, findings, tables and
 * plots.
 */
final class SearchResults extends ScrollPane {
  private final Workspace workspace;
  private final Label headline = Widgets.paragraph("", "inspector-title");
  private final Button apply = Widgets.rigid(Widgets.button("Apply", this::apply, Styles.ACCENT));
  private final VBox details = new VBox(6);
  private final PlotGrid plots;
  private Study study = Study.of(Study.Kind.OPTIMISATION);
  private @Nullable SearchRun run;

  SearchResults(Workspace workspace, Exports exports) {
    this.workspace = workspace;
    plots = new PlotGrid(() -> new ChartView(workspace, exports, true));
    headline.setId("search-headline");
    apply.setId("search-apply");
    Widgets.explain(
        apply,
        "Writes the values that were found into the flowsheet, as one edit that can be undone.");
    VBox text = new VBox(8, Widgets.row(12, Widgets.growing(headline), apply), details);
    text.setPadding(new Insets(12, 14, 4, 14));
    setContent(new VBox(text, plots));
    setFitToWidth(true);
  }

  void show(Study shown, SearchRun current) {
    study = shown;
    run = current;
    paint();
  }

  void paint() {
    SearchRun current = run;
    if (current == null) {
      return;
    }
    UnitSystem units = workspace.settings().units();
    Answer answer = current.answer().orElse(null);
    Widgets.show(apply, answer != null && !answer.edits().isEmpty());
    apply.setText(
        study.kind() == Study.Kind.CALIBRATION
            ? "Apply Fit"
            : study.kind() == Study.Kind.OPTIMISATION ? "Apply Optimum" : "Apply to Case");
    details.getChildren().clear();
    if (answer != null) {
      headline.setText(answer.headline(units));
      answer.findings().forEach(finding -> details.getChildren().add(line(finding)));
      answer
          .tables(units)
          .forEach(
              table ->
                  details
                      .getChildren()
                      .addAll(Widgets.label(table.title(), "section-heading"), grid(table)));
      plots.show(answer.plots());
      return;
    }
    Optional<String> lack = Searches.lack(study);
    boolean refused = !current.problem().isEmpty();
    headline.setText(
        lack.orElse(
            current.isRunning()
                ? "Searching…"
                : refused ? "The study cannot run." : "Cancelled. The flowsheet is as it was."));
    if (refused && lack.isEmpty()) {
      details.getChildren().add(line(Finding.error(current.problem())));
    }
    List<Step> steps = current.steps();
    plots.show(
        steps.stream().allMatch(step -> Double.isNaN(step.merit()))
            ? List.of()
            : List.of(Answer.progress(merit(), steps)));
  }

  private Plot.Axis merit() {
    String goal = study.search().goal();
    return switch (study.kind()) {
      case CALIBRATION -> new Plot.Axis("RMS error, of the spread", Quantity.FRACTION);
      case RECONCILIATION -> new Plot.Axis("Objective", Quantity.NUMBER);
      default ->
          new Plot.Axis(
              goal + ", best so far",
              new Inputs(workspace.document().sheet())
                  .value(goal)
                  .map(ValueSpec::quantity)
                  .orElse(Quantity.NUMBER));
    };
  }

  private void apply() {
    Optional.ofNullable(run)
        .flatMap(SearchRun::answer)
        .ifPresent(
            answer -> {
              String name = apply.getText();
              workspace
                  .document()
                  .edit(name, Given.apply(answer.edits(), workspace.document().sheet()));
              workspace.say(
                  Widgets.counted(answer.edits().size(), "value was", "values were")
                      + " written into the flowsheet.");
            });
  }

  private Node line(Finding finding) {
    HBox line =
        Widgets.row(
            8,
            Icon.valueOf(finding.severity().name()).node(),
            Widgets.growing(Widgets.paragraph(finding.message())));
    if (!finding.elements().isEmpty()) {
      line.getChildren()
          .add(
              Icon.GO.button("Show it in the drawing", () -> workspace.reveal(finding.elements())));
    }
    return line;
  }

  private static Node grid(Table table) {
    GridPane grid = new GridPane();
    grid.setHgap(20);
    grid.setVgap(3);
    for (int column = 0; column < table.headings().size(); column++) {
      int place = column;
      ColumnConstraints alignment = new ColumnConstraints();
      alignment.setHalignment(
          table.rows().get(0).get(column) instanceof Number ? HPos.RIGHT : HPos.LEFT);
      grid.getColumnConstraints().add(alignment);
      grid.add(Widgets.label(table.headings().get(column), Styles.TEXT_MUTED), column, 0);
      IntStream.range(0, table.rows().size())
          .forEach(
              row -> {
                List<Object> cells = table.rows().get(row);
                Label cell = new Label(Table.text(cells.get(place)));
                grid.add(
                    cells.contains("suspect") || cells.contains("not met")
                        ? Widgets.styled(cell, Styles.DANGER)
                        : cell,
                    place,
                    row + 1);
              });
    }
    return grid;
  }
}
