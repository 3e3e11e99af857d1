package org.pulsewright.files.exchange.codec;

import java.util.Set;
import org.pulsewright.model.Problem;

/** Writes a pulse format. */
public interface PulseWriter extends PulseCodec {
  /** What a pulse may need beside its amplitudes. The user is told of each that a format lacks. */
  enum Feature {
    MODULATION,
    CONSTANT_CONTROLS,
    LINES,
    IDLE_VALUES,
    SETTLING_TIME,
    /** A phase for each site, which is a change of its frame. */
    SITE_PHASES,
    /** A phase for each basis state. */
    STATE_PHASES
  }

  /** Adds the files, and notes on what whoever reads them must know. */
  void write(Export export);

  /** The problem as its files play it. */
  default Problem played(Problem problem) {
    return problem;
  }

  default Set<Feature> features() {
    return Set.of();
  }

  /** Whether its files are read with the problem beside them, so that they need hold no feature. */
  default boolean accompaniesProblem() {
    return false;
  }

  /** Whether it writes complex samples, to which the {@link SampleScale} applies. */
  default boolean hasSampleScale() {
    return false;
  }
}
