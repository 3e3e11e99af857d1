package org.pulsewright.model.spec;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pulsewright.model.Control;
import org.pulsewright.model.ControlNames;
import org.pulsewright.model.Input;
import org.pulsewright.model.Limits;
import org.pulsewright.model.Line;
import org.pulsewright.model.StepResponse;
import org.pulsewright.model.Unit;
import org.pulsewright.model.expression.Matrices;
import org.pulsewright.numerics.expression.Expression;
import org.pulsewright.numerics.expression.SampledBox;
import org.pulsewright.numerics.linalg.ComplexNumber;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Lists;
import org.pulsewright.text.Numbers;

/** Resolves {@code [[line]]}. */
final class LineRules {
  private static final int DOMAIN_POINTS = 4096;

  /** A response beyond this has run away, as one with the wrong sign in an exponent does. */
  private static final double LARGEST_GAIN = 1e6;

  private final SignalFormulas formulas;
  private final List<Control> controls;
  private final double endTime;
  private final List<Line> lines = new ArrayList<>();
  private final Set<Integer> carried = new HashSet<>();

  LineRules(SignalFormulas formulas, List<Control> controls, double endTime) {
    this.formulas = formulas;
    this.controls = controls;
    this.endTime = endTime;
  }

  List<Line> lines() {
    return lines;
  }

  void add(Fields fields) {
    boolean iq = fields.flag(Keys.IQ);
    Optional<List<List<Integer>>> parts =
        fields.required(Keys.LINE_CONTROLS, "[\"x\", \"y\"]", text -> parts(text, iq));
    Key<?> key = fields.oneOf(Keys.RESPONSE, Keys.RESPONSE_SAMPLES).orElse(null);
    Optional<StepResponse> response = key == null ? Optional.empty() : response(fields);
    if (key == null || parts.isEmpty() || response.isEmpty()) {
      return;
    }
    if (response.get().isComplex() && !iq) {
      fields.fault(
          key,
          "This is complex, so it mixes two controls. Name I and Q in controls, and set iq = true.");
    }
    Line line = new Line(parts.get().get(0), parts.get().get(1), response.get(), 0);
    double gain = line.response().peak(endTime);
    if (gain > LARGEST_GAIN) {
      fields.fault(
          key,
          "A step response may reach %s, but this reaches %s within %s. Check the signs in its exponents."
              .formatted(
                  Numbers.exact(LARGEST_GAIN),
                  Numbers.rounded(gain, 2),
                  Unit.Kind.TIME.format(endTime)));
    }
    lines.add(line);
  }

  /** The controls, and their quadratures. */
  private List<List<Integer>> parts(String text, boolean iq) {
    List<String> names = Lists.split(text);
    if (names.isEmpty() || names.size() > Limits.CONTROLS) {
      throw new InputException(
          "Name the controls that pass through this line, as in [\"x\", \"y\"].");
    }
    List<List<Integer>> parts =
        iq
            ? ControlNames.pairs(names, controls)
            : List.of(ControlNames.select(names, controls), List.of());
    for (int control : parts.stream().flatMap(List::stream).toList()) {
      if (!carried.add(control)) {
        throw new InputException(
            "The control %s may have one line. Give that the step response of both."
                .formatted(controls.get(control).name()));
      }
    }
    return parts;
  }

  private Optional<StepResponse> response(Fields fields) {
    if (fields.has(Keys.RESPONSE)) {
      fields.forbid(
          Keys.RESPONSE_STEP, "A step belongs to the samples of a measured response. Remove this.");
      return fields.optional(Keys.RESPONSE, text -> finite(formulas.response(text)));
    }
    Optional<Double> step = fields.required(Keys.RESPONSE_STEP);
    return fields
        .optional(Keys.RESPONSE_SAMPLES, LineRules::samples)
        .flatMap(samples -> step.map(time -> new StepResponse.Measured(time, samples)));
  }

  private StepResponse finite(StepResponse.Analytic response) {
    SampledBox times =
        new SampledBox(Map.of(Input.TIME, new SampledBox.Range(0, endTime)), DOMAIN_POINTS);
    for (Expression part : List.of(response.re(), response.im())) {
      Optional<Double> time = times.singularPoint(part).map(point -> point.get(Input.TIME));
      if (time.isPresent()) {
        throw new InputException(
            "A step response must be finite from t = 0 until the target is judged, but this is not at t = %s."
                .formatted(Unit.Kind.TIME.format(time.get() < 1e-12 * endTime ? 0 : time.get())));
      }
    }
    return response;
  }

  private static List<ComplexNumber> samples(String text) {
    List<String> items = Lists.split(text);
    if (items.isEmpty() || items.size() > Limits.POINTS) {
      throw new InputException(
          "A measured response is a list of 1 to %s numbers, such as [0, 0.6, 1], but this has %s."
              .formatted(Limits.POINTS, items.size()));
    }
    return items.stream()
        .map(Matrices::parseEntry)
        .map(sample -> new ComplexNumber(sample.getReal(), sample.getImaginary()))
        .toList();
  }
}
