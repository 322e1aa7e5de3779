package matchpoint.ui.widget;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.scene.control.ComboBox;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/** A drop-down list that reports only what the user picks, not what the program shows. */
public final class Choice<T> extends ComboBox<T> {
  private boolean showing;

  public Choice(Function<T, String> naming, Consumer<T> picked) {
    setConverter(
        new StringConverter<T>() {
          @Override
          public String toString(@Nullable T item) {
            return item == null ? "" : naming.apply(item);
          }

          @Override
          public @Nullable T fromString(String text) {
            return null;
          }
        });
    valueProperty()
        .addListener(
            (property, before, now) -> {
              if (!showing && now != null) {
                // The pick may change the very list, which must not happen inside its own event.
                Platform.runLater(() -> picked.accept(now));
              }
            });
  }

  public void present(List<T> items, @Nullable T value) {
    showing = true;
    if (!getItems().equals(items)) {
      getItems().setAll(items);
    }
    setValue(value);
    showing = false;
  }
}
