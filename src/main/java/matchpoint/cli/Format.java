package matchpoint.cli;

/** How a command prints. */
enum Format {
  TEXT,
  JSON,
  CSV
}
