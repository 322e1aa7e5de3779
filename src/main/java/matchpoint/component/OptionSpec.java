package matchpoint.component;

import java.util.List;

/**
 * A setting of an element that is not a number: a choice, a composition, a table or a map.
 *
 * @param choices the names to pick from, the column headings of a table, or the types of element
 *     that can be named
 * @param standard its text when no case sets it
 * @param perCase whether an off-design case may change it
 * @param dependsOn the option that decides whether this one applies; empty when it always does
 * @param appliesTo the choices of that option under which this one applies
 */
public record OptionSpec(
    String name,
    Kind kind,
    String help,
    List<String> choices,
    String standard,
    boolean perCase,
    String dependsOn,
    List<String> appliesTo) {

  /** What the option's text holds. */
  public enum Kind {
    CHOICE,
    /** Names and shares, such as {@code CH4 90, N2 10}. */
    COMPOSITION,
    /** Rows of numbers, one a line. */
    TABLE,
    /** A compressor or turbine map. */
    MAP,
    /** The name of another element. */
    ELEMENT,
    /** The path of a value. */
    PATH
  }

  /** A choice whose first name is the standard. */
  public static OptionSpec choice(String name, String help, String... choices) {
    return new OptionSpec(
        name, Kind.CHOICE, help, List.of(choices), choices[0], false, "", List.of());
  }

  public static OptionSpec text(String name, Kind kind, String help, String standard) {
    return new OptionSpec(name, kind, help, List.of(), standard, false, "", List.of());
  }

  public static OptionSpec element(String name, String help, String... types) {
    return new OptionSpec(name, Kind.ELEMENT, help, List.of(types), "", false, "", List.of());
  }

  public static OptionSpec path(String name, String help) {
    return text(name, Kind.PATH, help, "");
  }

  public static OptionSpec table(String name, String help, String standard, String... columns) {
    return new OptionSpec(name, Kind.TABLE, help, List.of(columns), standard, false, "", List.of());
  }

  public OptionSpec inAnyCase() {
    return new OptionSpec(name, kind, help, choices, standard, true, dependsOn, appliesTo);
  }

  public OptionSpec when(OptionSpec other, String... otherChoices) {
    return new OptionSpec(
        name, kind, help, choices, standard, perCase, other.name, List.of(otherChoices));
  }

  /** Whether its text must change when an element is renamed. */
  public boolean namesElement() {
    return kind == Kind.ELEMENT || kind == Kind.PATH;
  }

  public String label() {
    return Names.label(name);
  }
}
