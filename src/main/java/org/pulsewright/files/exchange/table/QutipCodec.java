package org.pulsewright.files.exchange.table;

import java.util.List;
import java.util.Map;
import org.pulsewright.files.exchange.codec.ControlList;
import org.pulsewright.files.exchange.codec.Export;
import org.pulsewright.files.exchange.codec.ImportPrompts;
import org.pulsewright.files.exchange.codec.ImportSource;
import org.pulsewright.files.exchange.codec.PulseReader;
import org.pulsewright.files.exchange.codec.PulseWriter;
import org.pulsewright.files.exchange.codec.Rows;
import org.pulsewright.files.exchange.waveform.Steps;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;

/** The table of QuTiP's {@code save_amps}: tabs, no header, and a row per slice. */
public final class QutipCodec implements PulseReader, PulseWriter {
  @Override
  public List<String> endings() {
    return List.of("txt");
  }

  @Override
  public Evidence recognise(ImportSource source) {
    return Evidence.LAYOUT.when(source.head().isEmpty() && source.firstLine().contains("\t"));
  }

  @Override
  public Map<Integer, Steps> read(
      List<ImportSource> sources, Problem problem, ImportPrompts prompts) {
    return BareTables.read(sources.get(0), Rows.SLICES, problem, prompts);
  }

  @Override
  public void write(Export export) {
    Pulse pulse = export.pulse();
    StringBuilder text = new StringBuilder();
    for (int slice = 0; slice < pulse.grid().slices(); slice++) {
      text.append(Numbers.exact(pulse.grid().start(slice)));
      for (int control = 0; control < pulse.controls(); control++) {
        text.append('\t').append(Numbers.exact(pulse.at(control, slice)));
      }
      text.append('\n');
    }
    export.addFile(text.toString());
    export.note(
        "The file holds no units or names. Its columns are the time in ns, then %s in rad/ns."
            .formatted(Spelling.listed(ControlList.names(export.problem()))));
  }
}
