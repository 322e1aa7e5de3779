package matchpoint.io;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.function.Function;
import matchpoint.matching.Status;
import matchpoint.study.search.Calibration;
import matchpoint.study.search.Optimum;
import matchpoint.study.search.Reconciliation;

/**
 * What a search came to, as the JSON that the commands print. A number that is not known is null.
 */
public final class SearchJson {
  private SearchJson() {}

  public static String of(Calibration fit) {
    JsonObject values = new JsonObject();
    fit.values().forEach(each -> values.addProperty(each.measure().key(), each.fitted()));
    JsonObject json = object("status", fit.status().label());
    json.add("values", values);
    json.add("findings", list(fit.findings(), ResultJson::object));
    if (fit.status() == Status.SOLVED) {
      json.add(
          "calibration",
          object(
              "rows",
              fit.rows().size(),
              "solved",
              fit.rows().size() - fit.unsolved(),
              "unsolved",
              fit.unsolved(),
              "fitted",
              list(
                  fit.values(),
                  each ->
                      object(
                          "path",
                          each.measure().key(),
                          "before",
                          each.before(),
                          "value",
                          each.fitted(),
                          "uncertainty",
                          each.uncertainty(),
                          "from",
                          each.lowest(),
                          "to",
                          each.highest(),
                          "bound",
                          each.bound())),
              "measured",
              list(
                  fit.columns(),
                  each ->
                      object(
                          "heading",
                          each.heading(),
                          "path",
                          each.measure().key(),
                          "spread",
                          each.spread(),
                          "rmsBefore",
                          each.before(),
                          "rmsAfter",
                          each.after(),
                          "bias",
                          each.bias())),
              "failures",
              list(
                  fit.rows().stream().filter(row -> !row.problem().isEmpty()).toList(),
                  row -> object("row", row.line(), "message", row.problem()))));
    }
    return JsonText.of(json);
  }

  public static String of(Reconciliation done) {
    JsonObject json =
        ResultJson.object(done.plant(), done.status(), done.values(), done.findings());
    if (done.status() == Status.SOLVED) {
      json.add(
          "reconciliation",
          object(
              "objective",
              done.objective(),
              "redundancy",
              done.redundancy(),
              "limit",
              done.limit(),
              "passed",
              new JsonPrimitive(done.passed()),
              "measurements",
              list(
                  done.measurements(),
                  each ->
                      object(
                          "path",
                          each.reading().path(),
                          "measured",
                          each.reading().value(),
                          "reconciled",
                          each.reconciled(),
                          "uncertainty",
                          each.uncertainty(),
                          "suspect",
                          new JsonPrimitive(each.suspect()),
                          "test",
                          each.test())),
              "estimates",
              list(
                  done.estimates(),
                  each ->
                      object(
                          "path",
                          each.measure().key(),
                          "value",
                          each.value(),
                          "uncertainty",
                          each.uncertainty()))));
    }
    return JsonText.of(json);
  }

  public static String of(Optimum optimum) {
    JsonObject json =
        ResultJson.object(
            optimum.plant(), optimum.status(), optimum.plantValues(), optimum.findings());
    if (!optimum.values().isEmpty()) {
      json.add(
          "optimisation",
          object(
              "goal",
              optimum.goal().key(),
              "before",
              optimum.before(),
              "value",
              optimum.best(),
              "points",
              optimum.solves(),
              "unsolved",
              optimum.failures(),
              "varied",
              list(
                  optimum.values(),
                  each ->
                      object(
                          "path",
                          each.measure().key(),
                          "before",
                          each.before(),
                          "value",
                          each.best(),
                          "from",
                          each.lowest(),
                          "to",
                          each.highest(),
                          "bound",
                          each.bound())),
              "constraints",
              list(
                  optimum.limits(),
                  each ->
                      object(
                          "constraint",
                          each.constraint().toString(),
                          "value",
                          each.value(),
                          "binds",
                          new JsonPrimitive(each.binds()),
                          "met",
                          new JsonPrimitive(each.met())))));
    }
    return JsonText.of(json);
  }

  private static <T> JsonElement list(List<T> items, Function<T, JsonObject> writer) {
    return FlowsheetWriter.list(items.stream().map(writer));
  }

  /** Of keys and their values in turn. Empty text is null, as NaN is. */
  private static JsonObject object(Object... entries) {
    JsonObject json = new JsonObject();
    for (int i = 0; i < entries.length; i += 2) {
      Object value = entries[i + 1];
      json.add(
          entries[i].toString(),
          value instanceof JsonElement element
              ? element
              : value instanceof Number number
                  ? Double.isFinite(number.doubleValue())
                      ? new JsonPrimitive(number)
                      : JsonNull.INSTANCE
                  : value.toString().isEmpty()
                      ? JsonNull.INSTANCE
                      : new JsonPrimitive(value.toString()));
    }
    return json;
  }
}
