package matchpoint.ui.inspector;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import matchpoint.component.Names;
import matchpoint.component.OptionSpec;
import matchpoint.component.catalogue.Catalogue;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.ElementNames;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.ValuePath;
import matchpoint.matching.Inputs;
import matchpoint.ui.edit.Options;
import matchpoint.ui.state.Document;
import matchpoint.ui.state.Workspace;
import matchpoint.ui.widget.Choice;
import matchpoint.ui.widget.Entry;
import matchpoint.ui.widget.Widgets;

/** The editor of each kind of option. */
final class OptionRows {
  private static final double CHOICE_WIDTH = 168;
  private static final double PATH_WIDTH = 210;

  private final Workspace workspace;
  private final String caseName;
  private final String element;
  private final OptionSpec option;
  private final String path;

  OptionRows(Workspace workspace, String element, OptionSpec option) {
    this.workspace = workspace;
    this.element = element;
    this.option = option;
    caseName = workspace.document().viewedCase().name();
    path = ValuePath.of(element, option.name());
  }

  Row create(String caption) {
    Label name = Row.caption(caption, option.help() + "\n" + path);
    Row editor =
        switch (option.kind()) {
          case CHOICE -> dropDown(name, option::choices, OptionRows::words);
          case ELEMENT -> dropDown(name, this::otherElements, id -> id.isEmpty() ? "(none)" : id);
          case PATH -> path(name);
          case COMPOSITION -> composition(name);
          case TABLE -> new TableRow(name, option.choices(), this::text, this::accept);
          case MAP -> map(name);
        };
    Label remark = Widgets.growing(Widgets.label("", "value-remark"));
    VBox box = Widgets.styled(new VBox(editor.node(), remark), "option-row");
    return Row.of(
        box,
        () -> {
          editor.refresh();
          String atDesign = options().designText(element, option);
          boolean changed = !atDesign.equals(text());
          box.pseudoClassStateChanged(Row.CHANGED, changed);
          remark.setText("design: " + Names.inSentence(words(atDesign)));
          Widgets.show(remark, changed && option.kind() == OptionSpec.Kind.CHOICE);
        });
  }

  private static String words(String choice) {
    return choice.isEmpty() ? "" : Names.label(choice);
  }

  private Row dropDown(Label name, Supplier<List<String>> items, Function<String, String> naming) {
    Choice<String> choice =
        new Choice<>(naming, picked -> accept(picked).ifPresent(workspace::say));
    choice.setId("option:" + path);
    name.setLabelFor(choice);
    return Row.of(
        Widgets.row(4, name, Row.sized(choice, CHOICE_WIDTH)),
        () -> choice.present(items.get(), text()));
  }

  private List<String> otherElements() {
    Flowsheet sheet = workspace.document().sheet();
    Stream<String> others =
        ElementNames.inUse(sheet).stream()
            .filter(
                id ->
                    Catalogue.typeOf(sheet, id)
                        .filter(type -> option.choices().contains(type.name()))
                        .isPresent());
    return Stream.concat(Stream.of(""), others.sorted()).toList();
  }

  private Row path(Label name) {
    TextField field = new TextField();
    field.setId("option:" + path);
    field.setPromptText("element.value");
    name.setLabelFor(field);
    Entry entry = new Entry(field, typed -> accept(typed.strip()));
    HBox line = Widgets.row(4, name, Row.sized(field, PATH_WIDTH));
    return Row.of(
        new VBox(line, PathAid.of(workspace, entry, line, typed -> true), entry.problem()),
        () -> entry.show(text()));
  }

  private Row composition(Label name) {
    TextArea area = new TextArea();
    area.setId("option:" + path);
    area.setWrapText(true);
    area.setPrefRowCount(2);
    area.setPromptText("CH4 90, C2H6 6, N2 4");
    Entry entry = new Entry(area, typed -> accept(typed.strip()));
    area.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.ENTER) {
            entry.commit();
            event.consume();
          }
        });
    String title = name.getText();
    return Row.of(
        new VBox(3, name, area, entry.problem()),
        () -> {
          entry.show(text());
          name.setText(title + ", in % by " + basis());
        });
  }

  /** A composition is by mass unless its element has a basis option in play. */
  private String basis() {
    return options().applying(element).stream()
        .filter(other -> other.name().equals("basis"))
        .map(other -> options().text(element, other))
        .findFirst()
        .orElse("mass");
  }

  private Row map(Label name) {
    boolean turbine =
        workspace
            .document()
            .sheet()
            .component(element)
            .filter(each -> each.type().equals("gasTurbine"))
            .isPresent();
    Button open = new Button();
    open.setId("option:" + path);
    open.setOnAction(
        event ->
            new MapDialog(open.getScene().getWindow(), workspace.settings(), turbine, text())
                .ask("Map of " + element)
                .flatMap(this::accept)
                .ifPresent(workspace::say));
    open.getStyleClass().add(Styles.SMALL);
    return Row.of(
        Widgets.row(4, name, Row.sized(open, CHOICE_WIDTH)),
        () -> open.setText(text().isBlank() ? "Import a map…" : "View or replace…"));
  }

  private Options options() {
    return new Options(workspace.document().viewed(), caseName);
  }

  private String text() {
    return options().text(element, option);
  }

  private Optional<String> accept(String text) {
    Document document = workspace.document();
    Optional<String> problem =
        Inputs.problem(document.sheet(), option.perCase() ? caseName : Case.DESIGN, path, text);
    if (problem.isEmpty()) {
      document.edit("Change " + path, options().choose(element, option, text));
    }
    return problem;
  }
}
