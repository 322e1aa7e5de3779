package matchpoint.formula;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import matchpoint.solver.Expr;
import org.jspecify.annotations.Nullable;

/**
 * A value that the user states by arithmetic on others, such as {@code = ambient.temperature + 8
 * K}.
 */
public final class Formula {
  /** Characters. */
  static final int LONGEST = 2000;

  /** Of brackets, functions, signs and powers. */
  static final int DEEPEST = 32;

  /** Whole powers up to this are products, so that their base may be negative. */
  private static final int LARGEST_PRODUCT = 16;

  /** The values that a formula can name. */
  public interface Scope {
    /** Why the path names no value; empty if it does. */
    Optional<String> unknown(String path);

    Dimension dimension(String path);
  }

  private final Term whole;

  private Formula(Term whole) {
    this.whole = whole;
  }

  public static boolean isFormula(@Nullable String text) {
    return text != null && text.stripLeading().startsWith("=");
  }

  /**
   * Reads a formula of a plant with these elements.
   *
   * @throws FormulaException when its syntax is wrong
   */
  public static Formula parse(String text, Set<String> elements) {
    if (text.length() > LONGEST) {
      throw new FormulaException(
          LONGEST, text.length(), "it is longer than " + LONGEST + " characters");
    }
    return new Formula(new Parser(new Lexer(text, elements)).formula());
  }

  /** The text with its paths rewritten, and all else as it was typed. */
  public static String withPaths(
      String text, Set<String> elements, UnaryOperator<String> rewritten) {
    Lexer lexer = new Lexer(text, elements);
    StringBuilder result = new StringBuilder();
    int copied = 0;
    for (Token token = lexer.next(); token.kind() != Token.Kind.END; token = lexer.next()) {
      if (token.kind() == Token.Kind.PATH) {
        result.append(text, copied, token.start()).append(rewritten.apply(token.text()));
        copied = token.end();
      }
    }
    return result.append(text, copied, text.length()).toString();
  }

  /** The paths that a text names, whether or not it is a sound formula. */
  public static List<String> paths(String text, Set<String> elements) {
    List<String> paths = new ArrayList<>();
    withPaths(
        text,
        elements,
        path -> {
          paths.add(path);
          return path;
        });
    return paths;
  }

  /**
   * What it measures.
   *
   * @throws FormulaException for an unknown path, or parts that do not go together
   */
  public Dimension dimension(Scope scope) {
    return new Measuring(scope).of(whole);
  }

  /** Like {@link #dimension}, but it must also measure what is wanted. */
  public void require(Dimension wanted, Scope scope) {
    Dimension own = dimension(scope);
    if (!own.fits(wanted)) {
      throw whole.error("the result is " + own.words() + ", but the value is " + wanted.words());
    }
  }

  /** Takes what a path stands for in the case, and at the design point. */
  public Expr toExpr(Function<String, Expr> here, Function<String, Expr> atDesign) {
    return build(whole, here, atDesign);
  }

  private static Expr build(
      Term term, Function<String, Expr> here, Function<String, Expr> atDesign) {
    Token token = term.token();
    if (term.parts().isEmpty()) {
      return token.kind() == Token.Kind.PATH ? here.apply(token.text()) : Expr.of(token.si());
    }
    if (token.text().equals("design")) {
      return build(term.parts().get(0), atDesign, atDesign);
    }
    List<Expr> parts = new ArrayList<>();
    for (Term part : term.parts()) {
      parts.add(build(part, here, atDesign));
    }
    Expr first = parts.get(0);
    Expr last = parts.get(parts.size() - 1);
    return switch (token.text()) {
      case "+" -> first.plus(last);
      case "-" -> parts.size() == 1 ? first.negated() : first.minus(last);
      case "*" -> first.times(last);
      case "/" -> first.over(last);
      case "^" -> power(first, last, term.parts().get(1).constant());
      case "min" -> parts.stream().reduce(Expr::min).orElseThrow();
      case "max" -> parts.stream().reduce(Expr::max).orElseThrow();
      case "abs" -> first.abs();
      case "sqrt" -> first.sqrt();
      case "exp" -> first.exp();
      case "ln" -> first.log();
      default -> curve(parts);
    };
  }

  private static Expr power(Expr base, Expr exponent, double constant) {
    if (constant != Math.rint(constant) || Math.abs(constant) > LARGEST_PRODUCT) {
      return base.pow(exponent);
    }
    Expr product =
        Collections.nCopies((int) Math.abs(constant), base).stream().reduce(Expr.ONE, Expr::times);
    return constant < 0 ? Expr.ONE.over(product) : product;
  }

  /** The first y, and of each further step as much as x has passed. */
  private static Expr curve(List<Expr> parts) {
    List<Expr> steps = new ArrayList<>(List.of(parts.get(2)));
    for (int i = 3; i < parts.size(); i += 2) {
      Expr passed = parts.get(0).minus(parts.get(i - 2)).over(parts.get(i).minus(parts.get(i - 2)));
      steps.add(passed.max(0).min(1).times(parts.get(i + 1).minus(parts.get(i - 1))));
    }
    return Expr.sum(steps);
  }
}
