package matchpoint.io;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import matchpoint.component.Names;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Study;
import matchpoint.matching.Inputs;

/** The studies of a flowsheet file, in and out. */
final class StudyJson {
  private StudyJson() {}

  static List<Study> read(List<JsonNode> items, Inputs inputs, List<Case> cases) {
    List<String> caseNames = cases.stream().map(Case::name).toList();
    CaseReader reader = new CaseReader(inputs, "", false);
    Map<String, Study> studies = new LinkedHashMap<>();
    for (JsonNode item : items) {
      JsonNode node =
          item.find("name")
              .map(name -> item.called("study \"" + name.text() + "\""))
              .orElse(item)
              .allow("name", "kind", "cases", "vary", "table", "show");
      String name = node.get("name").text();
      if (name.isBlank() || studies.containsKey(name)) {
        throw node.error("each study needs a name of its own");
      }
      if (node.items("vary").size() > 2) {
        throw node.error("a study varies at most two values");
      }
      studies.put(
          name,
          new Study(
              name,
              node.find("kind")
                  .map(StudyJson::kind)
                  .orElse(node.find("table").isPresent() ? Study.Kind.TABLE : Study.Kind.SWEEP),
              node.items("cases").stream().map(each -> caseName(each, caseNames)).toList(),
              node.items("vary").stream().map(each -> sweep(each, reader)).toList(),
              node.items("show").stream().map(each -> reader.path("", each)).toList(),
              node.text("table", "")));
    }
    return List.copyOf(studies.values());
  }

  private static Study.Kind kind(JsonNode node) {
    List<String> keys = Arrays.stream(Study.Kind.values()).map(Study.Kind::key).toList();
    return Study.Kind.withKey(node.text())
        .orElseThrow(
            () ->
                node.error(
                    "there is no kind \"" + node.text() + "\"." + Names.offer(node.text(), keys)));
  }

  private static String caseName(JsonNode node, List<String> names) {
    if (!names.contains(node.text())) {
      throw node.error(
          "there is no case \"" + node.text() + "\"." + Names.offer(node.text(), names));
    }
    return node.text();
  }

  private static Study.Sweep sweep(JsonNode node, CaseReader reader) {
    String path = reader.path("", node.allow("path", "from", "to", "points").get("path"));
    return new Study.Sweep(
        path,
        reader.value(path, node.get("from")),
        reader.value(path, node.get("to")),
        node.get("points").wholeNumber(1, Study.MOST_POINTS));
  }

  static JsonObject write(Study study) {
    JsonObject json = new JsonObject();
    json.addProperty("name", study.name());
    json.addProperty("kind", study.kind().key());
    FlowsheetWriter.put(
        json, "cases", FlowsheetWriter.list(study.cases().stream().map(JsonPrimitive::new)));
    FlowsheetWriter.put(
        json, "vary", FlowsheetWriter.list(study.sweeps().stream().map(StudyJson::write)));
    FlowsheetWriter.put(json, "table", new JsonPrimitive(study.table()));
    FlowsheetWriter.put(
        json, "show", FlowsheetWriter.list(study.shown().stream().map(JsonPrimitive::new)));
    return json;
  }

  private static JsonObject write(Study.Sweep sweep) {
    JsonObject json = new JsonObject();
    json.addProperty("path", sweep.path());
    json.addProperty("from", sweep.from());
    json.addProperty("to", sweep.to());
    json.addProperty("points", sweep.points());
    return json;
  }
}
