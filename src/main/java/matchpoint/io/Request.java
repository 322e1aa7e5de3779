package matchpoint.io;

import com.google.gson.JsonPrimitive;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import matchpoint.matching.Result;

/**
 * One line that {@code serve} is asked.
 *
 * @param caseName empty for the server's own
 * @param set values and options by path, as typed
 * @param show the values to answer with; none for all
 */
public record Request(
    String caseName, Map<String, String> set, List<String> free, List<String> show) {
  /**
   * Reads a JSON object, in which every key is optional.
   *
   * @throws InputException naming the place and the cause
   */
  public static Request parse(String line) {
    JsonNode node = JsonNode.parse(line).allow("case", "set", "free", "show");
    Map<String, String> set = new LinkedHashMap<>();
    node.entries("set").forEach((path, value) -> set.put(path, value.text()));
    return new Request(
        node.text("case", ""),
        set,
        node.items("free").stream().map(JsonNode::text).toList(),
        node.items("show").stream().map(JsonNode::text).toList());
  }

  /**
   * The result on one line, with the values that were asked for. They are most of it, so they are
   * written directly.
   */
  public String answer(Result result) {
    Map<String, Double> all = result.values();
    Map<String, Double> values = new TreeMap<>(show.isEmpty() ? all : Map.of());
    show.forEach(
        path -> Optional.ofNullable(all.get(path)).ifPresent(value -> values.put(path, value)));
    StringJoiner numbers = new StringJoiner(", ", "{", "}");
    values.forEach(
        (path, value) ->
            numbers.add(
                (path.chars()
                            .allMatch(
                                letter ->
                                    letter >= ' '
                                        && letter < 127
                                        && letter != '"'
                                        && letter != '\\')
                        ? '"' + path + '"'
                        : new JsonPrimitive(path))
                    + ": "
                    + value));
    StringJoiner line = new StringJoiner(", ", "{", "}");
    ResultJson.object(result, result.status(), Map.of(), result.findings())
        .asMap()
        .forEach(
            (key, part) -> line.add('"' + key + "\": " + (key.equals("values") ? numbers : part)));
    return line.toString();
  }

  /** The line that answers a bad request. */
  public static String refusal(String message) {
    return "{\"status\": \"error\", \"message\": " + new JsonPrimitive(message) + "}";
  }
}
