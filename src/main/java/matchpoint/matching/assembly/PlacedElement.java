package matchpoint.matching.assembly;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import matchpoint.component.ElementType;
import matchpoint.component.Flow;
import matchpoint.component.Model;
import matchpoint.component.OptionException;
import matchpoint.component.OptionSpec;
import matchpoint.component.ParsedOption;
import matchpoint.component.PortSpec;
import matchpoint.component.ShaftEnd;
import matchpoint.component.Surroundings;

/**
 * One element as the drawing and the case have it: its neighbours, its options and what is given.
 */
public abstract class PlacedElement implements Model {
  final Assembly assembly;
  final String id;
  private final ElementType type;
  private final Map<String, StreamModel> ports = new TreeMap<>();
  private final List<ShaftEnd> shafts = new ArrayList<>();
  private final List<ElementModel> shaftPartners = new ArrayList<>();
  private final Map<String, Object> readOptions = new HashMap<>();
  private boolean buildable = true;
  private final List<ElementModel> shaftLinks = new ArrayList<>();

  PlacedElement(Assembly assembly, String id, ElementType type) {
    this.assembly = assembly;
    this.id = id;
    this.type = type;
  }

  void attach(PortSpec port, StreamModel stream) {
    ports.put(port.name(), stream);
  }

  /** The streams at its inlets or at its outlets. */
  public List<StreamModel> streams(PortSpec.Role role) {
    return type.ports().stream()
        .filter(port -> port.role() == role)
        .flatMap(port -> Stream.ofNullable(ports.get(port.name())))
        .toList();
  }

  /** Its streams, grouped by the passage that they belong to. */
  public List<List<StreamModel>> passages() {
    Map<String, List<StreamModel>> passages = new LinkedHashMap<>();
    for (PortSpec port : type.ports()) {
      Stream.ofNullable(ports.get(port.name()))
          .forEach(
              stream ->
                  passages.computeIfAbsent(port.passage(), key -> new ArrayList<>()).add(stream));
    }
    return List.copyOf(passages.values());
  }

  List<ElementModel> shaftPartners() {
    return shaftPartners;
  }

  /** A component with the wrong fluid at a port cannot write its equations. */
  void disable() {
    buildable = false;
  }

  @Override
  public boolean isBuildable() {
    return buildable;
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public ElementType type() {
    return type;
  }

  @Override
  public boolean offDesign() {
    return assembly.offDesign();
  }

  @Override
  public Surroundings ambient() {
    return assembly.ambient;
  }

  @Override
  public List<Model> elements() {
    return List.copyOf(assembly.elements.values());
  }

  @Override
  public boolean freedAtDesign(String path) {
    return assembly.design.free().contains(path);
  }

  @Override
  public Optional<Flow> stream(String name) {
    return Optional.ofNullable(assembly.streams.get(name));
  }

  @Override
  public Optional<Flow> optionalFlow(PortSpec port) {
    return Optional.ofNullable(ports.get(port.name()));
  }

  @Override
  public List<ShaftEnd> shafts() {
    return shafts;
  }

  @Override
  public String option(OptionSpec option) {
    String own = option.perCase() ? assembly.current.options().get(path(option.name())) : null;
    return own != null ? own : designOption(option);
  }

  private String designOption(OptionSpec option) {
    return assembly.design.options().getOrDefault(path(option.name()), option.standard());
  }

  @Override
  @SuppressWarnings("unchecked") // Each option has one reader, and so one type.
  public <T> T read(ParsedOption<T> option) {
    return (T)
        readOptions.computeIfAbsent(
            option.spec().name(), name -> parse(option, option(option.spec())));
  }

  @Override
  public <T> T readAtDesign(ParsedOption<T> option) {
    return parse(option, designOption(option.spec()));
  }

  private static <T> T parse(ParsedOption<T> option, String text) {
    try {
      return option.reader().apply(text);
    } catch (OptionException e) {
      // Inputs reports it; the standard lets the rest be assembled.
      return option.reader().apply(option.spec().standard());
    }
  }

  @Override
  public boolean givenAtDesign(String path) {
    return assembly.design.given().containsKey(path);
  }

  @Override
  public boolean givenHere(String path) {
    return assembly.current.given().containsKey(path);
  }

  @Override
  public double designed(String path) {
    return assembly.designed(path);
  }

  /** The shafts themselves. */
  List<ElementModel> shaftLinks() {
    return shaftLinks;
  }

  @Override
  public void later(Runnable rest) {
    assembly.waiting.add(rest);
  }

  @Override
  public boolean isStopped() {
    return assembly.stopped.contains(id);
  }
}
