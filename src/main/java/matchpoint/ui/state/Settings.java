package matchpoint.ui.state;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import matchpoint.units.UnitSystem;

/** What the window remembers between runs. A missing or damaged file means the defaults. */
public final class Settings {
  private static final int RECENT_FILES = 8;

  private final Path folder;
  private final Properties stored = new Properties();
  private final ObjectProperty<UnitSystem> units = new SimpleObjectProperty<>(UnitSystem.METRIC);
  private final Map<String, BooleanProperty> switches = new HashMap<>();

  public Settings(Path folder) {
    this.folder = folder;
    try (Reader reader = Files.newBufferedReader(file())) {
      stored.load(reader);
    } catch (IOException | IllegalArgumentException unusable) {
      stored.clear();
    }
    Arrays.stream(UnitSystem.values())
        .filter(each -> each.name().equals(stored.getProperty("units")))
        .forEach(units::set);
    units.addListener((property, before, now) -> stored.setProperty("units", now.name()));
  }

  /** The platform's place for an application's settings, unless MATCHPOINT_HOME names another. */
  public static Path standardFolder() {
    Path home = Path.of(System.getProperty("user.home"));
    Optional<Path> chosen = variable("MATCHPOINT_HOME");
    String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    if (system.startsWith("windows")) {
      return chosen.orElse(variable("APPDATA").orElse(home).resolve("Matchpoint"));
    }
    return chosen.orElse(
        system.startsWith("mac")
            ? home.resolve("Library/Application Support/Matchpoint")
            : variable("XDG_CONFIG_HOME").orElse(home.resolve(".config")).resolve("matchpoint"));
  }

  private static Optional<Path> variable(String name) {
    return Optional.ofNullable(System.getenv(name)).filter(text -> !text.isBlank()).map(Path::of);
  }

  public Path folder() {
    return folder;
  }

  public ObjectProperty<UnitSystem> unitsProperty() {
    return units;
  }

  public UnitSystem units() {
    return units.get();
  }

  public BooleanProperty dark() {
    return flag("dark", false);
  }

  public BooleanProperty streamValues() {
    return flag("streamValues", true);
  }

  public BooleanProperty streamNames() {
    return flag("streamNames", false);
  }

  public BooleanProperty exergy() {
    return flag("exergy", false);
  }

  public BooleanProperty grid() {
    return flag("grid", true);
  }

  /** A remembered switch; the same name always gives the same property. */
  public BooleanProperty flag(String name, boolean standard) {
    return switches.computeIfAbsent(
        name,
        key -> {
          BooleanProperty flag =
              new SimpleBooleanProperty(
                  Boolean.parseBoolean(stored.getProperty(key, String.valueOf(standard))));
          flag.addListener((property, before, now) -> stored.setProperty(key, now.toString()));
          return flag;
        });
  }

  public double number(String name, double standard) {
    try {
      double value = Double.parseDouble(stored.getProperty(name, ""));
      return Double.isFinite(value) ? value : standard;
    } catch (NumberFormatException absent) {
      return standard;
    }
  }

  public void putNumber(String name, double value) {
    stored.setProperty(name, Double.toString(value));
  }

  /** The latest first. */
  public List<Path> recentFiles() {
    try {
      return stored.getProperty("recent", "").lines().map(Path::of).toList();
    } catch (InvalidPathException damaged) {
      return List.of();
    }
  }

  public void addRecentFile(Path file) {
    stored.setProperty(
        "recent",
        Stream.concat(Stream.of(file.toAbsolutePath().normalize()), recentFiles().stream())
            .distinct()
            .limit(RECENT_FILES)
            .map(Path::toString)
            .collect(Collectors.joining("\n")));
    save();
  }

  /** Writes the settings. A folder that cannot be written costs only the memory of them. */
  public void save() {
    try {
      Files.createDirectories(folder);
      Path draft = Files.createTempFile(folder, "settings", ".tmp");
      try (Writer writer = Files.newBufferedWriter(draft)) {
        stored.store(writer, null);
      }
      Files.move(draft, file(), StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException unwritable) {
      System.getLogger("matchpoint")
          .log(System.Logger.Level.WARNING, "Settings not saved: " + unwritable);
    }
  }

  private Path file() {
    return folder.resolve("settings.properties");
  }
}
