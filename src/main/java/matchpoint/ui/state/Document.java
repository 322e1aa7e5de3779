package matchpoint.ui.state;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import matchpoint.diagram.AutoLayout;
import matchpoint.diagram.Drawing;
import matchpoint.flowsheet.Case;
import matchpoint.flowsheet.Edits;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.History;
import matchpoint.flowsheet.Selection;
import matchpoint.matching.SuggestionChange;
import matchpoint.matching.Suggestions;
import org.jspecify.annotations.Nullable;

/** The open flowsheet with its history, the case in view and the selection. */
public final class Document {
  private final ReadOnlyObjectWrapper<Flowsheet> sheet =
      new ReadOnlyObjectWrapper<>(Flowsheet.empty());
  private final ReadOnlyStringWrapper caseName = new ReadOnlyStringWrapper(Case.DESIGN);
  private final ReadOnlyObjectWrapper<Selection> selection =
      new ReadOnlyObjectWrapper<>(Selection.NONE);
  private final ReadOnlyObjectWrapper<Origin> origin =
      new ReadOnlyObjectWrapper<>(new Origin("Untitled", null, Flowsheet.empty()));
  private final List<Runnable> changeListeners = new ArrayList<>();
  private final List<Runnable> openListeners = new ArrayList<>();
  private History history = new History(Flowsheet.empty());
  private Drawing drawing = Drawing.of(Flowsheet.empty());
  private String lastPath = "";
  private List<SuggestionChange> suggestionChanges = List.of();

  /**
   * Where the document came from.
   *
   * @param file null until it is saved
   * @param saved the version that closing would not lose; null when there is none
   */
  public record Origin(String name, @Nullable Path file, @Nullable Flowsheet saved) {}

  /** What a save would write. */
  public Flowsheet sheet() {
    return sheet.get();
  }

  public ReadOnlyObjectProperty<Flowsheet> sheetProperty() {
    return sheet.getReadOnlyProperty();
  }

  public Drawing drawing() {
    return drawing;
  }

  public String caseName() {
    return caseName.get();
  }

  public ReadOnlyStringProperty caseNameProperty() {
    return caseName.getReadOnlyProperty();
  }

  public Case currentCase() {
    return sheet().findCase(caseName()).orElse(sheet().design());
  }

  /**
   * The flowsheet that is solved and shown. While a point is explored, it has that as one more
   * case.
   */
  public Flowsheet viewed() {
    return history.current();
  }

  /** The case of {@link #viewed} that is solved and shown, and that edits of values go to. */
  public Case viewedCase() {
    return Trials.in(viewed()).orElseGet(this::currentCase);
  }

  public boolean isExploring() {
    return Trials.in(viewed()).isPresent();
  }

  /** The case that a slider changes: the explored point, or a fresh one where the user now is. */
  public Case trial() {
    return Trials.in(viewed()).orElseGet(() -> Trials.from(currentCase()));
  }

  /** Makes the explored point a saved case, in place of any of that name. */
  public void keepTrial(String name) {
    step("Keep Point", sheet().withCase(trial().renamed(name)), name, null);
  }

  public Selection selection() {
    return selection.get();
  }

  public ReadOnlyObjectProperty<Selection> selectionProperty() {
    return selection.getReadOnlyProperty();
  }

  public Origin origin() {
    return origin.get();
  }

  public ReadOnlyObjectProperty<Origin> originProperty() {
    return origin.getReadOnlyProperty();
  }

  /** The folder of its file, or the working folder until it has one. */
  public Path folder() {
    return Optional.ofNullable(origin().file()).map(Path::getParent).orElse(Path.of(""));
  }

  public boolean isModified() {
    return !sheet().equals(origin().saved());
  }

  /** Runs the listener after each change of flowsheet or case, when all is consistent again. */
  public void onChange(Runnable listener) {
    changeListeners.add(listener);
  }

  /** Runs the listener when another flowsheet has taken the place of the last. */
  public void onOpen(Runnable listener) {
    openListeners.add(listener);
  }

  /**
   * Starts on another flowsheet, with a fresh history.
   *
   * @param safe whether closing it unchanged would lose nothing
   */
  public void open(Flowsheet opened, String name, @Nullable Path file, boolean safe) {
    open(opened, name, file, safe, Case.DESIGN);
  }

