package matchpoint.ui.inspector;

import java.util.Objects;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import matchpoint.component.Family;
import matchpoint.component.ValueSpec;
import matchpoint.component.catalogue.Catalogue;
import matchpoint.diagram.Mark;
import matchpoint.diagram.Readings;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.ValuePath;
import matchpoint.formula.Formula;
import matchpoint.formula.FormulaException;
import matchpoint.matching.Field;
import matchpoint.matching.Inputs;
import matchpoint.ui.state.Document;
import matchpoint.ui.state.Workspace;
import matchpoint.ui.widget.Entry;
import matchpoint.ui.widget.Icon;
import matchpoint.ui.widget.Widgets;
import matchpoint.units.Amount;
import matchpoint.units.Numbers;
import matchpoint.units.Quantity;
import matchpoint.units.Unit;
import matchpoint.units.UnitException;
import matchpoint.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/** One value: whether it is given or computed, its number, and off design its design value. */
final class ValueRow implements Row {
  static final double DESIGN_WIDTH = 54;
  private static final double RESET_WIDTH = 26;
  private static final double WIDEST_FIELD = 170;

  /** Characters of a formula; a longer one is also written out under its field. */
  private static final int LONGEST_IN_FIELD = 26;

  private static final PseudoClass GIVEN = PseudoClass.getPseudoClass("given");
  private static final PseudoClass FORMULA = PseudoClass.getPseudoClass("formula");
  private static final PseudoClass SUGGESTED = PseudoClass.getPseudoClass("suggested");

  private final Workspace workspace;
  private final String caseName;
  private final String path;

  private final Entry entry = new Entry(Row.sized(new TextField(), FIELD_WIDTH), this::accept);
  private final Button swap = Icon.COMPUTED.button("", this::swap);
  private final Label design = Row.sized(Widgets.label("", "design-value"), DESIGN_WIDTH);
  private final Label remark = Widgets.growing(Widgets.label("", "value-remark"));
  private final Button reset = Icon.RESET.button("Return to what the design has", this::reset);
  private final VBox box;
  private final Label name;
  private final Label nameAbove;
  private final Label wholeFormula = Widgets.paragraph("", "whole-formula");
  private final FormulaFault fault = new FormulaFault();
  private final boolean optional;

  /** What a control's value measures follows its wiring. */
  private ValueSpec spec;

  private @Nullable Boolean shownAsGiven;

  ValueRow(Workspace workspace, Field field, String caption) {
    this.workspace = workspace;
    caseName = workspace.document().viewedCase().name();
    path = field.path();
    spec = field.spec();
    name = Row.caption(caption, spec.help() + "\n" + path);
    nameAbove = Widgets.styled(Row.caption(caption, spec.help() + "\n" + path), "formula-name");
    optional =
        Catalogue.typeOf(workspace.document().sheet(), ValuePath.element(path))
            .filter(type -> type.family() == Family.CONTROL)
            .isPresent();
    name.setLabelFor(entry.control());
    entry.control().setId("value:" + path);
    entry.control().setEditable(!spec.readOnly());
    entry.control().setFocusTraversable(!spec.readOnly());
    swap.setId("swap:" + path);
    swap.setVisible(!spec.readOnly());
    reset.setId("reset:" + path);
    Widgets.show(design, isOffDesign());
    remark.setPadding(new Insets(0, isOffDesign() ? DESIGN_WIDTH + 10 : 6, 1, 0));
    HBox line = Widgets.row(4, swap, name, reset, entry.control(), design);
    box =
        new VBox(
            nameAbove,
            line,
            PathAid.of(workspace, entry, line, Formula::isFormula),
            wholeFormula,
            remark,
            fault,
            entry.problem());
    entry
        .control()
        .textProperty()
        .addListener(
            (property, before, now) -> {
              fault.clear();
              widenForFormula();
            });
    widenForFormula();
    box.getStyleClass().add("value-row");
  }

  /** A formula takes the whole line, with its name above. */
  private void widenForFormula() {
    boolean formula = Formula.isFormula(entry.control().getText());
    Widgets.show(nameAbove, formula);
    Widgets.show(name, !formula);
    HBox.setHgrow(entry.control(), formula ? Priority.ALWAYS : Priority.NEVER);
    box.pseudoClassStateChanged(FORMULA, formula);
  }

  @Override
  public Node node() {
    return box;
  }

