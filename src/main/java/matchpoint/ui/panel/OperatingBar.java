package matchpoint.ui.panel;

import atlantafx.base.theme.Styles;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Separator;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import matchpoint.component.Names;
import matchpoint.component.OptionSpec;
import matchpoint.component.ValueSpec;
import matchpoint.component.catalogue.Catalogue;
import matchpoint.diagram.Readings;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.PortRef;
import matchpoint.flowsheet.ValuePath;
import matchpoint.matching.Field;
import matchpoint.matching.Inputs;
import matchpoint.matching.Matcher;
import matchpoint.matching.Suggestions;
import matchpoint.ui.edit.Options;
import matchpoint.ui.state.Document;
import matchpoint.ui.state.Outcome;
import matchpoint.ui.state.Workspace;
import matchpoint.ui.widget.Choice;
import matchpoint.ui.widget.Entry;
import matchpoint.ui.widget.Widgets;
import matchpoint.units.Amount;
import matchpoint.units.Quantity;
import matchpoint.units.UnitException;
import org.jspecify.annotations.Nullable;

/** The case in view, its steam-pressure control, and the sliders that explore from it. */
public final class OperatingBar extends HBox {
  private static final String AMBIENT = ValuePath.of(ValuePath.AMBIENT, "temperature");
  private static final String NET_POWER = ValuePath.of(ValuePath.PLANT, "netPower");
  private static final double ZERO_CELSIUS = 273.15;

  /** Of the load slider, in percent. */
  private static final double USUAL_TOP = 120;

  private final Workspace workspace;
  private final Document document;
  private final Choice<String> cases;
  private final Slider load = new Slider(10, USUAL_TOP, 100);
  private final Slider ambient = new Slider(-30, 50, 15);
  private final Entry loadReading = reading("load-value", "Load", this::typeLoad);
  private final Entry ambientReading =
      reading("ambient-value", "Ambient temperature", this::typeAmbient);
  private final Label loadCaption = caption("Load", load);
  private final Choice<String> control = new Choice<>(Names::label, this::chooseControl);
  private final HBox controlBox = Widgets.row(6, caption("Admission", control), control);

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
    loadCaption.setId("load-caption");
    setMinWidth(0);
    wire(load, "load", 5, percent -> exploreLoad(percent + " %", "load").ifPresent(workspace::say));
    wire(ambient, "ambient", 1, this::moveAmbient);
    getChildren()
        .addAll(
            caption("Case", cases),
            cases,
            Widgets.rigid(caseMenu),
            gap(),
            loadCaption,
            load,
            loadReading.control(),
            caption("Ambient", ambient),
            ambient,
            ambientReading.control(),
            controlBox);
    document.onChange(this::refresh);

