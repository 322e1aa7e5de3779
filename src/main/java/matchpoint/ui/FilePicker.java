package matchpoint.ui;

import java.nio.file.Path;
import java.util.Optional;

/** Asks the user for a file. */
interface FilePicker {
  Optional<Path> toOpen();

  Optional<Path> toSave(String suggestedName);
}
