package matchpoint.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Study;
import matchpoint.io.table.ReadingsFile;
import matchpoint.io.table.TableFile;
import matchpoint.study.StudyException;
import matchpoint.study.search.Calibration;
import matchpoint.study.search.Calibrator;
import matchpoint.study.search.Optimiser;
import matchpoint.study.search.Optimum;
import matchpoint.study.search.Reading;
import matchpoint.study.search.Reconciler;
import matchpoint.study.search.Reconciliation;
import matchpoint.study.search.Step;

/** Runs the studies that search, with the tables that they name. */
public final class Searches {
  private Searches() {}

  /** What the study lacks before it can run; empty if nothing. */
  public static Optional<String> lack(Study study) {
    boolean noRanges = study.search().ranges().isEmpty();
    return Optional.ofNullable(
        switch (study.kind()) {
          case CALIBRATION ->
              study.layout().measured().isEmpty()
                  ? "Choose at least one measured column."
                  : noRanges ? "Choose at least one value to fit." : null;
          case OPTIMISATION ->
              study.search().goal().isEmpty()
                  ? "Choose a goal."
                  : noRanges ? "Choose at least one value to vary." : null;
          default -> null;
        });
  }

  /**
   * Like the other two, it throws {@link InputException} when the study cannot be run. The folder
   * is the flowsheet's.
   */
  public static Calibration calibrate(
      Flowsheet sheet, Study study, Path folder, Consumer<Step> progress) {
    return run(
        study,
        () ->
            Calibrator.run(
                sheet,
                study,
                TableFile.read(TableFile.of(study, folder), sheet, study.layout()),
                progress));
  }

  public static Reconciliation reconcile(
      Flowsheet sheet, Study study, Path folder, Consumer<Step> progress) {
    return run(
        study,
        () -> {
          List<String> notices = new ArrayList<>();
          List<Reading> readings =
              ReadingsFile.read(
                  TableFile.of(study, folder), sheet, study.layout().sheet(), notices::add);
          return Reconciler.run(sheet, study, readings, progress).noting(notices);
        });
  }

  public static Optimum optimise(Flowsheet sheet, Study study, Consumer<Step> progress) {
    return run(study, () -> Optimiser.run(sheet, study, progress));
  }

  private static <T> T run(Study study, Supplier<T> search) {
    lack(study)
        .ifPresent(
            cause -> {
              throw new InputException(cause);
            });
    try {
      return search.get();
    } catch (StudyException e) {
      throw new InputException(e.getMessage());
    }
  }
}
