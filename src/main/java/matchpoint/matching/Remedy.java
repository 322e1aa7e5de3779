package matchpoint.matching;

import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Flowsheet;
import org.jspecify.annotations.Nullable;

/**
 * One edit that answers a finding.
 *
 * @param caseName the case it edits
 * @param text the value to give; null to free the path
 * @param instead a path that is freed along with it; empty for none
 * @param choice whether the path is that of an option
 */
public record Remedy(
    String caseName, String path, @Nullable String text, String instead, boolean choice) {
  public Remedy(String caseName, String path, @Nullable String text, String instead) {
    this(caseName, path, text, instead, false);
  }

  public Remedy(String caseName, String path, @Nullable String text) {
    this(caseName, path, text, "");
  }

  public String label() {
    if (choice) {
      return "Set " + path + " = " + text + (instead.isEmpty() ? "" : ", and free " + instead);
    }
    return text == null
        ? "Free " + path
        : "Give " + path + " = " + text + (instead.isEmpty() ? "" : " instead");
  }

  public Flowsheet applyTo(Flowsheet flowsheet) {
    Case edited = flowsheet.findCase(caseName).orElseThrow();
    edited = instead.isEmpty() ? edited : edited.release(instead);
    return flowsheet.withCase(
        text == null
            ? edited.release(path)
            : choice ? edited.choose(path, text) : edited.give(path, text));
  }
}
