package matchpoint.matching;

import java.util.List;
import matchpoint.component.Severity;

/**
 * Something the user should know about a case.
 *
 * @param elements the components and streams it concerns, the most relevant first
 * @param remedies the likeliest first
 */
public record Finding(
    Severity severity, String message, List<String> elements, List<Remedy> remedies) {
  public Finding {
    elements = List.copyOf(elements);
    remedies = List.copyOf(remedies);
  }

  public static Finding error(String message, String... elements) {
    return new Finding(Severity.ERROR, message, List.of(elements), List.of());
  }
}
