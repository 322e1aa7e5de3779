package matchpoint.cli;

import java.io.PrintWriter;

/**
 * Where the commands print.
 *
 * @param interactive whether a person is watching, so that progress is worth showing
 */
public record Console(PrintWriter out, PrintWriter err, boolean interactive) {}
