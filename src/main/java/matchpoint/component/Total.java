package matchpoint.component;

/** The sums from which the values of the whole plant come. */
public enum Total {
  /** W of electricity. */
  GENERATED,
  CONSUMED,
  /** W of fuel, by lower heating value, and of plain heaters. */
  HEAT_INPUT,
  FUEL_FLOW,
  /** W by which the fuels' higher heating values exceed their lower ones. */
  LATENT_HEAT,
  /** kg/s from the fuels' carbon and sulphur. */
  CO2,
  SO2,
  /** W of heat that consumers take as a product. */
  CONSUMED_HEAT,
  /** W that turbines give to machines outside their own cycle. */
  DRIVEN,
  /** W above ambient in hot gas that is simply supplied to a boiler. */
  SUPPLIED_HEAT,
  /** W to the water and steam in boilers. */
  USEFUL_HEAT,
  /** W of fuel in furnaces. */
  FURNACE_HEAT,
  /** W above ambient in gas that leaves by a stack. */
  STACK_HEAT,
  /** Gas flow times the kelvins by which heat recovery cools it. */
  RECOVERED,
  /** Gas flow times the kelvins by which heat recovery could cool it. */
  RECOVERABLE
}
