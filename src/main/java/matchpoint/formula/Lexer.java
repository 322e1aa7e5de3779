package matchpoint.formula;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import matchpoint.units.Quantity;
import matchpoint.units.Unit;

/**
 * Splits a formula into words. It knows the names of the elements, which may hold spaces, signs and
 * digits.
 */
final class Lexer {
  private static final Pattern NUMBER = Pattern.compile("(\\d+(\\.\\d*)?|\\.\\d+)([eE][-+]?\\d+)?");
  private static final Pattern WORD = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_.]*");
  private static final Pattern VALUE_NAME = Pattern.compile("\\.[A-Za-z][A-Za-z0-9]*");

  /**
   * What a unit is made of. A star stands only inside its brackets, and a space only there or
   * before an s.
   */
  private static final Pattern UNIT =
      Pattern.compile(
          "(?:[\\p{L}\\p{N}°%/^]|(?<=°) | ?\\([\\p{L}\\p{N}°^*· ]{1,16}\\)| (?=s\\b)){1,24}");

  private static final int LONGEST_NAME = 200;
  private static final Map<Character, String> SPELLINGS =
      Map.of('−', "-", '×', "*", '·', "*", ';', ",");

  private final String text;
  private final Set<String> elements;
  private int at;

  /** Starts after the equals sign. */
  Lexer(String text, Set<String> elements) {
    this.text = text;
    this.elements = elements;
    at = text.indexOf('=') + 1;
  }

  Token next() {
    at = afterSpaces(at);
    Token token =
        at == text.length()
            ? new Token(Token.Kind.END, "", at, at)
            : knownPath(at).or(this::number).or(this::word).orElseGet(this::symbol);
    at = token.end();
    return token;
  }

  private int afterSpaces(int from) {
    int place = from;
    while (place < text.length()
        && (Character.isWhitespace(text.charAt(place))
            || Character.isSpaceChar(text.charAt(place)))) {
      place++;
    }
    return place;
  }

  private Optional<Matcher> match(Pattern pattern, int from) {
    return Optional.of(pattern.matcher(text).region(from, text.length()))
        .filter(Matcher::lookingAt);
  }

  /** The longest name wins, so that "pump-2.power" is no difference where there is a "pump-2". */
  private Optional<Token> knownPath(int from) {
    for (int dot = text.lastIndexOf('.', from + LONGEST_NAME);
        dot > from;
        dot = text.lastIndexOf('.', dot - 1)) {
      Optional<Matcher> value =
          elements.contains(text.substring(from, dot)) ? match(VALUE_NAME, dot) : Optional.empty();
      if (value.isPresent()) {
        return Optional.of(
            new Token(
                Token.Kind.PATH, text.substring(from, value.get().end()), from, value.get().end()));
      }
    }
    return Optional.empty();
  }

  private Optional<Token> word() {
    return match(WORD, at)
        .map(
            word ->
                new Token(
                    word.group().contains(".") ? Token.Kind.PATH : Token.Kind.NAME,
                    word.group(),
                    at,
                    word.end()));
  }

  private Token symbol() {
    int end = text.offsetByCodePoints(at, 1);
    return new Token(
        Token.Kind.SYMBOL,
        SPELLINGS.getOrDefault(text.charAt(at), text.substring(at, end)),
        at,
        end);
  }

  private Optional<Token> number() {
    return match(NUMBER, at)
        .map(
            digits -> {
              double number = Double.parseDouble(digits.group());
              return withUnit(number, afterSpaces(digits.end()))
                  .orElseGet(
                      () ->
                          new Token(
                              Token.Kind.NUMBER,
                              "",
                              at,
                              digits.end(),
                              number,
                              number == 0 ? Dimension.ANY : Dimension.NONE));
            });
  }

  /** The longest unit that ends where a word does. */
  private Optional<Token> withUnit(double number, int from) {
    for (int end = match(UNIT, from).map(Matcher::end).orElse(from); end > from; end--) {
      String symbol = text.substring(from, end);
      boolean whole =
          (end == text.length()
                  || !(Character.isLetterOrDigit(text.charAt(end))
                      || "._".indexOf(text.charAt(end)) >= 0))
              && symbol.contains("(") == symbol.endsWith(")")
              && !symbol.startsWith("(")
              && !symbol.startsWith("^")
              && !symbol.endsWith("^");
      Optional<Quantity> quantity = whole ? Unit.quantityOf(symbol) : Optional.empty();
      if (quantity.isPresent()) {
        Unit unit = Unit.parse(symbol, quantity.get());
        return Optional.of(
            new Token(
                Token.Kind.NUMBER,
                symbol,
                at,
                end,
                unit.toSi(number),
                Dimension.of(quantity.get(), unit)));
      }
    }
    return Optional.empty();
  }
}
