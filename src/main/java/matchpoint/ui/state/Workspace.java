package matchpoint.ui.state;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import matchpoint.flowsheet.ElementNames;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.Selection;
import matchpoint.matching.Finding;
import matchpoint.ui.edit.Bleeds;
import matchpoint.ui.edit.Options;
import matchpoint.ui.edit.Servicing;

/** What every view of one window shares. */
public final class Workspace {
  private final Document document = new Document();
  private final Analysis analysis = new Analysis(document);
  private final Settings settings;
  private final StringProperty message = new SimpleStringProperty("");
  private final List<Consumer<Selection>> revealers = new ArrayList<>();

  private final ObjectProperty<Selection> pointed = new SimpleObjectProperty<>(Selection.NONE);

  private final ObjectProperty<List<Finding>> flagged = new SimpleObjectProperty<>(List.of());

  public Workspace(Settings settings) {
    this.settings = settings;
  }

  public Document document() {
    return document;
  }

  public Analysis analysis() {
    return analysis;
  }

  public Settings settings() {
    return settings;
  }

  public Outcome outcome() {
    return analysis.outcome();
  }

  public boolean isStale() {
    return analysis.staleProperty().get();
  }

  /** The latest remark for the status bar. */
  public StringProperty messageProperty() {
    return message;
  }

  /** What the pointer is on in another view, which the drawing lights. */
  public ObjectProperty<Selection> pointedProperty() {
    return pointed;
  }

  /** What a study has found, which the drawing marks along with the findings of the case. */
  public ObjectProperty<List<Finding>> flaggedProperty() {
    return flagged;
  }

  public void say(String remark) {
    message.set(remark);
  }

  /** Selects elements and brings them into view. */
  public void reveal(Collection<String> elements) {
    document.select(Selection.of(elements));
    revealers.forEach(each -> each.accept(document.selection()));
  }

  public void onReveal(Consumer<Selection> revealer) {
    revealers.add(revealer);
  }

  /** Runs the listener whenever the numbers on show may have changed. */
  public void onResults(Runnable listener) {
    analysis.onChange(listener);
    settings.unitsProperty().addListener((property, before, now) -> listener.run());
  }

  public void onSelection(Runnable listener) {
    document.selectionProperty().addListener((property, before, now) -> listener.run());
  }

  /** Which components the case in view has in service. */
  public Servicing servicing() {
    return new Servicing(document.viewed(), document.viewedCase().name());
  }

  /** Takes a component out of service in the case in view, or puts it back. */
  public void switchService(String component) {
    Servicing servicing = servicing();
    document.edit(
        servicing.command(component),
        servicing.switched(List.of(component), servicing.isOff(component)));
  }

  public void addBleed(String turbine) {
    document.editPlant(
        "Add Bleed", Bleeds.added(document.sheet(), turbine, analysis::lastDesigned));
  }

  /** Renames an element, or says why not. */
  public Optional<String> rename(String element, String typed) {
    Flowsheet sheet = document.sheet();
    String name = typed.strip();
    Optional<String> problem = ElementNames.problem(sheet, element, name);
    if (problem.isEmpty() && !name.equals(element)) {
      boolean selected = document.selection().elements().contains(element);
      document.edit(
          "Rename",
          ElementNames.rename(sheet, Map.of(element, name), Options.namingElements(sheet)));
      if (selected) {
        document.select(Selection.of(name));
      }
    }
    return problem;
  }
}
