package matchpoint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One run of the command line. */
record Call(int code, String out, String err) {
  static Call of(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int code =
        Commands.run(
            Arrays.stream(arguments).map(Object::toString).toList(),
            new Console(new PrintWriter(out), new PrintWriter(err), false));
    return new Call(code, out.toString(), err.toString());
  }

  /** The words are split at spaces, and the rest are whole arguments. */
  static Call json(String words, Object... more) {
    return of(
        Stream.concat(Arrays.stream((words + " --format json").split(" ", -1)), Arrays.stream(more))
            .toArray());
  }

  Call exits(int expected) {
    assertThat(code)
        .as(
            "%s%s",
            err,
            out.substring(0, Math.min(out.length(), 300)) + (out.startsWith("{") ? findings() : ""))
        .isEqualTo(expected);
    return this;
  }

  /** Each step is a key or a place in a list. */
  JsonElement at(Object... steps) {
    JsonElement element = JsonParser.parseString(out);
    for (Object step : steps) {
      element =
          step instanceof Integer place
              ? element.getAsJsonArray().get(place)
              : element.getAsJsonObject().get(step.toString());
    }
    return element;
  }

  double number(Object... steps) {
    return at(steps).getAsDouble();
  }

  double value(String path) {
    return number("values", path);
  }

  String status() {
    return at("status").getAsString();
  }

  String findings() {
    return at("findings").getAsJsonArray().asList().stream()
        .map(each -> each.getAsJsonObject().get("message").getAsString())
        .collect(Collectors.joining("\n"));
  }
}
