package matchpoint.matching.audit;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import matchpoint.solver.Expr;

/** The formulas that are read after a solve, each with its place in the array of their values. */
public final class Outputs {
  private final List<Expr> all = new ArrayList<>();
  private final IdentityHashMap<Expr, Integer> places = new IdentityHashMap<>();

  public int place(Expr formula) {
    return places.computeIfAbsent(
        formula,
        added -> {
          all.add(added);
          return all.size() - 1;
        });
  }

  public int[] places(List<Expr> formulas) {
    return formulas.stream().mapToInt(this::place).toArray();
  }

  public List<Expr> all() {
    return all;
  }
}
