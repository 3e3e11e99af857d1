package org.pulsewright.ui.editor.forms;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.pulsewright.model.Limits;
import org.pulsewright.model.formula.Quantity;
import org.pulsewright.model.spec.Formulas;
import org.pulsewright.model.spec.Key;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.Place;
import org.pulsewright.model.spec.Section;
import org.pulsewright.model.spec.ValueType;

/**
 * How a number may move. A parameter takes this from a key that is just its name, if there is one.
 *
 * @param least with {@code most}, the range of a count or a share
 */
public record NumberRange(Optional<Key<?>> key, ValueType.Scale scale, double least, double most) {
  public static NumberRange of(Formulas formulas, Place place) {
    if (place.section() != Section.PARAMETERS) {
      return of(place.declaration().orElseThrow());
    }
    List<Key<?>> keys =
        formulas.keysEqualTo(place.key()).stream()
            .flatMap(at -> at.declaration().stream())
            .toList();
    if (keys.contains(Keys.SITE_COUNT)) {
      return new NumberRange(Optional.of(Keys.SITE_COUNT), ValueType.Scale.WHOLE, 1, Limits.SITES);
    }
    Quantity value = formulas.value(place.key()).orElse(Quantity.plain(0));
    boolean count = formulas.isCount(place.key());
    ValueType.Scale own =
        count
            ? ValueType.Scale.WHOLE
            : value.timePower() > 0 && value.value() > 0
                ? ValueType.Scale.LOGARITHMIC
                : ValueType.Scale.SIGNED;
    return keys.stream()
        .filter(
            key -> count ? key.type().scale() == own : key.type().scale() != ValueType.Scale.FIXED)
        .min(
            Comparator.comparing((Key<?> key) -> !key.equals(Keys.DURATION))
                .thenComparing(key -> key.type().scale() == ValueType.Scale.SIGNED))
        .map(NumberRange::of)
        .orElse(
            new NumberRange(Optional.empty(), own, Math.min(1, value.value()), Integer.MAX_VALUE));
  }

  private static NumberRange of(Key<?> key) {
    return new NumberRange(
        Optional.of(key), key.type().scale(), key.type().least(), key.type().most());
  }

  public boolean is(Key<?> other) {
    return key.equals(Optional.of(other));
  }
}
