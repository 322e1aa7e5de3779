package matchpoint.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import matchpoint.flowsheet.Point;

/** Finds orthogonal routes by A* on the grid, clear of symbols and of the routes laid so far. */
final class Router {
  // Costs, in grid steps.
  private static final int BEND = 5;
  private static final int CROSSING = 6;
  private static final int CLOSE = 1;
  private static final int SHARED = 40;
  private static final int INSIDE = 200;
  private static final int MARGIN = 14;

  /** Beyond this many cells the search gives way to a plain elbow. */
  private static final long LARGEST_SEARCH = 400_000;

  /** A large drawing shares this many among its symbols, down to the smallest search. */
  private static final long ALL_SEARCHES = 40_000_000;

  private static final long SMALLEST_SEARCH = 10_000;

  private final List<Box> symbols;
  private final long mostCells;
  private final Occupancy solid = new Occupancy();
  private final List<Box> pieces = new ArrayList<>();
  private final List<Point> doorsteps = new ArrayList<>();

  Router(List<Box> symbols) {
    this.symbols = symbols;
    mostCells =
        Math.max(SMALLEST_SEARCH, Math.min(LARGEST_SEARCH, ALL_SEARCHES / (symbols.size() + 1)));
    symbols.forEach(solid::take);
  }

  /** Keeps other routes off the cell in front of a port. */
  void reserve(Anchor port) {
    doorsteps.add(doorstep(port));
  }

  void lay(List<Point> path) {
    for (int i = 1; i < path.size(); i++) {
      pieces.add(Box.between(path.get(i - 1), path.get(i)));
    }
  }

  boolean isClear(Box piece) {
    return solid.isFree(piece);
  }

  boolean isClear(List<Point> path) {
    return IntStream.range(1, path.size())
        .allMatch(i -> isClear(Box.between(path.get(i - 1), path.get(i))));
  }

  List<Point> find(Anchor start, Anchor end) {
    Box span = Box.between(start.at(), end.at());
    boolean facing =
        start.outward() == end.outward().opposite()
            && start.outward().ahead(start.at(), end.at())
                == Geometry.manhattan(start.at(), end.at());
    if (facing && isClear(span)) {
      return List.of(start.at(), end.at());
    }
    Box area = span.grown(MARGIN * Geometry.GRID);
    Point from = doorstep(start);
    Point to = doorstep(end);
    List<Point> path = new ArrayList<>(List.of(start.at()));
    if (area.width() * area.height() > mostCells * Geometry.GRID * Geometry.GRID) {
      path.addAll(List.of(from, new Point(to.x(), from.y()), to));
    } else {
      path.addAll(new Search(area, from, to).run(start.outward(), end.outward().opposite()));
    }
    path.add(end.at());
    return Route.corners(path);
  }

  private static Point doorstep(Anchor port) {
    return port.outward().step(port.at(), Geometry.GRID);
  }

  /** One search. A state is a cell times four, plus the heading in which it was entered. */
  private final class Search {
    private final Box area;
    private final int columns;
    private final int rows;
    private final int first;
    private final int goal;
    private final int[] levelToll;
    private final int[] uprightToll;

    Search(Box area, Point from, Point to) {
      this.area = area;
      columns = column(area.right()) + 1;
      rows = row(area.bottom()) + 1;
      first = row(from.y()) * columns + column(from.x());
      goal = row(to.y()) * columns + column(to.x());
      levelToll = new int[columns * rows];
      uprightToll = new int[columns * rows];
      for (Box symbol : symbols) {
        charge(symbol, INSIDE, INSIDE);
        charge(symbol.grown(Geometry.GRID), 2 * CLOSE, 2 * CLOSE);
      }
      for (Box piece : pieces) {
        boolean level = piece.height() == 0;
        charge(piece, level ? SHARED : CROSSING, level ? CROSSING : SHARED);
        charge(piece.grown(Geometry.GRID), level ? CLOSE : 0, level ? 0 : CLOSE);
      }
      for (Point step : doorsteps) {
        if (!step.equals(from) && !step.equals(to)) {
          charge(Box.between(step, step), SHARED, SHARED);
        }
      }
    }

    private void charge(Box box, int level, int upright) {
      if (!area.overlaps(box)) {
        return;
      }
      int right = Math.min(columns - 1, column(box.right()));
      int bottom = Math.min(rows - 1, row(box.bottom()));
      for (int y = Math.max(0, row(box.top())); y <= bottom; y++) {
        for (int x = Math.max(0, column(box.left())); x <= right; x++) {
          levelToll[y * columns + x] += level;
          uprightToll[y * columns + x] += upright;
        }
      }
    }

    List<Point> run(Heading leaving, Heading arriving) {
      int[] cost = new int[4 * columns * rows];
      int[] previous = new int[cost.length];
      Arrays.fill(cost, Integer.MAX_VALUE);
      PriorityQueue<Long> open = new PriorityQueue<>();
      int origin = 4 * first + leaving.turns;
      int target = 4 * goal + arriving.turns;
      cost[origin] = 0;
      open.add((long) origin);
      for (int state = origin; state != target; state = open.remove().intValue()) {
        int cell = state / 4;
        Heading heading = Heading.ofTurns(state);
        for (int turn = -1; turn <= 1; turn++) {
          // A move is either a turn on the spot or a step ahead.
          Heading next = heading.turned(turn);
          int x = cell % columns + (turn == 0 ? next.dx : 0);
          int y = cell / columns + (turn == 0 ? next.dy : 0);
          if (x < 0 || y < 0 || x >= columns || y >= rows) {
            continue;
          }
          int reached = y * columns + x;
          int toll = (next.isHorizontal() ? levelToll : uprightToll)[reached];
          int total = cost[state] + toll + (turn == 0 ? 1 : BEND);
          int nextState = 4 * reached + next.turns;
          if (total < cost[nextState]) {
            cost[nextState] = total;
            previous[nextState] = state;
            int left = Math.abs(x - goal % columns) + Math.abs(y - goal / columns);
            open.add((long) (total + left) << 32 | nextState);
          }
        }
      }
      List<Point> path = new ArrayList<>();
      for (int state = target; state != origin; state = previous[state]) {
        path.add(point(state / 4));
      }
      path.add(point(first));
      Collections.reverse(path);
      return path;
    }

    private int column(double x) {
      return (int) Math.round((x - area.left()) / Geometry.GRID);
    }

    private int row(double y) {
      return (int) Math.round((y - area.top()) / Geometry.GRID);
    }

    private Point point(int cell) {
      int row = cell / columns;
      return new Point(
          area.left() + cell % columns * Geometry.GRID, area.top() + row * Geometry.GRID);
    }
  }
}
