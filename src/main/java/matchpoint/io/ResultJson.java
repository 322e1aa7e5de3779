package matchpoint.io;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import matchpoint.matching.Finding;
import matchpoint.matching.OperatingLine;
import matchpoint.matching.Remedy;
import matchpoint.matching.Result;
import matchpoint.matching.Status;

/** A result as the JSON that the commands print. */
public final class ResultJson {
  private ResultJson() {}

  /** One object, with the values whose paths pass the filter. */
  public static String of(Result result, Predicate<String> shown) {
    return JsonText.of(object(result, shown));
  }

  static JsonObject object(Result result, Predicate<String> shown) {
    Map<String, Double> values = new HashMap<>(result.values());
    values.keySet().removeIf(shown.negate());
    return object(result, result.status(), values, result.findings());
  }

  /** With a search's own verdict on the plant. */
  static JsonObject object(
      Result result, Status status, Map<String, Double> shown, List<Finding> findings) {
    JsonObject json = new JsonObject();
    json.addProperty("status", status.label());
    json.addProperty("unknowns", result.unknowns());
    json.addProperty("equations", result.equations());
    JsonObject values = new JsonObject();
    new TreeMap<>(shown).forEach(values::addProperty);
    json.add("values", values);
    json.add("findings", FlowsheetWriter.list(findings.stream().map(ResultJson::object)));
    if (!result.operation().isEmpty()) {
      json.add(
          "operation", FlowsheetWriter.list(result.operation().stream().map(ResultJson::object)));
    }
    return json;
  }

  static JsonObject object(Finding finding) {
    JsonObject json = new JsonObject();
    json.addProperty("severity", finding.severity().name().toLowerCase(Locale.ROOT));
    json.addProperty("message", finding.message());
    json.add("elements", strings(finding.elements()));
    if (!finding.remedies().isEmpty()) {
      json.add("remedies", strings(finding.remedies().stream().map(Remedy::label).toList()));
    }
    return json;
  }

  private static JsonObject object(OperatingLine line) {
    JsonObject json = new JsonObject();
    json.addProperty("holds", line.holds());
    line.moves().ifPresent(path -> json.addProperty("moves", path));
    json.addProperty("because", line.because());
    return json;
  }

  private static JsonArray strings(List<String> texts) {
    JsonArray array = new JsonArray();
    texts.forEach(array::add);
    return array;
  }
}
