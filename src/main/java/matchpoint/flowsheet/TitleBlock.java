package matchpoint.flowsheet;

/**
 * What the corner of a heat-balance sheet states, as typed. An empty project stands for the title,
 * and an empty date for the day of printing.
 */
public record TitleBlock(String project, String author, String date, String revision) {
  public static final TitleBlock EMPTY = new TitleBlock("", "", "", "");
}
