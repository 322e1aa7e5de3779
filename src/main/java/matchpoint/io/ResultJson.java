package matchpoint.io;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.function.Predicate;
import matchpoint.matching.Finding;
import matchpoint.matching.OperatingLine;
import matchpoint.matching.Remedy;
import matchpoint.matching.Result;

/** A result as the JSON that the commands print. */
public final class ResultJson {
  private ResultJson() {}

  /** One object, with the values whose paths pass the filter. */
  public static String of(Result result, Predicate<String> shown) {
    return JsonText.of(object(result, shown));
  }

  static JsonObject object(Result result, Predicate<String> shown) {
    JsonObject json = new JsonObject();
    json.addProperty("status", result.status().label());
    json.addProperty("unknowns", result.unknowns());
    json.addProperty("equations", result.equations());
    JsonObject values = new JsonObject();
    new TreeMap<>(result.values())
        .forEach(
            (path, value) -> {
              if (shown.test(path)) {
                values.addProperty(path, value);
              }
            });
    json.add("values", values);
    JsonArray findings = new JsonArray();
    result.findings().forEach(finding -> findings.add(object(finding)));
    json.add("findings", findings);
    if (!result.operation().isEmpty()) {
      JsonArray operation = new JsonArray();
      result.operation().forEach(line -> operation.add(object(line)));
      json.add("operation", operation);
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
