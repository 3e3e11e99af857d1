package org.pulsewright.files.exchange.codec;

import java.util.List;
import java.util.Map;
import org.pulsewright.files.exchange.waveform.Steps;
import org.pulsewright.model.Problem;

/** Reads a pulse format. */
public interface PulseReader extends PulseCodec {
  /** What speaks for a file being in this format, from the weakest to the strongest. */
  enum Evidence {
    NONE,
    /** A layout that other formats may have too. */
    LAYOUT,
    /** The names of its columns, or the ending of the file's name. */
    NAMES,
    /** A mark that no other format has. */
    SIGNATURE;

    public Evidence when(boolean found) {
      return found ? this : NONE;
    }
  }

  Evidence recognise(ImportSource source);

  /** Whether a file may hold one channel or control. Otherwise one file holds the whole pulse. */
  default boolean hasFilePerChannel() {
    return false;
  }

  /**
   * The amplitudes in rad/ns over time in ns, by index of the control. What the files do not hold
   * is asked of the prompts, and whatever is assumed or left out is noted there.
   *
   * @param sources just one, unless the format has a file per channel
   */
  Map<Integer, Steps> read(List<ImportSource> sources, Problem problem, ImportPrompts prompts);
}