    workspace.onResults(this::refresh);
    refresh();
  }

  public void focusLoad() {
    load.requestFocus();
  }

  private Entry reading(String id, String name, Function<String, Optional<String>> accept) {
    TextField field = Widgets.rigid(Widgets.styled(new TextField(), "slider-reading"));
    field.setId(id);
    field.setAccessibleText(name);
    return new Entry(
        field,
        typed -> {
          Optional<String> problem = accept.apply(typed.strip());
          problem.ifPresent(cause -> workspace.say(name + ": " + cause));
          return problem;
        });
  }

  private static Node gap() {
    return new Separator(Orientation.VERTICAL);
  }

  private static Label caption(String text, Node target) {
    Label label = Widgets.rigid(Widgets.label(text, Styles.TEXT_MUTED, "bar-caption"));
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

  /** A bare number is in percent of the design value. */
  private Optional<String> typeLoad(String typed) {
    return exploreLoad(
        Amount.symbol(typed).isEmpty() && !typed.isEmpty() ? typed + " %" : typed, null);
  }

  private Optional<String> typeAmbient(String typed) {
    return explore(
        "Change Ambient",
        document.trial(),
        AMBIENT,
        Amount.withUnit(typed, Quantity.TEMPERATURE, workspace.settings().units()),
        null);
  }

  /** A point with no load, such as one at a fixed firing temperature, is given one first. */
  private Optional<String> exploreLoad(String text, @Nullable String run) {
    Case trial = document.trial();
    Optional<String> path = loadPath(trial);
    if (path.isEmpty() || (trial.load() == null && document.currentCase().isDesign())) {
      trial = Suggestions.withLoad(document.viewed(), trial).findCase(trial.name()).orElseThrow();
      path = Optional.ofNullable(trial.load());
    }
    return path.isEmpty()
        ? Optional.of("This plant gives no flow or power that could stand for its load.")
        : explore("Change Load", trial.withLoad(path.get()), path.get(), text, run);
  }

  private Optional<String> loadPath(Case trial) {
    // A point that is not solved yet has no outcome to ask.
    return Optional.ofNullable(trial.load())
        .or(
            () ->
                workspace.outcome().caseName().equals(trial.name())
                    ? workspace.outcome().loadPath()
                    : new Matcher()
                        .check(document.viewed().withCase(trial), trial.name())
                        .loadPath());
  }

  private void moveAmbient(long celsius) {
    explore(
            "Change Ambient",
            document.trial(),
            AMBIENT,
            workspace.settings().units().format(celsius + ZERO_CELSIUS, Quantity.TEMPERATURE),
            "ambient")
        .ifPresent(workspace::say);
  }

  /** Gives one value in the explored point, or says why it cannot. */
  private Optional<String> explore(
      String name, Case trial, String path, String text, @Nullable String run) {
    Optional<String> problem = Inputs.problem(document.sheet(), trial.name(), path, text);
    if (problem.isEmpty()) {
      document.edit(
          name, document.viewed().withCase(trial.give(path, text)), document.caseName(), run);
    }
    return problem;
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
    return new Options(document.viewed(), document.viewedCase().name());
  }

  private void refresh() {
    Case current = document.viewedCase();
    cases.present(document.sheet().cases().stream().map(Case::name).toList(), document.caseName());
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
    loadReading.control().setDisable(unready);
    ambientReading.control().setDisable(unready);
    double percent = current.isDesign() ? 100 : 100 * loadShare(current);
    double kelvin = ambientTemperature(current);
    loadReading.show(Double.isFinite(percent) ? Math.round(percent) + " %" : "–");
    ambientReading.show(
        Double.isFinite(kelvin)
            ? workspace.settings().units().format(kelvin, Quantity.TEMPERATURE)
            : "–");
    // A limit can keep the plant from the load that is asked of it.
    workspace
        .outcome()
        .loadPath()
        .flatMap(workspace.outcome()::field)
        .ifPresentOrElse(
            field -> loadCaption.setText(isMet(field) ? "Load" : "Demand"),
            () -> loadCaption.setText("Load"));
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

  /**
   * The load as a share of its design value. For a case that gives none, the net power stands in.
   */
  private double loadShare(Case current) {
    Outcome outcome = workspace.outcome();
    String path = Optional.ofNullable(current.load()).or(outcome::loadPath).orElse(NET_POWER);
    double design = outcome.readings().designValue(path);
    return amount(path, current.given().getOrDefault(path, ""))
        .map(amount -> amount.ofDesign() || isFraction(path) ? amount.si() : amount.si() / design)
        .orElse(outcome.readings().value(path) / design);
  }

  private boolean isMet(Field load) {
    Readings readings = workspace.outcome().readings();
    return amount(load.path(), Objects.requireNonNullElse(load.text(), ""))
        .map(
            amount ->
                amount.ofDesign() ? amount.si() * readings.designValue(load.path()) : amount.si())
        .filter(wanted -> Math.abs(readings.value(load.path()) - wanted) > 1e-5 * Math.abs(wanted))
        .isEmpty();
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
