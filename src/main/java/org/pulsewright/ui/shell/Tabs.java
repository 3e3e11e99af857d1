package org.pulsewright.ui.shell;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;

/**
 * Cards that share one place. A card is built when it is first shown, with the tabs as its title.
 */
final class Tabs {
  /** Tabs stand in this order whichever feature adds them; others follow. */
  private static final List<String> ORDER =
      List.of("budget", "cdf", "cuts", "dynamics", "spectrum", "filter", "sweep");

  private final FlowPane strip = new FlowPane();
  private final ToggleGroup group = new ToggleGroup();
  private final Map<String, Supplier<? extends Card>> builders = new LinkedHashMap<>();
  private final Map<String, Card> built = new HashMap<>();
  private final Map<String, ToggleButton> buttons = new HashMap<>();
  private final ReadOnlyStringWrapper selected = new ReadOnlyStringWrapper("");
  private final Consumer<Card> onShow;

  Tabs(Consumer<Card> onShow) {
    this.onShow = onShow;
    strip.getStyleClass().add("panel-tabs");
    strip.setMinWidth(0);
    HBox.setHgrow(strip, Priority.ALWAYS);
  }

  void add(String id, String title, Supplier<? extends Card> builder) {
    ToggleButton button = new ToggleButton(title);
    button.setId("tab-" + id);
    button.setUserData(id);
    button.getStyleClass().setAll("panel-tab");
    button.setToggleGroup(group);
    button.setOnAction(event -> select(id));
    // Arrow keys move the selection with no action event, and the strip moves to the new card.
    button
        .selectedProperty()
        .subscribe(
            (before, down) -> {
              if (down && !id.equals(selected.get())) {
                select(id);
                button.requestFocus();
              }
            });
    builders.put(id, builder);
    buttons.put(id, button);
    strip.getChildren().add(button);
    FXCollections.sort(strip.getChildren(), Comparator.comparingInt(Tabs::rank));
  }

  boolean has(String id) {
    return builders.containsKey(id);
  }

  /** Shows a tab, or the first where there is none of that id. */
  void select(String wanted) {
    if (builders.isEmpty()) {
      return;
    }
    String id = has(wanted) ? wanted : strip.getChildren().get(0).getUserData().toString();

    if (!id.equals(selected.get())) {
      selected.set(id);
      Card card = built.computeIfAbsent(id, key -> Objects.requireNonNull(builders.get(key)).get());
      card.setHeading(strip);
      onShow.accept(card);
    }
    group.selectToggle(buttons.get(id));
  }

  ReadOnlyStringProperty selectedProperty() {
    return selected.getReadOnlyProperty();
  }

  private static int rank(Node button) {
    int rank = ORDER.indexOf(button.getUserData().toString());
    return rank < 0 ? ORDER.size() : rank;
  }
}
