package matchpoint.study;

import java.util.List;
import java.util.stream.Stream;
import matchpoint.diagram.plot.Plot;
import matchpoint.flowsheet.Study;
import matchpoint.units.Amount;
import matchpoint.units.Quantity;

/** A study with every choice made: each of its variants at each of its settings. */
public final class Plan {
  /**
   * A value that the study gives.
   *
   * @param design its design value; NaN when there is none
   * @param inShares whether it is given as shares of that, and so is plotted
   */
  record Varied(Measure measure, double design, boolean inShares) {
    double si(Amount amount) {
      return amount.ofDesign() ? amount.si() * design : amount.si();
    }

    Plot.Axis axis() {
      return inShares
          ? new Plot.Axis(measure.name() + ", of design", Quantity.FRACTION)
          : new Plot.Axis(measure.name(), measure.quantity());
    }

    double plotted(Amount amount) {
      return inShares ? amount.si() : si(amount);
    }
  }

  final Study study;
  final List<Variant> variants;
  final List<Varied> varied;
  final List<Setting> settings;
  private final List<Measure> shown;
  private final PointTable table;

  Plan(
      Study study,
      List<Variant> variants,
      List<Varied> varied,
      List<Setting> settings,
      List<Measure> shown,
      PointTable table) {
    this.study = study;
    this.variants = variants;
    this.varied = varied;
    this.settings = settings;
    this.shown = shown;
    this.table = table;
  }

  public String title() {
    return study.name();
  }

  /** The number of rows. */
  public int size() {
    return variants.size() * settings.size();
  }

  /** Those that the study names, or else those chosen for it. */
  public List<Study.Sweep> sweeps() {
    return study.sweeps();
  }

  public int variantCount() {
    return variants.size();
  }

  public boolean compares() {
    return variants.size() > 1;
  }

  public boolean isTable() {
    return study.kind() == Study.Kind.TABLE;
  }

  public List<Measure> shown() {
    return shown;
  }

  /** The varied values, then the results. */
  public List<Measure> columns() {
    return Stream.concat(varied.stream().map(Varied::measure), shown.stream()).toList();
  }

  /** An empty table for a sweep. */
  public PointTable table() {
    return table;
  }
}
