package matchpoint.flowsheet;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A question to the plant that takes many solves. Whatever is left empty is chosen from the drawing
 * when the study runs.
 *
 * @param cases a sweep compares them all; the other kinds start from the first
 * @param sweeps at most two; the first runs along the plots
 * @param shown the paths of the results
 * @param table the file of operating points, relative to the flowsheet's; empty for other kinds
 */
public record Study(
    String name,
    Kind kind,
    List<String> cases,
    List<Sweep> sweeps,
    List<String> shown,
    String table,
    TableLayout layout,
    Search search) {
  public static final int MOST_POINTS = 100_000;

  /** What a study compares. */
  public enum Kind {
    SWEEP("sweep", "Sweep"),
    SLIDING_AGAINST_FIXED("slidingAgainstFixed", "Sliding against fixed pressure"),
    GAS_TURBINE_CONTROL("gasTurbineControl", "Gas turbine control"),
    FLOW_REGULATION("flowRegulation", "Compressor or pump regulation"),
    AMBIENT_CORRECTION("ambientCorrection", "Ambient correction curves"),
    TABLE("table", "Table of operating points"),
    CALIBRATION("calibration", "Calibration"),
    RECONCILIATION("reconciliation", "Reconciliation"),
    OPTIMISATION("optimisation", "Optimisation");

    private final String key;
    private final String label;

    Kind(String key, String label) {
      this.key = key;
      this.label = label;
    }

    /** The name in files and on the command line. */
    public String key() {
      return key;
    }

    public String label() {
      return label;
    }

    /** Whether it chooses its own points as it goes, and ends in one answer. */
    public boolean searches() {
      return this == CALIBRATION || this == RECONCILIATION || this == OPTIMISATION;
    }

    public boolean readsTable() {
      return this == TABLE || this == CALIBRATION || this == RECONCILIATION;
    }

    public static Optional<Kind> withKey(String key) {
      return Arrays.stream(values()).filter(kind -> kind.key.equals(key)).findFirst();
    }
  }

  /** Even steps of one given value, with both ends as typed. */
  public record Sweep(String path, String from, String to, int points) {}

  public Study {
    cases = List.copyOf(cases);
    sweeps = List.copyOf(sweeps);
    shown = List.copyOf(shown);
  }

  public Study(
      String name,
      Kind kind,
      List<String> cases,
      List<Sweep> sweeps,
      List<String> shown,
      String table) {
    this(name, kind, cases, sweeps, shown, table, TableLayout.PLAIN, Search.NONE);
  }

  /** A study that leaves every choice to the drawing. */
  public static Study of(Kind kind) {
    return new Study(kind.label, kind, List.of(), List.of(), List.of(), "");
  }

  public Study named(String changed) {
    return new Study(changed, kind, cases, sweeps, shown, table, layout, search);
  }

  public Study withCases(List<String> changed) {
    return new Study(name, kind, changed, sweeps, shown, table, layout, search);
  }

  public Study withSweeps(List<Sweep> changed) {
    return new Study(name, kind, cases, changed, shown, table, layout, search);
  }

  public Study showing(List<String> changed) {
    return new Study(name, kind, cases, sweeps, changed, table, layout, search);
  }

  public Study withTable(String changed) {
    return new Study(name, kind, cases, sweeps, shown, changed, layout, search);
  }

  public Study withLayout(TableLayout changed) {
    return new Study(name, kind, cases, sweeps, shown, table, changed, search);
  }

  public Study withSearch(Search changed) {
    return new Study(name, kind, cases, sweeps, shown, table, layout, changed);
  }
}
