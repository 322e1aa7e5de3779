package matchpoint.io.export;

import java.nio.file.Path;
import java.util.Locale;

/** The end of a file's name, which chooses its format. */
public final class Extension {
  private Extension() {}

  /** In lower case, without the dot; empty when there is none. */
  public static String of(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.contains(".")
        ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)
        : "";
  }
}
