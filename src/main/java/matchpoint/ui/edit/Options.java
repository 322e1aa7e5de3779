package matchpoint.ui.edit;

import java.util.List;
import java.util.function.Predicate;
import matchpoint.component.ElementType;
import matchpoint.component.OptionSpec;
import matchpoint.component.catalogue.Catalogue;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.ValuePath;
import matchpoint.matching.Suggestions;

/** Reading and setting the options of elements, as one case sees them. */
public record Options(Flowsheet sheet, String caseName) {
  /** Tells the paths of the options that hold the name of an element. */
  public static Predicate<String> namingElements(Flowsheet sheet) {
    return path ->
        Catalogue.typeOf(sheet, ValuePath.element(path))
            .flatMap(type -> type.option(ValuePath.value(path)))
            .filter(OptionSpec::namesElement)
            .isPresent();
  }

  /** The options of the element that its other choices leave in play. */
  public List<OptionSpec> applying(String element) {
    return Catalogue.typeOf(sheet, element).stream()
        .flatMap(type -> type.options().stream().filter(option -> applies(element, type, option)))
        .toList();
  }

  private boolean applies(String element, ElementType type, OptionSpec option) {
    return type.option(option.dependsOn())
        .map(
            other ->
                option.appliesTo().contains(text(element, other)) && applies(element, type, other))
        .orElse(true);
  }

  public String text(String element, OptionSpec option) {
    return owner(option).options().getOrDefault(path(element, option), designText(element, option));
  }

  public String designText(String element, OptionSpec option) {
    return sheet.design().options().getOrDefault(path(element, option), option.standard());
  }

  /** Sets an option: in this case if it may differ between cases, and otherwise in the design. */
  public Flowsheet choose(String element, OptionSpec option, String text) {
    Case owner = owner(option);
    String inherited = owner.isDesign() ? option.standard() : designText(element, option);
    String path = path(element, option);
    Flowsheet changed =
        sheet.withCase(text.equals(inherited) ? owner.forget(path) : owner.choose(path, text));
    return owner.isDesign() ? Suggestions.refill(changed) : changed;
  }

  private Case owner(OptionSpec option) {
    return option.perCase() ? sheet.findCase(caseName).orElse(sheet.design()) : sheet.design();
  }

  private static String path(String element, OptionSpec option) {
    return ValuePath.of(element, option.name());
  }
}
