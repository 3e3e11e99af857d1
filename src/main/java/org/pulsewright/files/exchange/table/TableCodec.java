package org.pulsewright.files.exchange.table;

import java.util.List;
import java.util.Map;
import org.pulsewright.files.exchange.codec.ImportPrompts;
import org.pulsewright.files.exchange.codec.ImportSource;
import org.pulsewright.files.exchange.codec.PulseReader;
import org.pulsewright.files.exchange.codec.Rows;
import org.pulsewright.files.exchange.waveform.Steps;
import org.pulsewright.model.Problem;

/** Any table of numbers with a row per slice. Nothing in a file tells it, so the user does. */
public class TableCodec implements PulseReader {
  private final Rows rows;

  public TableCodec() {
    this(Rows.SLICES);
  }

  /** For a tool's own table, with its usual reading of the rows. */
  TableCodec(Rows rows) {
    this.rows = rows;
  }

  @Override
  public List<String> endings() {
    return List.of("dat");
  }

  @Override
  public Evidence recognise(ImportSource source) {
    return Evidence.NONE;
  }

  @Override
  public final boolean hasFilePerChannel() {
    return true;
  }

  @Override
  public final Map<Integer, Steps> read(
      List<ImportSource> sources, Problem problem, ImportPrompts prompts) {
    return BareTable.read(sources.stream().map(BareTable::of).toList(), rows, problem, prompts);
  }
}
