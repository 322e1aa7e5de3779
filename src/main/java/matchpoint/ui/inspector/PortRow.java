package matchpoint.ui.inspector;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import matchpoint.component.Names;
import matchpoint.component.PortSpec;
import matchpoint.diagram.Drawing;
import matchpoint.flowsheet.Connection;
import matchpoint.flowsheet.Edits;
import matchpoint.flowsheet.PortRef;
import matchpoint.flowsheet.Selection;
import matchpoint.ui.edit.Wiring;
import matchpoint.ui.state.Analysis;
import matchpoint.ui.state.Document;
import matchpoint.ui.state.Workspace;
import matchpoint.ui.widget.Choice;
import matchpoint.ui.widget.Icon;
import matchpoint.ui.widget.Widgets;
import org.jspecify.annotations.Nullable;

/** One port and what it is joined to. It is the way to connect without a mouse. */
final class PortRow implements Row {
  private static final PortRef OPEN = new PortRef("", "");

  private final Document document;
  private final Analysis analysis;
  private final PortRef port;
  private final Choice<PortRef> partner =
      new Choice<>(other -> other.equals(OPEN) ? "(open)" : other.toString(), this::join);
  private final Button visit;
  private final HBox box;
  private @Nullable Drawing shown;

  PortRow(Workspace workspace, String component, PortSpec spec) {
    document = workspace.document();
    analysis = workspace.analysis();
    port = new PortRef(component, spec.name());
    partner.setId("port:" + port);
    visit =
        Icon.GO.button(
            "Select its stream or shaft",
            () -> link().ifPresent(each -> workspace.reveal(List.of(each.id()))));
    Label name =
        Row.caption(
            Names.label(spec.name()).replace("Shaft a", "Shaft A").replace("Shaft b", "Shaft B"),
            "For " + spec.medium().label() + (spec.optional() ? "; may stay open" : ""));
    name.setLabelFor(partner);
    box = Widgets.styled(Widgets.row(4, name, visit, Row.sized(partner, 168)), "option-row");
  }

  @Override
  public Node node() {
    return box;
  }

  @Override
  public void refresh() {
    if (document.drawing().equals(shown)) {
      return;
    }
    shown = document.drawing();
    PortRef now =
        link().map(each -> each.from().equals(port) ? each.to() : each.from()).orElse(OPEN);
    List<PortRef> free = new Wiring(document.sheet(), shown, null).partners(port);
    partner.present(Stream.concat(Stream.of(OPEN, now), free.stream()).distinct().toList(), now);
    visit.setVisible(link().isPresent());
  }

  private Optional<Connection> link() {
    return document.drawing().connectionAt(port);
  }

  private void join(PortRef other) {
    if (other.equals(OPEN)) {
      link()
          .ifPresent(
              each ->
                  document.editPlant(
                      "Disconnect", Edits.remove(document.sheet(), Selection.of(each.id()))));
    } else {
      Wiring wiring =
          new Wiring(
              document.sheet(), document.drawing(), link().orElse(null), analysis::lastDesigned);
      document.editPlant("Connect", wiring.join(port, other));
    }
  }
}
