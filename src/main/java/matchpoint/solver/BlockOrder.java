package matchpoint.solver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.alg.matching.HopcroftKarpMaximumCardinalityBipartiteMatching;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleDirectedGraph;
import org.jgrapht.graph.SimpleGraph;

/** Splits a square system into the smallest blocks that can be solved one after another. */
final class BlockOrder {
  /** Equations by index, and the slots of the variables that they determine. */
  record Part(List<Integer> equations, List<Integer> variables) {}

  private BlockOrder() {}

  /** Takes, for each equation, the slots of its variables. */
  static List<Part> of(List<int[]> incidence) {
    int[] variableOf = match(incidence);
    Map<Integer, Integer> equationOf = new HashMap<>();
    Graph<Integer, DefaultEdge> feeds = new SimpleDirectedGraph<>(null, DefaultEdge::new, false);
    for (int equation = 0; equation < incidence.size(); equation++) {
      equationOf.put(variableOf[equation], equation);
      feeds.addVertex(equation);
    }
    for (int equation = 0; equation < incidence.size(); equation++) {
      for (int variable : incidence.get(equation)) {
        if (variable != variableOf[equation]) {
          feeds.addEdge(Objects.requireNonNull(equationOf.get(variable)), equation);
        }
      }
    }
    // Kosaraju's algorithm finds the components in topological order.
    List<Part> parts = new ArrayList<>();
    for (Set<Integer> component :
        new KosarajuStrongConnectivityInspector<>(feeds).stronglyConnectedSets()) {
      List<Integer> equations = component.stream().sorted().toList();
      parts.add(
          new Part(equations, equations.stream().map(equation -> variableOf[equation]).toList()));
    }
    return parts;
  }

  private static int[] match(List<int[]> incidence) {
    int count = incidence.size();
    Graph<Integer, DefaultEdge> graph = new SimpleGraph<>(null, DefaultEdge::new, false);
    Set<Integer> equations = new LinkedHashSet<>();
    Set<Integer> variables = new LinkedHashSet<>();
    for (int equation = 0; equation < count; equation++) {
      equations.add(equation);
      graph.addVertex(equation);
      for (int variable : incidence.get(equation)) {
        variables.add(count + variable);
        graph.addVertex(count + variable);
        graph.addEdge(equation, count + variable);
      }
    }
    Set<DefaultEdge> matching =
        new HopcroftKarpMaximumCardinalityBipartiteMatching<>(graph, equations, variables)
            .getMatching()
            .getEdges();
    if (matching.size() != count || variables.size() != count) {
      throw new IllegalArgumentException("The system is not square");
    }
    int[] variableOf = new int[count];
    matching.forEach(
        edge -> variableOf[graph.getEdgeSource(edge)] = graph.getEdgeTarget(edge) - count);
    return variableOf;
  }
}
