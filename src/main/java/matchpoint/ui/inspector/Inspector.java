package matchpoint.ui.inspector;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import matchpoint.component.Names;
import matchpoint.component.OptionSpec;
import matchpoint.component.PortSpec;
import matchpoint.component.catalogue.Catalogue;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Component;
import matchpoint.flowsheet.PortRef;
import matchpoint.flowsheet.Selection;
import matchpoint.flowsheet.ValuePath;
import matchpoint.matching.Field;
import matchpoint.ui.edit.Arrangement;
import matchpoint.ui.edit.Bleeds;
import matchpoint.ui.edit.Options;
import matchpoint.ui.edit.Servicing;
import matchpoint.ui.state.Document;
import matchpoint.ui.state.Outcome;
import matchpoint.ui.state.Workspace;
import matchpoint.ui.widget.Widgets;

/** Shows and edits the selection, or the plant as a whole when nothing is selected. */
public final class Inspector extends VBox {
  private static final String SETTINGS = "Standard settings";
  private static final int FEW_SETTINGS = 3;

  private final Workspace workspace;
  private final Document document;
  private final VBox content = Widgets.styled(new VBox(), "inspector-content");
  private final ScrollPane scroll = Widgets.growing(Widgets.scrolling(content));
  private final List<Row> wanted = new ArrayList<>();
  private final Map<String, Row> rows = new HashMap<>();
  private List<Object> subject = List.of();
  private boolean settingsOpen;

  public Inspector(Workspace workspace) {
    this.workspace = workspace;
    document = workspace.document();
    setId("inspector");
    getChildren().add(scroll);
    document.onChange(this::follow);
    document.onOpen(
        () -> {
          subject = List.of();
          refresh();
        });
    workspace.onSelection(this::refresh);
    workspace.onResults(this::refresh);
    refresh();
  }

  /** Gives the keyboard to the first field. */
  public void focusFirstField() {
    content.lookupAll(".text-field").stream()
        .filter(Node::isFocusTraversable)
        .min(Comparator.comparingDouble(field -> field.localToScene(0, 0).getY()))
        .ifPresent(Node::requestFocus);
  }

  /**
   * While a slider moves, the result follows at once, and laying the rows out twice would delay it.
   */
  private void follow() {
    if (!document.isExploring() || workspace.analysis().isSettled() || !subject.equals(inView())) {
      refresh();
    }
  }

  private List<Object> inView() {
    return List.of(document.selection(), document.viewedCase().name());
  }

  private void refresh() {
    Selection selection = document.selection();
    List<Object> next = inView();
    if (!next.equals(subject)) {
      if (subject.isEmpty() || !subject.get(0).equals(selection)) {
        scroll.setVvalue(0);
      }
      subject = next;
      rows.clear();
    }
    wanted.clear();
    if (selection.isEmpty()) {
      describePlant();
    } else {
      selection.single().ifPresentOrElse(this::describeElement, () -> describeMany(selection));
    }
    List<Row> listed = List.copyOf(wanted);
    arrange(listed.stream().map(Row::node).toList());
    listed.forEach(Row::refresh);
    pseudoClassStateChanged(Widgets.STALE, workspace.isStale());
  }

  /** Brings the children into order without removing those that stay, which would blur them. */
  private void arrange(List<Node> nodes) {
    List<Node> children = content.getChildren();
    children.retainAll(new HashSet<>(nodes));
    for (int i = 0; i < nodes.size(); i++) {
      if (i >= children.size() || !children.get(i).equals(nodes.get(i))) {
        children.remove(nodes.get(i));
        children.add(i, nodes.get(i));
      }
    }
  }

  private void add(String key, Supplier<Row> maker) {
    wanted.add(rows.computeIfAbsent(key, missing -> maker.get()));
  }

  private void heading(String text, boolean ofValues) {
    add(
        "heading " + text,
        () -> {
          HBox row = Widgets.row(4, Widgets.growing(new Label(text)));
          if (ofValues && !document.viewedCase().isDesign()) {
            row.getChildren()
                .add(Row.sized(Widgets.label("design", "design-value"), ValueRow.DESIGN_WIDTH));
          }
          return Row.fixed(Widgets.styled(row, "section-heading"));
        });
  }

  private void values(String title, List<Field> fields, boolean withElement) {
    if (!fields.isEmpty()) {
      heading(title, true);
    }
    for (Field field : fields) {
      String label = field.spec().label();
      String caption = withElement ? Names.ofPath(field.path()) : label;
      add(title + " " + field.path(), () -> new ValueRow(workspace, field, caption));
    }
  }

  private void option(String element, OptionSpec option, String caption) {
    add(
        "option " + ValuePath.of(element, option.name()),
        () -> new OptionRows(workspace, element, option).create(caption));
  }

