package matchpoint.units;

import java.text.Normalizer;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** Every unit that can be typed. The first three of a quantity are its SI, metric and US ones. */
final class UnitTable {
  private static final double POUND = 0.45359237;
  private static final double FOOT = 0.3048;
  private static final double BTU = 1055.05585262;
  private static final double PSI = 6894.757293168;
  private static final double TECHNICAL_ATMOSPHERE = 98_066.5;
  private static final double KILOCALORIE = 4186.8;
  private static final double RANKINE = 5.0 / 9;
  private static final double HOUR = 3600;

  /** Gauge pressures count from the standard atmosphere, whatever the ambient. */
  private static final double ATMOSPHERE = 101_325;

  private static final Map<String, String> SPELLINGS =
      Map.ofEntries(
          Map.entry("degc", "c"),
          Map.entry("celsius", "c"),
          Map.entry("degf", "f"),
          Map.entry("degr", "r"),
          Map.entry("degk", "k"),
          Map.entry("kelvin", "k"),
          Map.entry("bara", "bar"),
          Map.entry("psia", "psi"),
          Map.entry("kg/cm2", "kgf/cm2"),
          Map.entry("kp/cm2", "kgf/cm2"),
          Map.entry("kg/cm2a", "kgf/cm2"),
          Map.entry("kgf/cm2a", "kgf/cm2"),
          Map.entry("at", "kgf/cm2"),
          Map.entry("ata", "kgf/cm2"),
          Map.entry("ksc", "kgf/cm2"),
          Map.entry("kg/cm2g", "kgf/cm2g"),
          Map.entry("atg", "kgf/cm2g"),
          Map.entry("atü", "kgf/cm2g"),
          Map.entry("torr", "mmhg"),
          Map.entry("mmwc", "mmh2o"),
          Map.entry("mmws", "mmh2o"),
          Map.entry("mmaq", "mmh2o"),
          Map.entry("mwc", "mh2o"),
          Map.entry("mws", "mh2o"),
          Map.entry("inwc", "inh2o"),
          Map.entry("kpph", "klb/h"),
          Map.entry("pph", "lb/h"),
          Map.entry("cv", "ps"),
          Map.entry("tph", "t/h"),
          Map.entry("1/min", "rpm"),
          Map.entry("r/min", "rpm"),
          Map.entry("percent", "%"),
          Map.entry("-", ""),
          Map.entry("mwe", "mw"),
          Map.entry("kwe", "kw"));

  private static final Map<Quantity, List<Unit>> UNITS = new EnumMap<>(Quantity.class);

  static {
    for (Quantity quantity : Quantity.values()) {
      UNITS.put(quantity, list(quantity));
    }
  }

  private UnitTable() {}

  static List<Unit> of(Quantity quantity) {
    return Objects.requireNonNull(UNITS.get(quantity));
  }

  static Optional<Quantity> quantityOf(String symbol) {
    return Optional.ofNullable(Keys.QUANTITIES.get(key(symbol)));
  }

  /** Apart, since only formulas need it. */
  private static final class Keys {
    static final Map<String, Quantity> QUANTITIES = new HashMap<>();

    static {
      UNITS.forEach(
          (quantity, units) ->
              units.forEach(unit -> QUANTITIES.putIfAbsent(key(unit.symbol()), quantity)));
    }
  }

  static Unit find(String symbol, Quantity quantity) {
    // Long tables spell their units as they are here, and keys are slow to make.
    for (Unit unit : of(quantity)) {
      if (unit.symbol().equals(symbol)) {
        return unit;
      }
    }
    String key = key(symbol);
    for (Unit unit : of(quantity)) {
      if (key(unit.symbol()).equals(key)) {
        return unit;
      }
    }
    String usable =
        of(quantity).stream()
            .map(Unit::symbol)
            .filter(each -> !each.isEmpty())
            .distinct()
            .collect(Collectors.joining(", "));
    String kind = quantity.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    throw new UnitException(
        symbol.isBlank()
            ? "the unit is missing; use " + usable
            : "\""
                + symbol
                + "\" is not a unit of "
                + kind
                + "; use "
                + (quantity == Quantity.NUMBER || quantity == Quantity.FRACTION
                    ? "a plain number or "
                    : "")
                + usable);
  }

