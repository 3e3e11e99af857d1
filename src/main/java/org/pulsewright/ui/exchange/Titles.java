package org.pulsewright.ui.exchange;

import java.util.function.Function;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.pulsewright.files.exchange.codec.SampleScale;

/** How the choices of a box that cannot be typed in are shown. */
final class Titles<T> extends StringConverter<T> {
  private final Function<T, String> title;

  private Titles(Function<T, String> title) {
    this.title = title;
  }

  static <T> Titles<T> of(Function<T, String> title) {
    return new Titles<>(title);
  }

  static String imaginary(SampleScale.Imaginary axis) {
    return axis.sign() > 0 ? "Drives +Y" : "Drives −Y";
  }

  @Override
  public String toString(@Nullable T choice) {
    return choice == null ? "" : title.apply(choice);
  }

  @Override
  public T fromString(String text) {
    throw new UnsupportedOperationException("The box cannot be typed in.");
  }
}
