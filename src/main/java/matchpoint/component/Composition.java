package matchpoint.component;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import matchpoint.fluid.Species;
import matchpoint.units.Numbers;

/** Reads compositions such as {@code CH4 90, C2H6 5.5, N2 4.5}, in percent or as fractions. */
public final class Composition {
  private static final Pattern ENTRY =
      Pattern.compile(
          "\\G[\\s,;]*+([A-Za-z][\\w-]*+)[\\s:=]++(-?(?:\\d++(?:[.,]\\d++)?|\\.\\d++)(?:[eE]-?\\d++)?)\\s*+%?");

  private Composition() {}

  /** The shares of gases, adding up to one. */
  public static Map<Species, Double> ofGas(String text) {
    Map<String, Double> shares =
        read(
            text.replaceAll("(?i)\\bn-(?=C)", ""),
            Arrays.stream(Species.values()).map(Species::formula).toList());
    Map<Species, Double> bySpecies = new EnumMap<>(Species.class);
    for (Species species : Species.values()) {
      bySpecies.put(species, shares.getOrDefault(species.formula(), 0.0));
    }
    bySpecies.values().removeIf(share -> share == 0);
    return bySpecies;
  }

  /** The shares of the known names, adding up to one. */
  public static Map<String, Double> read(String text, List<String> known) {
    String plain = Normalizer.normalize(text, Normalizer.Form.NFKC);
    Map<String, Double> shares = new LinkedHashMap<>();
    Matcher entry = ENTRY.matcher(plain);
    int end = 0;
    while (entry.find()) {
      String typed = entry.group(1);
      String name =
          known.stream()
              .filter(typed::equalsIgnoreCase)
              .findFirst()
              .orElseThrow(
                  () ->
                      new OptionException(
                          "\"" + typed + "\" is not one of " + String.join(", ", known)));
      double share = Double.parseDouble(entry.group(2).replace(',', '.'));
      if (share < 0 || shares.put(name, share) != null) {
        throw new OptionException(name + (share < 0 ? " has a negative share" : " is named twice"));
      }
      end = entry.end();
    }
    if (!plain.substring(end).matches("[\\s,;]*+") || shares.isEmpty()) {
      throw new OptionException(
          "expected a name and its share, such as \""
              + known.get(0)
              + " 80\", at \""
              + plain.substring(end).strip()
              + "\"");
    }
    double total = shares.values().stream().mapToDouble(Double::doubleValue).sum();
    if (!(Math.abs(total - 1) <= 0.005 || Math.abs(total - 100) <= 0.5)) {
      throw new OptionException(
          "the shares add up to " + Numbers.format(total, 5) + ", not to 100 or 1");
    }
    shares.replaceAll((name, share) -> share / total);
    return shares;
  }
}
