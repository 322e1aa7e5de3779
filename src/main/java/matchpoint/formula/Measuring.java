package matchpoint.formula;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Works out what each term of a formula measures, and refuses those that do not go together. */
record Measuring(Formula.Scope scope) {
  Dimension of(Term term) {
    Token token = term.token();
    return switch (token.kind()) {
      case PATH -> {
        scope
            .unknown(token.text())
            .ifPresent(
                cause -> {
                  throw token.error(cause);
                });
        yield scope.dimension(token.text());
      }
      case SYMBOL ->
          term.parts().size() == 1
              ? of(term.parts().get(0)).scaled(-1)
              : operation(term, term.parts().get(0), term.parts().get(1));
      case NAME -> function(token.text(), term.parts());
      default -> token.dimension();
    };
  }

  private Dimension operation(Term term, Term first, Term second) {
    Dimension left = of(first);
    Dimension right = of(second);
    return switch (term.token().text()) {
      case "+", "-" -> {
        if (!left.hasPowersOf(right)) {
          throw term.token()
              .error("one side is " + left.words() + " and the other " + right.words());
        }
        yield left.plus(right, term.token().is("+") ? 1 : -1);
      }
      case "*" ->
          right.isPlain()
              ? left.scaled(second.constant())
              : left.isPlain() ? right.scaled(first.constant()) : left.times(right);
      case "/" -> {
        if (second.constant() == 0) {
          throw second.error("it divides by zero");
        }
        yield right.isPlain() ? left.scaled(1 / second.constant()) : left.times(right.pow(-1));
      }
      default -> {
        plain(second, right, "an exponent");
        if (!left.hasPowersOf(Dimension.NONE) && !Double.isFinite(second.constant())) {
          throw second.error("the exponent of " + left.words() + " must be a constant");
        }
        yield left.isPlain() ? Dimension.NONE : left.pow(second.constant());
      }
    };
  }

  private Dimension function(String name, List<Term> arguments) {
    Term first = arguments.get(0);
    return switch (name) {
      case "sqrt" -> of(first).pow(0.5);
      case "exp", "ln" -> plain(first, of(first), "the argument of " + name);
      case "min", "max" -> common(arguments);
      case "curve" -> curve(arguments);
      default -> of(first);
    };
  }

  private Dimension curve(List<Term> arguments) {
    List<Term> xs =
        IntStream.range(0, arguments.size() / 2).mapToObj(i -> arguments.get(2 * i + 1)).toList();
    common(Stream.concat(Stream.of(arguments.get(0)), xs.stream()).toList());
    double direction = xs.get(1).constant() - xs.get(0).constant();
    for (int i = 1; i < xs.size(); i++) {
      if ((xs.get(i).constant() - xs.get(i - 1).constant()) * direction <= 0) {
        throw xs.get(i).error("the points of a curve must be in order of x, each at its own");
      }
    }
    return common(IntStream.range(0, xs.size()).mapToObj(i -> arguments.get(2 * i + 2)).toList());
  }

  private Dimension common(List<Term> terms) {
    Dimension common = Dimension.ANY;
    for (Term term : terms) {
      Dimension own = of(term);
      if (!common.fits(own)) {
        throw term.error("this is " + own.words() + ", but it goes with " + common.words());
      }
      common = common.or(own);
    }
    return common;
  }

  private static Dimension plain(Term term, Dimension dimension, String role) {
    if (!dimension.hasPowersOf(Dimension.NONE)) {
      throw term.error(role + " must be a plain number, and this is " + dimension.words());
    }
    return Dimension.NONE;
  }
}
