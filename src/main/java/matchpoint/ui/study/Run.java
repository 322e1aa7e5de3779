package matchpoint.ui.study;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import matchpoint.units.UnitSystem;

/** What the window's tool bar needs of a study that runs. */
sealed interface Run permits StudyRun, SearchRun {
  boolean isRunning();

  /** Of the work that is done; negative where that cannot be known. */
  double share();

  /** How far it is, in words. */
  String count();

  /** What saves it to a file; empty unless it is complete. */
  Optional<Consumer<Path>> writer(UnitSystem units);

  /** Stops, and keeps what there is so far. */
  void cancel();

  /** Stops without a word to the listener. */
  void abandon();
}
