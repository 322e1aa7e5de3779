package matchpoint.io.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import matchpoint.component.Names;
import matchpoint.component.Severity;
import matchpoint.diagram.Box;
import matchpoint.diagram.Ink;
import matchpoint.diagram.Mark;
import matchpoint.diagram.Shown;
import matchpoint.flowsheet.Point;
import matchpoint.flowsheet.TitleBlock;
import matchpoint.flowsheet.ValuePath;
import matchpoint.matching.Field;
import matchpoint.matching.Finding;
import matchpoint.matching.OperatingLine;
import matchpoint.matching.Result;
import matchpoint.matching.Status;
import matchpoint.units.UnitSystem;

/**
 * The summary, operating table, warnings and title block of one sheet, set in a column of one
 * width.
 */
final class SheetText {
  /**
   * Marks that stay together, with their top left corner at the origin.
   *
   * @param heading whether it must not end a column
   * @param repeated the headings that stand above it if it starts a column
   */
  record Strip(List<Mark> marks, double height, boolean heading, List<Strip> repeated) {
    Strip(List<Mark> marks, double height, boolean heading) {
      this(marks, height, heading, List.of());
    }

    Strip under(Strip... headings) {
      return new Strip(marks, height, heading, List.of(headings));
    }
  }

  /** One cell of a row, and the share of the column that it takes. */
  private record Cell(String text, double share, Ink ink, boolean bold) {}

  private static final int MOST_LINES = 120;
  private static final int MOST_FINDINGS = 30;
  private static final int LONGEST_TEXT = 600;
  private static final List<String> TOTALS =
      List.of(
          "netPower",
          "grossPower",
          "auxiliaryPower",
          "heatInput",
          "efficiency",
          "heatRate",
          "fuelFlow",
          "boilerEfficiency",
          "recoveryEfficiency");

  private final Typeface typeface;
  private final double size;
  private final double width;

  /** Both are in points. */
  SheetText(Typeface typeface, double size, double width) {
    this.typeface = typeface;
    this.size = size;
    this.width = width;
  }

  List<Strip> body(Result result, UnitSystem units, boolean withReasons) {
    List<Strip> strips = new ArrayList<>(summary(result, units));
    List<Finding> findings = result.findings();
    strips.add(heading("Warnings and notes"));
    findings.stream()
        .limit(MOST_FINDINGS)
        .forEach(each -> strips.add(finding(each).under(heading("Warnings and notes, continued"))));
    if (findings.isEmpty() || findings.size() > MOST_FINDINGS) {
      strips.add(remark(findings.isEmpty() ? "None." : rest(findings.size() - MOST_FINDINGS)));
    }
    List<OperatingLine> lines = result.operation();
    Strip headings = operation(Ink.MUTED, withReasons, "Holds", "At", "By moving", "Because");
    if (!lines.isEmpty()) {
      strips.add(heading("Operation"));
      strips.add(new Strip(headings.marks(), headings.height(), true));
    }
    lines.stream()
        .limit(MOST_LINES)
        .forEach(
            line ->
                strips.add(
                    operation(
                            Ink.TEXT,
                            withReasons,
                            line.holds(),
                            result.heldAt(line, units.forValue(line.holds())),
                            line.moves().orElse(""),
                            line.because())
                        .under(heading("Operation, continued"), headings)));
    if (lines.size() > MOST_LINES) {
      strips.add(remark(rest(lines.size() - MOST_LINES)));
    }
    return strips;
  }

  private static String rest(int count) {
    return "And " + count + " more, which the HTML report lists.";
  }

  private List<Strip> summary(Result result, UnitSystem units) {
    Ink ink = result.status() == Status.SOLVED ? Ink.TEXT : Ink.ERROR;
    List<Cell> cells = new ArrayList<>();
    Stream<Field> totals =
        result.fields(ValuePath.PLANT).stream()
            .filter(
                field ->
                    TOTALS.contains(field.spec().name())
                        || result.values().getOrDefault(field.path(), 0.0) != 0);
    for (Field field : Stream.concat(totals, result.fields(ValuePath.AMBIENT).stream()).toList()) {
      double si = result.values().getOrDefault(field.path(), Double.NaN);
      if (Double.isFinite(si)) {
        boolean ambient = ValuePath.element(field.path()).equals(ValuePath.AMBIENT);
        cells.add(
            new Cell(
                ambient
                    ? "Ambient " + Names.inSentence(field.spec().label())
                    : field.spec().label(),
                0.29,
                Ink.MUTED,
                false));
        cells.add(
            new Cell(
                Shown.amount(si, field.spec().quantity(), units.forValue(field.path())),
                0.21,
                ink,
                false));
      }
    }
    List<Strip> strips = new ArrayList<>(List.of(heading("Summary")));
    for (int i = 0; i < cells.size(); i += 4) {
      strips.add(row(size, cells.subList(i, Math.min(cells.size(), i + 4))));
    }
    if (cells.isEmpty()) {
      strips.add(remark("There are no results."));
    }
    return strips;
  }

