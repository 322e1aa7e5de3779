package matchpoint.component.boundary;

import static matchpoint.units.Quantity.SPECIFIC_ENERGY;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import matchpoint.component.Burning;
import matchpoint.component.Composition;
import matchpoint.component.ElementType;
import matchpoint.component.Family;
import matchpoint.component.Flow;
import matchpoint.component.LiquidSubstance;
import matchpoint.component.Medium;
import matchpoint.component.Model;
import matchpoint.component.OptionSpec;
import matchpoint.component.ParsedOption;
import matchpoint.component.Physics;
import matchpoint.component.PortSpec;
import matchpoint.component.Rank;
import matchpoint.component.Substance;
import matchpoint.component.Trace;
import matchpoint.component.Trait;
import matchpoint.component.ValueSpec;
import matchpoint.fluid.Combustion;
import matchpoint.fluid.Species;
import matchpoint.solver.Expr;

/** A supply of gas, oil or coal. */
public final class Fuel extends ElementType {
  private final PortSpec outlet = declare(PortSpec.outlet("out", Medium.FUEL));
  private final OptionSpec kind =
      declare(
          OptionSpec.choice(
              "kind",
              "A gas is stated by its composition; oil and coal by ultimate analysis and heating value",
              "gas",
              "oil",
              "coal"));
  private final GasRecipe recipe = new GasRecipe(this, "CH4 100", kind, "gas");
  private final Condensed oil =
      new Condensed("oil", "C 85.5, H 11.5, S 2, N 0.4, O 0.6", "41 MJ/kg", 950, 1900);
  private final Condensed coal =
      new Condensed(
          "coal", "C 66, H 4.2, O 7.5, N 1.4, S 0.9, H2O 9, ash 11", "25.5 MJ/kg", 1350, 1300);
  private final ValueSpec heatingValue =
      declare(
          ValueSpec.of("heatingValue", SPECIFIC_ENERGY, "The lower heating value at 25 °C")
              .resultOnly());

  private final ValueSpec higherHeatingValue =
      declare(
          ValueSpec.of(
                  "higherHeatingValue",
                  SPECIFIC_ENERGY,
                  "With the water that it forms or carries condensed")
              .resultOnly());

  /** An oil or a coal, whose density and heat capacity matter little and are fixed. */
  private final class Condensed {
    private final ParsedOption<Map<String, Double>> analysis;
    private final ValueSpec lowerHeatingValue;
    private final double density;
    private final double cp;

    Condensed(String name, String standard, String heat, double density, double cp) {
      analysis =
          declare(
              OptionSpec.text(
                      name + "Analysis",
                      OptionSpec.Kind.COMPOSITION,
                      "Shares by mass of C, H, O, N, S, H2O and ash, as fired",
                      standard)
                  .when(kind, name),
              text -> Composition.read(text, Combustion.CONSTITUENTS));
      lowerHeatingValue =
          declare(
              ValueSpec.of(
                      name + "HeatingValue",
                      SPECIFIC_ENERGY,
                      "The lower heating value of the " + name + ", as fired")
                  .between(1e6, 125e6)
                  .byDefault(heat));
      this.density = density;
      this.cp = cp;
    }

    /**
     * By Szargut and Styrylska (1964), from mass fractions as fired. The ratios mean nothing with
     * next to no carbon.
     */
    private Expr exergy(Map<String, Double> shares, Expr heatingValue) {
      ToDoubleFunction<String> share = name -> shares.getOrDefault(name, 0.0);
      ToDoubleFunction<String> perCarbon =
          name ->
              share.applyAsDouble("C") > 0.1
                  ? share.applyAsDouble(name) / share.applyAsDouble("C")
                  : 0;
      double hydrogen = perCarbon.applyAsDouble("H");
      return this == oil
          ? heatingValue.times(
              1.0401
                  + 0.1728 * hydrogen
                  + 0.0432 * perCarbon.applyAsDouble("O")
                  + 0.2169 * perCarbon.applyAsDouble("S") * (1 - 2.0628 * hydrogen))
          : heatingValue
              .plus(2442e3 * share.applyAsDouble("H2O"))
              .times(
                  1.0437
                      + 0.1882 * hydrogen
                      + 0.0610 * perCarbon.applyAsDouble("O")
                      + 0.0404 * perCarbon.applyAsDouble("N"))
              .plus(9417e3 * share.applyAsDouble("S"));
    }

    Substance read(Model model) {
      Map<String, Double> shares = model.read(analysis);
      Map<Species, Expr> products = new EnumMap<>(Species.class);
      Combustion.ofAnalysis(shares)
          .products()
          .forEach((species, mass) -> products.put(species, Expr.of(mass)));
      Burning burning =
          new Burning(
              products,
              model.setting(lowerHeatingValue),
              shares.getOrDefault("ash", 0.0),
              exergy(shares, model.setting(lowerHeatingValue)));
      return new LiquidSubstance(Expr.of(density), Expr.of(cp), Expr.of(0.02), burning);
    }
  }

  public Fuel() {
    super(
        "fuel",
        Family.BOUNDARY,
        "Supplies gas, oil or coal, at the burner's pressure unless one is given",
        Trait.SUPPLIES_FUEL);
  }

  @Override
  public Optional<Substance> supply(Model model) {
    return Optional.of(
        model.chose(kind, "gas")
            ? recipe.read(model)
            : (model.chose(kind, "oil") ? oil : coal).read(model));
  }

  @Override
  public void build(Model model) {
    Flow out = model.flow(outlet);
    Burning burning = Burning.of(out.substance());
    model.value(
        higherHeatingValue,
        model.value(heatingValue, burning.heatingValue()).plus(burning.latentHeat()));
    Source.supplies(model, out);
    model.suggest(out.t(), Physics.CELSIUS + 25, Rank.SUPPLY);
    if (Trace.first(Trace.downstream(out, Trace.ALL), Trait.COMPRESSES, Trait.PUMPS).isPresent()) {
      model.suggest(out.p(), 5 * Physics.BAR, Rank.SUPPLY);
    }
  }
}
