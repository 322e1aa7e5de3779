package matchpoint.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import matchpoint.flowsheet.Edits;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Point;
import matchpoint.flowsheet.Selection;
import matchpoint.flowsheet.Sheets;
import matchpoint.io.Examples;
import matchpoint.io.FlowsheetFile;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;

class LargePlantJourneyTest extends Journey {
  private static final String LARGE = "combined-cycle-triple-pressure";

  /** The texts on the drawing, but for the letters that are part of a symbol. */
  private List<Text> labels() {
    settle();
    return lookup("#canvas")
        .lookup(
            (Node node) ->
                node instanceof Text text
                    && node.getParent() instanceof Group
                    && text.getText().length() > 1)
        .queryAllAs(Text.class)
        .stream()
        .toList();
  }

  private Text label(String text) {
    return labels().stream().filter(each -> each.getText().equals(text)).findFirst().orElseThrow();
  }

  @Test
  void zoomedOutLabelsSayLessInLettersThatCanBeReadAndFindLeadsToAll() {
    openOn(Examples.load(LARGE));
    List<Text> distant = labels();
    assertThat(distant)
        .hasSizeGreaterThan(40)
        .allMatch(
            text -> text.getFont().getSize() * text.getLocalToSceneTransform().getMxx() >= 8.3);
    assertThat(distant).extracting(Text::getText).contains("565 °C").doesNotContain("-10.1");

    shortcut(KeyCode.F);
    write("lppu", 0);
    assertThat(lookup("No element matches.").query().isVisible()).isTrue();
    interact(lookup("#find").queryTextInputControl()::clear);
    write("ippu", 0).push(KeyCode.ENTER);
    assertThat(read(document()::selection)).isEqualTo(Selection.of("ipPump"));
    assertThat(symbol("ipPump").distance(middle("#canvas"))).isLessThan(2);
    assertThat(labels()).extracting(Text::getText).contains("-10.1");
  }

  @Test
  void aDraggedLabelStaysThroughAMoveARenameAndAFile() {
    openOn(Sheets.of("well source 0 0\npump pump 200 0\nline well.out > pump.in"));
    Point2D target = at(260, -70);
    dragBetween(point(label("pump")).query(), target);
    assertThat(point(label("pump")).query().distance(target)).isLessThan(3);
    assertThat(Sheets.centre(sheet(), "pump")).isEqualTo(new Point(200, 0));
    dragBetween(symbol("pump"), at(200, 40));
    interact(() -> window.workspace.rename("pump", "Pump"));
    openOn(FlowsheetFile.parse(FlowsheetFile.toJson(sheet())));
    assertThat(point(label("Pump")).query().distance(at(260, -30))).isLessThan(3);
  }

  @Test
  void aFileWithoutPositionsIsLaidOutOffTheWindowsThread() {
    picked = folder.resolve("bare.json");
    FlowsheetFile.write(picked, Edits.withoutLayout(Examples.load("combined-cycle")));
    assertThat(
            read(
                () -> {
                  window.files.open();
                  return document().sheet().components();
                }))
        .isEmpty();
    await(() -> !document().sheet().components().isEmpty());
    assertThat(text("#state")).isEqualTo("Solved");
  }

  @Test
  void usUnitsOfferHorsepowerAndBtuAndNothingIsClippedInSi() {
    Flowsheet plant = Examples.load("combined-cycle");
    openOn(
        Edits.describe(
            plant, "A combined cycle with a title that is far too long for a single line", ""));
    choose("units", "US_HP");
    assertThat(((Label) byId("total:netPower")).getText())
        .isEqualTo(Math.round(value("plant.netPower") / 745.7) + " hp");
    assertThat(((Label) byId("total:heatInput")).getText())
        .startsWith("" + (int) (value("plant.heatInput") / 293_071.07 / 10))
        .endsWith(" MMBtu/h");
    choose("units", "SI");
    choose("case", "sliding");
    assertThat(
            lookup(
                    (Node node) ->
                        node instanceof Text text && text.getText().matches(".+\\.\\.\\."))
                .queryAllAs(Text.class))
        .filteredOn(
            text ->
                Stream.<Node>iterate(text, Objects::nonNull, Node::getParent)
                    .allMatch(Node::isVisible))
        .isEmpty();
    assertThat(from(byId("plant-title")).lookup(".scroll-bar").queryAllAs(Node.class))
        .noneMatch(Node::isVisible);
    assertThat(byId("plant-title").getLayoutBounds().getHeight()).isGreaterThan(36);
  }

  @Test
  void theSheetDialogKeepsItsTitleBlockAndWritesThePdf() throws IOException {
    openOn(Examples.load("steam-simple"));
    picked = folder.resolve("sheet.pdf");
    push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.P);
    await(() -> lookup("#sheet-author").tryQuery().isPresent());
    interact(() -> lookup("#sheet-author").queryTextInputControl().setText("Zoë"));
    answer("Save PDF…");
    await(() -> window.workspace.messageProperty().get().startsWith("Saved"));
    assertThat(FlowsheetFile.parse(FlowsheetFile.toJson(sheet())).titleBlock().author())
        .isEqualTo("Zoë");
    try (PDDocument pdf = Loader.loadPDF(picked.toFile())) {
      assertThat(pdf.getNumberOfPages()).isEqualTo(sheet().cases().size());
      assertThat(new PDFTextStripper().getText(pdf)).contains("Zoë");
    }
  }
}
