package matchpoint.units;

/** What a number measures. Each comment gives the SI unit used inside the program. */
public enum Quantity {
  /** kg/s. */
  MASS_FLOW,
  /** m3/s. */
  VOLUME_FLOW,
  /** Pa, absolute. */
  PRESSURE,
  /** Pa; takes no gauge offset. */
  PRESSURE_DIFFERENCE,
  /** K. */
  TEMPERATURE,
  /** K; takes no scale offset. */
  TEMPERATURE_DIFFERENCE,
  /** J/kg: enthalpy, work and heating value. */
  SPECIFIC_ENERGY,
  /** J/(kg K): entropy and heat capacity. */
  SPECIFIC_ENTROPY,
  /** W. */
  POWER,
  /** A share of one, shown in percent. */
  FRACTION,
  /** A plain number. */
  NUMBER,
  /** Revolutions per second. */
  ROTATIONAL_SPEED,
  /** W/K. */
  CONDUCTANCE,
  /** Joules of heat per joule of work. */
  HEAT_RATE,
  /** m. */
  LENGTH,
  /** m2. */
  AREA,
  /** m/s. */
  VELOCITY,
  /** kg/m3. */
  DENSITY,
  /** Pa s. */
  VISCOSITY,
  /** W/(m K). */
  CONDUCTIVITY,
  /** W/m2. */
  HEAT_FLUX,
  /** W/(m2 K). */
  HEAT_TRANSFER_COEFFICIENT,
  /** kg/mol. */
  MOLAR_MASS,
  /** rad. */
  ANGLE,
  /** J. */
  ENERGY,
  /** kg. */
  MASS,
  /** s. */
  TIME,
  /** kg/J: a mass emitted for each joule of work. */
  EMISSION_INTENSITY
}
