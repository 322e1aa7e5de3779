package matchpoint.solver;

/** The operations of an expression. */
enum Op {
  CONSTANT,
  VARIABLE,
  INPUT,
  /** Its argument, frozen at the reference solution. */
  REFERENCE,
  /** Its argument, under a name. */
  NAMED,
  /** Its first argument plus a second that is too small to matter to the structure. */
  NUDGE,
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE,
  POWER,
  LOG,
  EXP,
  SQRT,
  ABS,
  MIN,
  MAX,
  /** The first result of a routine, which computes them all. */
  CALL,
  /** A later result of a routine. */
  RESULT
}
