package matchpoint.formula;

import java.util.List;

/**
 * A part of a formula.
 *
 * @param token its number, its path, or the operator or function that joins its parts
 */
record Term(Token token, List<Term> parts) {
  /** Its value where it is made of numbers alone, and otherwise NaN. */
  double constant() {
    if (token.kind() == Token.Kind.NUMBER) {
      return token.si();
    }
    if (token.kind() != Token.Kind.SYMBOL) {
      return Double.NaN;
    }
    double last = parts.get(parts.size() - 1).constant();
    if (parts.size() == 1 || Double.isNaN(last)) {
      return -last;
    }
    double first = parts.get(0).constant();
    return switch (token.text()) {
      case "+" -> first + last;
      case "-" -> first - last;
      case "*" -> first * last;
      case "/" -> first / last;
      default -> Math.pow(first, last);
    };
  }

  /** An error that marks all of it. */
  FormulaException error(String cause) {
    return new FormulaException(start(), end(), cause);
  }

  private int start() {
    return parts.isEmpty() ? token.start() : Math.min(token.start(), parts.get(0).start());
  }

  private int end() {
    return parts.isEmpty() ? token.end() : parts.get(parts.size() - 1).end();
  }
}
