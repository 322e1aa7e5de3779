package matchpoint.matching;

import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Flowsheet;
import org.jspecify.annotations.Nullable;

/**
 * One edit that answers a finding.
 *
 * @param caseName the case it edits
 * @param text the value to give; null to free the path
 */
public record Remedy(String caseName, String path, @Nullable String text) {
  public String label() {
    return text == null ? "Free " + path : "Give " + path + " = " + text;
  }

  public Flowsheet applyTo(Flowsheet flowsheet) {
    Case edited = flowsheet.findCase(caseName).orElseThrow();
    return flowsheet.withCase(text == null ? edited.release(path) : edited.give(path, text));
  }
}
