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
 */
public record Remedy(String caseName, String path, @Nullable String text, String instead) {
  public Remedy(String caseName, String path, @Nullable String text) {
    this(caseName, path, text, "");
  }

  public String label() {
    return text == null
        ? "Free " + path
        : "Give " + path + " = " + text + (instead.isEmpty() ? "" : " instead");
  }

  public Flowsheet applyTo(Flowsheet flowsheet) {
    Case edited = flowsheet.findCase(caseName).orElseThrow();
    edited = instead.isEmpty() ? edited : edited.release(instead);
    return flowsheet.withCase(text == null ? edited.release(path) : edited.give(path, text));
  }
}
