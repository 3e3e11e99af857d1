package org.pulsewright.ui.library;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.collections.FXCollections;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.control.cell.TextFieldListCell;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.GridPane;
import javafx.util.StringConverter;
import org.pulsewright.design.library.PulseLibrary;
import org.pulsewright.design.library.PulseShape;
import org.pulsewright.design.library.Recipe;
import org.pulsewright.design.library.Rotation;
import org.pulsewright.model.Problem;
import org.pulsewright.model.spec.Formulas;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.Place;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Numbers;
import org.pulsewright.ui.shell.Widgets;

/** The fields of the library's dialog. */
final class LibraryForm extends GridPane {
  private static final String ALL_QUBITS = "All";
  private static final Place DURATION = Place.of(Keys.DURATION);

  private final ListView<PulseShape> shapes =
      new ListView<>(FXCollections.observableArrayList(PulseShape.values()));
  private final TextField angle = new TextField();
  private final TextField azimuth = new TextField();
  private final TextField elevation = new TextField();
  private final TextField drag = new TextField(Numbers.exact(Recipe.DEFAULT_DRAG));
  private final TextField duration = new TextField();
  private final ChoiceBox<String> qubit = new ChoiceBox<>();
  private final List<Integer> driven;
  private final ReadOnlyObjectWrapper<LibraryRequest> order = new ReadOnlyObjectWrapper<>();
  private Formulas formulas;

  /** What the form opens with: the sites that can be driven, at least one, and their rotation. */
  record Opening(ProblemSpec spec, List<Integer> driven, boolean together, Rotation rotation) {
    /** Takes the rotation from the target, where that is one. This computes. */
    static Opening of(ProblemSpec spec) {
      Problem problem = spec.resolve();
      List<Integer> driven = PulseLibrary.drivenSites(problem);
      if (driven.isEmpty()) {
        throw new InputException(PulseLibrary.whyUndriven(problem));
      }
      Optional<Rotation> wanted =
          Rotation.wantedBy(problem, driven.get(0)).filter(turn -> turn.angle() > 0);
      boolean together =
          wanted.isPresent()
              && driven.stream()
                  .allMatch(
                      site ->
                          Rotation.wantedBy(problem, site)
                              .filter(wanted.get()::isNear)
                              .isPresent());
      return new Opening(spec, driven, together, wanted.orElse(Rotation.PI_ABOUT_X));
    }
  }

  LibraryForm(Opening opening) {
    formulas = new Formulas(opening.spec());
    driven = opening.driven();
    getStyleClass().add("library-form");
    listShapes();
    angle.setText(degrees(opening.rotation().angle()));
    azimuth.setText(degrees(opening.rotation().azimuth()));
    elevation.setText(degrees(opening.rotation().elevation()));
    duration.setText(writtenDuration());
    driven.forEach(site -> qubit.getItems().add(String.valueOf(site + 1)));
    qubit.getItems().add(ALL_QUBITS);
    qubit.getSelectionModel().select(opening.together() ? driven.size() : 0);
    drag.disableProperty()
        .bind(shapes.getSelectionModel().selectedItemProperty().isNotEqualTo(PulseShape.DRAG));
    addField("angle", "Angle (°)", angle, "How far the qubit turns");
    addField("azimuth", "Axis (°)", azimuth, "The direction of the axis: 0 is x and 90 is y");
    addField(
        "elevation",
        "Tilt (°)",
        elevation,
        "The axis's angle above the equator: 90 is z. A tilted axis takes two rotations.");
    if (driven.size() > 1) {
      addField("qubit", "Qubit", qubit, "The qubit that turns");
    }
    addField("drag", "DRAG β", drag, "0.5 cancels the phase error, and 1 the leakage");
    addField("duration", "Duration", duration, "The pulse fills this time");
    Stream.of(angle, azimuth, elevation, drag, duration)
        .forEach(field -> field.textProperty().subscribe((before, now) -> read()));
    qubit.valueProperty().subscribe((before, now) -> read());
    shapes.getSelectionModel().selectedItemProperty().subscribe(shape -> read());
  }

  ReadOnlyObjectProperty<LibraryRequest> orderProperty() {
    return order.getReadOnlyProperty();
  }

  void focusShapes() {
    shapes.requestFocus();
  }

  /** Switches to the same problem on another grid. */
  void use(ProblemSpec resized) {
    formulas = new Formulas(resized);
    duration.setText(writtenDuration());
  }

  /** The number of a parameter that is the duration, or else the key's own text. */
  private String writtenDuration() {
    return formulas.spec().get(formulas.holder(DURATION).orElse(DURATION));
  }

  private void listShapes() {
    shapes.setId("library-shapes");
    shapes.setCellFactory(
        list ->
            new TextFieldListCell<>(
                new StringConverter<>() {
                  @Override
                  public String toString(PulseShape shape) {
                    return shape.title();
                  }

                  @Override
                  public PulseShape fromString(String title) {
                    return PulseShape.valueOf(title.toUpperCase(Locale.ROOT));
                  }
                }));
    shapes.getSelectionModel().selectFirst();
    // A list would keep these keys from the dialog's buttons.
    shapes.addEventFilter(
        KeyEvent.KEY_PRESSED,
        key -> {
          if (key.getCode() == KeyCode.ENTER || key.getCode() == KeyCode.ESCAPE) {
            fireEvent(key);
            key.consume();
          }
        });
    add(shapes, 0, 0, 2, 1);
  }

  private void addField(String id, String title, javafx.scene.control.Control field, String help) {
    Label label = new Label(title);
    label.setLabelFor(field);
    label.setMinWidth(USE_PREF_SIZE);
    field.setId("library-" + id);
    field.setTooltip(Widgets.tooltip(help));
    field.setMaxWidth(Double.MAX_VALUE);
    addRow(getRowCount(), label, field);
  }

  private void read() {
    int chosen = qubit.getSelectionModel().getSelectedIndex();
    PulseShape shape =
        Objects.requireNonNullElse(shapes.getSelectionModel().getSelectedItem(), PulseShape.SQUARE);
    order.set(
        new LibraryRequest(
            duration.getText().equals(writtenDuration())
                ? formulas.spec()
                : formulas.withNumber(DURATION, duration.getText()),
            shape,
            angle.getText(),
            azimuth.getText(),
            elevation.getText(),
            chosen < driven.size() ? List.of(driven.get(chosen)) : driven,
            drag.getText()));
  }

  private static String degrees(double radians) {
    return Numbers.exact(Math.rint(Math.toDegrees(radians) * 1e6) / 1e6 + 0.0);
  }
}
