package org.pulsewright.ui.workspace;

import org.pulsewright.analysis.map.FidelityMap;
import org.pulsewright.analysis.map.MapRegion;
import org.pulsewright.analysis.map.Mapping;
import org.pulsewright.analysis.sampling.ErrorDistribution;
import org.pulsewright.analysis.sampling.Sampling;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;

/**
 * The expensive analyses that several panels want of one pulse, each computed once. For any thread.
 */
public final class Analyses {
  private record Key(Problem problem, Pulse pulse, Object request) {}

  private final Memo<Key, FidelityMap> maps = new Memo<>();
  private final Memo<Key, ErrorDistribution> distributions = new Memo<>();

  Analyses() {}

  /** As {@link Mapping#exact}. */
  public FidelityMap map(
      Problem problem, Pulse pulse, MapRegion region, ExecutionContext execution) {
    return maps.get(
        new Key(problem, pulse, region),
        execution,
        () -> Mapping.exact(problem, pulse, region, execution));
  }

  /** As {@link Sampling#run}. */
  public ErrorDistribution sample(
      Problem problem, Pulse pulse, Sampling.Draw draw, ExecutionContext execution) {
    return distributions.get(
        new Key(problem, pulse, draw),
        execution,
        () -> Sampling.run(problem, pulse, draw, execution));
  }
}
