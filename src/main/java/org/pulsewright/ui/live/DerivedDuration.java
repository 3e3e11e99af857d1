package org.pulsewright.ui.live;

import org.pulsewright.model.spec.Formulas;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.text.Numbers;
import org.pulsewright.ui.editor.forms.DurationFactor;

/** A duration that is a formula. Its slider moves a factor in front of that. */
record DerivedDuration(Formulas formulas, DurationFactor duration) implements SliderValue {
  private static final double REACH = 3;

  @Override
  public String id() {
    return "duration";
  }

  @Override
  public String label() {
    return "Duration";
  }

  @Override
  public String text() {
    return SliderValues.duration(formulas);
  }

  @Override
  public String help() {
    return "Follows %s. The slider multiplies that by %s."
        .formatted(duration.formula(), Numbers.exact(value()));
  }

  @Override
  public double value() {
    return duration.factor();
  }

  @Override
  public SliderRange range() {
    return new SliderRange(value() / REACH, value() * REACH, 0, true);
  }

  @Override
  public boolean hasScaleOf(SliderValue other) {
    return other instanceof DerivedDuration;
  }

  @Override
  public ProblemSpec movedTo(double wanted) {
    return formulas.spec().with(Keys.DURATION, duration.times(wanted));
  }
}
