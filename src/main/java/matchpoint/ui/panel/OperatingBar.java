package matchpoint.ui.panel;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Separator;
import javafx.scene.control.Slider;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import matchpoint.component.Names;
import matchpoint.component.OptionSpec;
import matchpoint.component.ValueSpec;
import matchpoint.component.catalogue.Catalogue;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.CaseEdits;
import matchpoint.flowsheet.ElementNames;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.PortRef;
import matchpoint.flowsheet.ValuePath;
import matchpoint.matching.Field;
import matchpoint.matching.Matcher;
import matchpoint.matching.Suggestions;
import matchpoint.ui.edit.Options;
import matchpoint.ui.state.Document;
import matchpoint.ui.state.Outcome;
import matchpoint.ui.state.Workspace;
import matchpoint.ui.widget.Choice;
import matchpoint.ui.widget.Widgets;
import matchpoint.units.Amount;
import matchpoint.units.Numbers;
import matchpoint.units.Quantity;
import matchpoint.units.Unit;
import matchpoint.units.UnitException;

/** The case in view, and the sliders and steam-pressure control that move it. */
public final class OperatingBar extends HBox {
  private static final String AMBIENT = ValuePath.of(ValuePath.AMBIENT, "temperature");
  private static final double ZERO_CELSIUS = 273.15;

  /** Of the load slider, in percent. */
  private static final double USUAL_TOP = 120;

  private final Workspace workspace;
  private final Document document;
  private final Choice<String> cases;
  private final Slider load = new Slider(10, USUAL_TOP, 100);
  private final Slider ambient = new Slider(-30, 50, 15);
  private final Label loadReading = Widgets.rigid(Widgets.label("", "slider-reading"));
  private final Label ambientReading = Widgets.rigid(Widgets.label("", "slider-reading"));
  private final Choice<String> control = new Choice<>(Names::label, this::chooseControl);
  private final HBox controlBox = Widgets.row(6, caption("Admission", control), control);
  private String lastOffDesign = "";
  private boolean showing;

  /**
   * Builds the bar.
   *
   * @param caseMenu the commands that add, copy, rename and remove cases
   */
  public OperatingBar(Workspace workspace, MenuButton caseMenu) {
    super(6);
    this.workspace = workspace;
    document = workspace.document();
    cases = new Choice<>(name -> name, document::showCase);
    cases.setId("case");
    cases.setPrefWidth(150);
    control.setId("admission");
    control.setPrefWidth(140);
    Widgets.explain(
        control, "Sliding or fixed pressure: how the valve before the steam turbine works");
    setAlignment(Pos.CENTER_LEFT);
    setMinWidth(0);
    wire(load, "load", 5, this::moveLoad);
    wire(ambient, "ambient", 1, this::moveAmbient);
    getChildren()
        .addAll(
            caption("Case", cases),
            cases,
            Widgets.rigid(caseMenu),
            gap(),
            caption("Load", load),
            load,
            loadReading,
            caption("Ambient", ambient),
            ambient,
            ambientReading,
            controlBox);
    document.onChange(this::refresh);
    document.onOpen(() -> lastOffDesign = "");
    workspace.onResults(this::refresh);
    refresh();
  }

  public void focusLoad() {
    load.requestFocus();
  }

  private static Node gap() {
    return new Separator(Orientation.VERTICAL);
  }

  private static Label caption(String text, Node target) {
    Label label = Widgets.rigid(Widgets.label(text, Styles.TEXT_MUTED));
    label.setLabelFor(target);
    return label;
  }

