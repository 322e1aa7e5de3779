package matchpoint.ui.widget;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.text.Text;
import matchpoint.diagram.Mark;

/** A layer of marks that touches only the nodes whose marks have changed. */
public final class MarkLayer extends Group {
  private record Shown(List<Mark> marks, Group node) {}

  private final Map<String, Shown> shown = new HashMap<>();
  private boolean onDark;

  public MarkLayer() {
    setMouseTransparent(true);
    setManaged(false);
    setAutoSizeChildren(false);
  }

  public void show(List<Mark> marks, boolean dark) {
    show(Map.of("", marks), dark);
  }

  /** Shows these marks, grouped by any key that stays the same from one call to the next. */
  public void show(Map<String, List<Mark>> marks, boolean dark) {
    Set<Node> gone = new HashSet<>();
    for (String key : List.copyOf(shown.keySet())) {
      if (dark != onDark || !marks.containsKey(key)) {
        gone.add(Objects.requireNonNull(shown.remove(key)).node());
      }
    }
    getChildren().removeAll(gone);
    onDark = dark;
    marks.forEach(this::update);
  }

  private void update(String key, List<Mark> marks) {
    Shown old = shown.get(key);
    Group group = old == null ? new Group() : old.node();
    shown.put(key, new Shown(marks, group));
    if (old == null) {
      getChildren().add(group);
    }
    if (old == null || old.marks().size() != marks.size()) {
      group.getChildren().setAll(MarkNodes.of(marks, onDark));
      return;
    }
    for (int i = 0; i < marks.size(); i++) {
      Mark mark = marks.get(i);
      if (mark.equals(old.marks().get(i))) {
        continue;
      }
      if (mark instanceof Mark.Text text && group.getChildren().get(i) instanceof Text node) {
        MarkNodes.write(node, text, onDark);
      } else {
        group.getChildren().set(i, MarkNodes.of(mark, onDark));
      }
    }
  }
}
