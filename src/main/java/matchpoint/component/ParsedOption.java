package matchpoint.component;

import java.util.function.Function;

/** An option with the reader of its text. */
public record ParsedOption<T>(OptionSpec spec, Function<String, T> reader) {}
