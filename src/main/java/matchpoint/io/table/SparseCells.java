package matchpoint.io.table;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;

/**
 * The cells of a row that is mostly empty, so that one in a workbook's last column costs no more
 * than one in its second.
 */
final class SparseCells extends AbstractList<String> {
  private final int[] columns;
  private final List<String> texts;

  /** The columns rise, and there is a text for each. */
  SparseCells(int[] columns, List<String> texts) {
    this.columns = columns.clone();
    this.texts = texts;
  }

  /** Of a column among those that are filled; negative for an empty one. */
  int place(int column) {
    return Arrays.binarySearch(columns, column);
  }

  @Override
  public String get(int column) {
    return place(column) < 0 ? "" : texts.get(place(column));
  }

  @Override
  public int size() {
    return columns[columns.length - 1] + 1;
  }
}
