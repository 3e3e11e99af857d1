package org.pulsewright.files.exchange.numpy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.pulsewright.files.exchange.codec.ControlList;
import org.pulsewright.files.exchange.codec.Export;
import org.pulsewright.files.exchange.codec.ImportPrompts;
import org.pulsewright.files.exchange.codec.ImportSource;
import org.pulsewright.files.exchange.codec.PulseReader;
import org.pulsewright.files.exchange.codec.PulseWriter;
import org.pulsewright.files.exchange.codec.Rows;
import org.pulsewright.files.exchange.table.BareTable;
import org.pulsewright.files.exchange.table.Columns;
import org.pulsewright.files.exchange.waveform.Steps;
import org.pulsewright.files.io.Formats;
import org.pulsewright.model.Control;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.TimeGrid;
import org.pulsewright.model.Unit;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Keywords;
import org.pulsewright.ui.shell.Feature;

/** A NumPy archive of named arrays, which loads without pickle. */
public final class NpzCodec implements PulseReader, PulseWriter {
  static final String SUFFIX = ".npy";
  static final String FORMAT = "format";
  static final String TIME = "time";
  static final String DURATION = "duration";
  static final String AMPLITUDES = "amplitudes";
  static final String CONTROLS = "controls";
  static final String TIME_UNIT = "time_unit";
  static final String AMPLITUDE_UNIT = "amplitude_unit";

  /** A fixed date makes equal pulses give equal files. */
  private static final LocalDateTime DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

  @Override
  public List<String> endings() {
    return List.of("npz", "npy");
  }

  @Override
  public boolean isText() {
    return false;
  }

  @Override
  public Evidence recognise(ImportSource source) {
    byte[] bytes = source.bytes();
    boolean zip = bytes.length > 2 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3;
    return Evidence.SIGNATURE.when(zip || NpyArray.startsOne(bytes));
  }

  @Override
  public boolean hasFilePerChannel() {
    return true;
  }

  @Override
  public Map<Integer, Steps> read(
      List<ImportSource> sources, Problem problem, ImportPrompts prompts) {
    if (sources.stream().allMatch(source -> NpyArray.startsOne(source.bytes()))) {
      return BareTable.read(
          sources.stream().map(NpzCodec::table).toList(), Rows.SLICES, problem, prompts);
    }
    if (sources.size() > 1) {
      throw new InputException(
          "A .npz holds the whole pulse. Of several files, each must be a .npy array.");
    }
    Columns columns = new NpzArchive(sources.get(0)).columns(problem, prompts);
    return Columns.waveforms(List.of(columns), problem, prompts);
  }

  private static BareTable table(ImportSource source) {
    String place = source.name() + ": The array";
    List<double[]> columns = NpyArray.read(source.bytes(), place).columns(place);
    return new BareTable(source, List.of(), columns.size(), columns::get);
  }

  @Override
  public Set<Feature> features() {
    return Set.of(
        Feature.SITE_PHASES, Feature.STATE_PHASES, Feature.IDLE_VALUES, Feature.SETTLING_TIME);
  }

  @Override
  public void write(Export export) {
    Pulse pulse = export.pulse();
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
    arrays.put(CONTROLS, NpyArray.write(ControlList.names(export.problem()), controls));
    arrays.put(TIME_UNIT, NpyArray.write(List.of(Unit.NS.symbol())));
    arrays.put(AMPLITUDE_UNIT, NpyArray.write(List.of(Unit.RAD_PER_NS.symbol())));
    export.note(
        "The arrays are time and duration (ns), amplitudes (rad/ns, a row per slice) and"
            + " controls.");
    export.notePlainControls();
    addSignals(export, arrays);
    export
        .freePhases()
        .ifPresent(
            free -> {
              double[] phases = export.phases().stream().mapToDouble(Double::doubleValue).toArray();
              arrays.put("free_phases", NpyArray.write(List.of(Keywords.of(free.kind()))));
              arrays.put("phases", NpyArray.write(phases, phases.length));
              export.note(
                  "The array phases holds the free phases in rad, and free_phases their kind.");
            });
    export.addFile(zip(arrays));
  }

  private static void addSignals(Export export, Map<String, byte[]> arrays) {
    List<Control> controls = export.problem().controls();
    if (controls.stream().anyMatch(Control::isPlain)) {
      arrays.put(
          "units",
          NpyArray.write(
              controls.stream()
                  .map(control -> control.plainUnit().orElse(Unit.RAD_PER_NS.symbol()))
                  .toList(),
              controls.size()));
      export.note("The array units holds each control's unit or label.");
    }
    if (controls.stream().anyMatch(control -> control.idle() != 0)) {
      arrays.put(
          "idle",
          NpyArray.write(controls.stream().mapToDouble(Control::idle).toArray(), controls.size()));
      export.note("The array idle holds each control's value before and after the pulse.");
    }
    if (export.problem().settle() > 0) {
      arrays.put("settle", NpyArray.write(new double[] {export.problem().settle()}));
      export.note("The array settle holds the time to wait after the pulse, in ns.");
    }
  }

  private static byte[] zip(Map<String, byte[]> arrays) {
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
}
