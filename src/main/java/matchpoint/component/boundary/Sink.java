package matchpoint.component.boundary;

import matchpoint.component.ElementType;
import matchpoint.component.Family;
import matchpoint.component.Flow;
import matchpoint.component.Medium;
import matchpoint.component.Model;
import matchpoint.component.Physics;
import matchpoint.component.PortSpec;
import matchpoint.component.Rank;
import matchpoint.component.Role;
import matchpoint.component.Trait;

/** Takes any fluid out of the plant. */
public final class Sink extends ElementType {
  private final PortSpec inlet = declare(PortSpec.inlet("in", Medium.ANY));

  public Sink() {
    super(
        "sink",
        Family.BOUNDARY,
        "Takes a fluid out of the plant, at whatever state it arrives in",
        Trait.DELIVERS);
  }

  @Override
  public void build(Model model) {
    Flow in = model.flow(inlet);
    model.role(Role.BOUNDARY, in.p());
    model.suggest(in.p(), Physics.ATMOSPHERE, Rank.DELIVERY);
  }
}
