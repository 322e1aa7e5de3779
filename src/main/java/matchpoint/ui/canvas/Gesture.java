package matchpoint.ui.canvas;

import matchpoint.flowsheet.Point;

/** One drag of the mouse. It previews as it goes, and makes at most one edit, on release. */
interface Gesture {
  void drag(Point to);

  void release(Point at);
}
