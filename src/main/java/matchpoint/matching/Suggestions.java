package matchpoint.matching;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import matchpoint.component.Rank;
import matchpoint.component.Trait;
import matchpoint.component.control.Engine;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.ValuePath;
import matchpoint.matching.assembly.Assembly;
import matchpoint.matching.assembly.ElementModel;
import matchpoint.matching.assembly.Value;
import matchpoint.matching.posing.Specification;
import matchpoint.solver.Expr;
import matchpoint.solver.Structure;

/** Given values that the editor chooses, so that a sensible drawing is well-posed as it stands. */
public final class Suggestions {
  /** A value can change which equations there are, so it takes a few rounds to settle. */
  private static final int ROUNDS = 4;

  private Suggestions() {}

  /**
   * Withdraws the design's suggested values, and suggests anew what the drawing lacks. Values that
   * the user gave or freed stay as they are.
   */
  public static Flowsheet refill(Flowsheet flowsheet) {
    Case design = flowsheet.design();
    for (String path : flowsheet.design().suggested()) {
      design = design.forget(path);
    }
    // Losses come first, or a typical pressure on each side would make them whatever is left.
    Flowsheet bare = flowsheet.withCase(design);
    Map<String, String> losses = TypicalLosses.ratios(bare, new Assembly(bare, design, Map.of()));
    Map<String, String> given = new HashMap<>(design.given());
    given.putAll(losses);
    design =
        new Case(
            design.name(),
            given,
            design.free(),
            design.options(),
            losses.keySet(),
            design.load(),
            design.envelope());
    for (int round = 0; round < ROUNDS; round++) {
      Case filled = fill(flowsheet.withCase(design));
      if (filled.equals(design)) {
        break;
      }
      design = filled;
    }
    return flowsheet.withCase(design);
  }

  /**
   * Gives the components of a new part a pressure loss, whose size {@link #refill} then suggests.
   */
  public static Flowsheet withLosses(Flowsheet part) {
    return TypicalLosses.chosenIn(part);
  }

  /**
   * Withdraws the suggested pressure ratio of a passage whose pressure drop has just been given.
   */
  public static Case yieldingTo(Case entries, String path) {
    String ratio = path.replaceFirst("ressureDrop$", "ressureRatio");
    return entries.given().containsKey(path)
            && !ratio.equals(path)
            && entries.suggested().contains(ratio)
        ? entries.forget(ratio)
        : entries;
  }

  private static Case fill(Flowsheet flowsheet) {
    Case design = flowsheet.design();
    Assembly assembly = new Assembly(flowsheet, design, Map.of());
    Structure structure = new Specification(assembly).structure();
    Map<String, String> given = new HashMap<>(design.given());
    Set<String> suggested = new HashSet<>(design.suggested());
    for (Assembly.Suggestion suggestion : sizeFirst(assembly)) {
      Value value = suggestion.value();
      boolean open =
          !given.containsKey(value.path)
              && !design.free().contains(value.path)
              && (suggestion.rank() != Rank.LAST_RESORT || assembly.problems.isEmpty());
      if (open && structure.add(value.given()) && !assembly.isPhantom(value.element)) {
        given.put(value.path, suggestion.text());
        suggested.add(value.path);
      }
    }
    return new Case(
        design.name(),
        given,
        design.free(),
        design.options(),
        suggested,
        design.load(),
        design.envelope());
  }

  /** Where pipes make pressures depend on the size, a pressure must not be what sets it. */
  private static List<Assembly.Suggestion> sizeFirst(Assembly assembly) {
    List<Assembly.Suggestion> ranked = new ArrayList<>(assembly.rankedSuggestions());
    // A condenser whose cooling water and pressure are given would otherwise set its own steam
    // flow, in place of a bleed.
    ranked.sort(
        Comparator.comparing(Assembly.Suggestion::rank)
            .thenComparing(
                each ->
                    Objects.requireNonNull(assembly.elements.get(each.value().element))
                        .does(Trait.CONDENSES)));
    if (assembly.design.given().keySet().stream()
        .noneMatch(path -> assembly.value(path).filter(Value::isExtensive).isPresent())) {
      ranked.stream()
          .filter(each -> each.rank() == Rank.GAS_FLOW || each.rank() == Rank.STEAM_FLOW)
          .findFirst()
          .ifPresent(size -> ranked.add(0, size));
    }
    return ranked;
  }

  /**
   * Adds an off-design case that is well-posed, runs at the design point, and has a load to move.
   */
  public static Flowsheet partLoadCase(Flowsheet flowsheet, String name) {
    return withLoad(flowsheet, Case.named(name));
  }

  /** Adds or replaces an off-design case, changed as little as gives it a load to move. */
  public static Flowsheet withLoad(Flowsheet flowsheet, Case start) {
    Case made = start;
    String name = start.name();
    for (ElementModel element :
        new Assembly(flowsheet, flowsheet.design(), Map.of()).elements.values()) {
      if (Engine.firedLastBy(element).isPresent()) {
        made = made.choose(element.path("control"), "netPower");
        // What the case gave for the engine's former control is now a result.
        for (String port : List.of("out", "fuel")) {
          for (Expr former : List.of(element.flow(port).m(), element.flow("out").t())) {
            made = made.forget(former.name());
          }
        }
      }
    }
    Matcher matcher = new Matcher();
    for (int round = 0; round < 20; round++) {
      Flowsheet with = flowsheet.withCase(made);
      Result result = matcher.check(with, name);
      Optional<Remedy> remedy =
          result.findings().stream()
              .flatMap(finding -> finding.remedies().stream())
              .filter(each -> each.caseName().equals(name) && each.text() != null)
              .findFirst();
      if (remedy.isEmpty()) {
        return result.loadPath().isPresent()
            ? flowsheet.withCase(made.withLoad(result.loadPath().get()))
            : withPowerAsLoad(with, made, matcher);
      }
      made = remedy.get().applyTo(with).findCase(name).orElseThrow();
    }
    return flowsheet.withCase(made);
  }

  /**
   * A plant that gives no flow or power gets its net power, in place of the likeliest other value.
   */
  private static Flowsheet withPowerAsLoad(Flowsheet flowsheet, Case made, Matcher matcher) {
    String power = ValuePath.of(ValuePath.PLANT, "netPower");
    Flowsheet loaded = flowsheet.withCase(made.give(power, "100 %").withLoad(power));
    return matcher.check(loaded, made.name()).findings().stream()
        .flatMap(finding -> finding.remedies().stream())
        .filter(remedy -> remedy.caseName().equals(made.name()) && !remedy.path().equals(power))
        .findFirst()
        .map(remedy -> remedy.applyTo(loaded))
        .orElse(flowsheet);
  }
}
