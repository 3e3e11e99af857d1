package org.pulsewright.ui.live;

import atlantafx.base.controls.ToggleSwitch;
import atlantafx.base.theme.Styles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.geometry.HorizontalDirection;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.ui.editor.forms.Outline;
import org.pulsewright.ui.shell.Widgets;
import org.pulsewright.ui.workspace.Draft;
import org.pulsewright.ui.workspace.LiveDesign;
import org.pulsewright.ui.workspace.Workspace;

/** The Live switch, a slider for each main number of the problem, and Keep. */
final class LiveStrip extends HBox {
  private final Draft draft;
  private final SliderRows row = new SliderRows();
  private final Map<String, ValueSlider> sliders = new HashMap<>();
  private String problemName = "";

  LiveStrip(Workspace workspace) {
    draft = workspace.draft();
    LiveDesign live = workspace.live();
    setId("live-strip");
    HBox.setHgrow(row, Priority.ALWAYS);

    ToggleSwitch toggle = new ToggleSwitch("Live");
    toggle.setId("live");
    toggle.setLabelPosition(HorizontalDirection.RIGHT);
    toggle.setMinWidth(USE_PREF_SIZE);
    toggle.setTooltip(
        Widgets.tooltip("Re-optimise the pulse on show whenever the problem changes"));
    toggle.selectedProperty().bindBidirectional(live.onProperty());

    Button keep = new Button("Keep", new FontIcon(Feather.BOOKMARK));
    keep.setId("keep");
    keep.setMinWidth(USE_PREF_SIZE);
    keep.setTooltip(Widgets.tooltip("Keep the live pulse as a run of its own"));
    keep.setOnAction(event -> live.keep());
    keep.disableProperty().bind(live.runProperty().map(Optional::isEmpty));

    getChildren().addAll(toggle, row, tooLargeNote(live), keep);
    draft.specProperty().subscribe(spec -> show(draft.outline()));
  }

  private Label tooLargeNote(LiveDesign live) {
    Label note = Widgets.label("Too large for Live.\nPress Run.", Styles.WARNING);
    note.setId("live-too-large");
    note.setMinWidth(USE_PREF_SIZE);
    note.setTooltip(
        Widgets.tooltip(
            "An iteration of this problem is too slow to follow a drag. Run and Start from this"
                + " pulse still work. Fewer sites, levels, slices or samples make it quicker."));
    ObservableValue<Draft.Resolution> resolution = draft.resolutionProperty();
    Widgets.showWhile(
        note,
        Bindings.createBooleanBinding(
            () ->
                live.onProperty().get()
                    && resolution.getValue().problem().isPresent()
                    && !resolution.getValue().suitsLive(),
            live.onProperty(),
            resolution));
    return note;
  }

  private void show(Outline outline) {
    ProblemSpec spec = outline.spec();
    boolean another = !spec.name().equals(problemName);
    problemName = spec.name();
    List<Node> wanted =
        SliderValues.of(outline).stream().map(value -> slider(value, another)).toList();
    row.keepRoomFor(wanted.size(), another);
    if (!wanted.equals(row.getChildren())) {
      row.getChildren().setAll(wanted);
      sliders.values().removeIf(slider -> slider.getParent() == null && slider.showsParameter());
    }
  }

  private Node slider(SliderValue value, boolean centre) {
    ValueSlider slider = sliders.computeIfAbsent(value.id(), id -> new ValueSlider(draft, value));
    slider.show(value, centre);
    return slider;
  }
}
