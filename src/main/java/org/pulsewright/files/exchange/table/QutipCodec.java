package org.pulsewright.files.exchange.table;

import java.util.List;
import org.pulsewright.files.exchange.codec.ControlList;
import org.pulsewright.files.exchange.codec.Export;
import org.pulsewright.files.exchange.codec.ImportSource;
import org.pulsewright.files.exchange.codec.PulseWriter;
import org.pulsewright.model.Control;
import org.pulsewright.model.Pulse;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;

/** The table of QuTiP's {@code save_amps}: tabs, no header, and a row per slice. */
public final class QutipCodec extends TableCodec implements PulseWriter {
  @Override
  public List<String> endings() {
    return List.of("txt");
  }

  @Override
  public Evidence recognise(ImportSource source) {
    return Evidence.LAYOUT.when(source.head().isEmpty() && source.firstLine().contains("\t"));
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
        "The file holds no units or names. Its columns are the time in ns, then %s%s."
            .formatted(
                Spelling.listed(ControlList.names(export.problem())),
                export.problem().controls().stream().allMatch(Control::isPlain)
                    ? ""
                    : " in rad/ns"));
    export.notePlainControls();
  }
}
