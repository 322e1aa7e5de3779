package matchpoint.io;

import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes JSON for people to read and diff: whatever fits on a line stays on one. */
final class JsonText {
  private static final int WIDTH = 110;

  private JsonText() {}

  static String of(JsonElement json) {
    return layOut(json, "", 0) + "\n";
  }

  private static String layOut(JsonElement json, String indent, int used) {
    String flat = flat(json);
    if (!indent.isEmpty()
        && (indent.length() + used + flat.length() <= WIDTH
            || json.isJsonPrimitive()
            || flat.length() == 2)) {
      return flat;
    }
    String inner = indent + "  ";
    Stream<String> parts =
        json.isJsonArray()
            ? json.getAsJsonArray().asList().stream().map(item -> layOut(item, inner, 0))
            : json.getAsJsonObject().entrySet().stream()
                .map(
                    entry ->
                        key(entry.getKey())
                            + layOut(entry.getValue(), inner, key(entry.getKey()).length()));
    return parts.collect(
        Collectors.joining(
            ",\n" + inner,
            (json.isJsonArray() ? "[\n" : "{\n") + inner,
            "\n" + indent + (json.isJsonArray() ? "]" : "}")));
  }

  static String flat(JsonElement json) {
    if (json.isJsonArray()) {
      return json.getAsJsonArray().asList().stream()
          .map(JsonText::flat)
          .collect(Collectors.joining(", ", "[", "]"));
    }
    return json.isJsonObject()
        ? json.getAsJsonObject().entrySet().stream()
            .map(entry -> key(entry.getKey()) + flat(entry.getValue()))
            .collect(Collectors.joining(", ", "{", "}"))
        : json.toString();
  }

  private static String key(String name) {
    return new JsonPrimitive(name) + ": ";
  }
}
