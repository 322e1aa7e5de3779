package matchpoint.flowsheet;

import java.util.List;

/** Small drawings for tests, written as text. */
public final class Sheets {
  private Sheets() {}

  /** Each line is a component, "name type [x y]", or a connection, "name from.port > to.port". */
  public static Flowsheet of(String text) {
    Flowsheet sheet = Flowsheet.empty();
    for (String line : text.lines().toList()) {
      String[] words = line.strip().split(" +", -1);
      if (line.contains(">")) {
        sheet =
            Edits.put(sheet, new Connection(words[0], port(words[1]), port(words[3]), List.of()));
      } else {
        Placement placement =
            words.length == 2
                ? null
                : new Placement(
                    new Point(Double.parseDouble(words[2]), Double.parseDouble(words[3])),
                    0,
                    false);
        sheet = Edits.add(sheet, new Component(words[0], words[1], placement));
      }
    }
    return sheet;
  }

  public static PortRef port(String path) {
    return new PortRef(ValuePath.element(path), ValuePath.value(path));
  }

  public static Point centre(Flowsheet sheet, String component) {
    return sheet.component(component).orElseThrow().placement().centre();
  }
}
