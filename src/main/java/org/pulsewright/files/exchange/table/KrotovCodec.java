package org.pulsewright.files.exchange.table;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.pulsewright.files.exchange.codec.ImportPrompts;
import org.pulsewright.files.exchange.codec.ImportSource;
import org.pulsewright.files.exchange.codec.PulseReader;
import org.pulsewright.files.exchange.codec.Rows;
import org.pulsewright.files.exchange.waveform.Steps;
import org.pulsewright.model.Problem;

/** A table of Krotov or {@code numpy.savetxt}: a # header, and points that include both ends. */
public final class KrotovCodec implements PulseReader {
  private static final Pattern HEADER = Pattern.compile("(?m)^#(.*\\s)?(t|times?|tlist)\\s.*\\z");

  @Override
  public List<String> endings() {
    return List.of("dat");
  }

  @Override
  public Evidence recognise(ImportSource source) {
    return Evidence.LAYOUT.when(source.headHas(HEADER));
  }

  @Override
  public Map<Integer, Steps> read(
      List<ImportSource> sources, Problem problem, ImportPrompts prompts) {
    return BareTables.read(sources.get(0), Rows.POINTS, problem, prompts);
  }
}
