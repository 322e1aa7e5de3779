package matchpoint.study;

import java.util.List;

/**
 * Operating points, as read from a file.
 *
 * @param paths the values that the rows give
 * @param labelHeadings of the other columns, which are carried along as text
 * @param durations the seconds that each row lasts; none unless it is a time series
 * @param notices what the user should know of how the file was read
 * @param labelNumbers for each other column, the number in each row, or NaN where it is text; may
 *     be left out
 */
public record PointTable(
    List<String> paths,
    List<String> labelHeadings,
    List<Setting> rows,
    List<Double> durations,
    List<String> notices,
    List<double[]> labelNumbers) {
  static final PointTable NONE =
      new PointTable(List.of(), List.of(), List.of(), List.of(), List.of());

  public PointTable(
      List<String> paths,
      List<String> labelHeadings,
      List<Setting> rows,
      List<Double> durations,
      List<String> notices) {
    this(paths, labelHeadings, rows, durations, notices, List.of());
  }
}