  @Override
  public void refresh() {
    Field field = workspace.outcome().field(path).orElse(null);
    if (field == null) {
      return;
    }
    spec = field.spec();
    UnitSystem units = units();
    Readings readings = workspace.outcome().readings();
    Case current = workspace.document().viewedCase();
    // The document is ahead of the outcome while a solve runs.
    boolean given = isGiven();
    String typed = given ? current.given().getOrDefault(path, field.text()) : null;
    double value = readings.value(path);
    double atDesign = readings.designValue(path);
    String number = shown(Double.isNaN(value) && given && typed == null ? atDesign : value);
    typed = typed != null && spec.quantity() == Quantity.FRACTION ? inPercent(typed) : typed;
    entry.show(typed == null ? number : typed);
    if (typed != null && Formula.isFormula(typed) && !entry.isEdited()) {
      // A formula that was sound goes wrong when an element that it names is deleted.
      markFault(typed, true);
    }
    Unit suited = units.unitFor(value, spec.quantity());
    Unit unit =
        typed != null && readsAs(typed, value, suited) ? suited : units.unit(spec.quantity());
    boolean converts = typed != null && !number.isEmpty() && !readsAs(typed, value, unit);
    boolean formula = typed != null && Formula.isFormula(typed);
    remark.setText(
        (typed != null
                    && !formula
                    && typed.equals(solvedAs(field))
                    && misses(typed, value, atDesign)
                ? "not met: "
                : "= ")
            + number);
    wholeFormula.setText(
        formula && typed != null && typed.length() > LONGEST_IN_FIELD ? typed : "");
    Widgets.show(wholeFormula, !wholeFormula.getText().isEmpty());
    Widgets.show(remark, converts);
    remark.setOpacity(workspace.isStale() ? 0 : 1);
    design.setText(narrow(unit.fromSi(atDesign)));
    boolean changed =
        isOffDesign() && (current.given().containsKey(path) || current.free().contains(path));
    Widgets.show(reset, changed);
    // The reset button takes its room from the field, since a name must not break within a word.
    // A number that is longer than usual takes room from the name, and is never cut.
    double needed =
        formula ? 0 : Math.min(WIDEST_FIELD, Mark.textWidth(entry.control().getText(), 12) + 14);
    entry
        .control()
        .setPrefWidth(Math.max(needed, changed ? FIELD_WIDTH - RESET_WIDTH : FIELD_WIDTH));
    box.pseudoClassStateChanged(CHANGED, changed);
    box.pseudoClassStateChanged(SUGGESTED, current.suggested().contains(path));
    if (!Objects.equals(shownAsGiven, given)) {
      shownAsGiven = given;
      entry
          .control()
          .setPromptText(
              !given ? optional ? "none" : "" : isOffDesign() ? "as designed" : "assumed");
      String meaning = given ? "Given. Click to have it computed." : "Computed. Click to give it.";
      swap.setGraphic((given ? Icon.GIVEN : Icon.COMPUTED).node());
      Widgets.explain(swap, meaning);
      swap.setAccessibleText(spec.label() + ": " + meaning);
      box.pseudoClassStateChanged(GIVEN, given);
    }
  }

  /** The text that the numbers on show were solved with, which lags the document during a solve. */
  private @Nullable String solvedAs(Field field) {
    return workspace.isStale() ? null : field.text();
  }

  /** Whether a limit or a stop keeps the value from what is given. */
  private boolean misses(String typed, double value, double atDesign) {
    try {
      Amount amount = Amount.parse(typed, spec.quantity());
      double wanted = amount.ofDesign() ? amount.si() * atDesign : amount.si();
      return Math.abs(value - wanted) > 1e-5 * Math.abs(wanted) + 1e-9;
    } catch (UnitException reportedAsAFinding) {
      return false;
    }
  }

  /** Within seven characters, with a power of ten where that takes one. */
  private static String narrow(double number) {
    String plain = Numbers.format(number, 5);
    if (plain.length() <= 7) {
      return plain;
    }
    double exponent = 3 * Math.floor(Math.log10(Math.abs(number)) / 3);
    return Numbers.format(number / Math.pow(10, exponent), number < 0 || exponent < 0 ? 3 : 4)
        + "e"
        + (int) exponent;
  }

  /** A bare fraction, such as 0.86, reads better as its neighbours do. */
  private static String inPercent(String typed) {
    return typed.matches("[01](\\.\\d+)?")
        ? Numbers.format(100 * Numbers.parse(typed), 10) + " %"
        : typed;
  }

  private boolean isGiven() {
    Case current = workspace.document().viewedCase();
    return current.given().containsKey(path)
        || (!current.free().contains(path)
            && workspace.outcome().field(path).filter(Field::isGiven).isPresent());
  }

  private Optional<FormulaException> markFault(String formula, boolean withCause) {
    Optional<FormulaException> found =
        new Inputs(workspace.document().sheet()).formulaProblem(caseName, path, formula);
    found.ifPresentOrElse(each -> fault.show(formula, each, withCause), fault::clear);
    return found;
  }

  private boolean isOffDesign() {
    return !caseName.equals(Case.DESIGN);
  }

  private String shown(double si) {
    return Double.isFinite(si) ? units().format(si, spec.quantity()) : "";
  }

  /** Whether the typed number is already the one that this unit gives. */
  private static boolean readsAs(String typed, double si, Unit unit) {
    try {
      double number = Numbers.parse(typed.replaceFirst("[^-+\\d.,].*", ""));
      return Math.abs(unit.fromSi(si) - number) <= 1e-4 * Math.abs(number) + 1e-9;
    } catch (UnitException noPlainNumber) {
      return false;
    }
  }

  private Optional<String> accept(String typed) {
    Document document = workspace.document();
    if (typed.isBlank()) {
      document.editValue(caseName, path, old -> isGiven() ? old.release(path) : old);
      return Optional.empty();
    }
    try {
      String text = Amount.withUnit(typed, spec.quantity(), units());
      Optional<String> problem = Inputs.problem(document.sheet(), caseName, path, text);
      if (problem.isEmpty()) {
        document.editValue(caseName, path, old -> old.give(path, text));
      } else if (Formula.isFormula(text)) {
        markFault(typed, false)
            .ifPresent(found -> entry.control().selectRange(found.start(), found.end()));
      }
      return problem;
    } catch (UnitException unreadable) {
      return Optional.ofNullable(unreadable.getMessage());
    }
  }

  private void swap() {
    if (isGiven()) {
      workspace.document().editValue(caseName, path, old -> old.release(path));
      return;
    }
    String known = shown(workspace.analysis().lastKnown(path));
    String text = known.isEmpty() ? spec.standard() : known;
    if (text == null || accept(text).isPresent()) {
      workspace.say("Type the value of " + path + " to give it.");
      entry.control().requestFocus();
    }
  }

  private void reset() {
    workspace.document().editValue(caseName, path, old -> old.forget(path));
  }

  private UnitSystem units() {
    return workspace.settings().units().forValue(path);
  }
}