  private Strip finding(Finding finding) {
    Ink ink =
        switch (finding.severity()) {
          case ERROR -> Ink.ERROR;
          case WARNING -> Ink.WARNING;
          case INFO -> Ink.MUTED;
        };
    String kind =
        finding.severity() == Severity.INFO
            ? "Note"
            : Names.label(finding.severity().name().toLowerCase(Locale.ROOT));
    return row(
        size,
        List.of(
            new Cell(kind, 0.13, ink, true), new Cell(finding.message(), 0.87, Ink.TEXT, false)));
  }

  private Strip operation(Ink ink, boolean withReason, String... texts) {
    double[] shares =
        withReason ? new double[] {0.29, 0.15, 0.25, 0.31} : new double[] {0.41, 0.22, 0.37};
    return row(
        size,
        IntStream.range(0, shares.length)
            .mapToObj(i -> new Cell(texts[i], shares[i], i == 3 ? Ink.MUTED : ink, false))
            .toList());
  }

  private Strip remark(String text) {
    return row(size, List.of(new Cell(text, 1, Ink.MUTED, false)));
  }

  private Strip heading(String text) {
    double rule = 2.3 * size;
    return new Strip(
        List.of(
            new Mark.Text(
                new Point(0, 1.4 * size), text, 1.1 * size, Mark.Align.START, Ink.TEXT, true),
            Mark.line(Ink.MUTED, 0.4, 0, rule, width, rule)),
        rule + 0.3 * size,
        true);
  }

  private Strip row(double letters, List<Cell> cells) {
    List<Mark> marks = new ArrayList<>();
    double leading = 1.2 * letters;
    double x = 0;
    int most = 1;
    for (Cell cell : cells) {
      String text =
          cell.text().length() > LONGEST_TEXT
              ? cell.text().substring(0, LONGEST_TEXT) + "…"
              : cell.text();
      List<String> lines = typeface.wrap(text, letters, cell.share() * width - 0.6 * size);
      for (int i = 0; i < lines.size(); i++) {
        marks.add(
            new Mark.Text(
                new Point(x, (i + 0.5) * leading),
                lines.get(i),
                letters,
                Mark.Align.START,
                cell.ink(),
                cell.bold()));
      }
      most = Math.max(most, lines.size());
      x += cell.share() * width;
    }
    return new Strip(marks, most * leading + 0.15 * letters, false);
  }

  /** The page is given as "2 of 5". */
  Strip titleBlock(TitleBlock block, String title, String caseName, Result result, String page) {
    long warnings =
        result.findings().stream().filter(each -> each.severity() == Severity.WARNING).count();
    boolean solved = result.status() == Status.SOLVED;
    String status =
        result.status().label()
            + (solved && warnings > 0
                ? ", " + warnings + (warnings == 1 ? " warning" : " warnings")
                : "");
    List<Strip> rows = new ArrayList<>();
    rows.add(
        boxed(1.35, List.of("Project"), List.of(new Cell(block.project(), 1, Ink.TEXT, true))));
    if (!title.isBlank() && !title.equals(block.project())) {
      rows.add(boxed(1.1, List.of("Plant"), List.of(plain(title, 1))));
    }
    rows.add(
        boxed(
            1.1,
            List.of("Case", "Status"),
            List.of(
                new Cell(caseName, 0.58, Ink.TEXT, true),
                new Cell(
                    status,
                    0.42,
                    !solved ? Ink.ERROR : warnings > 0 ? Ink.WARNING : Ink.TEXT,
                    !solved))));
    rows.add(
        boxed(
            1.1,
            List.of("Author", "Date", "Revision", "Sheet"),
            List.of(
                plain(block.author(), 0.35),
                plain(block.date(), 0.23),
                plain(block.revision(), 0.21),
                plain(page, 0.21))));
    List<Mark> marks = new ArrayList<>();
    double y = 0;
    for (Strip row : rows) {
      Point shift = new Point(0, y);
      row.marks().forEach(mark -> marks.add(mark.scaled(1, shift)));
      y += row.height();
    }
    return new Strip(marks, y, false);
  }

  private static Cell plain(String text, double share) {
    return new Cell(text, share, Ink.TEXT, false);
  }

  /** A row of framed fields, each with its caption in small letters. */
  private Strip boxed(double enlargement, List<String> captions, List<Cell> cells) {
    Strip texts = row(enlargement * size, cells);
    double height = texts.height() + 1.5 * size;
    List<Mark> marks = new ArrayList<>();
    double x = 0;
    for (int i = 0; i < cells.size(); i++) {
      marks.add(
          Mark.area(
              Box.at(x, 0, cells.get(i).share() * width, height).corners(),
              Ink.OUTLINE,
              0.6,
              Ink.PAPER));
      marks.add(
          Mark.text(
              x + 0.4 * size,
              0.7 * size,
              captions.get(i),
              0.8 * size,
              Mark.Align.START,
              Ink.MUTED));
      x += cells.get(i).share() * width;
    }
    texts.marks().forEach(mark -> marks.add(mark.scaled(1, new Point(0.4 * size, 1.3 * size))));
    return new Strip(marks, height, false);
  }
}
