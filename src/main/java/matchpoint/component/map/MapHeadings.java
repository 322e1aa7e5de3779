package matchpoint.component.map;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import matchpoint.component.OptionException;

/**
 * Tells from the words of its headings what each column of a map holds, and refuses to guess
 * between two.
 */
final class MapHeadings {
  /**
   * What a column can hold. A heading is the first of these that it fits, so "speed line" is a
   * speed, and "flow ratio" a flow.
   */
  enum Part {
    EFFICIENCY(
        "efficiency",
        "eff|effy|effic\\w*|eff(map|is|ad|s|c|t)|eta\\w{0,4}|η\\w{0,4}|wirkungsgrad",
        "is|isen\\w*|ad|adiabatic|s|total|to|tt"),
    FLOW(
        "flow",
        "\\w*flow(rate)?|w|wc|wp|wcorr|m|mc|mdot|ṁ|mcorr|massenstrom",
        "mass|rate|ratio|parameter|function|capacity|inlet|air|lbm?|kg|s"),
    SPEED(
        "speed",
        "\\w*speed\\w*|rpm|n|nc|np|ncorr|nrel|drehzahl",
        "ratio|line|shaft|rotational|rotor|parameter|rpm"),
    LINE("line", "(r|beta|aux|auxiliary)?line|beta|β", "r|aux|auxiliary|index|number"),
    VANES("vanes", "alpha|i?gv|vsv|vanes?", "angle|setting|position|guide|inlet|deg"),
    RATIO(
        "pressure ratio",
        "(pressure|press|p|expansion|compression)?ratio|pr|pi|π|druckverhältnis",
        "pressure|press|p|expansion|compression|total|to|tt|c|t");

    private final String label;
    private final Pattern word;

    /** Words that leave its meaning as it is. */
    private final Pattern harmless;

    Part(String label, String word, String harmless) {
      this.label = label;
      this.word = Pattern.compile(word);
      this.harmless =
          Pattern.compile(
              word
                  + "|"
                  + harmless
                  + "|corr(ected)?|red(uced)?|referred|rel(ative)?|normali[sz]ed|map|pct|percent|compressor|turbine");
    }
  }

  /** With one of these words, a heading is of something else than the map's own point. */
  private static final Pattern OTHER =
      Pattern.compile(
          "surge|stall|choked?|design|des|ref|reference|min|max|bleed|cooling|fuel|bypass|temperature|temp|density|velocity|blade|tip|specific|work|power|torque|head|area|polytropic|poly?|mechanical|mech|margin|etap(ol?y?)?");

  private final List<String> headings;
  private final int line;

  /** The line is that of the headings, for messages. */
  MapHeadings(List<String> headings, int line) {
    this.headings = headings;
    this.line = line;
  }

  /** Without its unit, and split at capitals too. */
  private static List<String> words(String heading) {
    return Stream.of(
            heading
                .replaceAll("[\\[(].*", "")
                .replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ")
                .toLowerCase(Locale.ROOT)
                .split("\\P{L}+", -1))
        .filter(word -> !word.isEmpty())
        .toList();
  }

  private static Optional<Part> part(List<String> words) {
    // A letter such as "m" or "n" names a column only where no longer word does.
    return words.stream().anyMatch(OTHER.asMatchPredicate())
        ? Optional.empty()
        : Stream.of(2, 1)
            .flatMap(
                shortest ->
                    Arrays.stream(Part.values())
                        .filter(
                            part ->
                                words.stream()
                                    .filter(word -> word.length() >= shortest)
                                    .anyMatch(part.word.asMatchPredicate())))
            .findFirst();
  }

  /** Minus one for none. Of several, the one with no word that could change its meaning. */
  int find(Part part) {
    List<Integer> fitting =
        IntStream.range(0, headings.size())
            .filter(i -> part(words(headings.get(i))).equals(Optional.of(part)))
            .boxed()
            .toList();
    List<Integer> plain =
        fitting.stream()
            .filter(i -> words(headings.get(i)).stream().allMatch(part.harmless.asMatchPredicate()))
            .toList();
    List<Integer> best = plain.isEmpty() ? fitting : plain;
    List<Integer> corrected =
        best.stream()
            .filter(
                i ->
                    words(headings.get(i)).stream()
                        .anyMatch(
                            word -> word.matches("corr(ected)?|red(uced)?|referred|[nwm]c(orr)?")))
            .toList();
    best = corrected.isEmpty() ? best : corrected;
    if (best.size() > 1) {
      throw new OptionException(
          "line "
              + line
              + ": \""
              + headings.get(best.get(0))
              + "\" and \""
              + headings.get(best.get(1))
              + "\" could each be the "
              + part.label
              + "; keep one of them");
    }
    return best.isEmpty() ? -1 : best.get(0);
  }

  int require(Part part) {
    int column = find(part);
    if (column < 0) {
      boolean polytropic =
          part == Part.EFFICIENCY
              && headings.stream().anyMatch(each -> each.matches("(?i).*(pol|eta_?p).*"));
      throw new OptionException(
          "line "
              + line
              + ": no column is headed \""
              + part.label
              + "\""
              + (polytropic ? "; it must be the isentropic one, not the polytropic" : ""));
    }
    return column;
  }

  /** Whether this column may be a flow over the blade speed, which is no corrected flow. */
  boolean isCoefficient(int column) {
    return words(headings.get(column)).stream().anyMatch(word -> word.startsWith("coef"));
  }

  /**
   * Whether a line of text names the four parts of a map, in another order than speed, flow,
   * pressure ratio and efficiency.
   */
  static boolean namesAnotherOrder(String text) {
    List<Part> usual = List.of(Part.SPEED, Part.FLOW, Part.RATIO, Part.EFFICIENCY);
    List<Part> named =
        words(
                text.replaceAll("\\[[^]]*]|\\([^)]*\\)", " ")
                    .replaceAll("(?i)(speed|flow)\\W+ratio", "$1"))
            .stream()
            .flatMap(word -> part(List.of(word)).stream())
            .filter(usual::contains)
            .distinct()
            .toList();
    return named.size() == usual.size() && !named.equals(usual);
  }
}
