package matchpoint.solver;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An unknown. Its name is the same in every system that describes the same thing. */
public final class Variable extends Expr {
  private final Domain domain;
  final @Nullable Expr reference;

  /** The reference is its value at a reference solution that does not name it. */
  public Variable(String name, Domain domain, @Nullable Expr reference) {
    super(Op.VARIABLE, List.of(), 0, name, null);
    this.domain = domain;
    this.reference = reference;
  }

  public Domain domain() {
    return domain;
  }
}