  private void wire(Slider slider, String id, double keyStep, Consumer<Long> moved) {
    slider.setId(id);
    slider.setBlockIncrement(keyStep);
    slider.getStyleClass().add(Styles.SMALL);
    slider.setMinWidth(70);
    Widgets.growing(slider).setMaxWidth(260);
    slider
        .valueProperty()
        .addListener(
            (property, before, now) -> {
              if (!showing) {
                moved.accept(Math.round(now.doubleValue()));
              }
            });
    slider.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> document.endRun());
    slider.valueChangingProperty().addListener((property, before, now) -> refresh());
  }

  /** A case with no load, such as one at a fixed firing temperature, hands over to one that has. */
  private void moveLoad(long percent) {
    Flowsheet sheet = withOffDesignCase();
    Optional<Case> found =
        Stream.concat(Stream.of(target(sheet)), sheet.cases().stream().skip(1))
            .filter(each -> loadPath(sheet, each).isPresent())
            .findFirst();
    Case target = found.orElseGet(() -> freshCase(sheet));
    Optional<String> path = loadPath(sheet.withCase(target), target);
    if (path.isEmpty()) {
      workspace.say("This plant gives no flow or power that could stand for its load.");
    } else {
      apply("Change Load", sheet.withCase(target.give(path.get(), percent + " %")), target);
    }
  }

  private Optional<String> loadPath(Flowsheet sheet, Case entries) {
    // A case that is not on show yet has no outcome to ask.
    return Optional.ofNullable(entries.load())
        .or(
            () ->
                workspace.outcome().caseName().equals(entries.name())
                    ? workspace.outcome().loadPath()
                    : new Matcher().check(sheet, entries.name()).loadPath());
  }

  private static Case freshCase(Flowsheet sheet) {
    String name = ElementNames.fresh("off-design", CaseEdits.names(sheet));
    return Suggestions.partLoadCase(sheet, name).findCase(name).orElse(Case.named(name));
  }

  private void moveAmbient(long celsius) {
    Flowsheet sheet = withOffDesignCase();
    Case target = target(sheet);
    Unit unit = workspace.settings().units().unit(Quantity.TEMPERATURE);
    String text = Numbers.format(unit.fromSi(celsius + ZERO_CELSIUS), 5) + " " + unit.symbol();
    apply("Change Ambient", sheet.withCase(target.give(AMBIENT, text)), target);
  }

  private void apply(String name, Flowsheet sheet, Case target) {
    Case before = document.currentCase();
    document.edit(name, sheet, target.name(), name);
    if (!before.name().equals(target.name())) {
      workspace.say(
          (before.isDesign()
                  ? "The sliders work off design"
                  : before.name() + " has no load to move")
              + ", so the case "
              + target.name()
              + " is now in view.");
    }
  }

  /** The flowsheet, with a case at full load added if it has only its design. */
  private Flowsheet withOffDesignCase() {
    Flowsheet sheet = document.sheet();
    if (sheet.cases().size() > 1) {
      return sheet;
    }
    Case added = freshCase(sheet);
    String path = added.load();
    return sheet.withCase(path == null ? added : added.give(path, "100 %"));
  }

  private Case target(Flowsheet sheet) {
    return sheet.findCase(lastOffDesign).orElse(sheet.cases().get(1));
  }

  private void chooseControl(String choice) {
    admissionValve()
        .ifPresent(
            valve ->
                controlOption(valve)
                    .ifPresent(
                        option ->
                            document.edit(
                                "Change Admission", options().choose(valve, option, choice))));
  }

  /** The first valve that feeds a steam turbine. */
  private Optional<String> admissionValve() {
    Flowsheet sheet = document.sheet();
    BiFunction<PortRef, String, Boolean> isOn =
        (port, type) ->
            sheet.component(port.component()).filter(each -> each.type().equals(type)).isPresent();
    return sheet.connections().stream()
        .filter(link -> isOn.apply(link.from(), "valve") && isOn.apply(link.to(), "steamTurbine"))
        .map(link -> link.from().component())
        .findFirst();
  }

  private Optional<OptionSpec> controlOption(String valve) {
    return options().applying(valve).stream()
        .filter(each -> each.name().equals("control"))
        .findFirst();
  }

  private Options options() {
    return new Options(document.sheet(), document.caseName());
  }

  private void refresh() {
    Case current = document.currentCase();
    if (!current.isDesign()) {
      lastOffDesign = current.name();
    }
    cases.present(document.sheet().cases().stream().map(Case::name).toList(), current.name());
    Optional<String> valve = admissionValve();
    Optional<OptionSpec> option = valve.flatMap(this::controlOption);
    Widgets.show(controlBox, option.isPresent());
    controlBox.setDisable(current.isDesign());
    option.ifPresent(
        each -> control.present(each.choices(), options().text(valve.orElseThrow(), each)));
    boolean unready =
        document.sheet().cases().size() == 1 && workspace.outcome().readings().values().isEmpty();
    load.setDisable(unready);
    ambient.setDisable(unready);
    double percent = current.isDesign() ? 100 : 100 * loadShare(current);
    double kelvin = ambientTemperature(current);
    loadReading.setText(Double.isFinite(percent) ? Math.round(percent) + " %" : "–");
    ambientReading.setText(
        Double.isFinite(kelvin)
            ? workspace.settings().units().format(kelvin, Quantity.TEMPERATURE)
            : "–");
    makeRoomAbove(percent);
    position(load, Double.isFinite(percent) || workspace.isStale() ? percent : 100);
    position(ambient, kelvin - ZERO_CELSIUS);
  }

  /** In K; NaN when it is neither given nor computed. */
  private double ambientTemperature(Case current) {
    Outcome outcome = workspace.outcome();
    String text =
        current.given().getOrDefault(AMBIENT, outcome.field(AMBIENT).map(Field::text).orElse(""));
    return amount(AMBIENT, text)
        .filter(each -> !each.ofDesign())
        .map(Amount::si)
        .orElse(outcome.readings().value(AMBIENT));
  }

  /** The load as a share of its design value; NaN when the case has none. */
  private double loadShare(Case current) {
    Outcome outcome = workspace.outcome();
    String path = Optional.ofNullable(current.load()).or(outcome::loadPath).orElse("");
    double design = outcome.readings().designValue(path);
    return amount(path, current.given().getOrDefault(path, ""))
        .map(amount -> amount.ofDesign() || isFraction(path) ? amount.si() : amount.si() / design)
        .orElse(outcome.readings().value(path) / design);
  }

  private boolean isFraction(String path) {
    return quantity(path).filter(each -> each == Quantity.FRACTION).isPresent();
  }

  private Optional<Quantity> quantity(String path) {
    return Catalogue.typeOf(document.sheet(), ValuePath.element(path))
        .flatMap(type -> type.value(ValuePath.value(path)))
        .map(ValueSpec::quantity);
  }

  private Optional<Amount> amount(String path, String text) {
    try {
      return quantity(path).map(each -> Amount.parse(text, each));
    } catch (UnitException absentOrReported) {
      return Optional.empty();
    }
  }

  /**
   * A demand can be far above its design value, so the slider grows once it is let go near its end.
   */
  private void makeRoomAbove(double percent) {
    if (Double.isFinite(percent) && !load.isValueChanging()) {
      showing = true;
      load.setMax(
          percent < USUAL_TOP - 5
              ? USUAL_TOP
              : Math.max(load.getMax(), 20 * Math.ceil(percent / 20 + 1.5)));
      showing = false;
    }
  }

  private void position(Slider slider, double value) {
    if (Double.isFinite(value) && !slider.isValueChanging()) {
      showing = true;
      slider.setValue(value);
      showing = false;
    }
  }
}
