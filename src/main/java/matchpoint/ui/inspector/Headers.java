package matchpoint.ui.inspector;

import atlantafx.base.theme.Styles;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import matchpoint.component.catalogue.Catalogue;
import matchpoint.diagram.Circuits;
import matchpoint.diagram.Ink;
import matchpoint.diagram.Legend;
import matchpoint.diagram.Route;
import matchpoint.diagram.Symbols;
import matchpoint.flowsheet.Component;
import matchpoint.flowsheet.Connection;
import matchpoint.flowsheet.Edits;
import matchpoint.matching.Field;
import matchpoint.ui.edit.Servicing;
import matchpoint.ui.state.Document;
import matchpoint.ui.state.Outcome;
import matchpoint.ui.state.Workspace;
import matchpoint.ui.widget.Choice;
import matchpoint.ui.widget.Entry;
import matchpoint.ui.widget.Thumbnail;
import matchpoint.ui.widget.Widgets;
import matchpoint.units.Quantity;

/** The rows of the inspector that are neither values, options nor ports. */
final class Headers {
  private Headers() {}

  static Row ofElement(Workspace workspace, String id) {
    Document document = workspace.document();
    Entry name =
        new Entry(
            Widgets.styled(new TextField(), "inspector-title"),
            typed -> workspace.rename(id, typed));
    name.control().setId("element-name");
    name.control().setAccessibleText("Name");
    Label about = Widgets.paragraph("", "inspector-help");
    HBox top = Widgets.row(8, Widgets.growing(name.control()));
    Optional<Component> component = document.sheet().component(id);
    component.ifPresent(
        each ->
            top.getChildren()
                .add(
                    0,
                    new Thumbnail(
                        Symbols.of(each.type()).marks(), 34, 34, workspace.settings().dark())));
    return Row.of(
        Widgets.styled(new VBox(3, top, name.problem(), about), "inspector-header"),
        () -> {
          name.show(id);
          about.setText(
              document
                  .drawing()
                  .route(id)
                  .map(route -> describe(route, workspace))
                  .or(
                      () ->
                          Catalogue.typeOf(document.sheet(), id)
                              .map(type -> type.label() + ". " + type.help()))
                  .orElse(""));
        });
  }

  private static String describe(Route route, Workspace workspace) {
    Ink ink =
        new Circuits(workspace.document().drawing()).ink(route, workspace.outcome().readings());
    String carried = Legend.name(ink).isEmpty() ? "" : " (" + Legend.name(ink) + ")";
    Connection link = route.connection();
    return (route.shaft() ? "Shaft" : "Stream")
        + carried
        + " from "
        + link.from()
        + " to "
        + link.to();
  }

  /** The title wraps. An unseen label of the same text gives it its height. */
  static Row ofPlant(Document document) {
    TextArea area = Widgets.styled(new TextArea(), "inspector-title");
    area.setId("plant-title");
    area.setWrapText(true);
    area.setPromptText("Untitled plant");
    area.setAccessibleText("Title");
    area.setMinHeight(0);
    area.setPrefHeight(0);
    Label measure = Widgets.paragraph("", "inspector-title", "title-measure");
    measure.textProperty().bind(area.textProperty());
    measure.setVisible(false);
    Entry title =
        new Entry(
            area,
            typed ->
                retitle(
                    document,
                    typed.strip().replaceAll("\\s*\\n\\s*", " "),
                    document.sheet().description()));
    area.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.TAB) {
            title.commit();
            event.consume();
            area.getParent().requestFocus();
          }
        });
    return Row.of(new StackPane(measure, area), () -> title.show(document.sheet().title()));
  }

  static Row description(Document document) {
    TextArea area = new TextArea();
    area.setWrapText(true);
    area.setPrefRowCount(5);
    area.setAccessibleText("Description");
    Entry entry =
        new Entry(area, typed -> retitle(document, document.sheet().title(), typed.strip()));
    return Row.of(area, () -> entry.show(document.sheet().description()));
  }

  private static Optional<String> retitle(Document document, String title, String description) {
    document.edit("Describe Plant", Edits.describe(document.sheet(), title, description));
    return Optional.empty();
  }

  /** Picks which given flow or power the load slider moves. */
  static Row loadChoice(Workspace workspace) {
    Document document = workspace.document();
    Choice<String> choice =
        new Choice<>(
            path -> path,
            path ->
                document.editValue(document.viewedCase().name(), path, old -> old.withLoad(path)));
    Set<Quantity> loads = EnumSet.of(Quantity.POWER, Quantity.MASS_FLOW, Quantity.VOLUME_FLOW);
    Label name =
        Row.caption("Load slider moves", "The given value that stands for the load in this case");
    return Row.of(
        Widgets.styled(Widgets.row(4, name, Row.sized(choice, 168)), "option-row"),
        () -> {
          Outcome outcome = workspace.outcome();
          Stream<String> given =
              outcome.fields().values().stream()
                  .flatMap(List::stream)
                  .filter(field -> field.isGiven() && loads.contains(field.spec().quantity()))
                  .map(Field::path);
          choice.present(
              Stream.concat(outcome.loadPath().stream(), given).distinct().sorted().toList(),
              outcome.loadPath().orElse(null));
        });
  }

  /** Picks a component to take out of service. */
  static Row switchOff(Workspace workspace) {
    Choice<String> choice =
        new Choice<>(
            id -> id.isEmpty() ? "(choose)" : id,
            id -> {
              if (!id.isEmpty()) {
                workspace.switchService(id);
              }
            });
    choice.setId("switch-off");
    Label name =
        Row.caption(
            "Take out of service",
            "In this case only. The switch at the corner of a symbol does the same");
    return Row.of(
        Widgets.styled(Widgets.row(4, name, Row.sized(choice, 168)), "option-row"),
        () -> {
          Servicing servicing = workspace.servicing();
          Stream<String> running =
              servicing.sheet().components().stream()
                  .map(Component::id)
                  .filter(id -> servicing.canSwitch(id) && !servicing.isOff(id))
                  .sorted();
          choice.present(Stream.concat(Stream.of(""), running).toList(), "");
        });
  }

  static Row addBleed(Workspace workspace, String turbine) {
    Button add = Widgets.button("Add a bleed", () -> workspace.addBleed(turbine), Styles.SMALL);
    add.setId("add-bleed");
    Widgets.explain(
        add, "A bleed lies between two sections, so this divides the turbine where it has to");
    return Row.fixed(Widgets.styled(Widgets.row(0, add), "option-row"));
  }
}
