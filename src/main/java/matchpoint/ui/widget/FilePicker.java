package matchpoint.ui.widget;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Asks the user for a file. */
public interface FilePicker {
  Optional<Path> toOpen();

  Optional<Path> toSave(String suggestedName);

  /** A table of operating points, or a weather file. */
  Optional<Path> toOpenTable();

  /** A file to write, with the ending of the format that the user chose. */
  Optional<Path> toExport(String suggestedStem, List<String> extensions);
}