  /** The symbol without case, spaces, brackets, powers and the usual other spellings. */
  private static String key(String symbol) {
    String plain =
        Normalizer.normalize(symbol.replace('º', '°'), Normalizer.Form.NFKC)
            .toLowerCase(Locale.ROOT);
    StringBuilder key = new StringBuilder();
    for (char letter :
        plain.replace("/hr", "/h").replace("/sec", "/s").replace("lbm", "lb").toCharArray()) {
      if (" ()·*^".indexOf(letter) < 0 && (letter != '°' || plain.length() == 1)) {
        key.append(letter);
      }
    }
    return SPELLINGS.getOrDefault(key.toString(), key.toString());
  }

  private static Unit unit(String symbol, double factor) {
    return new Unit(symbol, factor, 0);
  }

  private static List<Unit> list(Quantity quantity) {
    return switch (quantity) {
      case MASS_FLOW ->
          List.of(
              unit("kg/s", 1),
              unit("kg/s", 1),
              unit("lb/s", POUND),
              unit("t/h", 1e3 / HOUR),
              unit("kg/h", 1 / HOUR),
              unit("g/s", 1e-3),
              unit("lb/h", POUND / HOUR),
              unit("klb/h", 1e3 * POUND / HOUR));
      case VOLUME_FLOW ->
          List.of(
              unit("m³/s", 1),
              unit("m³/h", 1 / HOUR),
              unit("gpm", 3.785411784e-3 / 60),
              unit("l/s", 1e-3),
              unit("l/min", 1e-3 / 60),
              unit("cfm", FOOT * FOOT * FOOT / 60));
      case PRESSURE ->
          List.of(
              unit("Pa", 1),
              unit("bar", 1e5),
              unit("psia", PSI),
              unit("kPa", 1e3),
              unit("MPa", 1e6),
              unit("mbar", 100),
              unit("hPa", 100),
              unit("atm", ATMOSPHERE),
              unit("inHg", 3386.389),
              unit("mmHg", 133.322387),
              unit("cmHg", 1333.22387),
              unit("kgf/cm²", TECHNICAL_ATMOSPHERE),
              unit("mH2O", 9806.65),
              new Unit("barg", 1e5, ATMOSPHERE),
              new Unit("psig", PSI, ATMOSPHERE),
              new Unit("kPag", 1e3, ATMOSPHERE),
              new Unit("MPag", 1e6, ATMOSPHERE),
              new Unit("kgf/cm²g", TECHNICAL_ATMOSPHERE, ATMOSPHERE));
      case PRESSURE_DIFFERENCE ->
          List.of(
              unit("Pa", 1),
              unit("bar", 1e5),
              unit("psi", PSI),
              unit("kPa", 1e3),
              unit("MPa", 1e6),
              unit("mbar", 100),
              unit("hPa", 100),
              unit("mmH2O", 9.80665),
              unit("inH2O", 249.08891),
              unit("mH2O", 9806.65),
              unit("kgf/cm²", TECHNICAL_ATMOSPHERE),
              unit("mmHg", 133.322387),
              unit("inHg", 3386.389),
              unit("atm", ATMOSPHERE));
      case TEMPERATURE ->
          List.of(
              unit("K", 1),
              new Unit("°C", 1, 273.15),
              new Unit("°F", RANKINE, 459.67 * RANKINE),
              unit("°R", RANKINE));
      case TEMPERATURE_DIFFERENCE ->
          List.of(
              unit("K", 1), unit("K", 1), unit("°F", RANKINE), unit("°C", 1), unit("°R", RANKINE));
      case SPECIFIC_ENERGY ->
          List.of(
              unit("J/kg", 1),
              unit("kJ/kg", 1e3),
              unit("Btu/lb", BTU / POUND),
              unit("MJ/kg", 1e6),
              unit("kcal/kg", KILOCALORIE));
      case SPECIFIC_ENTROPY ->
          List.of(
              unit("J/(kg K)", 1),
              unit("kJ/(kg K)", 1e3),
              unit("Btu/(lb °R)", 4186.8),
              unit("Btu/(lb °F)", 4186.8),
              unit("kcal/(kg K)", KILOCALORIE),
              unit("kcal/(kg °C)", KILOCALORIE));
      case POWER ->
          List.of(
              unit("W", 1),
              unit("kW", 1e3),
              unit("kW", 1e3),
              unit("MW", 1e6),
              unit("GW", 1e9),
              unit("hp", 745.699872),
              unit("Btu/h", BTU / HOUR),
              unit("MMBtu/h", 1e6 * BTU / HOUR),
              unit("kcal/h", KILOCALORIE / HOUR),
              unit("Mcal/h", 1e3 * KILOCALORIE / HOUR),
              unit("Gcal/h", 1e6 * KILOCALORIE / HOUR),
              unit("MJ/h", 1e6 / HOUR),
              unit("GJ/h", 1e9 / HOUR),
              unit("PS", 735.49875));
      case FRACTION -> List.of(unit("", 1), unit("%", 0.01), unit("%", 0.01));
      case NUMBER -> List.of(unit("", 1), unit("", 1), unit("", 1), unit("%", 0.01));
      case ROTATIONAL_SPEED ->
          List.of(
              unit("1/s", 1),
              unit("rpm", 1.0 / 60),
              unit("rpm", 1.0 / 60),
              unit("Hz", 1),
              unit("rad/s", 0.5 / Math.PI));
      case CONDUCTANCE ->
          List.of(
              unit("W/K", 1),
              unit("kW/K", 1e3),
              unit("Btu/(h °F)", BTU / HOUR / RANKINE),
              unit("MW/K", 1e6),
              unit("kcal/(h K)", KILOCALORIE / HOUR));
      case HEAT_RATE ->
          List.of(
              unit("J/J", 1),
              unit("kJ/kWh", 1 / HOUR),
              unit("Btu/kWh", BTU / 3.6e6),
              unit("kcal/kWh", KILOCALORIE / 3.6e6));
      case LENGTH ->
          List.of(
              unit("m", 1),
              unit("m", 1),
              unit("ft", FOOT),
              unit("mm", 1e-3),
              unit("cm", 0.01),
              unit("km", 1e3),
              unit("in", 0.0254));
      case AREA ->
          List.of(unit("m²", 1), unit("m²", 1), unit("ft²", FOOT * FOOT), unit("cm²", 1e-4));
      case VELOCITY -> List.of(unit("m/s", 1), unit("m/s", 1), unit("ft/s", FOOT));
      case DENSITY ->
          List.of(unit("kg/m³", 1), unit("kg/m³", 1), unit("lb/ft³", POUND / (FOOT * FOOT * FOOT)));
      case VISCOSITY ->
          List.of(
              unit("Pa s", 1),
              unit("mPa s", 1e-3),
              unit("cP", 1e-3),
              unit("µPa s", 1e-6),
              unit("uPa s", 1e-6));
      case CONDUCTIVITY ->
          List.of(
              unit("W/(m K)", 1),
              unit("W/(m K)", 1),
              unit("Btu/(h ft °F)", BTU / HOUR / FOOT / RANKINE));
      case HEAT_FLUX ->
          List.of(
              unit("W/m²", 1), unit("kW/m²", 1e3), unit("Btu/(h ft²)", BTU / HOUR / (FOOT * FOOT)));
      case HEAT_TRANSFER_COEFFICIENT ->
          List.of(
              unit("W/(m² K)", 1),
              unit("W/(m² K)", 1),
              unit("Btu/(h ft² °F)", BTU / HOUR / (FOOT * FOOT) / RANKINE),
              unit("kW/(m² K)", 1e3),
              unit("kcal/(m² h K)", KILOCALORIE / HOUR),
              unit("kcal/(m² h °C)", KILOCALORIE / HOUR));
      case MOLAR_MASS ->
          List.of(
              unit("kg/mol", 1),
              unit("kg/kmol", 1e-3),
              unit("lb/lbmol", 1e-3),
              unit("g/mol", 1e-3));
      case ANGLE ->
          List.of(
              unit("rad", 1),
              unit("deg", Math.PI / 180),
              unit("deg", Math.PI / 180),
              unit("°", Math.PI / 180));
      case ENERGY ->
          List.of(
              unit("J", 1),
              unit("MWh", 3.6e9),
              unit("MWh", 3.6e9),
              unit("kWh", 3.6e6),
              unit("GJ", 1e9),
              unit("MMBtu", 1e6 * BTU));
      case MASS -> List.of(unit("kg", 1), unit("t", 1e3), unit("lb", POUND));
      case EMISSION_INTENSITY ->
          List.of(
              unit("kg/J", 1),
              unit("kg/MWh", 1 / 3.6e9),
              unit("lb/MWh", POUND / 3.6e9),
              unit("g/kWh", 1 / 3.6e9));
      case TIME -> List.of(unit("s", 1), unit("h", HOUR), unit("h", HOUR), unit("min", 60));
    };
  }
}
