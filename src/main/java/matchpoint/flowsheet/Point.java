package matchpoint.flowsheet;

/** A place on the drawing, in drawing units; y grows downwards. */
public record Point(double x, double y) {}
