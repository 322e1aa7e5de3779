package matchpoint.component;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import matchpoint.fluid.Combustion;
import matchpoint.fluid.Fluid;
import matchpoint.fluid.GasMixture;
import matchpoint.fluid.Species;
import matchpoint.solver.Expr;

/** An ideal mixture whose mass fractions are formulas. */
public final class MixtureSubstance implements GasSubstance {
  private final List<Species> species;
  private final List<Expr> fractions;
  private final Expr gasConstant;

  public MixtureSubstance(Map<Species, Expr> composition) {
    Map<Species, Expr> sorted = new EnumMap<>(composition);
    species = List.copyOf(sorted.keySet());
    fractions = List.copyOf(sorted.values());
    gasConstant =
        Expr.sum(species.stream().map(each -> fraction(each).times(each.gasConstant())).toList())
            .named("R");
  }

  public static MixtureSubstance of(GasMixture mixture) {
    Map<Species, Expr> composition = new EnumMap<>(Species.class);
    mixture.fractions().forEach((each, fraction) -> composition.put(each, Expr.of(fraction)));
    return new MixtureSubstance(composition);
  }

  /** Air at the ambient state. Humidity is relative to liquid water, also below freezing. */
  public static MixtureSubstance humidAir(Surroundings ambient) {
    Expr byMole =
        ambient
            .humidity()
            .times(WaterSubstance.vapourPressure(ambient.temperature()))
            .over(ambient.pressure())
            .min(1);
    Expr vapour = byMole.over(Species.H2O.gasConstant());
    Expr byMass =
        vapour.over(vapour.plus(byMole.complement().over(GasMixture.DRY_AIR.gasConstant())));
    Map<Species, Expr> composition = new EnumMap<>(Species.class);
    GasMixture.DRY_AIR
        .fractions()
        .forEach(
            (each, fraction) ->
                composition.put(
                    each, byMass.complement().times(fraction).named("air." + each.formula())));
    composition.put(Species.H2O, byMass.named("air.H2O"));
    return new MixtureSubstance(composition);
  }

  /** This gas, with so many kg of one of its species added to each of its own. */
  public MixtureSubstance with(Species added, Expr amount) {
    Map<Species, Expr> composition = new EnumMap<>(Species.class);
    species.forEach(
        each ->
            composition.put(
                each,
                fraction(each).plus(each == added ? amount : Expr.ZERO).over(amount.plus(1))));
    return new MixtureSubstance(composition);
  }

  public List<Species> species() {
    return species;
  }

  @Override
  public Expr fraction(Species wanted) {
    int index = species.indexOf(wanted);
    return index < 0 ? Expr.ZERO : fractions.get(index);
  }

  @Override
  public Expr gasConstant() {
    return gasConstant;
  }

  @Override
  public Expr heatCapacity(Expr temperature) {
    return call(GasRoutine.Input.TEMPERATURE, 1, temperature).named("cp(" + temperature + ")");
  }

  @Override
  public Expr temperature(Expr p, Expr h) {
    return call(GasRoutine.Input.ENTHALPY, 0, h).named("T(" + h + ")");
  }

  @Override
  public Expr entropy(Expr p, Expr h) {
    return call(GasRoutine.Input.ENTHALPY, 1, h).minus(pressureTerm(p));
  }

  @Override
  public Expr enthalpy(Expr p, Expr temperature) {
    return call(GasRoutine.Input.TEMPERATURE, 0, temperature).named("h(" + temperature + ")");
  }

  @Override
  public Expr isentropicEnthalpy(Expr p, Expr h, Expr toPressure) {
    Expr standardEntropy =
        call(GasRoutine.Input.ENTHALPY, 1, h).plus(gasConstant.times(toPressure.over(p).log()));
    return call(GasRoutine.Input.ENTROPY, 0, standardEntropy)
        .named("h(" + toPressure + ", s(" + p + ", " + h + "))");
  }

  private Expr call(GasRoutine.Input input, int result, Expr argument) {
    List<Expr> arguments = new ArrayList<>(List.of(argument));
    arguments.addAll(fractions);
    return Expr.call(new GasRoutine(input, species), result, arguments);
  }

  @Override
  public List<Expr> parameters() {
    return fractions;
  }

  @Override
  public Fluid fluid(double[] parameters) {
    Map<Species, Double> composition = new EnumMap<>(Species.class);
    for (int i = 0; i < parameters.length; i++) {
      composition.put(species.get(i), parameters[i]);
    }
    return new GasMixture(composition);
  }

  @Override
  public String label() {
    return burns() ? "fuel gas" : "gas";
  }

  @Override
  public boolean suits(Medium medium) {
    return medium == Medium.ANY || medium == Medium.GAS || (medium == Medium.FUEL && burns());
  }

  private boolean burns() {
    return species.stream().anyMatch(each -> Combustion.heatingValue(each) > 1);
  }
}
