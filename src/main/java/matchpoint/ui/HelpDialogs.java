package matchpoint.ui;

import atlantafx.base.theme.Styles;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import matchpoint.io.Version;
import matchpoint.ui.widget.Dialogs;
import matchpoint.ui.widget.Widgets;

/** What the Help menu shows. */
final class HelpDialogs {
  private static final String GESTURES =
      """
      Add a component|Drag it from the palette, or Ctrl+K, type its name, Enter
      Connect|Drag from a port to another component, or pick it under Connections
      Insert into a stream|Drop the component on the stream
      Reconnect|Drag the end of a stream to another port
      Move a bend|Drag any piece or corner of a line
      Select|Click, Shift+click, drag a band, or Page Up and Page Down
      Move|Drag, or the arrow keys (Shift for larger steps)
      Rename, edit a note|Double-click, or F2
      Move a label|Drag it
      Find an element|Ctrl+F
      Zoom|Wheel
      Pan|Drag with the middle button or with Space held, or the arrow keys
      Give or free a value|Click the lock beside it, type a value, or clear the field
      Type a value|With any unit: 950 °F, 10 barg, 47,5 t/h; off design also 80 %
      Type a formula|Start with =, as in = ambient.temperature + 8 K; Tab completes a path
      Wire a controller or limit|Drag from the dots at its sides to a stream or component
      Take out of service|Off design, click the switch at the corner of the symbol
      Take back a drag or entry|Escape
      """;

  private HelpDialogs() {}

  static void gestures(Dialogs dialogs) {
    GridPane grid = new GridPane(18, 7);
    for (String line : GESTURES.lines().toList()) {
      int bar = line.indexOf('|');
      grid.addRow(
          grid.getRowCount(),
          Widgets.label(line.substring(0, bar), Styles.TEXT_BOLD),
          new Label(line.substring(bar + 1)));
    }
    dialogs.create("Mouse and keys", grid, Dialogs.CLOSE).showAndWait();
  }

  static void about(Dialogs dialogs) {
    String version = Version.number().orElse("");
    dialogs.tell(
        ("Matchpoint " + version).strip(),
        "Design and off-design heat balances of gas, steam and combined-cycle plants.");
  }
}
