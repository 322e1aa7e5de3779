package matchpoint.ui.edit;

import java.util.Collection;
import java.util.Optional;
import matchpoint.component.OptionSpec;
import matchpoint.component.catalogue.Catalogue;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Flowsheet;

/** Taking components out of service in one off-design case, and putting them back. */
public record Servicing(Flowsheet sheet, String caseName) {
  public static final String OPTION = "service";

  /** Whether this case can switch the component. The design cannot. */
  public boolean canSwitch(String component) {
    return !caseName.equals(Case.DESIGN) && option(component).isPresent();
  }

  public boolean isOff(String component) {
    return canSwitch(component)
        && new Options(sheet, caseName)
            .text(component, option(component).orElseThrow())
            .equals("off");
  }

  /** The flowsheet with those of the components switched that can be. */
  public Flowsheet switched(Collection<String> components, boolean on) {
    Flowsheet changed = sheet;
    for (String id : components) {
      if (canSwitch(id)) {
        changed =
            new Options(changed, caseName).choose(id, option(id).orElseThrow(), on ? "on" : "off");
      }
    }
    return changed;
  }

  /** What a switch of the component would do, as a command is named. */
  public String command(String component) {
    return isOff(component) ? "Put Back in Service" : "Take Out of Service";
  }

  private Optional<OptionSpec> option(String component) {
    return sheet
        .component(component)
        .flatMap(each -> Catalogue.find(each.type()))
        .flatMap(type -> type.option(OPTION));
  }
}
