package matchpoint.flowsheet;

import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The design, or what one off-design case changes. Keys are paths, and values are text as typed.
 *
 * @param given the values this case gives
 * @param free the values it releases, which a standard or the design would otherwise give
 * @param options choices, compositions, tables and maps
 * @param suggested the given values that the editor chose, and may withdraw as the drawing changes
 * @param load the given value that the load slider moves; null to let the program pick
 * @param envelope the range over which each given value is meant to move
 */
public record Case(
    String name,
    Map<String, String> given,
    Set<String> free,
    Map<String, String> options,
    Set<String> suggested,
    @Nullable String load,
    Map<String, Range> envelope) {
  public static final String DESIGN = "design";

  public Case {
    given = Collections.unmodifiableMap(new TreeMap<>(given));
    free = Collections.unmodifiableSet(new TreeSet<>(free));
    options = Collections.unmodifiableMap(new TreeMap<>(options));
    suggested = Collections.unmodifiableSet(new TreeSet<>(suggested));
    envelope = Collections.unmodifiableMap(new TreeMap<>(envelope));
  }

  /** A case that changes nothing. */
  public static Case named(String name) {
    return new Case(name, Map.of(), Set.of(), Map.of(), Set.of(), null, Map.of());
  }

  public boolean isDesign() {
    return name.equals(DESIGN);
  }

  /** Gives a value, as the user's own choice. */
  public Case give(String path, String text) {
    Map<String, String> changed = new TreeMap<>(given);
    changed.put(path, text);
    return new Case(
        name, changed, without(free, path), options, without(suggested, path), load, envelope);
  }

  /** Makes a value computed. */
  public Case release(String path) {
    Case rest = forget(path);
    Set<String> freed = new TreeSet<>(free);
    freed.add(path);
    return new Case(name, rest.given, freed, rest.options, rest.suggested, load, envelope);
  }

  /** Drops whatever this case says of a value or option. */
  public Case forget(String path) {
    return new Case(
        name,
        without(given, path),
        without(free, path),
        without(options, path),
        without(suggested, path),
        load,
        envelope);
  }

  public Case choose(String path, String text) {
    Map<String, String> changed = new TreeMap<>(options);
    changed.put(path, text);
    return new Case(name, given, free, changed, suggested, load, envelope);
  }

  public Case renamed(String newName) {
    return new Case(newName, given, free, options, suggested, load, envelope);
  }

  public Case withLoad(@Nullable String path) {
    return new Case(name, given, free, options, suggested, path, envelope);
  }

  private static Set<String> without(Set<String> paths, String path) {
    Set<String> rest = new TreeSet<>(paths);
    rest.remove(path);
    return rest;
  }

  private static Map<String, String> without(Map<String, String> texts, String path) {
    Map<String, String> rest = new TreeMap<>(texts);
    rest.remove(path);
    return rest;
  }
}
