package matchpoint.flowsheet;

/** Paths of the form {@code element.value}. Element names may hold dots; value names do not. */
public final class ValuePath {
  /** The element that stands for the surroundings. */
  public static final String AMBIENT = "ambient";

  /** The element that holds the totals of the plant. */
  public static final String PLANT = "plant";

  private ValuePath() {}

  public static String of(String element, String value) {
    return element + "." + value;
  }

  /** The part before the last dot; empty when there is no dot. */
  public static String element(String path) {
    return path.substring(0, Math.max(0, path.lastIndexOf('.')));
  }

  /** The part after the last dot. */
  public static String value(String path) {
    return path.substring(path.lastIndexOf('.') + 1);
  }
}
