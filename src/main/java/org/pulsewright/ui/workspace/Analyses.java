package org.pulsewright.ui.workspace;

import org.pulsewright.analysis.ErrorDistribution;
import org.pulsewright.analysis.FidelityMap;
import org.pulsewright.analysis.MapRegion;
import org.pulsewright.analysis.Mapping;
import org.pulsewright.analysis.Sampling;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.numerics.Work;

/** The dear analyses that several panels want of one pulse, each computed once. For any thread. */
public final class Analyses {
  private record Key(Problem problem, Pulse pulse, Object request) {}

  private final Memo<Key, FidelityMap> maps = new Memo<>();
  private final Memo<Key, ErrorDistribution> distributions = new Memo<>();

  Analyses() {}

  /** As {@link Mapping#exact}. */
  public FidelityMap map(Problem problem, Pulse pulse, MapRegion region, Work work) {
    return maps.get(
        new Key(problem, pulse, region), work, () -> Mapping.exact(problem, pulse, region, work));
  }

  /** As {@link Sampling#run}. */
  public ErrorDistribution sample(Problem problem, Pulse pulse, Sampling.Draw draw, Work work) {
    return distributions.get(
        new Key(problem, pulse, draw), work, () -> Sampling.run(problem, pulse, draw, work));
  }
}
