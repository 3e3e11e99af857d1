package org.pulsewright.files.exchange.table;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pulsewright.files.exchange.codec.Export;
import org.pulsewright.files.exchange.codec.ImportPrompts;
import org.pulsewright.files.exchange.codec.ImportSource;
import org.pulsewright.files.exchange.codec.PulseReader;
import org.pulsewright.files.exchange.codec.PulseWriter;
import org.pulsewright.files.exchange.codec.Signal;
import org.pulsewright.files.exchange.waveform.Channel;
import org.pulsewright.files.exchange.waveform.DriveAxis;
import org.pulsewright.files.exchange.waveform.Steps;
import org.pulsewright.files.io.Csv;
import org.pulsewright.files.io.Json;
import org.pulsewright.files.io.TextTable;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Unit;
import org.pulsewright.text.Spelling;

/** Q-CTRL's Open Controls: segments of one drive, with H = ½(Ω_x X + Ω_y Y + Δ Z) in rad/s. */
public final class OpenControlsCodec implements PulseReader, PulseWriter {
  private static final Set<DriveAxis> AXES = Set.of(DriveAxis.values());
  private static final Pattern HEADER = Pattern.compile("rabi.rate|amplitude.x");

  private static final String MAXIMUM = "maximum_rabi_rate";
  private static final String X = "amplitude_x";
  private static final String Y = "amplitude_y";
  private static final String RABI_RATE = "rabi_rate";
  private static final String ANGLE = "azimuthal_angle";
  private static final String DETUNING = "detuning";
  private static final String DURATION = "duration";
  private static final List<String> KEYS =
      List.of(X, Y, RABI_RATE, ANGLE, DETUNING, DURATION, MAXIMUM);

  /** These are divided by the maximum, so a control of detuning alone has 0/0 in them. */
  private static final List<String> FRACTIONS = List.of(X, Y, RABI_RATE);

  private static final Pattern NAN = Pattern.compile("(?i)[-+]?\\bnan\\b");

  @Override
  public List<String> endings() {
    return List.of("csv", "json");
  }

  @Override
  public Evidence recognise(ImportSource source) {
    return isJson(source)
        ? Evidence.SIGNATURE.when(source.text().contains('"' + MAXIMUM + '"'))
        : Evidence.NAMES.when(source.headHas(HEADER));
  }

  @Override
  public boolean hasFilePerChannel() {
    return true;
  }

  @Override
  public Map<Integer, Steps> read(
      List<ImportSource> sources, Problem problem, ImportPrompts prompts) {
    List<Signal> signals = sources.stream().map(source -> new Segments(source).signal()).toList();
    return Signal.waveforms(signals, problem, AXES, prompts);
  }

  @Override
  public void write(Export export) {
    export.refusePlainControls();
    export.channels(AXES, "File").forEach(channel -> export.addFile(text(channel, export.pulse())));
  }

  private static boolean isJson(ImportSource source) {
    return source.firstLine().startsWith("{");
  }

  private static String text(Channel channel, Pulse pulse) {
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

  /** The columns of one file, by their singular names. */
  private static final class Segments {
    private final ImportSource source;
    private final Map<String, double[]> columns = new HashMap<>();

    Segments(ImportSource source) {
      this.source = source;
      if (isJson(source)) {
        // Python writes NaN, which is not JSON.
        collect(Json.parse(NAN.matcher(source.text()).replaceAll("null"), source.name()));
      } else {
        collect(source.table());
      }
    }

    private void collect(TextTable table) {
      List<String> keys = table.header().stream().map(OpenControlsCodec::singular).toList();
      for (int column = 0; column < keys.size(); column++) {
        String key = keys.get(column);
        // Only the detuning may be absent, so only then could a stray column be a misspelt one.
        boolean bad =
            KEYS.contains(key)
                ? columns.put(key, numbers(table, column, FRACTIONS.contains(key))) != null
                : !keys.contains(DETUNING);
        if (bad) {
          throw source.fault(
              "The column %s is unknown or repeated.%s"
                  .formatted(Spelling.quote(key), Spelling.hint(key, KEYS)));
        }
      }
    }

    private static double[] numbers(TextTable table, int column, boolean mayBeNan) {
      return IntStream.range(0, table.rows())
          .mapToDouble(
              row ->
                  mayBeNan && NAN.matcher(table.cell(row, column)).matches()
                      ? Double.NaN
                      : table.number(row, column))
          .toArray();
    }

    private void collect(Json json) {
      for (String key : json.keys()) {
        if (KEYS.contains(singular(key)) && !key.equals(MAXIMUM)) {
          ToDoubleFunction<Json> number =
              FRACTIONS.contains(singular(key)) ? Json::numberOrNaN : Json::number;
          columns.put(singular(key), json.get(key).items().stream().mapToDouble(number).toArray());
        }
      }
      double[] maximum = new double[column(DURATION).length];
      Arrays.fill(maximum, json.get(MAXIMUM).number());
      columns.put(MAXIMUM, maximum);
    }

    Signal signal() {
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
      double[] rates = new double[fractions.length];
      for (int k = 0; k < rates.length; k++) {
        rates[k] = maximum[k] == 0 ? 0 : fractions[k] * maximum[k];
        if (Double.isNaN(rates[k])) {
          throw source.fault(
              "Segment %s has nan for %s, which it may only where %s is 0."
                  .formatted(k + 1, key, MAXIMUM));
        }
      }
      return rates;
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
                    Spelling.count(segments, DURATION),
                    key,
                    Spelling.count(column.length, "value")));
      }
      return column;
    }
  }

  /** Versions of Open Controls differ in their plurals. */
  private static String singular(String key) {
    return Spelling.fold(key).replace(' ', '_').replaceAll("s$", "");
  }
}
