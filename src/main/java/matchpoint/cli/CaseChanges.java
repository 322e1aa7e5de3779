package matchpoint.cli;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import matchpoint.component.Family;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.ValuePath;
import matchpoint.matching.Inputs;

/**
 * Frees and sets the values of one case, and refuses what is wrong under the name of its argument.
 */
final class CaseChanges {
  private final Flowsheet sheet;
  private final Set<String> freed = new HashSet<>();
  private Case edited;
  private Inputs inputs;

  /** The inputs are those of the flowsheet. */
  CaseChanges(Flowsheet sheet, Case entries, Inputs inputs) {
    this.sheet = sheet;
    this.inputs = inputs;
    edited = entries;
  }

  /** Unless it is releasing, the path is only checked. */
  void free(String argument, String path, boolean releasing) {
    CaseArguments.refuse(argument, inputs.unknown(path));
    freed.add(path);
    edited = releasing ? edited.release(path) : edited;
  }

  void set(String argument, String path, String text) {
    CaseArguments.refuse(argument, inputs.problem(edited.name(), path, text));
    CaseArguments.refuse(
        argument, Optional.of("this value is also freed").filter(cause -> freed.contains(path)));
    edited = inputs.option(path).isPresent() ? edited.choose(path, text) : edited.give(path, text);
    // What a control is wired to decides what its other values measure.
    if (inputs
        .type(ValuePath.element(path))
        .filter(type -> type.family() == Family.CONTROL)
        .isPresent()) {
      inputs = new Inputs(result());
    }
  }

  Flowsheet result() {
    return sheet.withCase(edited);
  }
}
