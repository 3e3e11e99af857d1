package org.pulsewright.dynamics.robustness;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pulsewright.dynamics.objective.Objective;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Uncertainty;
import org.pulsewright.numerics.tensor.BlockPairs;

/**
 * The blocks that are propagated side by side, and the routes by which each uncertainty's operator
 * joins them. Among Taylor terms it leads from ρ_p to the term with one more power, at weight σ.
 * Among samples it leads from each block to itself, at weight ε; many samples take several rounds.
 */
public sealed interface Blocks {
  /** Samples are stacked up to about this many doubles, which stay in the fastest cache. */
  int STACK_DOUBLES = 1024;

  static Blocks of(Problem problem, RobustnessModel errors, double doublesPerBlock) {
    if (errors instanceof RobustnessModel.Expansion expansion) {
      return new Taylor(problem.uncertainties(), expansion.score().terms());
    }
    List<double[]> points = ((RobustnessModel.Samples) errors).points();
    int most = (int) Math.max(1, STACK_DOUBLES / doublesPerBlock);
    int rounds = (points.size() + most - 1) / most;
    return new Sampled(points, (points.size() + rounds - 1) / rounds);
  }

  int count();

  int rounds();

  /** How many of the first blocks begin as the initial state. The others begin at zero. */
  int seeded();

  /** How many of the first blocks count in a round. */
  int filled(int round);

  /** The entry of {@link Objective#each} that a block belongs to. */
  int value(int round, int block);

  BlockPairs routes(int uncertainty);

  /** The weight of each of those routes. */
  double[] weights(int uncertainty, int round);

  record Taylor(List<Uncertainty> uncertainties, TaylorIndices terms) implements Blocks {
    @Override
    public int count() {
      return terms.count();
    }

    @Override
    public int rounds() {
      return 1;
    }

    @Override
    public int seeded() {
      return 1;
    }

    @Override
    public int filled(int round) {
      return count();
    }

    @Override
    public int value(int round, int block) {
      return 0;
    }

    @Override
    public BlockPairs routes(int uncertainty) {
      int[] from = IntStream.range(0, belowTopOrder()).toArray();
      return new BlockPairs(
          from, Arrays.stream(from).map(t -> terms.raised(t, uncertainty)).toArray());
    }

    @Override
    public double[] weights(int uncertainty, int round) {
      double[] weights = new double[belowTopOrder()];
      Arrays.fill(weights, uncertainties.get(uncertainty).sigma());
      return weights;
    }

    private int belowTopOrder() {
      return terms.order() == 0
          ? 0
          : (int) Math.round(TaylorIndices.count(uncertainties.size(), terms.order() - 1));
    }
  }

  /** Block b of a round is point round · count + b. Blocks past the last point are at zero. */
  record Sampled(List<double[]> points, int count) implements Blocks {
    @Override
    public int rounds() {
      return (points.size() + count - 1) / count;
    }

    @Override
    public int seeded() {
      return count;
    }

    @Override
    public BlockPairs routes(int uncertainty) {
      boolean moves = points.stream().anyMatch(point -> point[uncertainty] != 0);
      return BlockPairs.inPlace(moves ? count : 0);
    }

    @Override
    public double[] weights(int uncertainty, int round) {
      double[] weights = new double[count];
      for (int block = 0; block < filled(round); block++) {
        weights[block] = points.get(value(round, block))[uncertainty];
      }
      return weights;
    }

    @Override
    public int filled(int round) {
      return Math.min(count, points.size() - round * count);
    }

    @Override
    public int value(int round, int block) {
      return round * count + block;
    }
  }
}
