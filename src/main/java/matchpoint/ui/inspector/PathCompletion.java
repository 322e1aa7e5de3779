package matchpoint.ui.inspector;

import java.util.List;
import java.util.stream.Stream;
import matchpoint.flowsheet.ValuePath;
import matchpoint.formula.Formula;
import matchpoint.matching.Inputs;

/**
 * The ways to finish the path that is being typed before the caret.
 *
 * @param start where the text that an offer replaces begins
 * @param offers element names with their dot, paths, or function names with their bracket
 */
record PathCompletion(int start, List<String> offers) {
  private static final List<String> FUNCTIONS =
      List.of("abs(", "curve(", "design(", "exp(", "ln(", "max(", "min(", "sqrt(");
  private static final String BEFORE_OPERAND = "=+-*/^(,";

  /**
   * Names may hold spaces and signs, so the longest stretch of text that starts some name counts.
   */
  static PathCompletion of(String text, int caret, Inputs inputs) {
    boolean formula = Formula.isFormula(text);
    for (int start = 0; start < caret; start++) {
      String before = text.substring(0, start).strip();
      boolean operand =
          formula
              ? !before.isEmpty() && BEFORE_OPERAND.indexOf(before.charAt(before.length() - 1)) >= 0
              : before.isEmpty();
      if (operand && !Character.isWhitespace(text.charAt(start))) {
        String typed = text.substring(start, caret);
        List<String> offers =
            Stream.concat(names(typed, inputs), formula ? FUNCTIONS.stream() : Stream.empty())
                .filter(each -> each.regionMatches(true, 0, typed, 0, typed.length()))
                .toList();
        if (!offers.isEmpty()) {
          return new PathCompletion(start, offers.contains(typed) ? List.of() : offers);
        }
      }
    }
    return new PathCompletion(caret, List.of());
  }

  private static Stream<String> names(String typed, Inputs inputs) {
    return inputs.elements().stream()
        .flatMap(
            element ->
                typed.regionMatches(true, 0, element + ".", 0, element.length() + 1)
                    ? inputs.type(element).orElseThrow().values().stream()
                        .map(spec -> ValuePath.of(element, spec.name()))
                    : Stream.of(element + "."));
  }
}
