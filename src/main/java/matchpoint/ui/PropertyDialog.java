package matchpoint.ui;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.geometry.HPos;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.Separator;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import matchpoint.component.Composition;
import matchpoint.component.Names;
import matchpoint.component.OptionException;
import matchpoint.diagram.Readings;
import matchpoint.fluid.Fluid;
import matchpoint.fluid.GasMixture;
import matchpoint.fluid.Water;
import matchpoint.sizing.PropertyLookup;
import matchpoint.sizing.PropertyLookup.Property;
import matchpoint.ui.state.Workspace;
import matchpoint.ui.widget.Choice;
import matchpoint.ui.widget.Dialogs;
import matchpoint.ui.widget.Widgets;
import matchpoint.units.Amount;
import matchpoint.units.Numbers;
import matchpoint.units.Quantity;
import matchpoint.units.Unit;
import matchpoint.units.UnitException;
import matchpoint.units.UnitSystem;

/** Looks up the properties of water or a gas, as the state is typed. */
final class PropertyDialog {
  private static final String WATER = "Water and steam";
  private static final String AIR = "Dry air";
  private static final String BY_MASS = "Gas mixture, by mass";
  private static final String BY_MOLE = "Gas mixture, by mole";
  private static final List<Property> GIVEN =
      List.of(
          Property.PRESSURE,
          Property.TEMPERATURE,
          Property.ENTHALPY,
          Property.ENTROPY,
          Property.QUALITY);

  private final UnitSystem units;
  private final Choice<String> fluid = new Choice<>(name -> name, any -> refresh());
  private final TextField composition = new TextField("CH4 90, C2H6 6, N2 4");
  private final List<Choice<Property>> properties = new ArrayList<>();
  private final List<TextField> amounts = new ArrayList<>();
  private final GridPane results = new GridPane(14, 3);
  private final Label problem = Widgets.paragraph("", "entry-problem");

  /** Starts from the selected stream if that carries water, and otherwise from live steam. */
  PropertyDialog(Workspace workspace) {
    units = workspace.settings().units();
    Readings readings = workspace.outcome().readings();
    Optional<String> stream =
        workspace
            .document()
            .selection()
            .single()
            .filter(id -> readings.fluids().get(id) instanceof Water);
    fluid.present(List.of(WATER, AIR, BY_MASS, BY_MOLE), WATER);
    addInput(Property.PRESSURE, stream.map(id -> readings.value(id, "pressure")).orElse(100e5));
    addInput(
        stream.isPresent() ? Property.ENTHALPY : Property.TEMPERATURE,
        stream.map(id -> readings.value(id, "enthalpy")).orElse(773.15));
    composition.textProperty().addListener((property, before, now) -> refresh());
  }

  private void addInput(Property first, double si) {
    TextField amount = new TextField(units.format(si, first.quantity()));
    amount.setId("property" + amounts.size());
    amount.textProperty().addListener((property, before, now) -> refresh());
    Choice<Property> choice =
        new Choice<>(
            PropertyDialog::name,
            picked -> {
              amount.setPromptText(units.unit(picked.quantity()).symbol());
              amount.clear();
              amount.requestFocus();
              refresh();
            });
    choice.present(GIVEN, first);
    choice.setPrefWidth(190);
    properties.add(choice);
    amounts.add(amount);
  }

  void show(Dialogs dialogs) {
    fluid.setPrefWidth(190);
    fluid.setAccessibleText("Fluid");
    composition.setAccessibleText("Composition");
    VBox content = new VBox(6, Widgets.row(6, Widgets.rigid(fluid), Widgets.growing(composition)));
    for (int i = 0; i < 2; i++) {
      content
          .getChildren()
          .add(Widgets.row(6, Widgets.rigid(properties.get(i)), Widgets.growing(amounts.get(i))));
    }
    results.setId("properties");
    content.getChildren().addAll(new Separator(), problem, results);
    content.setMinSize(440, 370);
    content.setPrefSize(440, 370);
    refresh();
    Dialog<ButtonType> dialog = dialogs.create("Property look-up", content, Dialogs.CLOSE);
    dialog.initModality(javafx.stage.Modality.NONE);
    dialog.show();
  }

  private void refresh() {
    composition.setVisible(List.of(BY_MASS, BY_MOLE).contains(fluid.getValue()));
    results.getChildren().clear();
    problem.setText("");
    try {
      int row = 0;
      for (Map.Entry<Property, Double> found :
          PropertyLookup.at(chosenFluid(), given()).entrySet()) {
        Unit unit = units.unit(found.getKey().quantity());
        Label name = new Label(name(found.getKey()));
        name.setPrefWidth(182);
        Label number =
            Widgets.label(Numbers.format(unit.fromSi(found.getValue()), 6), Styles.TEXT_BOLD);
        GridPane.setHalignment(number, HPos.RIGHT);
        results.addRow(row++, name, number, Widgets.label(unit.symbol(), Styles.TEXT_MUTED));
      }
    } catch (PropertyLookup.NoSuchState | UnitException | OptionException refused) {
      problem.setText(Widgets.sentence(String.valueOf(refused.getMessage())));
    }
    Widgets.show(problem, !problem.getText().isEmpty());
  }

  private Fluid chosenFluid() {
    return switch (fluid.getValue()) {
      case WATER -> Water.INSTANCE;
      case AIR -> GasMixture.DRY_AIR;
      default ->
          GasMixture.of(Composition.ofGas(composition.getText()), fluid.getValue().equals(BY_MOLE));
    };
  }

  private Map<Property, Double> given() {
    Map<Property, Double> given = new EnumMap<>(Property.class);
    for (int i = 0; i < 2; i++) {
      Quantity quantity = properties.get(i).getValue().quantity();
      Amount amount =
          Amount.parse(Amount.withUnit(amounts.get(i).getText(), quantity, units), quantity);
      if (amount.ofDesign()) {
        throw new OptionException("there is no design here, so give the value with its unit");
      }
      given.put(properties.get(i).getValue(), amount.si());
    }
    return given;
  }

  private static String name(Property property) {
    return Names.label(property.words());
  }
}