  private void describeElement(String id) {
    Outcome outcome = workspace.outcome();
    add("header", () -> Headers.ofElement(workspace, id));
    Options options = new Options(document.viewed(), document.viewedCase().name());
    Map<Boolean, List<OptionSpec>> isTable =
        options.applying(id).stream()
            .collect(Collectors.partitioningBy(option -> option.kind() == OptionSpec.Kind.TABLE));
    isTable.getOrDefault(false, List.of()).forEach(option -> option(id, option, option.label()));
    // A setting that the user changes stays where it is for as long as its element is on show.
    List<Field> settings =
        outcome.fieldsOf(id).stream()
            .filter(
                field ->
                    isUntouchedSetting(field) || rows.containsKey(SETTINGS + " " + field.path()))
            .toList();
    List<Field> folded = settings.size() > FEW_SETTINGS ? settings : List.of();
    values(
        "Values",
        outcome.fieldsOf(id).stream().filter(field -> !folded.contains(field)).toList(),
        false);
    List<PortSpec> ports = document.drawing().ports(id);
    List<Field> nearby =
        ports.stream()
            .flatMap(port -> document.drawing().connectionAt(new PortRef(id, port.name())).stream())
            .flatMap(link -> outcome.fieldsOf(link.id()).stream())
            .filter(
                field ->
                    field.isGiven() || rows.containsKey("Given on its streams " + field.path()))
            .distinct()
            .toList();
    values("Given on its streams", nearby, true);
    isTable.getOrDefault(true, List.of()).forEach(option -> option(id, option, option.label()));
    if (!folded.isEmpty()) {
      add("fold", () -> fold(folded.size()));
      values(SETTINGS, settingsOpen ? folded : List.of(), false);
    }
    if (!ports.isEmpty()) {
      heading("Connections", false);
      ports.forEach(port -> add("port " + port.name(), () -> new PortRow(workspace, id, port)));
    }
    if (Bleeds.canHave(document.sheet(), id)) {
      add("bleed", () -> Headers.addBleed(workspace, id));
    }
  }

  private static boolean isUntouchedSetting(Field field) {
    return field.origin() == Field.Origin.STANDARD && field.spec().standard() != null;
  }

  private Row fold(int count) {
    Hyperlink link = Widgets.styled(new Hyperlink(), "fold");
    link.setOnAction(
        event -> {
          settingsOpen = !settingsOpen;
          refresh();
        });
    return Row.of(
        link,
        () -> link.setText(settingsOpen ? "Fewer" : "More (" + count + " standard settings)"));
  }

  private void describePlant() {
    Outcome outcome = workspace.outcome();
    Case current = document.viewedCase();
    add("header", () -> Headers.ofPlant(document));
    Options options = new Options(document.viewed(), current.name());
    if (!current.isDesign()) {
      List<Field> changes =
          Stream.concat(current.given().keySet().stream(), current.free().stream())
              .flatMap(path -> outcome.field(path).stream())
              .toList();
      values("Changed in this case", changes, true);
      heading("Controls", false);
      add("load", () -> Headers.loadChoice(workspace));
      for (Component each : document.sheet().components()) {
        options.applying(each.id()).stream()
            .filter(option -> option.perCase() && isWired(each.id(), option))
            .filter(option -> !option.name().equals(Servicing.OPTION))
            .filter(
                option ->
                    option.kind() != OptionSpec.Kind.COMPOSITION
                        || current.options().containsKey(ValuePath.of(each.id(), option.name())))
            .forEach(
                option ->
                    option(
                        each.id(), option, Names.ofPath(ValuePath.of(each.id(), option.name()))));
      }
    }
    if (!current.isDesign()) {
      describeService(current);
    }
    for (String id : List.of(ValuePath.AMBIENT, ValuePath.PLANT)) {
      values(Names.label(id), outcome.fieldsOf(id), false);
      options.applying(id).forEach(option -> option(id, option, option.label()));
    }
    heading("Description", false);
    add("description", () -> Headers.description(document));
  }

  /** Only what the case switches is listed, since nearly every component could be. */
  private void describeService(Case current) {
    Servicing servicing = workspace.servicing();
    heading("Service", false);
    for (Component each : document.sheet().components()) {
      String path = ValuePath.of(each.id(), Servicing.OPTION);
      if (servicing.isOff(each.id()) || current.options().containsKey(path)) {
        Catalogue.find(each.type())
            .flatMap(type -> type.option(Servicing.OPTION))
            .ifPresent(option -> option(each.id(), option, each.id()));
      }
    }
    add("switch off", () -> Headers.switchOff(workspace));
  }

  /** An option named after a port means nothing while that port is open. */
  private boolean isWired(String component, OptionSpec option) {
    PortRef port = new PortRef(component, option.name());
    return document.drawing().spec(port).isEmpty()
        || document.drawing().connectionAt(port).isPresent();
  }

  private void describeMany(Selection selection) {
    String title = selection.size() == 1 ? "Note" : selection.size() + " selected";
    add("header", () -> Row.fixed(Widgets.label(title, "inspector-title")));
    if (selection.size() == 1) {
      add(
          "help",
          () ->
              Row.fixed(
                  Widgets.paragraph(
                      "Double-click it, or press F2, to edit its text.", Styles.TEXT_MUTED)));
      return;
    }
    add(
        "arrange",
        () -> {
          FlowPane buttons = new FlowPane(6, 6);
          for (Arrangement each : Arrangement.values()) {
            Runnable apply =
                () -> document.edit(each.label(), each.applyTo(document.sheet(), selection));
            buttons.getChildren().add(Widgets.button(each.label(), apply, Styles.SMALL));
          }
          return Row.fixed(Widgets.styled(buttons, "option-row"));
        });
    List<Field> given =
        selection.elements().stream()
            .flatMap(id -> workspace.outcome().fieldsOf(id).stream())
            .filter(field -> field.isGiven() || rows.containsKey("Given values " + field.path()))
            .limit(40)
            .toList();
    values("Given values", given, true);
  }
}
