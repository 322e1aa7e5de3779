package matchpoint.io;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import matchpoint.component.catalogue.Catalogue;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Component;
import matchpoint.flowsheet.Connection;
import matchpoint.flowsheet.Expectation;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Note;
import matchpoint.flowsheet.Placement;
import matchpoint.flowsheet.Point;
import matchpoint.flowsheet.TitleBlock;
import matchpoint.flowsheet.ValuePath;
import matchpoint.matching.Inputs;

/** Turns a flowsheet into JSON with a stable key order. Whatever is empty is left out. */
final class FlowsheetWriter {
  private final Flowsheet flowsheet;
  private final Inputs inputs;

  FlowsheetWriter(Flowsheet flowsheet) {
    this.flowsheet = flowsheet;
    inputs = new Inputs(flowsheet);
  }

  JsonObject write() {
    JsonObject root = new JsonObject();
    root.addProperty("formatVersion", FlowsheetFile.FORMAT_VERSION);
    put(root, "title", text(flowsheet.title()));
    put(root, "description", text(flowsheet.description()));
    put(root, "titleBlock", titleBlock(flowsheet.titleBlock()));
    put(root, ValuePath.AMBIENT, design(new JsonObject(), ValuePath.AMBIENT));
    put(root, ValuePath.PLANT, design(new JsonObject(), ValuePath.PLANT));
    put(root, "components", list(flowsheet.components().stream().map(this::component)));
    put(
        root,
        "streams",
        list(
            flowsheet.connections().stream().filter(each -> !isShaft(each)).map(this::connection)));
    put(
        root,
        "shafts",
        list(flowsheet.connections().stream().filter(this::isShaft).map(this::connection)));
    put(root, "notes", list(flowsheet.notes().stream().map(FlowsheetWriter::note)));
    put(root, "cases", list(flowsheet.cases().stream().skip(1).map(this::offDesign)));
    put(root, "studies", list(flowsheet.studies().stream().map(StudyJson::write)));
    put(root, "expected", list(flowsheet.expected().stream().map(this::expectation)));
    return root;
  }

  private boolean isShaft(Connection connection) {
    return inputs.type(connection.id()).equals(Optional.of(Catalogue.SHAFT));
  }

  private JsonObject component(Component component) {
    JsonObject json = new JsonObject();
    json.addProperty("id", component.id());
    json.addProperty("type", component.type());
    Placement placement = component.placement();
    if (placement != null) {
      json.add("at", point(placement.centre()));
      if (placement.quarterTurns() != 0) {
        json.addProperty("turns", placement.quarterTurns());
      }
      if (placement.mirrored()) {
        json.addProperty("mirrored", true);
      }
    }
    return design(json, component.id());
  }

  private JsonObject connection(Connection connection) {
    JsonObject json = new JsonObject();
    json.addProperty("id", connection.id());
    json.addProperty("from", connection.from().toString());
    json.addProperty("to", connection.to().toString());
    put(json, "bends", list(connection.bends().stream().map(FlowsheetWriter::point)));
    return design(json, connection.id());
  }

  private static JsonObject titleBlock(TitleBlock block) {
    JsonObject json = new JsonObject();
    put(json, "project", text(block.project()));
    put(json, "author", text(block.author()));
    put(json, "date", text(block.date()));
    put(json, "revision", text(block.revision()));
    return json;
  }

  private JsonObject design(JsonObject json, String element) {
    Optional.ofNullable(flowsheet.labels().get(element))
        .ifPresent(offset -> json.add("label", point(offset)));
    return entries(
        json,
        flowsheet.design(),
        path -> ValuePath.element(path).equals(element),
        ValuePath::value);
  }

  /** A path whose element is gone means nothing, and would keep the file from opening. */
  private boolean exists(String path) {
    return inputs.value(path).isPresent() || inputs.option(path).isPresent();
  }

  private JsonObject offDesign(Case entries) {
    JsonObject json = new JsonObject();
    json.addProperty("name", entries.name());
    entries(json, entries, this::exists, path -> path);
    String load = entries.load();
    put(json, "load", text(load != null && exists(load) ? load : ""));
    JsonObject envelope = new JsonObject();
    entries
        .envelope()
        .forEach(
            (path, range) ->
                put(
                    envelope,
                    path,
                    list(
                        exists(path)
                            ? Stream.of(range.from(), range.to()).map(JsonPrimitive::new)
                            : Stream.empty())));
    put(json, "envelope", envelope);
    return json;
  }

  private static JsonObject entries(
      JsonObject json, Case entries, Predicate<String> wanted, UnaryOperator<String> key) {
    put(json, "options", texts(entries.options(), wanted, key));
    put(
        json,
        "given",
        texts(entries.given(), wanted.and(path -> !entries.suggested().contains(path)), key));
    put(json, "suggested", texts(entries.given(), wanted.and(entries.suggested()::contains), key));
    put(
        json,
        "free",
        list(entries.free().stream().filter(wanted).map(key).map(JsonPrimitive::new)));
    return json;
  }

  private static JsonObject note(Note note) {
    JsonObject json = new JsonObject();
    json.add("text", text(note.text()));
    json.add("at", point(note.at()));
    return json;
  }

  private JsonObject expectation(Expectation expectation) {
    JsonObject json = new JsonObject();
    json.addProperty("case", expectation.caseName());
    put(json, "source", text(expectation.source()));
    put(json, "set", texts(expectation.set(), this::exists, path -> path));
    put(json, "values", texts(expectation.values(), this::exists, path -> path));
    json.addProperty("tolerance", expectation.tolerance());
    json.addProperty("temperatureTolerance", expectation.temperatureTolerance());
    return json;
  }

  private static JsonObject texts(
      Map<String, String> texts, Predicate<String> wanted, UnaryOperator<String> key) {
    JsonObject json = new JsonObject();
    texts.forEach(
        (path, value) -> {
          if (wanted.test(path)) {
            json.add(key.apply(path), text(value));
          }
        });
    return json;
  }

  /** Text of several lines becomes a list of them. */
  private static JsonElement text(String text) {
    return text.contains("\n")
        ? list(Arrays.stream(text.split("\n", -1)).map(JsonPrimitive::new))
        : new JsonPrimitive(text);
  }

  private static JsonArray point(Point point) {
    return list(
        Stream.of(point.x(), point.y())
            .map(
                value ->
                    value == Math.rint(value)
                        ? new JsonPrimitive(value.longValue())
                        : new JsonPrimitive(value)));
  }

  static JsonArray list(Stream<? extends JsonElement> items) {
    JsonArray array = new JsonArray();
    items.forEach(array::add);
    return array;
  }

  static void put(JsonObject json, String key, JsonElement value) {
    boolean empty =
        value.isJsonArray()
            ? value.getAsJsonArray().isEmpty()
            : value.isJsonObject()
                ? value.getAsJsonObject().isEmpty()
                : value.getAsString().isEmpty();
    if (!empty) {
      json.add(key, value);
    }
  }
}
