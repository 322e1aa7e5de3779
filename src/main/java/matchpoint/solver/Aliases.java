package matchpoint.solver;

import java.util.IdentityHashMap;

/** Variables that equations declare equal, each group led by one of them. */
final class Aliases {
  private final IdentityHashMap<Variable, Variable> parents = new IdentityHashMap<>();

  /** Merges the two sides of an alias; false when they were one already. */
  boolean merge(Equation alias) {
    Variable first = leader((Variable) alias.left().unnamed());
    Variable second = leader((Variable) alias.right().unnamed());
    if (first == second) {
      return false;
    }
    boolean firstLeads = first.name().compareTo(second.name()) <= 0;
    parents.put(firstLeads ? second : first, firstLeads ? first : second);
    return true;
  }

  Variable leader(Variable variable) {
    Variable leader = variable;
    for (Variable parent = parents.get(leader); parent != null; parent = parents.get(leader)) {
      leader = parent;
    }
    if (leader != variable) {
      parents.put(variable, leader);
    }
    return leader;
  }
}
