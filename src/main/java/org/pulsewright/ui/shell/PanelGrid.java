package org.pulsewright.ui.shell;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/** The side panel and the grid of cards, with dividers between them, or one maximised card. */
final class PanelGrid extends StackPane {
  private static final double SIDE_WIDTH = 320;

  private final Map<Slot, StackPane> places = new EnumMap<>(Slot.class);
  private final Map<Slot, Card> cards = new EnumMap<>(Slot.class);
  private final Set<Card> known = new HashSet<>();
  private final StackPane side = new StackPane();
  private final SplitPane upper = split(place(Slot.CONVERGENCE), place(Slot.PULSE));
  private final SplitPane lower = split(place(Slot.MAP), place(Slot.TABS));
  private final SplitPane rows = split(upper, lower, place(Slot.RUNS));
  private final SplitPane whole = split(side, rows);
  private final BooleanProperty sideShown = new SimpleBooleanProperty(true);
  private double sideWidth = SIDE_WIDTH;
  private @Nullable Slot maximised;

  PanelGrid() {
    getStyleClass().add("panel-grid");
    side.setId("side");
    side.getStyleClass().add("side");
    rows.setOrientation(Orientation.VERTICAL);
    SplitPane.setResizableWithParent(side, false);
    getChildren().add(whole);
    sideShown.subscribe((before, shown) -> showSide(shown));
  }

  void setSide(Node content) {
    side.getChildren().setAll(content);
  }

  boolean isInSide(Node node) {
    return Stream.iterate(node, Objects::nonNull, Node::getParent).anyMatch(side::equals);
  }

  BooleanProperty sideShownProperty() {
    return sideShown;
  }

  /** Puts a card in its place. It stays maximised if the card that it replaces was. */
  void setCard(Slot slot, Card card) {
    boolean wasMaximised = maximised == slot;
    if (wasMaximised) {
      restore();
    }
    cards.put(slot, card);
    place(slot).getChildren().setAll(card);
    if (known.add(card)) {
      card.maximisedProperty().subscribe((before, on) -> maximise(slot, card, on));
    }
    card.maximisedProperty().set(wasMaximised);
  }

  List<Card> cards() {
    return List.copyOf(cards.values());
  }

  Optional<Card> card(Slot slot) {
    return Optional.ofNullable(cards.get(slot));
  }

  /** Returns from a maximised card, if there is one, to the grid. */
  void restore() {
    if (maximised != null) {
      card(maximised).ifPresent(card -> card.maximisedProperty().set(false));
    }
  }

  /** The positions of all dividers, as fractions. */
  List<Double> dividers() {
    double sideFraction =
        sideShown.get() ? whole.getDividerPositions()[0] : sideWidth / Math.max(1, getWidth());
    double[] heights = rows.getDividerPositions();
    return List.of(
        sideFraction,
        heights[0],
        heights[1],
        upper.getDividerPositions()[0],
        lower.getDividerPositions()[0]);
  }

  /** The dividers that suit a window of some size. */
  static List<Double> standardDividers(double width, double height) {
    double side = Math.max(SIDE_WIDTH / width, 0.2);
    double plots = 1 - Math.max(128 / height, 0.16);
    return List.of(side, 0.44 * plots, plots, 0.48, 0.48);
  }

  void setDividers(List<Double> positions) {
    whole.setDividerPositions(positions.get(0));
    rows.setDividerPositions(positions.get(1), positions.get(2));
    upper.setDividerPositions(positions.get(3));
    lower.setDividerPositions(positions.get(4));
  }

  private void maximise(Slot slot, Card card, boolean on) {
    if (on) {
      restore();
      maximised = slot;
      getChildren().setAll(card);
    } else {
      maximised = null;
      getChildren().setAll(whole);
      place(slot).getChildren().setAll(card);
    }
  }

  private void showSide(boolean shown) {
    if (shown) {
      whole.getItems().add(0, side);
      whole.setDividerPositions(sideWidth / Math.max(1, getWidth()));
    } else {
      sideWidth = Math.max(SIDE_WIDTH, side.getWidth());
      whole.getItems().remove(side);
    }
  }

  private StackPane place(Slot slot) {
    return places.computeIfAbsent(
        slot,
        key -> {
          StackPane place = new StackPane();
          place.getStyleClass().add("place");
          return place;
        });
  }

  private static SplitPane split(Node... items) {
    return new SplitPane(items);
  }
}
