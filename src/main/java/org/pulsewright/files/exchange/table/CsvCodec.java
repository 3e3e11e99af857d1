package org.pulsewright.files.exchange.table;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pulsewright.files.exchange.codec.Export;
import org.pulsewright.files.exchange.codec.ImportPrompts;
import org.pulsewright.files.exchange.codec.ImportSource;
import org.pulsewright.files.exchange.codec.PulseReader;
import org.pulsewright.files.exchange.codec.PulseWriter;
import org.pulsewright.files.exchange.waveform.Steps;
import org.pulsewright.files.io.TextTable;
import org.pulsewright.files.run.PulseFile;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.TimeGrid;
import org.pulsewright.model.Unit;
import org.pulsewright.text.InputException;

/** Our own pulse file, which may have been made for other slices than the problem's. */
public final class CsvCodec implements PulseReader, PulseWriter {
  private static final Pattern TIME_WITH_UNIT =
      Pattern.compile("\\b(t|time)\\s*+[(\\[]\\s*+\\p{L}?s(ec)?\\s*+[)\\]]");
  private static final Pattern TIME_CELL =
      Pattern.compile("(?m)^(?!#)(.*[,;\\t])?[\" ]*+(t|time)\\b");
  private static final Pattern TIME_HEADER =
      Pattern.compile("(?:t|time)\\s*[(\\[](.*)[)\\]]", Pattern.CASE_INSENSITIVE);

  @Override
  public List<String> endings() {
    return List.of("csv", "tsv");
  }

  @Override
  public Evidence recognise(ImportSource source) {
    return source.headHas(TIME_WITH_UNIT)
        ? Evidence.NAMES
        : Evidence.LAYOUT.when(source.headHas(TIME_CELL));
  }

  @Override
  public Map<Integer, Steps> read(
      List<ImportSource> sources, Problem problem, ImportPrompts prompts) {
    ImportSource source = sources.get(0);
    Pulse pulse;
    try {
      pulse = PulseFile.parse(source.text(), source.name(), problem);
    } catch (InputException misfit) {
      TimeGrid own = ownGrid(source.table()).orElseThrow(() -> misfit);
      pulse = PulseFile.parse(source.text(), source.name(), problem.withGrid(own));
    }
    Map<Integer, Steps> waveforms = new TreeMap<>();
    for (int control = 0; control < pulse.controls(); control++) {
      waveforms.put(control, Steps.even(pulse.grid().duration(), pulse.waveform(control)));
    }
    return waveforms;
  }

  @Override
  public void write(Export export) {
    export.addFile(PulseFile.text(export.problem(), export.pulse()));
  }

  @Override
  public boolean accompaniesProblem() {
    return true;
  }

  private static Optional<TimeGrid> ownGrid(TextTable table) {
    int rows = table.rows();
    for (int column = 0; column < table.header().size() && rows > 1; column++) {
      Matcher header = TIME_HEADER.matcher(table.header().get(column).strip());
      if (header.matches()) {
        double last =
            Unit.parse(header.group(1), Unit.Kind.TIME).toInternal(table.column(column)[rows - 1]);
        return last > 0
            ? Optional.of(new TimeGrid(last * rows / (rows - 1), rows))
            : Optional.empty();
      }
    }
    return Optional.empty();
  }
}
