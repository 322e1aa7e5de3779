package matchpoint.diagram.plot;

import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A plot that a plant has, which is made only when it is asked for.
 *
 * @param element the component it is about; empty when it shows the plant or a part of it
 * @param solves whether making it takes solves, and so a thread other than the window's
 */
public record Offer(String title, String element, boolean solves, Supplier<Chart> chart) {

  /** The maker is given the title. */
  public static Offer of(String title, String element, Function<String, Chart> maker) {
    return new Offer(title, element, false, () -> maker.apply(title));
  }
}
