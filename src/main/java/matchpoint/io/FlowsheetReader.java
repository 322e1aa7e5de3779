package matchpoint.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import matchpoint.component.ElementType;
import matchpoint.component.Family;
import matchpoint.component.Names;
import matchpoint.component.PortSpec;
import matchpoint.component.catalogue.Catalogue;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Component;
import matchpoint.flowsheet.Connection;
import matchpoint.flowsheet.Expectation;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Note;
import matchpoint.flowsheet.Placement;
import matchpoint.flowsheet.Point;
import matchpoint.flowsheet.PortRef;
import matchpoint.flowsheet.Range;
import matchpoint.flowsheet.TitleBlock;
import matchpoint.flowsheet.ValuePath;
import matchpoint.matching.Inputs;
import matchpoint.units.Quantity;

/** Builds a flowsheet from its JSON, and refuses whatever it does not understand. */
final class FlowsheetReader {
  private static final int MOST_COMPONENTS = 5000;
  private static final int MOST_CASES = 1000;
  private static final double FARTHEST = 1e7;
  private static final List<String> ENTRY_KEYS = List.of("options", "given", "suggested", "free");

  private final JsonNode root;
  private final boolean draft;
  private final Map<String, JsonNode> elements = new LinkedHashMap<>();
  private final Map<String, ElementType> types = new HashMap<>();
  private final Set<PortRef> usedPorts = new HashSet<>();

  FlowsheetReader(JsonNode root, boolean draft) {
    this.draft = draft;
    this.root = root;
  }

  Flowsheet read() {
    Optional<JsonNode> stated = root.find("formatVersion");
    int version = stated.map(node -> node.wholeNumber(1, Integer.MAX_VALUE)).orElse(1);
    if (version > FlowsheetFile.FORMAT_VERSION) {
      throw root.error(
          "this file has format version "
              + version
              + ", and this Matchpoint reads up to version "
              + FlowsheetFile.FORMAT_VERSION
              + ". Open it with a newer release");
    }
    root.allow(
            "formatVersion",
            "title",
            "description",
            "titleBlock",
            ValuePath.AMBIENT,
            ValuePath.PLANT,
            "components",
            "streams",
            "shafts",
            "notes",
            "cases",
            "studies",
            "expected")
        .get("formatVersion");
    for (String id : List.of(ValuePath.AMBIENT, ValuePath.PLANT)) {
      root.find(id).ifPresent(node -> elements.put(id, node.allow(keys())));
    }
    List<Component> components =
        limited("components", MOST_COMPONENTS).stream().map(this::component).toList();
    List<Connection> connections = new ArrayList<>();
    root.items("streams").forEach(node -> connections.add(connection(node, false)));
    root.items("shafts").forEach(node -> connections.add(connection(node, true)));
    Inputs inputs =
        new Inputs(
            Flowsheet.empty().withDrawing(components, connections).withCase(controlEntries()));

    CaseReader design = new CaseReader(inputs, Case.DESIGN, draft);
    elements.forEach((id, node) -> design.add(node, id + "."));
    List<Case> cases = new ArrayList<>(List.of(design.build(null, Map.of())));
    limited("cases", MOST_CASES).forEach(node -> cases.add(offDesign(node, inputs, cases)));
    List<Note> notes =
        root.items("notes").stream()
            .map(
                node ->
                    new Note(node.allow("text", "at").get("text").text(), point(node.get("at"))))
            .toList();
    List<Expectation> expected =
        root.items("expected").stream().map(node -> expectation(node, inputs)).toList();
    return new Flowsheet(
        root.text("title", ""),
        root.text("description", ""),
        components,
        connections,
        cases,
        notes,
        expected,
        StudyJson.read(limited("studies", MOST_CASES), inputs, cases),
        labels(),
        titleBlock());
  }

  private Map<String, Point> labels() {
    Map<String, Point> labels = new HashMap<>();
    elements.forEach(
        (id, node) -> node.find("label").ifPresent(offset -> labels.put(id, point(offset))));
    return labels;
  }

  private TitleBlock titleBlock() {
    return root.find("titleBlock")
        .map(node -> node.allow("project", "author", "date", "revision"))
        .map(
            node ->
                new TitleBlock(
                    node.text("project", ""),
                    node.text("author", ""),
                    node.text("date", ""),
                    node.text("revision", "")))
        .orElse(TitleBlock.EMPTY);
  }

  /**
   * These decide what the values of calculations, controllers and limits measure, and so are needed
   * before any is checked.
   */
  private Case controlEntries() {
    Map<String, String> given = new HashMap<>();
    Map<String, String> options = new HashMap<>();
    elements.forEach(
        (id, node) -> {
          if (types.containsKey(id)
              && Objects.requireNonNull(types.get(id)).family() == Family.CONTROL) {
            node.entries("given")
                .forEach((key, text) -> given.put(ValuePath.of(id, key), text.text()));
            node.entries("options")
                .forEach((key, text) -> options.put(ValuePath.of(id, key), text.text()));
          }
        });
    return new Case(Case.DESIGN, given, Set.of(), options, Set.of(), null, Map.of());
  }

  private static String[] keys(String... own) {
    return Stream.concat(Arrays.stream(own), ENTRY_KEYS.stream()).toArray(String[]::new);
  }

  private List<JsonNode> limited(String key, int most) {
    List<JsonNode> items = root.items(key);
    if (items.size() > most) {
      throw root.error("there are " + items.size() + " " + key + ", and the limit is " + most);
    }
    return items;
  }

