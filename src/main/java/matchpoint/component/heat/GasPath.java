package matchpoint.component.heat;

import java.util.List;
import matchpoint.component.End;
import matchpoint.component.Flow;
import matchpoint.component.Model;
import matchpoint.component.Total;
import matchpoint.component.Trace;
import matchpoint.component.Trait;
import matchpoint.solver.Expr;

/** What a bank of a boiler adds to the totals of the plant. */
final class GasPath {

  private GasPath() {}

  static boolean isFired(Flow gasIn) {
    return Trace.first(Trace.upstream(gasIn, Trace.PASSIVE), Trait.FIRES_BOILER).isPresent();
  }

  static void account(Model model, Flow gasIn, Flow gasOut, Expr duty) {
    List<End> before =
        Trace.upstream(
            gasIn, element -> Trace.PASSIVE.test(element) && !element.does(Trait.FIRES_ENGINE));
    if (Trace.first(before, Trait.FIRES_BOILER).isPresent()) {
      model.contribute(Total.USEFUL_HEAT, duty);
      return;
    }
    model.contribute(Total.RECOVERED, gasIn.m().times(gasIn.t().minus(gasOut.t())));
    if (Trace.first(before, Trait.PREHEATS, Trait.EVAPORATES, Trait.SUPERHEATS).isEmpty()) {
      model.contribute(
          Total.RECOVERABLE, gasIn.m().times(gasIn.t().minus(model.ambient().temperature())));
    }
  }
}
