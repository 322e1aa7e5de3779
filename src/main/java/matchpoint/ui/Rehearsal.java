package matchpoint.ui;

import java.util.Set;
import matchpoint.diagram.Drawing;
import matchpoint.diagram.HeatBalance;
import matchpoint.diagram.Ink;
import matchpoint.diagram.LabelLayout;
import matchpoint.diagram.Readings;
import matchpoint.diagram.plot.Chart;
import matchpoint.diagram.plot.PlantState;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.io.Examples;
import matchpoint.matching.Matcher;
import matchpoint.matching.Result;
import matchpoint.study.PlantPlots;
import matchpoint.ui.edit.Part;
import matchpoint.units.UnitSystem;

/**
 * All that the first window needs and that takes no toolkit, done once so that its classes are
 * loaded by then.
 */
public final class Rehearsal {
  private Rehearsal() {}

  public static void run() {
    Flowsheet sheet = Examples.load(EditorWindow.FIRST_EXAMPLE);
    Drawing drawing = Drawing.of(sheet);
    Part.all().forEach(part -> HeatBalance.outline(Drawing.of(part.fragment())));
    Result result = new Matcher().solve(sheet, FileActions.BASE_LOAD);
    Readings readings = Readings.of(sheet, FileActions.BASE_LOAD, result);
    result.count();
    new HeatBalance(
            drawing,
            readings,
            new HeatBalance.Style(UnitSystem.METRIC, true, false, Ink.TEXT),
            LabelLayout.NONE)
        .marks();
    new PlantPlots()
        .of(new PlantState(sheet, FileActions.BASE_LOAD, readings)).stream()
            .findFirst()
            .ifPresent(
                offer ->
                    offer
                        .chart()
                        .get()
                        .lay(UnitSystem.METRIC, 340, 250, Chart.WHOLE)
                        .paint(Set.of()));
  }
}
