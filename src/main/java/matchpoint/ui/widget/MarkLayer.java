package matchpoint.ui.widget;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javafx.scene.Group;
import javafx.scene.Node;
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
    List<Mark> before = old == null ? List.of() : old.marks();
    int common = Math.min(before.size(), marks.size());
    for (int i = 0; i < common; i++) {
      Mark mark = marks.get(i);
      if (!mark.equals(before.get(i))
          && !MarkNodes.rewrite(group.getChildren().get(i), mark, onDark)) {
        group.getChildren().set(i, MarkNodes.of(mark, onDark));
      }
    }
    if (before.size() > common) {
      group.getChildren().remove(common, before.size());
    } else if (marks.size() > common) {
      group.getChildren().addAll(MarkNodes.of(marks.subList(common, marks.size()), onDark));
    }
  }
}
