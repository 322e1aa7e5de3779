package matchpoint.component.heat;

import java.util.List;
import matchpoint.component.End;
import matchpoint.component.Flow;
import matchpoint.component.Model;
import matchpoint.component.Total;
import matchpoint.component.Trace;
import matchpoint.solver.Expr;

/** What a bank of a boiler adds to the totals of the plant. */
final class GasPath {
  private static final String[] BANKS = {"economiser", "evaporator", "superheater", "reheater"};

  private GasPath() {}

  static boolean isFired(Flow gasIn) {
    return Trace.first(Trace.upstream(gasIn, Trace.PASSIVE), "furnace").isPresent();
  }

  static void account(Model model, Flow gasIn, Flow gasOut, Expr duty) {
    List<End> before =
        Trace.upstream(gasIn, element -> Trace.PASSIVE.test(element) && !element.isA("combustor"));
    if (Trace.first(before, "furnace").isPresent()) {
      model.contribute(Total.USEFUL_HEAT, duty);
      return;
    }
    model.contribute(Total.RECOVERED, gasIn.m().times(gasIn.t().minus(gasOut.t())));
    if (Trace.first(before, BANKS).isEmpty()) {
      model.contribute(
          Total.RECOVERABLE, gasIn.m().times(gasIn.t().minus(model.ambient().temperature())));
    }
  }
}
