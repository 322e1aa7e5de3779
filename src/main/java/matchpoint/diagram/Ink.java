package matchpoint.diagram;

/** The colours of drawings and plots, named by meaning, for light and for dark paper. */
public enum Ink {
  NONE("#00000000", "#00000000"),
  PAPER("#ffffff", "#0d1117"),
  GRID("#e3e7ec", "#232a33"),
  CANVAS_GRID("#f0f2f5", "#191f26"),
  OUTLINE("#2b3440", "#c3ccd6"),
  TEXT("#1f2630", "#dbe2ea"),
  MUTED("#667180", "#8f9aa7"),
  FAINT("#b4bcc6", "#4b5561"),
  BODY("#eef1f5", "#222a35"),
  HOT_BODY("#fdeedd", "#3a2a1b"),
  COLD_BODY("#d6e8fb", "#17314f"),
  STEAM_BODY("#fce6e6", "#3d2024"),
  ELECTRIC_BODY("#fff6d1", "#37311a"),
  AIR("#16968c", "#3cc9bd"),
  FLUE_GAS("#d97a0b", "#f0a13e"),
  FUEL("#8b4fc9", "#bd93f0"),
  WATER("#1f6fd6", "#5aa5ff"),
  WET_STEAM("#c9509f", "#ef8fcd"),
  STEAM("#d32f2f", "#ff6b63"),
  LIQUID("#6b8a1e", "#a9cb55"),
  SHAFT("#59636f", "#98a3b0"),
  SIGNAL("#4d5b9e", "#a3b0ee"),
  ACCENT("#0969da", "#58a6ff"),
  ACCENT_WASH("#0969da2e", "#58a6ff3d"),
  GOOD("#1a7f37", "#3fb950"),
  GOOD_WASH("#1a7f3738", "#3fb9504d"),
  WARNING("#9a6700", "#d9a52b"),
  WARNING_WASH("#e3a80f45", "#d9a52b40"),
  ERROR("#cf222e", "#f85149"),
  ERROR_WASH("#cf222e30", "#f8514945");

  private final String light;
  private final String dark;

  Ink(String light, String dark) {
    this.light = light;
    this.dark = dark;
  }

  /** As {@code #rrggbb} or {@code #rrggbbaa}. */
  public String hex(boolean onDark) {
    return onDark ? dark : light;
  }
}
