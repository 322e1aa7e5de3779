package matchpoint.component;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * The one description of a kind of element, from which the palette, the inspector, file validation
 * and the reference all derive.
 */
public abstract class ElementType {
  private final String name;
  private final Family family;
  private final String help;
  private final List<PortSpec> ports = new ArrayList<>();
  private final List<ValueSpec> values = new ArrayList<>();
  private final List<OptionSpec> options = new ArrayList<>();

  protected ElementType(String name, Family family, String help) {
    this.name = name;
    this.family = family;
    this.help = help;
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
    return Collections.unmodifiableList(ports);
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
    return values.stream().filter(each -> each.name().equals(valueName)).findFirst();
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
}
