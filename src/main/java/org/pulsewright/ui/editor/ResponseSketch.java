package org.pulsewright.ui.editor;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Polyline;
import org.pulsewright.model.StepResponse;
import org.pulsewright.model.spec.Place;
import org.pulsewright.ui.shell.Widgets;
import org.pulsewright.ui.workspace.Latest;

/** A small plot of a line's step response. It fades while the problem has a fault. */
final class ResponseSketch extends Pane implements EditorPart {
  private final EditorModel model;
  private final int index;
  private final Latest slot;
  private final Polyline axes = part("response-axes");
  private final Polyline unity = part("response-unity");
  private final Polyline re = part("response-curve");
  private final Polyline im = part("response-curve", "imaginary");
  private final Label one = Widgets.label("1", "response-tick");
  private final Label end = Widgets.label("", "response-tick");
  private Optional<Map.Entry<StepResponse, Double>> asked = Optional.empty();
  private Optional<ResponseCurve> curve = Optional.empty();

  ResponseSketch(EditorModel model, Place line) {
    this.model = model;
    index = line.index();
    slot = model.newSlot();
    setId(Field.idOf(line) + "-sketch");
    getStyleClass().add("response-sketch");
    setAccessibleText("The step response");
    Tooltip.install(
        this,
        Widgets.tooltip("What arrives after a step from 0 to 1. An imaginary part is dashed"));
    getChildren().addAll(axes, unity, im, re, one, end);
    getChildren().forEach(child -> child.setManaged(false));
  }

  @Override
  public void update(EditorState view) {
    Optional<Map.Entry<StepResponse, Double>> now =
        model
            .problem()
            .filter(problem -> index < problem.lines().size())
            .map(problem -> Map.entry(problem.lines().get(index).response(), problem.endTime()));
    setDisable(now.isEmpty());
    if (now.isPresent() && !now.equals(asked)) {
      asked = now;
      slot.follow(
          execution -> ResponseCurve.of(now.get().getKey(), now.get().getValue()), this::show);
    }
  }

  private void show(ResponseCurve shown) {
    curve = Optional.of(shown);
    end.setText(ResponseCurve.roughly(shown.end()));
    requestLayout();
  }

  @Override
  protected void layoutChildren() {
    one.setVisible(curve.isPresent());
    curve.ifPresent(this::draw);
  }

  private void draw(ResponseCurve shown) {
    one.autosize();
    end.autosize();
    DoubleSummaryStatistics range =
        Stream.of(shown.re(), shown.im(), new double[] {0, 1})
            .flatMapToDouble(Arrays::stream)
            .summaryStatistics();
    double left = 1.6 * one.getWidth();
    double right = getWidth() - end.getWidth() - one.getWidth();
    double top = one.getHeight() / 2;
    double height = getHeight() - 2 * top;
    DoubleUnaryOperator y =
        value -> top + height * (range.getMax() - value) / (range.getMax() - range.getMin());
    double zero = y.applyAsDouble(0);
    axes.getPoints().setAll(left, top, left, zero, right, zero);
    unity.getPoints().setAll(left, y.applyAsDouble(1), right, y.applyAsDouble(1));
    one.relocate(0, y.applyAsDouble(1) - top);
    end.relocate(getWidth() - end.getWidth(), zero - top);
    Map.of(re, shown.re(), im, shown.im())
        .forEach(
            (line, values) ->
                line.getPoints()
                    .setAll(
                        IntStream.range(0, values.length)
                            .boxed()
                            .flatMap(
                                k ->
                                    Stream.of(
                                        left + (right - left) * k / (values.length - 1),
                                        y.applyAsDouble(values[k])))
                            .toList()));
  }

  private static Polyline part(String... styleClasses) {
    Polyline line = new Polyline();
    line.getStyleClass().addAll(styleClasses);
    return line;
  }
}
