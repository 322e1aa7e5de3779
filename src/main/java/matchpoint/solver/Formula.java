package matchpoint.solver;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.Collectors;

/** Prints expressions as a textbook would. */
final class Formula {
  private static final int SUM = 0;
  private static final int PRODUCT = 1;
  private static final int POWER = 2;
  private static final int ATOM = 3;

  private Formula() {}

  static String print(Expr expr) {
    return print(expr, SUM);
  }

  private static String print(Expr expr, int context) {
    List<Expr> parts = expr.arguments;
    return switch (expr.op) {
      case CONSTANT ->
          Double.isFinite(expr.number)
              ? BigDecimal.valueOf(expr.number)
                  .round(new MathContext(6))
                  .stripTrailingZeros()
                  .toPlainString()
              : Double.toString(expr.number);
      case VARIABLE, INPUT, NAMED -> expr.label;
      case NUDGE -> print(parts.get(0), context);
      case REFERENCE -> print(parts.get(0), ATOM) + "₀";
      case ADD -> wrap(print(parts.get(0), SUM) + " + " + print(parts.get(1), SUM), SUM, context);
      case SUBTRACT ->
          wrap(print(parts.get(0), SUM) + " − " + print(parts.get(1), PRODUCT), SUM, context);
      case MULTIPLY -> product(parts.get(0), parts.get(1), context);
      case DIVIDE ->
          wrap(print(parts.get(0), PRODUCT) + " / " + print(parts.get(1), POWER), PRODUCT, context);
      case POWER ->
          wrap(print(parts.get(0), ATOM) + "^" + print(parts.get(1), ATOM), POWER, context);
      case LOG -> call("ln", parts);
      case EXP -> call("exp", parts);
      case SQRT -> call("√", parts);
      case ABS -> "|" + print(parts.get(0)) + "|";
      case MIN -> call("min", parts);
      case MAX -> call("max", parts);
      case CALL, RESULT -> call(expr.label, parts);
    };
  }

  private static String product(Expr first, Expr second, int context) {
    if (first == second) {
      return wrap(print(first, ATOM) + "²", POWER, context);
    }
    return wrap(
        (first.is(-1) ? "−" : print(first, PRODUCT) + " · ") + print(second, PRODUCT),
        PRODUCT,
        context);
  }

  private static String call(String name, List<Expr> arguments) {
    return arguments.stream()
        .map(Formula::print)
        .collect(Collectors.joining(", ", name + "(", ")"));
  }

  private static String wrap(String text, int strength, int context) {
    return strength < context ? "(" + text + ")" : text;
  }
}
