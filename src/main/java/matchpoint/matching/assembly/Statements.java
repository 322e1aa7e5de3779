package matchpoint.matching.assembly;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import matchpoint.component.Model;
import matchpoint.component.Role;
import matchpoint.matching.Remedy;
import matchpoint.solver.Hint;

/** The laws, roles, controls and checks that elements state. */
public class Statements {
  public final List<Law> laws = new ArrayList<>();

  public final List<Assembly.Suggestion> suggestions = new ArrayList<>();

  public final List<Assembly.Assumption> assumptions = new ArrayList<>();

  public final List<Hint> hints = new ArrayList<>();

  /** By path, what the elements declare each value to be off-design. */
  final Map<String, Set<Role>> roles = new HashMap<>();

  public final List<Assembly.Actuator> actuators = new ArrayList<>();

  /** By path, the values that controls with no stops hold, and what each moves. */
  public final Map<String, Value> held = new LinkedHashMap<>();

  /** By element, the stream on which its flow law was sized. */
  public final Map<Model, StreamModel> sizedFlows = new LinkedHashMap<>();

  /** The streams that leave the cold side of a surface, each with its duty. */
  public final Map<StreamModel, Value> warmed = new LinkedHashMap<>();

  /** Checks that only name the limit which stopped a solve. */
  public final List<Check> explanations = new ArrayList<>();

  final Supplies supplies = new Supplies();

  public final List<Assembly.Governor> governors = new ArrayList<>();

  public final List<Check> checks = new ArrayList<>();

  public final List<Check> checksAtAnyFlow = new ArrayList<>();

  /** By path, the choices that would make room for giving that value. */
  public final Map<String, List<Remedy>> choices = new TreeMap<>();

  Statements() {}
}
