package matchpoint.component.control;

import java.util.Optional;
import java.util.stream.Stream;
import matchpoint.component.ElementType;
import matchpoint.component.Family;
import matchpoint.component.Model;
import matchpoint.component.OptionSpec;
import matchpoint.component.Service;
import matchpoint.component.Severity;
import matchpoint.component.ValueSpec;
import matchpoint.solver.Expr;
import matchpoint.units.Quantity;

/** What a controller and a limit share: one value that it reads, one that it moves, and a range. */
public abstract sealed class Loop extends ElementType permits Controller, Limit {
  public final OptionSpec reads;
  public final OptionSpec moves = OptionSpec.path("moves", "The value that it moves");
  public final ValueSpec min;
  public final ValueSpec max;

  Loop(String name, String help, OptionSpec reads, String ranged) {
    super(name, Family.CONTROL, help);
    this.reads = declare(reads);
    declare(moves);
    declare(Service.option());
    min =
        declare(
            ValueSpec.of(
                "min", Quantity.NUMBER, "The lowest of what it " + ranged + "; may be left out"));
    max =
        declare(
            ValueSpec.of(
                "max", Quantity.NUMBER, "The highest of what it " + ranged + "; may be left out"));
  }

  @Override
  public void build(Model model) {
    Optional<Expr> lowest = model.stated(min);
    Optional<Expr> highest = model.stated(max);
    if (lowest.isPresent() && highest.isPresent()) {
      model.check(
          Severity.ERROR,
          highest.get().minus(lowest.get()),
          "has a min of {}, above its max of {}",
          lowest.get(),
          highest.get());
    }
    Stream.of(reads, moves)
        .filter(option -> model.option(option).isBlank())
        .forEach(
            option -> model.warn("does nothing until it is told which value it " + option.name()));
  }
}
