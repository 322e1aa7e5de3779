package matchpoint.solver;

import java.util.List;

/**
 * A function of several numbers with its own derivatives, such as a fluid property. Equal routines
 * on equal arguments are computed once, so implementations are values.
 */
public interface Routine {
  /** The name of each result, for formulas. */
  List<String> results();

  /** A new evaluator, which may keep scratch space. */
  Evaluator open();

  /** Computes all results at once. */
  @FunctionalInterface
  interface Evaluator {
    /** Fills the results, and for each in turn its derivatives by all the arguments. */
    void evaluate(double[] arguments, double[] results, double[] derivatives);

    /** Fills at least the results. Worth overriding where derivatives are dear. */
    default void evaluateOnly(double[] arguments, double[] results, double[] unused) {
      evaluate(arguments, results, unused);
    }
  }
}
