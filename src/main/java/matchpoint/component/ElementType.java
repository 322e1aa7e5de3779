package matchpoint.component;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * The one description of a kind of element, from which the palette, the inspector, file validation
 * and the reference all derive.
 */
public abstract class ElementType {
  private final String name;
  private final Family family;
  private final String help;
  private final Set<Trait> traits = EnumSet.noneOf(Trait.class);
  private final List<PortSpec> ports = new ArrayList<>();
  private final List<PortSpec> portsView = Collections.unmodifiableList(ports);
  private final List<ValueSpec> values = new ArrayList<>();
  private final List<OptionSpec> options = new ArrayList<>();

  private final Map<String, Function<String, ?>> readers = new HashMap<>();

  protected ElementType(String name, Family family, String help) {
    this.name = name;
    this.family = family;
    this.help = help;
  }

  protected ElementType(String name, Family family, String help, Trait... traits) {
    this(name, family, help);
    Collections.addAll(this.traits, traits);
  }

  /** Whether it does any of these. */
  public final boolean does(Trait... wanted) {
    for (Trait trait : wanted) {
      if (traits.contains(trait)) {
        return true;
      }
    }
    return false;
  }

  /** The name in files. */
  public final String name() {
    return name;
  }

  public final String label() {
    return Names.label(name);
  }

  public final Family family() {
    return family;
  }

  public final String help() {
    return help;
  }

  public final List<PortSpec> ports() {
    return portsView;
  }

  /** Every value it can have; which of them apply depends on its options and the case. */
  public final List<ValueSpec> values() {
    return Collections.unmodifiableList(values);
  }

  public final List<OptionSpec> options() {
    return Collections.unmodifiableList(options);
  }

  public final Optional<PortSpec> port(String portName) {
    return ports.stream().filter(each -> each.name().equals(portName)).findFirst();
  }

  public final Optional<ValueSpec> value(String valueName) {
    return values.stream()
        .filter(each -> each.name().equals(valueName))
        .findFirst()
        .or(() -> numbered(valueName));
  }

  /** A value of which there is one for each row of a table, beyond the first that it declares. */
  protected Optional<ValueSpec> numbered(String valueName) {
    return Optional.empty();
  }

  public final Optional<OptionSpec> option(String optionName) {
    return options.stream().filter(each -> each.name().equals(optionName)).findFirst();
  }

  public final PortSpec declare(PortSpec port) {
    ports.add(port);
    return port;
  }

  public final ValueSpec declare(ValueSpec value) {
    values.add(value);
    return value;
  }

  public final OptionSpec declare(OptionSpec option) {
    options.add(option);
    return option;
  }

  /** Declares an option whose text a reader turns into data, or refuses with a reason. */
  public final <T> ParsedOption<T> declare(OptionSpec option, Function<String, T> reader) {
    readers.put(option.name(), reader);
    return new ParsedOption<>(declare(option), reader);
  }

  /**
   * Tries the text of one of its options.
   *
   * @throws OptionException when it cannot be used
   */
  public final Object read(OptionSpec option, String text) {
    if (option.kind() == OptionSpec.Kind.CHOICE && !option.choices().contains(text)) {
      throw new OptionException(
          "\"" + text + "\" is not one of " + String.join(", ", option.choices()));
    }
    return readers.getOrDefault(option.name(), Function.identity()).apply(text);
  }

  /** Writes the values, equations and checks of one element in one case. */
  public abstract void build(Model model);

  /** The fluid that an element brings into the plant, if it is a source. */
  public Optional<Substance> supply(Model model) {
    return Optional.empty();
  }

  /** The fluid that it fills a closed loop with, if it says. */
  public Optional<Substance> filling(Model model) {
    return Optional.empty();
  }

  /** The option that names the value whose quantity this one has, where that is not fixed. */
  public Optional<OptionSpec> measuredLike(ValueSpec value) {
    return Optional.empty();
  }
}
