package org.pulsewright.ui.inspect;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Slider;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.pulsewright.analysis.map.LevelSet;
import org.pulsewright.analysis.map.MapAxis;
import org.pulsewright.model.Uncertainty;
import org.pulsewright.text.Numbers;
import org.pulsewright.ui.shell.Card;
import org.pulsewright.ui.shell.Widgets;

/** The map's axes and scale in its title bar, and below that its levels, range and sliders. */
final class MapControls {
  /** A card at least this high shows the settings by default. */
  private static final double ROOMY = 380;

  private static final String CURVE = "curve";

  /** A slider stops at every tenth of σ, which lets it come back to zero. */
  private static final double STEPS_PER_SIGMA = 10;

  private final Card card;
  private final MapModel model;
  private final MenuButton x = axisButton("map-x", "The uncertainty along the horizontal axis");
  private final MenuButton y = axisButton("map-y", "The uncertainty along the vertical axis");
  private final ToggleButton settings =
      Widgets.asIcon(
          new ToggleButton(),
          "map-settings",
          Feather.SLIDERS,
          "Contour levels, range, and the other uncertainties");
  private final List<Entry> entries;
  private final List<Node> sliders = new ArrayList<>();
  private List<?> builtFor = List.of();

  MapControls(Card card, MapModel model) {
    this.card = card;
    this.model = model;
    String levels =
        LevelSet.DEFAULT_LEVELS.stream().map(Numbers::exact).collect(Collectors.joining(", "));
    entries =
        List.of(
            new Entry(
                "map-levels",
                "Contours",
                levels,
                9,
                "The fidelities that get a contour and an area",
                model::setLevels),
            new Entry(
                "map-range",
                "Range ±",
                Numbers.exact(MapAxis.DEFAULT_SIGMAS) + "σ",
                4,
                "How far the map reaches to each side: a number of σ, or a value such as 10 MHz",
                text -> {
                  MapChoice.Reach reach = MapChoice.Reach.parse(text);
                  model.choose(now -> now.withReach(reach));
                }));
  }

  void install() {
    ToggleButton log = new ToggleButton("log");
    log.setId("map-log");
    log.getStyleClass().add("segment");
    log.setTooltip(Widgets.tooltip("Show the infidelity on a log scale, in place of the fidelity"));
    log.setSelected(model.styleProperty().get().logError());
    log.selectedProperty().subscribe((before, on) -> model.setLogError(on));
    ObservableValue<Boolean> any = model.uncertaintiesProperty().map(all -> !all.isEmpty());
    ObservableValue<Boolean> several = model.uncertaintiesProperty().map(all -> all.size() > 1);
    List.of(x, y).forEach(button -> Widgets.showWhile(button, several));
    List.of(log, settings).forEach(button -> Widgets.showWhile(button, any));
    card.tools().addAll(x, y, log, settings);
    card.heightProperty()
        .map(height -> height.doubleValue() >= ROOMY)
        .subscribe(roomy -> settings.setSelected(roomy));
    settings.selectedProperty().subscribe((before, now) -> arrange());
    model.choiceProperty().subscribe((before, now) -> follow());
    model.uncertaintiesProperty().subscribe(now -> follow());
  }

  /** Builds the skins of the fields, which would otherwise hold up the start of a run. */
  void warmUp() {
    if (card.controls().isEmpty()) {
      Entry.addTo(card, entries, List.of());
      card.applyCss();
      arrange();
    }
  }

  private static MenuButton axisButton(String id, String help) {
    MenuButton button = new MenuButton();
    button.setId(id);
    button.setMnemonicParsing(false);
    button.getStyleClass().addAll(Styles.FLAT, "axis-choice");
    button.setTooltip(Widgets.tooltip(help));
    return button;
  }

  private void follow() {
    MapChoice choice = model.choiceProperty().get();
    List<Uncertainty> all = model.uncertaintiesProperty().get();
    List<?> wanted = List.of(all, choice.x(), choice.y());
    if (wanted.equals(builtFor)) {
      return;
    }
    builtFor = wanted;
    x.setText(choice.x());
    y.setText(choice.y().isEmpty() ? CURVE : choice.y());
    x.getItems().setAll(items(x, all, MapChoice::withX));
    y.getItems().setAll(items(y, all, MapChoice::withY));
    y.getItems()
        .add(Widgets.item("map-y-none", "None: a curve", () -> model.choose(now -> now.withY(""))));
    sliders.clear();
    all.stream().filter(one -> !choice.isAxis(one.name())).map(this::slider).forEach(sliders::add);
    arrange();
  }

  private List<MenuItem> items(
      MenuButton button, List<Uncertainty> all, BiFunction<MapChoice, String, MapChoice> change) {
    return all.stream()
        .map(Uncertainty::name)
        .map(
            name ->
                Widgets.item(
                    button.getId() + "-" + name,
                    name,
                    () -> model.choose(now -> change.apply(now, name))))
        .toList();
  }

  private void arrange() {
    card.controls().clear();
    if (settings.isSelected() && settings.isVisible()) {
      Entry.addTo(card, entries, sliders);
    }
  }

  private Node slider(Uncertainty uncertainty) {
    String name = uncertainty.name();
    double step = uncertainty.sigma() / STEPS_PER_SIGMA;
    double steps = MapAxis.DEFAULT_SIGMAS * STEPS_PER_SIGMA;
    Slider slider = new Slider(-steps, steps, model.choiceProperty().get().heldAt(name) / step);
    slider.setId("map-hold-" + name);
    slider.getStyleClass().add(Styles.SMALL);
    slider.setBlockIncrement(1);
    slider.setAccessibleText(name);
    slider.setTooltip(
        Widgets.tooltip("Holds " + name + " off zero. Double-click to return to zero."));
    slider.setOnMouseClicked(
        click -> {
          if (click.getClickCount() == 2) {
            slider.setValue(0);
          }
        });
    slider.valueChangingProperty().subscribe((before, on) -> model.draggingProperty().set(on));
    ObservableValue<Double> held =
        slider.valueProperty().map(at -> Math.round(at.doubleValue()) * step);
    held.subscribe((before, value) -> model.hold(name, value));
    Label value = Widgets.label("", Styles.TEXT_MUTED, "held-value");
    value.textProperty().bind(held.map(at -> MapModel.setting(uncertainty, at)));
    HBox box = new HBox(slider, value);
    box.getStyleClass().add("entry");
    return box;
  }
}
