package matchpoint.io;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import matchpoint.component.Names;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Column;
import matchpoint.flowsheet.Search;
import matchpoint.flowsheet.Study;
import matchpoint.flowsheet.TableLayout;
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
              .allow(
                  "name",
                  "kind",
                  "cases",
                  "vary",
                  "table",
                  "show",
                  "sheet",
                  "columns",
                  "measured",
                  "fit",
                  "free",
                  "maximise",
                  "minimise",
                  "subject");
      String name = node.get("name").text();
      if (name.isBlank() || studies.containsKey(name)) {
        throw node.error("each study needs a name of its own");
      }
      Study.Kind kind = node.find("kind").map(StudyJson::kind).orElseGet(() -> impliedKind(node));
      refuseStrangers(node, kind);
      if (!kind.searches() && node.items("vary").size() > 2) {
        throw node.error("a study varies at most two values");
      }
      studies.put(
          name,
          new Study(
              name,
              kind,
              node.items("cases").stream().map(each -> caseName(each, caseNames)).toList(),
              kind.searches()
                  ? List.of()
                  : node.items("vary").stream().map(each -> sweep(each, reader)).toList(),
              node.items("show").stream().map(each -> reader.path("", each)).toList(),
              node.text("table", ""),
              new TableLayout(
                  node.text("sheet", ""),
                  columns(node.items("columns"), inputs),
                  columns(node.items("measured"), inputs)),
              kind.searches() ? search(node, kind, inputs, reader) : Search.NONE));
    }
    return List.copyOf(studies.values());
  }

  private static Study.Kind impliedKind(JsonNode node) {
    return node.find("fit").isPresent()
        ? Study.Kind.CALIBRATION
        : node.find("maximise").or(() -> node.find("minimise")).isPresent()
            ? Study.Kind.OPTIMISATION
            : node.find("table").isPresent() ? Study.Kind.TABLE : Study.Kind.SWEEP;
  }

  /** A key of another kind would have no effect, and be lost at the next saving. */
  private static void refuseStrangers(JsonNode node, Study.Kind kind) {
    List<String> strangers =
        switch (kind) {
          case CALIBRATION -> List.of("vary", "free", "maximise", "minimise", "subject");
          case RECONCILIATION ->
              List.of("vary", "columns", "measured", "fit", "maximise", "minimise", "subject");
          case OPTIMISATION -> List.of("columns", "measured", "fit", "free");
          default -> List.of("measured", "fit", "free", "maximise", "minimise", "subject");
        };
    for (String key : strangers) {
      if (node.find(key).isPresent()) {
        throw node.error("a study of the kind \"" + kind.key() + "\" has no \"" + key + "\"");
      }
    }
  }

  private static List<Column> columns(List<JsonNode> items, Inputs inputs) {
    return items.stream().map(item -> line(item, StudyText::column, Column::path, inputs)).toList();
  }

  private static <T> T line(
      JsonNode node, Function<String, T> parser, Function<T, String> path, Inputs inputs) {
    String text = node.text();
    try {
      T parsed = parser.apply(text);
      inputs
          .unknown(path.apply(parsed))
          .ifPresent(
              cause -> {
                throw new InputException(cause);
              });
      return parsed;
    } catch (InputException e) {
      throw node.error(e.getMessage());
    }
  }

  /**
   * Bounds and limits are checked when the study runs, since an edit may change what a calculation
   * measures.
   */
  private static Search search(JsonNode node, Study.Kind kind, Inputs inputs, CaseReader reader) {
    if (node.find("maximise").isPresent() && node.find("minimise").isPresent()) {
      throw node.error("give \"maximise\" or \"minimise\", not both");
    }
    return new Search(
        node.items(rangesKey(kind)).stream()
            .map(
                each ->
                    new Search.Bounds(
                        reader.path("", each.allow("path", "from", "to").get("path")),
                        each.get("from").text(),
                        each.get("to").text()))
            .toList(),
        node.items("free").stream().map(each -> reader.path("", each)).toList(),
        node.find("maximise")
            .or(() -> node.find("minimise"))
            .map(each -> reader.path("", each))
            .orElse(""),
        node.find("minimise").isEmpty(),
        node.items("subject").stream()
            .map(each -> line(each, StudyText::constraint, Search.Constraint::path, inputs))
            .toList());
  }

  private static String rangesKey(Study.Kind kind) {
    return kind == Study.Kind.CALIBRATION ? "fit" : "vary";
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
    FlowsheetWriter.put(json, "sheet", new JsonPrimitive(study.layout().sheet()));
    put(json, "columns", study.layout().columns().stream().map(StudyText::of));
    put(json, "measured", study.layout().measured().stream().map(StudyText::of));
    Search search = study.search();
    FlowsheetWriter.put(
        json, search.maximise() ? "maximise" : "minimise", new JsonPrimitive(search.goal()));
    FlowsheetWriter.put(
        json,
        rangesKey(study.kind()),
        FlowsheetWriter.list(
            search.ranges().stream().map(each -> range(each.path(), each.from(), each.to()))));
    put(json, "free", search.free().stream());
    put(json, "subject", search.constraints().stream().map(Search.Constraint::toString));
    FlowsheetWriter.put(
        json, "show", FlowsheetWriter.list(study.shown().stream().map(JsonPrimitive::new)));
    return json;
  }

  private static void put(JsonObject json, String key, Stream<String> texts) {
    FlowsheetWriter.put(json, key, FlowsheetWriter.list(texts.map(JsonPrimitive::new)));
  }

  private static JsonObject write(Study.Sweep sweep) {
    JsonObject json = range(sweep.path(), sweep.from(), sweep.to());
    json.addProperty("points", sweep.points());
    return json;
  }

  private static JsonObject range(String path, String from, String to) {
    JsonObject json = new JsonObject();
    json.addProperty("path", path);
    json.addProperty("from", from);
    json.addProperty("to", to);
    return json;
  }
}
