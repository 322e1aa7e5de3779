package matchpoint.io;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.stream.IntStream;
import matchpoint.study.Plan;
import matchpoint.study.Row;

/** The rows of a study as JSON objects like that of one result, each on one line. */
public final class RowJson {
  private final Plan plan;
  private final List<String> keys;

  public RowJson(Plan plan) {
    this.plan = plan;
    keys = plan.columns().stream().map(each -> new JsonPrimitive(each.key()) + ": ").toList();
  }

  public void append(StringBuilder text, Row row) {
    text.append("{\"status\": \"")
        .append(row.status().label())
        .append("\", \"unknowns\": ")
        .append(row.unknowns())
        .append(", \"equations\": ")
        .append(row.equations());
    if (plan.compares()) {
      text.append(", \"case\": ").append(new JsonPrimitive(row.variant()));
    }
    if (plan.isTable()) {
      JsonObject labels = new JsonObject();
      List<String> cells = row.setting().labels();
      IntStream.range(0, cells.size())
          .forEach(i -> labels.addProperty(plan.table().labelHeadings().get(i), cells.get(i)));
      text.append(", \"row\": ")
          .append(row.setting().line())
          .append(", \"labels\": ")
          .append(JsonText.flat(labels));
    }
    text.append(", \"values\": {");
    String comma = "";
    for (int i = 0; i < keys.size(); i++) {
      double value = row.column(i);
      if (!Double.isNaN(value)) {
        Digits.append(text.append(comma).append(keys.get(i)), value);
        comma = ", ";
      }
    }
    JsonArray findings = new JsonArray();
    row.findings().forEach(finding -> findings.add(ResultJson.object(finding)));
    text.append("}, \"findings\": ").append(JsonText.flat(findings)).append('}');
  }
}
