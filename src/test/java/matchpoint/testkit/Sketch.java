package matchpoint.testkit;

import java.util.ArrayList;
import java.util.List;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Component;
import matchpoint.flowsheet.Connection;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.PortRef;
import matchpoint.flowsheet.ValuePath;
import matchpoint.matching.Inputs;
import matchpoint.matching.Suggestions;

/** Builds a flowsheet in a few words. A port may be left out where it is plain "in" or "out". */
public final class Sketch {
  private final List<Component> components = new ArrayList<>();
  private final List<Connection> connections = new ArrayList<>();
  private Case design = Case.named(Case.DESIGN);

  /** Each word is a type, or "id:type". */
  public Sketch add(String words) {
    for (String word : words.split(" +", -1)) {
      components.add(
          new Component(
              word.substring(0, word.contains(":") ? word.indexOf(':') : word.length()),
              word.substring(word.indexOf(':') + 1),
              null));
    }
    return this;
  }

  public Sketch stream(String id, String from, String to) {
    connections.add(new Connection(id, port(from, "out"), port(to, "in"), List.of()));
    return this;
  }

  /** Joins "a b.in2/out c": each stream is named after the component it enters, as "to_b". */
  public Sketch chain(String words) {
    String[] stops = words.split(" +", -1);
    for (int i = 1; i < stops.length; i++) {
      String from = stops[i - 1].replaceAll("\\.\\w+/", ".");
      String to = stops[i].replaceAll("/\\w+", "");
      stream("to_" + to.replaceAll("\\.in$", "").replace('.', '_'), from, to);
    }
    return this;
  }

  public Sketch shaft(String machines) {
    String[] ids = machines.split(" +", -1);
    for (int i = 1; i < ids.length; i++) {
      connections.add(
          new Connection(
              "shaft_" + ids[i],
              new PortRef(ids[i - 1], "shaftB"),
              new PortRef(ids[i], "shaftA"),
              List.of()));
    }
    return this;
  }

  /** Each entry is "path=text", for a value or an option. */
  public Sketch set(String... entries) {
    design = edit(build(), Case.DESIGN, entries).design();
    return this;
  }

  public Flowsheet build() {
    return Flowsheet.empty().withDrawing(components, connections).withCase(design);
  }

  /** With the values that the editor would add. */
  public Flowsheet withDefaults() {
    return Suggestions.refill(build());
  }

  /** Edits or adds a case. An entry is "path=text", or "-path" to free it. */
  public static Flowsheet edit(Flowsheet flowsheet, String caseName, String... entries) {
    Case edited = flowsheet.findCase(caseName).orElse(Case.named(caseName));
    Inputs inputs = new Inputs(flowsheet);
    for (String entry : entries) {
      if (entry.startsWith("-")) {
        edited = edited.release(entry.substring(1));
      } else {
        String[] parts = entry.split("=", 2);
        edited =
            inputs.option(parts[0]).isPresent()
                ? edited.choose(parts[0], parts[1])
                : edited.give(parts[0], parts[1]);
      }
    }
    return flowsheet.withCase(edited);
  }

  private static PortRef port(String text, String usual) {
    return text.contains(".")
        ? new PortRef(ValuePath.element(text), ValuePath.value(text))
        : new PortRef(text, usual);
  }
}
