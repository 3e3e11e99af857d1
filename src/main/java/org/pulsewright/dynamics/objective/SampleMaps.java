package org.pulsewright.dynamics.objective;

import java.lang.ref.SoftReference;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.pulsewright.dynamics.generator.CoefficientMap;

/**
 * The coefficient map of each sample. One with an error in a line holds filters of its own, so it
 * is kept for the next pulse, unless the collector needs the memory. Threads may share it.
 */
final class SampleMaps {
  private final CoefficientMap nominal;
  private final List<double[]> points;
  private final AtomicReferenceArray<SoftReference<CoefficientMap>> kept;

  SampleMaps(CoefficientMap nominal, List<double[]> points) {
    this.nominal = nominal;
    this.points = points;
    kept = new AtomicReferenceArray<>(points.size());
  }

  CoefficientMap get(int sample) {
    SoftReference<CoefficientMap> reference = kept.get(sample);
    CoefficientMap map = reference == null ? null : reference.get();
    if (map == null) {
      map = nominal.at(points.get(sample));
      kept.set(sample, new SoftReference<>(map));
    }
    return map;
  }
}