  private JsonNode element(JsonNode item, String kind, String... keys) {
    JsonNode node =
        item.find("id")
            .map(id -> item.called(kind + " \"" + id.text() + "\""))
            .orElse(item)
            .allow(keys(keys));
    String id = node.get("id").text();
    if (id.isBlank() || id.equals(ValuePath.AMBIENT) || id.equals(ValuePath.PLANT)) {
      throw node.error(id.isBlank() ? "the id is empty" : "this id is reserved");
    }
    if (elements.put(id, node) != null) {
      throw node.error("another element has the same id");
    }
    return node;
  }

  private Component component(JsonNode item) {
    JsonNode node = element(item, "component", "id", "type", "at", "turns", "mirrored", "label");
    String name = node.get("type").text();
    ElementType type =
        Catalogue.find(name)
            .orElseThrow(
                () ->
                    node.error(
                        "there is no type \""
                            + name
                            + "\"."
                            + Names.offer(
                                name, Catalogue.all().stream().map(ElementType::name).toList())));
    types.put(node.get("id").text(), type);
    int turns = node.find("turns").map(value -> value.wholeNumber(0, 3)).orElse(0);
    boolean mirrored = node.find("mirrored").map(JsonNode::flag).orElse(false);
    return new Component(
        node.get("id").text(),
        name,
        node.find("at").map(at -> new Placement(point(at), turns, mirrored)).orElse(null));
  }

  private Connection connection(JsonNode item, boolean shaft) {
    JsonNode node = element(item, shaft ? "shaft" : "stream", "id", "from", "to", "bends", "label");
    return new Connection(
        node.get("id").text(),
        port(node.get("from"), shaft ? PortSpec.Role.SHAFT : PortSpec.Role.OUTLET),
        port(node.get("to"), shaft ? PortSpec.Role.SHAFT : PortSpec.Role.INLET),
        node.items("bends").stream().map(FlowsheetReader::point).toList());
  }

  private PortRef port(JsonNode node, PortSpec.Role role) {
    PortRef ref = new PortRef(ValuePath.element(node.text()), ValuePath.value(node.text()));
    ElementType type = types.get(ref.component());
    if (type == null) {
      throw node.error(
          ref.component().isEmpty()
              ? "expected component.port, such as \"pump.out\""
              : "there is no component \""
                  + ref.component()
                  + "\"."
                  + Names.offer(ref.component(), new TreeSet<>(types.keySet())));
    }
    List<String> fitting =
        type.ports().stream().filter(port -> port.role() == role).map(PortSpec::name).toList();
    if (!fitting.contains(ref.port())) {
      throw node.error(
          ref.component()
              + " has no "
              + role.name().toLowerCase(Locale.ROOT)
              + " \""
              + ref.port()
              + "\"."
              + Names.offer(ref.port(), fitting));
    }
    if (!usedPorts.add(ref)) {
      throw node.error(ref + " is connected twice; use a splitter or a mixer");
    }
    return ref;
  }

  private static Point point(JsonNode node) {
    List<JsonNode> pair = node.items();
    if (pair.size() != 2 || pair.stream().anyMatch(each -> Math.abs(each.number()) > FARTHEST)) {
      throw node.error("expected [x, y], each within ten million of zero");
    }
    return new Point(pair.get(0).number(), pair.get(1).number());
  }

  private Case offDesign(JsonNode item, Inputs inputs, List<Case> earlier) {
    JsonNode node =
        item.find("name")
            .map(name -> item.called("case \"" + name.text() + "\""))
            .orElse(item)
            .allow(keys("name", "load", "envelope"));
    String name = node.get("name").text();
    if (name.isBlank() || earlier.stream().anyMatch(other -> other.name().equals(name))) {
      throw node.error(
          name.equals(Case.DESIGN)
              ? "the design's values stand with their elements, not among the cases"
              : "each case needs a name of its own");
    }
    CaseReader reader = new CaseReader(inputs, name, draft);
    reader.add(node, "");
    Map<String, Range> envelope = new HashMap<>();
    node.entries("envelope")
        .forEach(
            (path, range) -> {
              if (range.items().size() != 2) {
                throw range.error("expected [from, to]");
              }
              envelope.put(
                  path,
                  new Range(
                      reader.value(path, range.items().get(0)),
                      reader.value(path, range.items().get(1))));
            });
    return reader.build(
        node.find("load").map(load -> reader.path("", load)).orElse(null), envelope);
  }

  private Expectation expectation(JsonNode node, Inputs inputs) {
    node.allow("case", "source", "set", "values", "tolerance", "temperatureTolerance");
    CaseReader reader = new CaseReader(inputs, "", draft);
    Map<String, String> set = new HashMap<>();
    node.entries("set").forEach((path, value) -> set.put(path, reader.value(path, value)));
    Map<String, String> values = new HashMap<>();
    node.entries("values").forEach((path, value) -> values.put(path, reader.result(path, value)));
    return new Expectation(
        node.text("case", Case.DESIGN),
        node.text("source", ""),
        set,
        values,
        node.find("tolerance")
            .map(value -> CaseReader.amount(value, Quantity.FRACTION))
            .orElse("0.2 %"),
        node.find("temperatureTolerance")
            .map(value -> CaseReader.amount(value, Quantity.TEMPERATURE_DIFFERENCE))
            .orElse("0.5 K"));
  }
}
