package matchpoint.component.map;

import matchpoint.sizing.Roots;

/**
 * The loss model of a centrifugal stage. F is c1m/u1 at the impeller; work, head and losses are
 * shares of u2².
 *
 * @param designFlow F at design
 * @param designWork the work at design
 */
public record ImpellerLosses(
    double designFlow, double designWork, double designIsentropic, double designVolumetric) {
  /**
   * The losses alone would let the head rise down to a quarter of the flow, as no real stage does.
   */
  private static final double STALL_INCIDENCE = Math.toRadians(10);

  /** The slope q of the work line, S = 1 − q F. */
  public double slope() {
    return (1 - designWork) / designFlow;
  }

  public double work(double flow) {
    return 1 - slope() * flow;
  }

  public double incidenceLoss(double flow) {
    double degrees = Math.toDegrees(Math.atan(flow) - Math.atan(designFlow));
    return 1.5e-4 * (1 + flow * flow) * degrees * degrees;
  }

  public double rotorLoss(double flow) {
    return designFriction() * rotorSpeed(flow) / rotorSpeed(designFlow);
  }

  public double statorLoss(double flow) {
    return designFriction() * (work(flow) + flow * flow) / (designWork + designFlow * designFlow);
  }

  public double head(double flow) {
    return work(flow) - incidenceLoss(flow) - rotorLoss(flow) - statorLoss(flow);
  }

  /** F less the leakage. */
  public double delivered(double flow) {
    return flow - (1 - designVolumetric) * designFlow * Math.sqrt(work(flow) / designWork);
  }

  public double isentropic(double flow) {
    return head(flow) / work(flow);
  }

  public double volumetric(double flow) {
    return delivered(flow) / flow;
  }

  /** The F at which this much is delivered; NaN if no work is left there. */
  public double flowDelivering(double delivered) {
    double flow = delivered / designVolumetric;
    for (int i = 0; i < 30; i++) {
      flow += delivered - delivered(flow);
    }
    return flow;
  }

  /** F at which surge sets in: at the highest head, or earlier where the blades stall. */
  public double surgeFlow() {
    double peak =
        Roots.ofRising(flow -> head(flow - 1e-5) - head(flow + 1e-5), 0.2 * designFlow, designFlow);
    return Math.max(peak, Math.tan(Math.atan(designFlow) - STALL_INCIDENCE));
  }

  /** F at which the head has fallen to a quarter of the design's. */
  public double chokeFlow() {
    double flow = designFlow;
    while (head(flow) > 0.25 * head(designFlow)) {
      flow += 1e-3;
    }
    return flow;
  }

  private double designFriction() {
    return (1 - designIsentropic) * designWork / 2;
  }

  private double rotorSpeed(double flow) {
    return 1 - 2 * Math.sqrt(work(flow)) + work(flow) + flow * flow;
  }
}
