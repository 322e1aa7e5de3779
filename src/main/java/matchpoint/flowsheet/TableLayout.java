package matchpoint.flowsheet;

import java.util.List;

/**
 * How a study reads its table.
 *
 * @param sheet of a workbook; empty for the first that fits
 * @param columns the inputs, beside those that are headed by their path
 * @param measured the results that a calibration compares with
 */
public record TableLayout(String sheet, List<Column> columns, List<Column> measured) {
  public static final TableLayout PLAIN = new TableLayout("", List.of(), List.of());

  public TableLayout {
    columns = List.copyOf(columns);
    measured = List.copyOf(measured);
  }
}
