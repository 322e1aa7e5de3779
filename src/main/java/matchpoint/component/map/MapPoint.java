package matchpoint.component.map;

/** What a map reads at one place: corrected flow, pressure ratio and isentropic efficiency. */
public record MapPoint(double flow, double pressureRatio, double efficiency) {}