  /** The same with a case in view, or the design if it has none of that name. */
  public void open(
      Flowsheet opened, String name, @Nullable Path file, boolean safe, String caseToShow) {
    suggestionChanges = List.of();
    Flowsheet laidOut = AutoLayout.complete(opened);
    history = new History(laidOut);
    selection.set(Selection.NONE);
    origin.set(new Origin(name, file, safe ? laidOut : null));
    publish(caseToShow);
    openListeners.forEach(Runnable::run);
  }

  public void markSaved(Path file) {
    origin.set(new Origin(String.valueOf(file.getFileName()), file, sheet()));
  }

  public void select(Selection chosen) {
    Selection existing = chosen.within(sheet());
    if (!existing.equals(selection())) {
      selection.set(existing);
    }
  }

  /** It also leaves an explored point, which undo brings back. */
  public void showCase(String name) {
    history.endRun();
    history.push("Leave Explored Point", sheet(), null);
    publish(name);
  }

  public void edit(String name, Flowsheet next) {
    edit(name, next, caseName(), null);
  }

  /**
   * Makes one undoable edit, of {@link #sheet} or of {@link #viewed}. An explored point outlasts an
   * edit of the former only if the plant stays the same.
   *
   * @param caseToShow the case in view afterwards
   * @param run edits that share it undo as one, until {@link #endRun}
   */
  public void edit(String name, Flowsheet next, String caseToShow, @Nullable String run) {
    boolean outlasts =
        isExploring()
            && Trials.in(next).isEmpty()
            && caseToShow.equals(caseName())
            && Edits.withoutLayout(next).equals(Edits.withoutLayout(sheet()));
    step(name, outlasts ? next.withCase(trial()) : next, caseToShow, run);
  }

  private void step(String name, Flowsheet next, String caseToShow, @Nullable String run) {
    lastPath = "";
    if (!next.design().equals(sheet().design())) {
      suggestionChanges = SuggestionChange.between(sheet(), next);
    }
    history.push(name, next, run);
    publish(caseToShow);
  }

  /** What the latest edit of the design did to the suggested values. */
  public List<SuggestionChange> suggestionChanges() {
    return suggestionChanges;
  }

  /** An edit of components or connections, after which the default given values are chosen anew. */
  public void editPlant(String name, Flowsheet next) {
    edit(name, Suggestions.refill(next));
  }

  /** Changes what one case says of one value. */
  public void editValue(String inCase, String path, UnaryOperator<Case> change) {
    Optional<Case> edited =
        viewed().findCase(inCase).map(change).map(each -> Suggestions.yieldingTo(each, path));
    if (edited.isPresent()) {
      suggestionChanges = List.of();
      history.push("Change " + path, viewed().withCase(edited.get()), null);
      lastPath = path;
      publish(caseName());
    }
  }

  /** The value that the latest edit gave or freed; empty after any other edit. */
  public String lastPath() {
    return lastPath;
  }

  public void endRun() {
    history.endRun();
  }

  public Optional<String> undoName() {
    return history.undoName();
  }

  public Optional<String> redoName() {
    return history.redoName();
  }

  public void undo() {
    suggestionChanges = List.of();
    history.undo();
    publish(caseTouched());
  }

  public void redo() {
    suggestionChanges = List.of();
    history.redo();
    publish(caseTouched());
  }

  /** The one off-design case that a step through history changes, which should then be in view. */
  private String caseTouched() {
    List<Case> changed = new ArrayList<>(Trials.without(viewed()).cases());
    changed.removeAll(sheet().cases());
    return changed.size() == 1 && !changed.get(0).isDesign() ? changed.get(0).name() : caseName();
  }

  private void publish(String wantedCase) {
    Flowsheet current = Trials.without(viewed());
    // The selection shrinks first, so that no listener sees it name what is gone.
    Selection remaining = selection().within(current);
    if (!remaining.equals(selection())) {
      selection.set(remaining);
    }
    if (!drawing.shows(current)) {
      drawing = Drawing.of(current);
    }
    sheet.set(current);
    caseName.set(
        Trials.in(viewed())
            .map(Trials::origin)
            .orElse(current.findCase(wantedCase).isPresent() ? wantedCase : Case.DESIGN));
    changeListeners.forEach(Runnable::run);
  }
}
