package matchpoint.component.sizing;

import java.util.List;
import matchpoint.component.ElementType;
import matchpoint.component.Family;
import matchpoint.component.Model;
import matchpoint.component.OptionSpec;
import matchpoint.component.Trait;
import matchpoint.component.ValueSpec;
import matchpoint.solver.Expr;
import matchpoint.units.Quantity;

/** A calculation on another element, which its option "of" names. */
abstract class SizingType extends ElementType {
  private final OptionSpec subject;

  SizingType(String name, String help, String... subjectTypes) {
    this(name, help, List.of(), subjectTypes);
  }

  SizingType(String name, String help, List<Trait> traits, String... subjectTypes) {
    super(name, Family.SIZING, help, traits.toArray(Trait[]::new));

    subject =
        declare(
            OptionSpec.element(
                "of",
                "The "
                    + String.join(" or ", subjectTypes)
                    + " that it is about; may be left empty where there is only one",
                subjectTypes));
  }

  abstract void build(Model model, Model of);

  @Override
  public final void build(Model model) {
    String name = model.option(subject);
    List<String> subjectTypes = subject.choices();
    List<Model> fitting =
        model.elements().stream()
            .filter(
                element ->
                    subjectTypes.contains(element.type().name())
                        && (name.isBlank() || element.id().equals(name)))
            .toList();
    if (fitting.size() != 1) {
      model.refuse(
          "needs the name of one " + String.join(" or ", subjectTypes) + " in its option \"of\"");
    } else if (fitting.get(0).isBuildable()) {
      build(model, fitting.get(0));
    }
  }

  final ValueSpec result(String name, Quantity quantity, String help) {
    return declare(ValueSpec.of(name, quantity, help).resultOnly());
  }

  final ValueSpec input(String name, Quantity quantity, String help, String standard) {
    return declare(ValueSpec.of(name, quantity, help).positive().byDefault(standard));
  }

  /** A value of the element that it is about. */
  static Expr read(Model of, String value) {
    return of.valueAt(of.path(value)).orElseThrow();
  }

  /** Hardware keeps the size that the design gave it. */
  static Expr built(Model model, Expr size) {
    return model.offDesign() ? size.atReference() : size;
  }
}
