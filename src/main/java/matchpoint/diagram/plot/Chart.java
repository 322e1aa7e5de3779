package matchpoint.diagram.plot;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import matchpoint.diagram.Box;
import matchpoint.diagram.Mark;
import matchpoint.flowsheet.Point;
import matchpoint.units.UnitSystem;

/** Anything that is shown in a plot's place. */
public interface Chart {
  /** The zoom that shows everything. A zoom is a box in shares of the whole, from its top left. */
  Box WHOLE = new Box(0, 0, 1, 1);

  String title();

  /** Fits the zoomed part onto a page of this size. */
  Page lay(UnitSystem units, double width, double height, Box zoom);

  /** A chart on its page. */
  interface Page {
    /** The part of the page that the zoom fills. */
    Box area();

    /** With whatever stands for the marked elements standing out. */
    List<Mark> paint(Set<String> marked);

    Optional<Reading> readingAt(Point pointer);
  }

  /**
   * What lies under the pointer.
   *
   * @param at on the page
   * @param element the stream or component it stands for; empty for none
   */
  record Reading(Point at, String element, String text) {}
}
