package matchpoint.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The boxes that are taken on a drawing, indexed by area. */
final class Occupancy {
  private static final int CELL = 100;

  private final Map<Integer, List<Box>> cells = new HashMap<>();

  void take(Box box) {
    for (int x = cell(box.left()); x <= cell(box.right()); x++) {
      for (int y = cell(box.top()); y <= cell(box.bottom()); y++) {
        cells.computeIfAbsent(key(x, y), key -> new ArrayList<>()).add(box);
      }
    }
  }

  boolean isFree(Box box) {
    for (int x = cell(box.left()); x <= cell(box.right()); x++) {
      for (int y = cell(box.top()); y <= cell(box.bottom()); y++) {
        for (Box taken : cells.getOrDefault(key(x, y), List.of())) {
          if (taken.overlaps(box)) {
            return false;
          }
        }
      }
    }
    return true;
  }

  private static int cell(double at) {
    return (int) Math.floor(Geometry.snap(at) / CELL);
  }

  private static int key(int x, int y) {
    return x * 4099 + y;
  }
}
