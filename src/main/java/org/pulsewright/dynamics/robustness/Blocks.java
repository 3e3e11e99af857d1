package org.pulsewright.dynamics.robustness;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pulsewright.dynamics.generator.ErrorTreatment;
import org.pulsewright.dynamics.generator.GeneratorTerm;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Uncertainty;
import org.pulsewright.numerics.tensor.BlockPairs;

/**
 * The copies of the state that are propagated side by side, and the pairs of them that each error's
 * operator joins. Among Taylor terms it leads from ρ_p to the term with one more power, with the
 * weight σ. Among samples it leads from each block to itself, with the weight ε; many samples take
 * several rounds.
 */
public sealed interface Blocks {

  /**
   * Samples are cut into equal rounds of at most so many, or of one where they share no
   * coefficients.
   */
  static Blocks of(Problem problem, RobustnessModel robustness, int most) {
    if (robustness instanceof RobustnessModel.Samples samples) {
      int points = samples.points().size();

      int rounds =
          samples.treatment(problem) == ErrorTreatment.PER_SAMPLE
              ? points
              : (points + most - 1) / most;
      return new Sampled(
          samples.points(),
          (points + rounds - 1) / rounds,
          problem.uncertainties().size(),
          samples.cells(problem));
    }
    return new Taylor(
        problem.uncertainties(), ((RobustnessModel.Expansion) robustness).weights().terms());
  }

  /** The Taylor terms up to an order. */
  static Blocks upTo(Problem problem, int order) {
    return new Taylor(
        problem.uncertainties(), new TaylorIndices(problem.uncertainties().size(), order));
  }

  int count();

  int rounds();

  /** How many of the first blocks begin as the initial state. The others begin at zero. */
  int seeded();

  BlockPairs pairs(int error);

  /** The terms that act: all but those of errors that join no blocks. */
  default List<GeneratorTerm> acting(List<GeneratorTerm> terms) {
    return terms.stream()
        .filter(term -> term.error() == GeneratorTerm.NONE || pairs(term.error()).count() > 0)
        .toList();
  }

  /** The number of equal times in which an error's weights are constant. */
  int cells(int error);

  /** The weight of each of the error's pairs. */
  double[] weights(int error, int round, int cell);

  /** The augmented system. It leaves the noises out. */
  record Taylor(List<Uncertainty> uncertainties, TaylorIndices indices) implements Blocks {
    @Override
    public int count() {
      return indices.count();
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
    public BlockPairs pairs(int error) {
      int[] from = IntStream.range(0, error < uncertainties.size() ? belowTopOrder() : 0).toArray();
      return new BlockPairs(
          from, Arrays.stream(from).map(term -> indices.raised(term, error)).toArray());
    }

    @Override
    public int cells(int error) {
      return 1;
    }

    @Override
    public double[] weights(int error, int round, int cell) {
      double[] weights = new double[belowTopOrder()];
      Arrays.fill(weights, uncertainties.get(error).sigma());
      return weights;
    }

    private int belowTopOrder() {
      return indices.order() == 0
          ? 0
          : (int) Math.round(TaylorIndices.count(uncertainties.size(), indices.order() - 1));
    }
  }

  /** Block b of a round is point round · count + b. Blocks past the last point are at zero. */
  record Sampled(List<double[]> points, int count, int uncertainties, int traceCells)
      implements Blocks {
    @Override
    public int rounds() {
      return (points.size() + count - 1) / count;
    }

    @Override
    public int seeded() {
      return count;
    }

    @Override
    public BlockPairs pairs(int error) {
      boolean acts =
          error < uncertainties
              ? points.stream().anyMatch(point -> point[error] != 0)
              : traceCells > 0;
      return BlockPairs.inPlace(acts ? count : 0);
    }

    @Override
    public int cells(int error) {
      return error < uncertainties ? 1 : traceCells;
    }

    @Override
    public double[] weights(int error, int round, int cell) {
      int index =
          error < uncertainties
              ? error
              : uncertainties + (error - uncertainties) * traceCells + cell;
      double[] weights = new double[count];
      for (int block = 0; block < filled(round); block++) {
        weights[block] = points.get(round * count + block)[index];
      }
      return weights;
    }

    /** How many of the first blocks have a point in a round. */
    public int filled(int round) {
      return Math.min(count, points.size() - round * count);
    }
  }
}
