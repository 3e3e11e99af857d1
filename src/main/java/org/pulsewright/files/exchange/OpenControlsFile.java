package org.pulsewright.files.exchange;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.pulsewright.files.io.Csv;
import org.pulsewright.files.io.Json;
import org.pulsewright.files.io.TextTable;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Unit;
import org.pulsewright.text.Spelling;

/** Q-CTRL's Open Controls: segments of one drive, with H = ½(Ω_x X + Ω_y Y + Δ Z) in rad/s. */
final class OpenControlsFile {
  static final Set<DriveAxis> AXES = Set.of(DriveAxis.values());

  private static final String MAXIMUM = "maximum_rabi_rate";
  private static final String X = "amplitude_x";
  private static final String Y = "amplitude_y";
  private static final String RABI_RATE = "rabi_rate";
  private static final String ANGLE = "azimuthal_angle";
  private static final String DETUNING = "detuning";
  private static final String DURATION = "duration";
  private static final List<String> KEYS =
      List.of(X, Y, RABI_RATE, ANGLE, DETUNING, DURATION, MAXIMUM);

  private final ImportSource source;
  private final Map<String, double[]> columns = new HashMap<>();

  private OpenControlsFile(ImportSource source) {
    this.source = source;
  }

  static String write(Channel channel, Pulse pulse) {
    double peak = channel.peak(pulse);
    double[] x = channel.rates(pulse, DriveAxis.X);
    double[] y = channel.rates(pulse, DriveAxis.Y);
    double[] z = channel.rates(pulse, DriveAxis.Z);
    double scale = peak == 0 ? 1 : peak;
    Csv csv = new Csv(X, Y, DETUNING, DURATION, MAXIMUM);
    for (int k = 0; k < x.length; k++) {
      csv.row(
          x[k] / scale,
          y[k] / scale,
          Unit.RAD_PER_S.fromInternal(z[k]),
          Unit.S.fromInternal(pulse.grid().step()),
          Unit.RAD_PER_S.fromInternal(peak));
    }
    return csv.text();
  }

  static Signal read(ImportSource source) {
    OpenControlsFile file = new OpenControlsFile(source);
    if (source.text().stripLeading().startsWith("{")) {
      file.collect(Json.parse(source.text(), source.name()));
    } else {
      file.collect(source.table());
    }
    return file.signal();
  }

  private void collect(TextTable table) {
    List<String> keys = table.header().stream().map(OpenControlsFile::singular).toList();
    for (int column = 0; column < keys.size(); column++) {
      String key = keys.get(column);
      // Only the detuning may be absent, so only then could a stray column be a misspelt one.
      boolean bad =
          KEYS.contains(key)
              ? columns.put(key, table.column(column)) != null
              : !keys.contains(DETUNING);
      if (bad) {
        throw source.fault(
            "The column %s is unknown or repeated.%s"
                .formatted(Spelling.quote(key), Spelling.hint(key, KEYS)));
      }
    }
  }

  private void collect(Json json) {
    for (String key : json.keys()) {
      if (KEYS.contains(singular(key)) && !key.equals(MAXIMUM)) {
        columns.put(
            singular(key), json.get(key).items().stream().mapToDouble(Json::number).toArray());
      }
    }
    double[] maximum = new double[column(DURATION).length];
    Arrays.fill(maximum, json.get(MAXIMUM).number());
    columns.put(MAXIMUM, maximum);
  }

  private Signal signal() {
    double[] lengths = Arrays.stream(column(DURATION)).map(Unit.S::toInternal).toArray();
    for (int row = 0; row < lengths.length; row++) {
      if (lengths[row] < 0) {
        throw source.fault("Segment " + (row + 1) + " has a duration below zero.");
      }
    }
    double[][] xy =
        columns.containsKey(X) || columns.containsKey(Y)
            ? new double[][] {absolute(X), absolute(Y)}
            : Signal.cartesian(absolute(RABI_RATE), column(ANGLE));
    double[] z = columns.containsKey(DETUNING) ? column(DETUNING) : new double[lengths.length];
    double unit = Unit.RAD_PER_S.toInternal(1);
    return new Signal(
        source.name(),
        Map.of(
            DriveAxis.X, Steps.of(lengths, xy[0]).times(unit),
            DriveAxis.Y, Steps.of(lengths, xy[1]).times(unit),
            DriveAxis.Z, Steps.of(lengths, z).times(unit)));
  }

  /** A column of fractions of the maximum, in rad/s. */
  private double[] absolute(String key) {
    double[] fractions = column(key);
    double[] maximum = column(MAXIMUM);
    return IntStream.range(0, fractions.length)
        .mapToDouble(k -> fractions[k] * maximum[k])
        .toArray();
  }

  private double[] column(String key) {
    double[] column = columns.get(key);
    if (column == null) {
      throw source.fault("An Open Controls file needs " + key + ", which is missing.");
    }
    int segments = columns.getOrDefault(DURATION, column).length;
    if (column.length != segments) {
      throw source.fault(
          "There are %s, but %s has %s."
              .formatted(
                  Spelling.count(segments, DURATION), key, Spelling.count(column.length, "value")));
    }
    return column;
  }

  /** Versions of Open Controls differ in their plurals. */
  private static String singular(String key) {
    return Spelling.fold(key).replace(' ', '_').replaceAll("s$", "");
  }
}
