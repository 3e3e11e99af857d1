package org.pulsewright.files.exchange;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.pulsewright.files.io.Formats;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.TimeGrid;
import org.pulsewright.model.Unit;
import org.pulsewright.text.Keywords;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;

/** A NumPy archive of named arrays, which loads without pickle. */
final class NpzFile {
  private static final String SUFFIX = ".npy";
  private static final String FORMAT = "format";
  private static final String TIME = "time";
  private static final String DURATION = "duration";
  private static final String AMPLITUDES = "amplitudes";
  private static final String CONTROLS = "controls";
  private static final String TIME_UNIT = "time_unit";
  private static final String AMPLITUDE_UNIT = "amplitude_unit";
  private static final List<String> TIME_KEYS = List.of(TIME, "times", "t", "tlist");
  private static final List<String> AMPLITUDE_KEYS = List.of(AMPLITUDES, "amps", "pulse", "arr_0");

  /** An archive can unpack to a thousand times its size, so unpacking stops here. */
  private static final int MOST_BYTES = 256 << 20;

  /** A fixed date makes equal pulses give equal files. */
  private static final LocalDateTime DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

  private final ImportSource source;
  private final Map<String, byte[]> arrays = new LinkedHashMap<>();

  private NpzFile(ImportSource source) {
    this.source = source;
  }

  static boolean isNumPy(byte[] bytes) {
    return NpyArray.startsOne(bytes)
        || (bytes.length > 2 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3);
  }

  static byte[] write(Problem problem, Pulse pulse) {
    TimeGrid grid = pulse.grid();
    int controls = pulse.controls();
    double[] times = IntStream.range(0, grid.slices()).mapToDouble(grid::start).toArray();
    double[] rows = new double[grid.slices() * controls];
    Arrays.setAll(rows, i -> pulse.at(i % controls, i / controls));
    Map<String, byte[]> arrays = new LinkedHashMap<>();
    arrays.put(FORMAT, NpyArray.write(new double[] {Formats.CURRENT}));
    arrays.put(TIME, NpyArray.write(times, times.length));
    arrays.put(DURATION, NpyArray.write(new double[] {grid.duration()}));
    arrays.put(AMPLITUDES, NpyArray.write(rows, grid.slices(), controls));
    arrays.put(CONTROLS, NpyArray.write(ControlList.names(problem), controls));
    arrays.put(TIME_UNIT, NpyArray.write(List.of(Unit.NS.symbol())));
    arrays.put(AMPLITUDE_UNIT, NpyArray.write(List.of(Unit.RAD_PER_NS.symbol())));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> array : arrays.entrySet()) {
        ZipEntry entry = new ZipEntry(array.getKey() + SUFFIX);
        entry.setTimeLocal(DATE);
        zip.putNextEntry(entry);
        zip.write(array.getValue());
      }
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return bytes.toByteArray();
  }

  static Map<Integer, Steps> read(ImportSource source, Problem problem, ImportPrompts interview) {
    NpzFile file = new NpzFile(source);
    file.unpack();
    return file.columns(problem, interview).lanes(problem, interview);
  }

  private void unpack() {
    if (NpyArray.startsOne(source.bytes())) {
      arrays.put(AMPLITUDES, source.bytes());
      return;
    }
    int room = MOST_BYTES;
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(source.bytes()))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        byte[] bytes = zip.readNBytes(room);
        room -= bytes.length;
        if (room == 0) {
          throw source.fault("The archive unpacks to more than " + (MOST_BYTES >> 20) + " MB.");
        }
        if (entry.getName().endsWith(SUFFIX)) {
          arrays.put(entry.getName().replaceFirst("\\.npy$", ""), bytes);
        }
      }
    } catch (IOException | IllegalArgumentException broken) {
      throw source.fault("The archive is damaged or cut short.");
    }
    if (arrays.isEmpty()) {
      throw source.fault("This is no NumPy archive. Save a spreadsheet as CSV first.");
    }
  }

  private Columns columns(Problem problem, ImportPrompts interview) {
    if (arrays.containsKey(FORMAT) && !array(FORMAT).isText()) {
      Formats.requireKnown((long) numbers(FORMAT).get(0)[0], source.name());
    }
    Map<Question, String> known = new EnumMap<>(Question.class);
    known.put(Question.ROWS, Keywords.of(Columns.Rows.SLICES));
    texts(TIME_UNIT).ifPresent(unit -> known.put(Question.TIME_UNIT, unit.get(0)));
    texts(AMPLITUDE_UNIT).ifPresent(unit -> known.put(Question.AMPLITUDE_UNIT, unit.get(0)));
    texts(CONTROLS).ifPresent(names -> known.put(Question.CONTROLS, ControlList.text(names)));
    if (arrays.containsKey(DURATION) && known.containsKey(Question.TIME_UNIT)) {
      String duration = Numbers.exact(numbers(DURATION).get(0)[0]);
      known.put(Question.DURATION, duration + " " + known.get(Question.TIME_UNIT));
    }
    Optional<double[]> times = firstOf(TIME_KEYS).map(key -> numbers(key).get(0));
    List<double[]> amplitudes = amplitudes(problem, known);
    if (times.isEmpty()) {
      return Columns.of(source, amplitudes, problem, known, interview);
    }
    int rows = times.orElse(amplitudes.get(0)).length;
    if (amplitudes.size() == rows && amplitudes.get(0).length != rows) {
      return new Columns(source, times, transposed(amplitudes), known);
    }
    if (amplitudes.stream().anyMatch(column -> column.length != rows)) {
      throw source.fault("Every array of times or amplitudes must have " + rows + " rows.");
    }
    return new Columns(source, times, amplitudes, known);
  }

  /** One array with a column for each control, or else an array named after each control. */
  private List<double[]> amplitudes(Problem problem, Map<Question, String> known) {
    Optional<String> table = firstOf(AMPLITUDE_KEYS);
    if (table.isPresent()) {
      return numbers(table.get());
    }
    List<String> named = ControlList.names(problem).stream().filter(arrays::containsKey).toList();
    if (named.isEmpty()) {
      throw source.fault(
          "The archive needs an array named %s, or one for each control, but has %s."
              .formatted(AMPLITUDES, Spelling.listed(List.copyOf(arrays.keySet()))));
    }
    known.put(Question.CONTROLS, ControlList.text(named));
    return named.stream().map(name -> numbers(name).get(0)).toList();
  }

  private static List<double[]> transposed(List<double[]> columns) {
    return IntStream.range(0, columns.get(0).length)
        .mapToObj(row -> columns.stream().mapToDouble(column -> column[row]).toArray())
        .toList();
  }

  private Optional<String> firstOf(List<String> keys) {
    return keys.stream().filter(arrays::containsKey).findFirst();
  }

  private List<double[]> numbers(String key) {
    return array(key).columns(place(key));
  }

  private Optional<List<String>> texts(String key) {
    return firstOf(List.of(key)).map(found -> array(found).texts(place(found)));
  }

  private NpyArray array(String key) {
    return NpyArray.read(Objects.requireNonNull(arrays.get(key)), place(key));
  }

  private String place(String key) {
    return source.name() + ": The array " + Spelling.quote(key);
  }
}
