package matchpoint.component;

/** How much a finding matters. An error means that the numbers are not a valid operating point. */
public enum Severity {
  ERROR,
  WARNING,
  INFO
}
