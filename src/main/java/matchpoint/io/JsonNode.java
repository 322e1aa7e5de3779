package matchpoint.io;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.EOFException;
import java.io.IOException;
import java.io.StringReader;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import matchpoint.component.Names;
import matchpoint.units.Numbers;
import matchpoint.units.UnitException;

/** A part of a JSON file that knows its place, so that every error can name it. */
final class JsonNode {
  private static final int DEEPEST = 20;
  private static final Pattern POSITION = Pattern.compile("line (\\d+) column (\\d+)");

  private final JsonElement json;
  private final String place;

  private JsonNode(JsonElement json, String place) {
    this.json = json;
    this.place = place;
  }

  /** Strict JSON, in which no key comes twice. Numbers are kept as they were written. */
  static JsonNode parse(String text) {
    if (text.isBlank()) {
      throw new InputException("the file is empty");
    }
    JsonReader reader = new JsonReader(new StringReader(text));
    reader.setStrictness(Strictness.STRICT);
    try {
      JsonElement root = read(reader, 0);
      if (reader.peek() != JsonToken.END_DOCUMENT) {
        throw new InputException(position(reader) + "there is more text after the end");
      }
      return new JsonNode(root, "");
    } catch (IOException e) {
      throw new InputException(
          position(reader)
              + (e instanceof EOFException
                  ? "the file ends before its JSON is complete"
                  : "this is not valid JSON; look for a missing or extra comma, quote or bracket"));
    }
  }

  private static String position(JsonReader reader) {
    Matcher found = POSITION.matcher(reader.toString());
    return found.find() ? "line " + found.group(1) + ", column " + found.group(2) + ": " : "";
  }

  private static JsonElement read(JsonReader reader, int depth) throws IOException {
    if (depth > DEEPEST) {
      throw new InputException(
          position(reader) + "the nesting is deeper than the limit of " + DEEPEST);
    }
    switch (reader.peek()) {
      case BEGIN_OBJECT -> {
        JsonObject object = new JsonObject();
        reader.beginObject();
        while (reader.hasNext()) {
          String key = reader.nextName();
          if (object.has(key)) {
            throw new InputException(position(reader) + "the key \"" + key + "\" comes twice");
          }
          object.add(key, read(reader, depth + 1));
        }
        reader.endObject();
        return object;
      }
      case BEGIN_ARRAY -> {
        JsonArray array = new JsonArray();
        reader.beginArray();
        while (reader.hasNext()) {
          array.add(read(reader, depth + 1));
        }
        reader.endArray();
        return array;
      }
      case BOOLEAN -> {
        return new JsonPrimitive(reader.nextBoolean());
      }
      case NULL -> {
        reader.nextNull();
        return JsonNull.INSTANCE;
      }
      default -> {
        return new JsonPrimitive(reader.nextString());
      }
    }
  }

  /** The same part, under a name that the user knows it by. */
  JsonNode called(String name) {
    return new JsonNode(json, name);
  }

  InputException error(String cause) {
    return new InputException((place.isEmpty() ? "" : place + ": ") + cause);
  }

  /** Refuses any other key, and offers the nearest of these. */
  JsonNode allow(String... keys) {
    for (String key : entries().keySet()) {
      if (!Arrays.asList(keys).contains(key)) {
        throw error("the key \"" + key + "\" is unknown." + Names.offer(key, Arrays.asList(keys)));
      }
    }
    return this;
  }

  Map<String, JsonNode> entries() {
    if (!json.isJsonObject()) {
      throw error("expected an object, in { }");
    }
    Map<String, JsonNode> entries = new LinkedHashMap<>();
    json.getAsJsonObject()
        .asMap()
        .forEach(
            (key, value) ->
                entries.put(key, new JsonNode(value, place.isEmpty() ? key : place + ", " + key)));
    return entries;
  }

  Optional<JsonNode> find(String key) {
    return Optional.ofNullable(entries().get(key)).filter(node -> !node.json.isJsonNull());
  }

  JsonNode get(String key) {
    return find(key).orElseThrow(() -> error("the key \"" + key + "\" is missing"));
  }

  List<JsonNode> items() {
    if (!json.isJsonArray()) {
      throw error("expected a list, in [ ]");
    }
    JsonArray array = json.getAsJsonArray();
    return IntStream.range(0, array.size())
        .mapToObj(i -> new JsonNode(array.get(i), place + ", item " + (i + 1)))
        .toList();
  }

  /** The items of a list that may be left out. */
  List<JsonNode> items(String key) {
    return find(key).map(JsonNode::items).orElse(List.of());
  }

  /** The entries of an object that may be left out. */
  Map<String, JsonNode> entries(String key) {
    return find(key).map(JsonNode::entries).orElse(Map.of());
  }

  /** Text or a number as written; a list of them is taken as lines. */
  String text() {
    if (json.isJsonArray()) {
      return items().stream().map(JsonNode::text).collect(Collectors.joining("\n"));
    }
    if (!json.isJsonPrimitive()) {
      throw error("expected text or a number");
    }
    return json.getAsString();
  }

  String text(String key, String otherwise) {
    return find(key).map(JsonNode::text).orElse(otherwise);
  }

  double number() {
    try {
      return Numbers.parse(text());
    } catch (UnitException e) {
      throw error(String.valueOf(e.getMessage()));
    }
  }

  int wholeNumber(int lowest, int highest) {
    double number = number();
    if (number != Math.rint(number) || number < lowest || number > highest) {
      throw error("expected a whole number from " + lowest + " to " + highest);
    }
    return (int) number;
  }

  boolean flag() {
    if (!json.isJsonPrimitive() || !json.getAsJsonPrimitive().isBoolean()) {
      throw error("expected true or false");
    }
    return json.getAsBoolean();
  }
}
