package org.pulsewright.files.exchange.numpy;

import static org.pulsewright.files.exchange.numpy.NpzCodec.AMPLITUDES;
import static org.pulsewright.files.exchange.numpy.NpzCodec.AMPLITUDE_UNIT;
import static org.pulsewright.files.exchange.numpy.NpzCodec.CONTROLS;
import static org.pulsewright.files.exchange.numpy.NpzCodec.DURATION;
import static org.pulsewright.files.exchange.numpy.NpzCodec.FORMAT;
import static org.pulsewright.files.exchange.numpy.NpzCodec.SUFFIX;
import static org.pulsewright.files.exchange.numpy.NpzCodec.TIME;
import static org.pulsewright.files.exchange.numpy.NpzCodec.TIME_UNIT;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.pulsewright.files.exchange.codec.ControlList;
import org.pulsewright.files.exchange.codec.ImportPrompts;
import org.pulsewright.files.exchange.codec.ImportSource;
import org.pulsewright.files.exchange.codec.Question;
import org.pulsewright.files.exchange.codec.Rows;
import org.pulsewright.files.exchange.table.Columns;
import org.pulsewright.files.io.Formats;
import org.pulsewright.model.Problem;
import org.pulsewright.text.Keywords;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;

/** The arrays of a .npz file, and which of them are times and amplitudes. */
final class NpzArchive {
  private static final String UNNAMED = "arr_";
  private static final List<String> TIME_KEYS = List.of(TIME, "times", "t", "tlist");
  private static final List<String> AMPLITUDE_KEYS = List.of(AMPLITUDES, "amps", "pulse");

  /** An archive can unpack to a thousand times its size, so unpacking stops here. */
  private static final int MOST_BYTES = 256 << 20;

  private final ImportSource source;
  private final Map<String, byte[]> arrays = new LinkedHashMap<>();

  NpzArchive(ImportSource source) {
    this.source = source;
    unpack();
  }

  private void unpack() {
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

  Columns columns(Problem problem, ImportPrompts prompts) {
    if (arrays.containsKey(FORMAT) && !array(FORMAT).isText()) {
      Formats.requireKnown((long) numbers(FORMAT).get(0)[0], source.name());
    }
    Map<Question, String> known = new EnumMap<>(Question.class);
    known.put(Question.ROWS, Keywords.of(Rows.SLICES));
    texts(TIME_UNIT).ifPresent(unit -> known.put(Question.TIME_UNIT, unit.get(0)));
    texts(AMPLITUDE_UNIT).ifPresent(unit -> known.put(Question.AMPLITUDE_UNIT, unit.get(0)));
    texts(CONTROLS).ifPresent(names -> known.put(Question.CONTROLS, ControlList.text(names)));
    if (arrays.containsKey(DURATION) && known.containsKey(Question.TIME_UNIT)) {
      String duration = Numbers.exact(numbers(DURATION).get(0)[0]);
      known.put(Question.DURATION, duration + " " + known.get(Question.TIME_UNIT));
    }
    Optional<double[]> times = firstOf(TIME_KEYS).map(key -> numbers(key).get(0));
    List<String> keys = new ArrayList<>(amplitudeKeys(problem, known));
    if (times.isEmpty() && keys.size() > 1 && keys.get(0).startsWith(UNNAMED)) {
      Optional<String> timeKey = unnamedTimes(keys, problem);
      timeKey.ifPresent(keys::remove);
      timeKey.ifPresent(
          key -> prompts.note("The array " + key + " rises, and is read as the times."));
      times = timeKey.map(key -> numbers(key).get(0));
    }
    List<double[]> amplitudes = new ArrayList<>();
    for (String key : keys) {
      List<double[]> columns = numbers(key);
      amplitudes.addAll(
          times.filter(each -> hasRowPerControl(columns, each.length)).isPresent()
              ? transposed(columns)
              : columns);
    }
    int rows = amplitudes.get(0).length;
    int edges = times.map(each -> each.length).orElse(rows);
    if (amplitudes.stream().anyMatch(column -> column.length != rows)
        || (edges != rows && edges != rows + 1)) {
      throw source.fault(
          "The arrays of amplitudes must be equally long, and the times as long or one longer, but the lengths are %s."
              .formatted(
                  Stream.concat(times.stream(), amplitudes.stream())
                      .map(column -> Integer.toString(column.length))
                      .distinct()
                      .collect(Collectors.joining(", "))));
    }
    return times.isEmpty()
        ? Columns.of(source, amplitudes, problem, known, prompts)
        : new Columns(source, times, amplitudes, known);
  }

  /** One array for all controls, or else those that have no name, or else one for each control. */
  private List<String> amplitudeKeys(Problem problem, Map<Question, String> known) {
    List<String> unnamed =
        IntStream.iterate(0, i -> i + 1)
            .mapToObj(i -> UNNAMED + i)
            .takeWhile(arrays::containsKey)
            .toList();
    List<String> keys = firstOf(AMPLITUDE_KEYS).map(List::of).orElse(unnamed);
    if (!keys.isEmpty()) {
      return keys;
    }
    List<String> named = ControlList.names(problem).stream().filter(arrays::containsKey).toList();
    if (named.isEmpty()) {
      throw source.fault(
          "The archive needs an array named %s, or one for each control, but has %s."
              .formatted(AMPLITUDES, Spelling.listed(List.copyOf(arrays.keySet()))));
    }
    known.put(Question.CONTROLS, ControlList.text(named));
    return named;
  }

  /**
   * The first unnamed array that rises. Where the arrays are just one for each control, it may as
   * well be a ramp, and they are read as a table would be.
   */
  private Optional<String> unnamedTimes(List<String> keys, Problem problem) {
    List<double[]> columns = keys.stream().flatMap(key -> numbers(key).stream()).toList();
    boolean onePerControl =
        columns.size() == keys.size()
            && keys.size() == problem.controls().size()
            && columns.stream().allMatch(column -> column.length == columns.get(0).length);
    return keys.stream()
        .filter(key -> !onePerControl && numbers(key).size() == 1)
        .filter(key -> Columns.rises(numbers(key).get(0)))
        .findFirst();
  }

  /** Whether it is the second axis that fits the times, as their starts or else as their edges. */
  private static boolean hasRowPerControl(List<double[]> columns, int times) {
    int rows = columns.get(0).length;
    return rows != times
        && (columns.size() == times || (columns.size() == times - 1 && rows != times - 1));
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
