package org.pulsewright.dynamics.propagator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.pulsewright.dynamics.generator.Coefficients;
import org.pulsewright.dynamics.generator.Generator;
import org.pulsewright.dynamics.generator.GeneratorTerm;
import org.pulsewright.dynamics.generator.NormBound;
import org.pulsewright.dynamics.robustness.Blocks;
import org.pulsewright.numerics.tensor.BlockPairs;

/** The generator A of some parts, as a sum of passes, with bounds on its norm. */
final class GeneratorAction {
  /** Parts share a pass while its matrix has at most this many rows. */
  private static final int MOST_ROWS = 64;

  /** A pass runs best with several vectors under each row, so small tensors share less. */
  private static final int DOUBLES_PER_ROW = 32;

  private static final int ALWAYS_ALLOWED_ROWS = 16;

  private final Blocks blocks;
  private final TermAction[] summands;
  private final int[] summandErrors;
  private final NormBound nominal;
  private final NormBound[] errorBounds;
  private final double[] largestWeights;

  GeneratorAction(List<GeneratorTerm> parts, PropagationContext context) {
    blocks = context.blocks();
    Generator generator = context.generator();
    int uncertainties = generator.problem().uncertainties().size();
    List<TermAction> all = new ArrayList<>();
    List<Integer> errors = new ArrayList<>();
    List<NormBound> bounds = new ArrayList<>();
    for (int j = GeneratorTerm.NONE; j < uncertainties; j++) {
      int error = j;
      List<GeneratorTerm> own = parts.stream().filter(part -> part.error() == error).toList();
      bounds.add(new NormBound(own, generator.space()));
      if (!own.isEmpty()) {
        all.addAll(summands(own, context, context.routes(error)));
        errors.addAll(Collections.nCopies(all.size() - errors.size(), error));
      }
    }
    summands = all.toArray(TermAction[]::new);
    summandErrors = errors.stream().mapToInt(Integer::intValue).toArray();
    nominal = bounds.remove(0);
    errorBounds = bounds.toArray(NormBound[]::new);
    largestWeights = new double[uncertainties];
  }

  private static List<TermAction> summands(
      List<GeneratorTerm> parts, PropagationContext context, BlockPairs routes) {
    Generator generator = context.generator();
    List<TermAction> summands = new ArrayList<>();
    List<GeneratorTerm> local = new ArrayList<>();
    for (GeneratorTerm part : parts) {
      if (generator.tabulates(part.sites())) {
        local.add(part);
      } else {
        summands.add(new DenseAction(part, context, routes));
      }
    }
    int doubles = context.layout().size() / context.layout().blocks() * routes.count();
    int rows = Math.max(ALWAYS_ALLOWED_ROWS, Math.min(MOST_ROWS, doubles / DOUBLES_PER_ROW));
    for (TermCluster cluster :
        TermCluster.of(local, (small, union) -> generator.size(union) <= rows)) {
      summands.add(new SparseAction(cluster, context, routes));
    }
    return summands;
  }

  void beginRound(int round) {
    for (int i = 0; i < summands.length; i++) {
      int error = summandErrors[i];
      if (error != GeneratorTerm.NONE) {
        double[] weights = blocks.weights(error, round);
        summands[i].weigh(weights);
        largestWeights[error] = 0;
        for (double weight : weights) {
          largestWeights[error] = Math.max(largestWeights[error], Math.abs(weight));
        }
      }
    }
  }

  /** Bounds the antisymmetric part of A. */
  double rotation(Coefficients coefficients, int slice) {
    double sampled = blocks instanceof Blocks.Sampled ? errors(coefficients, slice) : 0;
    return nominal.rotation(coefficients, slice) + sampled;
  }

  /** Bounds the rest: decoherence, and the one-way routes between Taylor terms. */
  double decay(Coefficients coefficients, int slice) {
    return nominal.decay() + (blocks instanceof Blocks.Taylor ? errors(coefficients, slice) : 0);
  }

  private double errors(Coefficients coefficients, int slice) {
    double sum = 0;
    for (int j = 0; j < errorBounds.length; j++) {
      sum += largestWeights[j] * errorBounds[j].rotation(coefficients, slice);
    }
    return sum;
  }

  void choose(Coefficients coefficients, int slice) {
    for (TermAction summand : summands) {
      summand.choose(coefficients, slice);
    }
  }

  /** out += scale · A · in, or with Aᵀ. */
  void add(double scale, double[] in, double[] out, boolean transposed) {
    for (TermAction summand : summands) {
      summand.add(scale, in, out, transposed);
    }
  }

  void correlate(double scale, double[] left, double[] right) {
    for (TermAction summand : summands) {
      summand.correlate(scale, left, right);
    }
  }

  void drain(Coefficients coefficients, int slice, double[] gradient) {
    for (TermAction summand : summands) {
      summand.drain(coefficients, slice, gradient);
    }
  }

  double multiplyAdds() {
    return Arrays.stream(summands).mapToDouble(TermAction::multiplyAdds).sum();
  }
}
