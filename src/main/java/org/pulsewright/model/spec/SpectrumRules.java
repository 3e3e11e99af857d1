package org.pulsewright.model.spec;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pulsewright.model.Limits;
import org.pulsewright.model.NoiseSpectrum;
import org.pulsewright.model.NoiseSpectrum.PowerLaws;
import org.pulsewright.model.Unit.Kind;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Lists;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;

/** Resolves the spectrum of a {@code [[noise]]}. */
final class SpectrumRules {
  /** Of times in ns and frequencies in rad/ns, and its inverse is the smallest. */
  private static final double LARGEST_SCALE = 1e24;

  /** Of a density, and its inverse is the smallest. The integral of such a spectrum is finite. */
  private static final double LARGEST_DENSITY = 1e100;

  private SpectrumRules() {}

  static Optional<NoiseSpectrum> spectrum(Fields fields) {
    // Either key of a pair selects its kind, so that the other is reported as missing.
    Key<?> banded = fields.has(Keys.BAND) && !fields.has(Keys.SPECTRUM) ? Keys.BAND : Keys.SPECTRUM;
    Key<?> measured =
        fields.has(Keys.DENSITIES) && !fields.has(Keys.FREQUENCIES)
            ? Keys.DENSITIES
            : Keys.FREQUENCIES;
    return fields
        .oneOf(banded, Keys.CORRELATION_TIME, measured)
        .flatMap(
            key -> {
              if (key.equals(Keys.CORRELATION_TIME)) {
                return fields.optional(
                    key, text -> new NoiseSpectrum.Exponential(scale(Kind.TIME, text)));
              }
              return key.equals(banded) ? oneOverF(fields) : measured(fields);
            });
  }

  private static Optional<NoiseSpectrum> oneOverF(Fields fields) {
    if (!Spelling.fold(fields.text(Keys.SPECTRUM)).replace(" ", "").equals("1/f")) {
      fields.fault(
          Keys.SPECTRUM,
          fields.has(Keys.SPECTRUM)
              ? "The only named spectrum is \"1/f\", but found %s. For another shape, give a correlation time, or frequencies and densities."
                  .formatted(Spelling.quote(fields.text(Keys.SPECTRUM)))
              : "This is missing. A band belongs to the spectrum \"1/f\".");
    }
    return fields.required(Keys.BAND, "[\"10 kHz\", \"200 MHz\"]", SpectrumRules::band);
  }

  private static NoiseSpectrum band(String text) {
    if (Lists.split(text).size() != 2) {
      throw new InputException(
          "A band is its lowest and its highest frequency, as in [\"10 kHz\", \"200 MHz\"], but found %s."
              .formatted(Spelling.quote(text)));
    }
    List<Double> ends = frequencies(text);
    return PowerLaws.oneOverF(ends.get(0), ends.get(1));
  }

  private static Optional<NoiseSpectrum> measured(Fields fields) {
    Optional<List<Double>> frequencies =
        fields.required(Keys.FREQUENCIES, "[\"1 kHz\", \"1 MHz\"]", SpectrumRules::frequencies);
    Optional<List<Double>> densities =
        fields.required(
            Keys.DENSITIES,
            "[100, 0.1]",
            text -> points(text).stream().map(SpectrumRules::density).toList());
    if (frequencies.isEmpty() || densities.isEmpty()) {
      return Optional.empty();
    }
    if (frequencies.get().size() != densities.get().size()) {
      fields.fault(
          Keys.DENSITIES,
          "Give one density for each of the %s frequencies, but the list has %s."
              .formatted(frequencies.get().size(), densities.get().size()));
      return Optional.empty();
    }
    return Optional.of(new PowerLaws(frequencies.get(), densities.get()));
  }

  private static List<String> points(String text) {
    List<String> points = Lists.split(text);
    if (points.size() < 2 || points.size() > Limits.POINTS) {
      throw new InputException(
          "A measured spectrum has 2 to %s points, but this list has %s."
              .formatted(Limits.POINTS, points.size()));
    }
    return points;
  }

  private static List<Double> frequencies(String text) {
    List<String> points = points(text);
    List<Double> rising = new ArrayList<>();
    for (int i = 0; i < points.size(); i++) {
      rising.add(scale(Kind.FREQUENCY, points.get(i)));
      if (i > 0 && !(rising.get(i) / rising.get(i - 1) > 1)) {
        throw new InputException(
            "The frequencies must rise, but %s follows %s."
                .formatted(Spelling.quote(points.get(i)), Spelling.quote(points.get(i - 1))));
      }
    }
    return rising;
  }

  private static double density(String text) {
    double density = Numbers.parse(text);
    if (density <= 0) {
      throw new InputException(
          "A density must be above zero, since the points are joined on log-log axes, but found %s."
              .formatted(Spelling.quote(text)));
    }
    return within(density, LARGEST_DENSITY, text);
  }

  private static double scale(Kind kind, String text) {
    return within(kind.parsePositive(text), LARGEST_SCALE, text);
  }

  private static double within(double value, double largest, String text) {
    if (value > largest || value < 1 / largest) {
      throw new InputException(
          "%s is too %s. Check the units."
              .formatted(Spelling.quote(text), value > 1 ? "large" : "small"));
    }
    return value;
  }
}
