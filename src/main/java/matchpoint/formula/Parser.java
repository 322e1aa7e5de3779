package matchpoint.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import matchpoint.units.Unit;

/** Reads the words of a formula into terms, by recursive descent. */
final class Parser {
  private static final Set<String> OF_ONE = Set.of("abs", "sqrt", "exp", "ln", "design");
  private static final Set<String> OF_MANY = Set.of("min", "max", "curve");

  private final Lexer lexer;
  private Token next;
  private int depth;

  Parser(Lexer lexer) {
    this.lexer = lexer;
    next = lexer.next();
  }

  Term formula() {
    Term whole = sum();
    if (next.kind() != Token.Kind.END) {
      throw unexpected("an operator");
    }
    return whole;
  }

  private Token take() {
    Token taken = next;
    next = lexer.next();
    return taken;
  }

  private Term sum() {
    Term sum = product();
    while (next.is("+") || next.is("-")) {
      sum = new Term(take(), List.of(sum, product()));
    }
    return sum;
  }

  private Term product() {
    Term product = signed();
    while (next.is("*") || next.is("/")) {
      product = new Term(take(), List.of(product, signed()));
    }
    return product;
  }

  private Term signed() {
    if (++depth > Formula.DEEPEST) {
      throw next.error("it is nested more than " + Formula.DEEPEST + " deep");
    }
    Term term;
    if (next.is("-") || next.is("+")) {
      Token sign = take();
      Term operand = signed();
      term = sign.is("+") ? operand : negative(sign, operand);
    } else {
      term = atom();
      term = next.is("^") ? new Term(take(), List.of(term, signed())) : term;
    }
    depth--;
    return term;
  }

  /** The sign of -10 °C belongs to the number, and not to the 283.15 K that 10 °C are. */
  private static Term negative(Token sign, Term operand) {
    Token number = operand.token();
    if (number.kind() != Token.Kind.NUMBER) {
      return new Term(sign, List.of(operand));
    }
    double zero =
        Unit.quantityOf(number.text())
            .map(quantity -> Unit.parse(number.text(), quantity).offset())
            .orElse(0.0);
    return new Term(
        new Token(
            Token.Kind.NUMBER,
            number.text(),
            sign.start(),
            number.end(),
            2 * zero - number.si(),
            number.dimension()),
        List.of());
  }

  private Term atom() {
    if (next.kind() == Token.Kind.NUMBER && !Double.isFinite(next.si())) {
      throw next.error("the number is too large");
    }
    if (next.kind() == Token.Kind.NUMBER || next.kind() == Token.Kind.PATH) {
      return new Term(take(), List.of());
    }
    if (next.kind() == Token.Kind.NAME) {
      return call(take());
    }
    expect("(", "a number, a path or a function");
    Term inside = sum();
    expect(")", "a closing bracket");
    return inside;
  }

  private Term call(Token name) {
    if (!OF_ONE.contains(name.text()) && !OF_MANY.contains(name.text())) {
      throw name.error(
          next.is("(")
              ? "there is no function \""
                  + name.text()
                  + "\"; there are min, max, abs, sqrt, exp, ln, curve and design"
              : "\"" + name.text() + "\" is no path; a path has the form element.value");
    }
    expect("(", "an opening bracket");
    List<Term> arguments = new ArrayList<>(List.of(sum()));
    while (next.is(",")) {
      take();
      arguments.add(sum());
    }
    expect(")", "a comma or a closing bracket");
    int count = arguments.size();
    String needs =
        switch (name.text()) {
          case "design" ->
              count == 1 && arguments.get(0).token().kind() == Token.Kind.PATH ? "" : "one path";
          case "curve" ->
              count >= 5 && count % 2 == 1
                  ? ""
                  : "x and at least two points, as in curve(x, x1, y1, x2, y2)";
          case "min", "max" -> count >= 2 ? "" : "at least two values";
          default -> count == 1 ? "" : "one value";
        };
    if (!needs.isEmpty()) {
      throw name.error(name.text() + " takes " + needs);
    }
    return new Term(name, List.copyOf(arguments));
  }

  private void expect(String symbol, String wanted) {
    if (!next.is(symbol)) {
      throw unexpected(wanted);
    }
    take();
  }

  private FormulaException unexpected(String wanted) {
    if (next.kind() == Token.Kind.END) {
      return next.error("it ends where " + wanted + " should follow");
    }
    if (next.kind() == Token.Kind.NAME) {
      return next.error("\"" + next.text() + "\" is no unit, and " + wanted + " should stand here");
    }
    return next.error(
        wanted
            + " should stand here"
            + (next.is(",") ? "; decimals take a point in a formula" : ""));
  }
}
