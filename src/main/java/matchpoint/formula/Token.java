package matchpoint.formula;

/**
 * One word of a formula.
 *
 * @param text a path, a name or a symbol as it is meant, which may differ from how it is spelt
 * @param si the value of a number
 */
record Token(Kind kind, String text, int start, int end, double si, Dimension dimension) {
  enum Kind {
    NUMBER,
    PATH,
    NAME,
    SYMBOL,
    END
  }

  Token(Kind kind, String text, int start, int end) {
    this(kind, text, start, end, Double.NaN, Dimension.ANY);
  }

  boolean is(String symbol) {
    return kind == Kind.SYMBOL && text.equals(symbol);
  }

  FormulaException error(String cause) {
    return new FormulaException(start, end, cause);
  }
}
