package matchpoint.ui.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import matchpoint.diagram.Drawing;
import matchpoint.diagram.Figure;
import matchpoint.diagram.HeatBalance;
import matchpoint.diagram.Route;
import matchpoint.flowsheet.Edits;
import matchpoint.flowsheet.ElementNames;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Fragments;
import matchpoint.flowsheet.Point;
import matchpoint.flowsheet.PortRef;
import matchpoint.flowsheet.Selection;
import matchpoint.io.Examples;
import matchpoint.io.FlowsheetFile;
import matchpoint.matching.Matcher;
import matchpoint.matching.Result;
import matchpoint.matching.Status;
import matchpoint.matching.Suggestions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever a user does to a drawing, it can be drawn, checked, saved and read back. */
class RandomEditsTest {
  private static final int SEEDS = Integer.getInteger("seeds", 4);
  private static final List<Part> PARTS = Part.all();

  static IntStream seeds() {
    return IntStream.range(0, SEEDS);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void anySequenceOfEditsLeavesASoundDocument(int seed) {
    Random random = new Random(seed);
    Flowsheet sheet = seed % 2 == 0 ? Flowsheet.empty() : Examples.load("combined-cycle");
    for (int step = 0; step < 30; step++) {
      sheet = Suggestions.refill(edit(sheet, random));
      Drawing drawing = Drawing.of(sheet);
      assertThat(drawing.routes()).hasSameSizeAs(sheet.connections());
      assertThat(HeatBalance.outline(drawing).isEmpty()).isEqualTo(sheet.components().isEmpty());
      assertThat(sheet.connections().stream().flatMap(link -> Stream.of(link.from(), link.to())))
          .doesNotHaveDuplicates();
      Flowsheet reread = FlowsheetFile.parseDraft(FlowsheetFile.toJson(sheet));
      assertThat(reread.components()).isEqualTo(sheet.components());
      assertThat(reread.connections()).containsExactlyInAnyOrderElementsOf(sheet.connections());
      assertThat(reread.cases()).isEqualTo(sheet.cases());
      String lastCase = sheet.cases().get(sheet.cases().size() - 1).name();
      Result checked = new Matcher().check(sheet, lastCase);
      assertThat(checked.status() == Status.WELL_POSED || !checked.findings().isEmpty()).isTrue();
    }
  }

  private static Flowsheet edit(Flowsheet sheet, Random random) {
    Drawing drawing = Drawing.of(sheet);
    Point at = new Point(10 * random.nextInt(60), 10 * random.nextInt(40));
    if (sheet.connections().isEmpty()) {
      return any(PARTS.subList(0, 3), random).dropOn(sheet, drawing, at, null).sheet();
    }
    Figure figure = any(drawing.figures(), random);
    Route route = any(drawing.routes(), random);
    Selection one = Selection.of(figure.id());
    return switch (random.nextInt(9)) {
      case 0 -> any(PARTS, random).dropOn(sheet, drawing, at, null).sheet();
      case 1 ->
          any(PARTS, random)
              .dropOn(sheet, drawing, route.nearest(at), route.shaft() ? null : route)
              .sheet();
      case 2 -> Edits.remove(sheet, one);
      case 3 -> Edits.move(Edits.rotate(sheet, one, at), one, 10, 0);
      case 4 -> {
        int piece = random.nextInt(route.pieces());
        yield Edits.bend(sheet, route.id(), route.bendsDragging(piece, piece, at));
      }
      case 5 -> Fragments.merge(sheet, Fragments.extract(sheet, one), path -> false).sheet();
      case 6 ->
          ElementNames.rename(
              sheet,
              Map.of(route.id(), ElementNames.fresh("Größe \"1\".a", ElementNames.inUse(sheet))),
              path -> false);
      default -> {
        Wiring wiring = new Wiring(sheet, drawing, route.connection());
        PortRef from = route.connection().from();
        yield wiring
            .likeliest(from, figure, at)
            .filter(to -> wiring.refusal(from, to).isEmpty())
            .map(to -> wiring.join(from, to))
            .orElse(sheet);
      }
    };
  }

  private static <T> T any(Collection<T> items, Random random) {
    return List.copyOf(items).get(random.nextInt(items.size()));
  }
}
