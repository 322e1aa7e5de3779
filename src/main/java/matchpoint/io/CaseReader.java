package matchpoint.io;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import matchpoint.component.ElementType;
import matchpoint.component.Family;
import matchpoint.component.Names;
import matchpoint.component.OptionSpec;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Range;
import matchpoint.flowsheet.ValuePath;
import matchpoint.formula.Formula;
import matchpoint.matching.Inputs;
import matchpoint.units.Amount;
import matchpoint.units.Quantity;
import matchpoint.units.UnitException;
import org.jspecify.annotations.Nullable;

/** Gathers the options and values of one case, and checks each against its element's type. */
final class CaseReader {
  private final Inputs inputs;
  private final String name;
  private final boolean draft;
  private final Map<String, String> options = new HashMap<>();
  private final Map<String, String> given = new HashMap<>();
  private final Set<String> suggested = new HashSet<>();
  private final Set<String> free = new HashSet<>();

  /** In a draft, formulas and wiring may be wrong. They then show as findings. */
  CaseReader(Inputs inputs, String name, boolean draft) {
    this.draft = draft;
    this.inputs = inputs;
    this.name = name;
  }

  /** The prefix turns the node's keys into paths. */
  void add(JsonNode node, String prefix) {
    node.entries("options")
        .forEach((key, text) -> options.put(prefix + key, option(prefix + key, text)));
    node.entries("given")
        .forEach((key, text) -> given.put(prefix + key, value(prefix + key, text)));
    node.entries("suggested")
        .forEach(
            (key, text) -> {
              if (given.put(prefix + key, value(prefix + key, text)) != null) {
                throw text.error("this value is also under \"given\"");
              }
              suggested.add(prefix + key);
            });
    for (JsonNode item : node.items("free")) {
      String path = path(prefix, item);
      if (given.containsKey(path)) {
        throw item.error(path + " is both given and free");
      }
      free.add(path);
    }
  }

  Case build(@Nullable String load, Map<String, Range> envelope) {
    return new Case(name, given, free, options, suggested, load, envelope);
  }

  String path(String prefix, JsonNode node) {
    refuse(node, inputs.unknown(prefix + node.text()));
    return prefix + node.text();
  }

  String value(String path, JsonNode node) {
    refuse(node, inputs.unknown(path).or(() -> problem(path, node.text())));
    return node.text();
  }

  /** Any value may be expected, also one that cannot be given. */
  String result(String path, JsonNode node) {
    refuse(node, inputs.unknown(path));
    return draft && isControl(path)
        ? node.text()
        : amount(node, inputs.value(path).orElseThrow().quantity());
  }

  static String amount(JsonNode node, Quantity quantity) {
    try {
      Amount.parse(node.text(), quantity);
      return node.text();
    } catch (UnitException e) {
      throw node.error(String.valueOf(e.getMessage()));
    }
  }

  private String option(String path, JsonNode node) {
    if (inputs.option(path).isEmpty()) {
      Optional<ElementType> type = inputs.type(ValuePath.element(path));
      refuse(
          node,
          type.isEmpty()
              ? inputs.unknown(path)
              : Optional.of(
                  inputs.value(path).isPresent()
                      ? "this is a value, so it belongs under \"given\""
                      : "there is no such option."
                          + Names.offer(
                              ValuePath.value(path),
                              type.get().options().stream().map(OptionSpec::name).toList())));
    }
    refuse(node, problem(path, node.text()));
    return node.text();
  }

  private Optional<String> problem(String path, String text) {
    return inputs
        .problem(name, path, text)
        .filter(cause -> !draft || !(Formula.isFormula(text) || isControl(path)));
  }

  private boolean isControl(String path) {
    return inputs
        .type(ValuePath.element(path))
        .filter(type -> type.family() == Family.CONTROL)
        .isPresent();
  }

  private static void refuse(JsonNode node, Optional<String> problem) {
    if (problem.isPresent()) {
      throw node.error(problem.get());
    }
  }
}
