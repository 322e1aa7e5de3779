package matchpoint.study;

import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Flowsheet;

/** One of the ways to run the plant that a study compares: a case, of a flowsheet made for it. */
record Variant(String name, Flowsheet sheet, String caseName) {

  static Variant of(String name, Flowsheet sheet, Case entries) {
    return new Variant(name, sheet.withCase(entries), entries.name());
  }

  Case entries() {
    return sheet.findCase(caseName).orElseThrow();
  }
}
