package matchpoint.flowsheet;

/** Free text on the drawing, placed by its top left corner. */
public record Note(String text, Point at) {}
