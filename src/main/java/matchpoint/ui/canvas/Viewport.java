package matchpoint.ui.canvas;

import javafx.geometry.Point2D;
import javafx.scene.layout.Region;
import javafx.scene.transform.Affine;
import matchpoint.diagram.Box;
import matchpoint.flowsheet.Point;

/** Which part of the drawing is in view, and how large. */
final class Viewport {
  private static final double SMALLEST = 0.1;
  private static final double LARGEST = 4;
  private static final double LARGEST_FIT = 1.25;
  private static final double MARGIN = 14;

  private final Affine transform = new Affine();
  private final Region view;
  private final Runnable changed;

  Viewport(Region view, Runnable changed) {
    this.view = view;
    this.changed = changed;
  }

  Affine transform() {
    return transform;
  }

  double scale() {
    return transform.getMxx();
  }

  Point toDrawing(double x, double y) {
    return new Point((x - transform.getTx()) / scale(), (y - transform.getTy()) / scale());
  }

  Point2D toView(Point point) {
    return transform.transform(point.x(), point.y());
  }

  Box visible() {
    return Box.between(toDrawing(0, 0), toDrawing(view.getWidth(), view.getHeight()));
  }

  void pan(double dx, double dy) {
    set(scale(), transform.getTx() + dx, transform.getTy() + dy);
  }

  /** Zooms, keeping the drawing still under a point of the view. */
  void zoom(double factor, double x, double y) {
    hold(toDrawing(x, y), x, y, Math.min(LARGEST, scale() * factor));
  }

  /**
   * Shows the whole box.
   *
   * @param footer pixels at the bottom to keep clear
   */
  void fit(Box box, double footer) {
    double height = view.getHeight() - footer;
    double scale =
        Math.min(
            (view.getWidth() - 2 * MARGIN) / box.width(), (height - 2 * MARGIN) / box.height());
    hold(box.centre(), view.getWidth() / 2, height / 2, Math.min(LARGEST_FIT, scale));
  }

  void centre(Point point, double scale) {
    hold(point, view.getWidth() / 2, view.getHeight() / 2, scale);
  }

  private void hold(Point point, double x, double y, double wantedScale) {
    double scale = Math.max(SMALLEST, wantedScale);
    set(scale, x - point.x() * scale, y - point.y() * scale);
  }

  private void set(double scale, double x, double y) {
    transform.setToTransform(scale, 0, x, 0, scale, y);
    changed.run();
  }
}
