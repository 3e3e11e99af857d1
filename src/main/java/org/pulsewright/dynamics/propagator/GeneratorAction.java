package org.pulsewright.dynamics.propagator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pulsewright.dynamics.generator.Coefficients;
import org.pulsewright.dynamics.generator.Generator;
import org.pulsewright.dynamics.generator.GeneratorTerm;
import org.pulsewright.dynamics.generator.NormBound;
import org.pulsewright.dynamics.robustness.Blocks;
import org.pulsewright.numerics.linalg.Doubles;
import org.pulsewright.numerics.tensor.BlockPairs;

/** Applies the sum A of some terms, in one pass per cluster, and bounds its norm. */
final class GeneratorAction {
  /** Terms share a pass while its matrix has at most this many rows. */
  private static final int MOST_ROWS = 64;

  private static final int MOST_STRIDED_ROWS = 256;

  /** A pass runs best with several vectors under each row, so small tensors share less. */
  private static final int DOUBLES_PER_ROW = 32;

  private static final int ALWAYS_ALLOWED_ROWS = 16;

  private final PropagationContext context;
  private final TermAction[] actions;
  private final NormBound nominal;
  private final NormBound byCouplings;
  private final ErrorTerms[] errors;

  GeneratorAction(List<GeneratorTerm> terms, PropagationContext context) {
    this.context = context;
    Map<Integer, List<GeneratorTerm>> byError =
        new TreeMap<>(terms.stream().collect(Collectors.groupingBy(GeneratorTerm::error)));
    List<GeneratorTerm> errorFree =
        Objects.requireNonNullElse(byError.remove(GeneratorTerm.NONE), List.of());
    nominal = new NormBound(errorFree, context.generator().space());
    byCouplings =
        NormBound.byCouplings(errorFree, context.generator().space(), context.generator().sites());
    errors = byError.values().stream().map(ErrorTerms::new).toArray(ErrorTerms[]::new);
    List<TermAction> all = actions(errorFree, GeneratorTerm.NONE);
    Stream.of(errors).forEach(error -> all.addAll(error.own));
    actions = all.toArray(TermAction[]::new);
  }

  private List<TermAction> actions(List<GeneratorTerm> terms, int error) {
    Generator generator = context.generator();
    BlockPairs pairs = context.pairs(error);
    List<TermAction> passes = new ArrayList<>();
    List<GeneratorTerm> sparse = new ArrayList<>();
    for (GeneratorTerm term : terms) {
      if (generator.space().tabulates(term)) {
        sparse.add(term);
      } else {
        passes.add(new DenseAction(term, context, pairs));
      }
    }
    int doubles = context.layout().size() / context.layout().blocks() * pairs.count();
    int rows = Math.max(ALWAYS_ALLOWED_ROWS, Math.min(MOST_ROWS, doubles / DOUBLES_PER_ROW));
    // The last sites lie too close for adjacent runs, so they share one pass in strided runs.
    Predicate<List<Integer>> fits =
        union ->
            generator.size(union) <= rows
                || (generator.size(union) <= MOST_STRIDED_ROWS
                    && context.layout().allowsStridedRuns(generator.space().axes(union)));
    for (TermCluster cluster : TermCluster.fromLastSite(sparse, fits)) {
      passes.add(new SparseAction(cluster, context, pairs));
    }
    return passes;
  }

  void beginRound(int round) {
    for (ErrorTerms error : errors) {
      error.beginRound(round);
    }
  }

  /** Bounds the antisymmetric part of A. */
  double rotation(Coefficients coefficients, int step) {
    double sampled = context.blocks() instanceof Blocks.Sampled ? errorNorm(coefficients, step) : 0;
    return Math.min(nominal.rotation(coefficients, step), byCouplings.rotation(coefficients, step))
        + sampled;
  }

  /** Bounds the rest: decoherence, and the one-way coupling between Taylor terms. */
  double decay(Coefficients coefficients, int step) {
    return nominal.decay()
        + (context.blocks() instanceof Blocks.Taylor ? errorNorm(coefficients, step) : 0);
  }

  /**
   * Bounds the sum of the errors in any one sample of the round. It is tighter than {@link
   * #rotation}, and slower.
   */
  double largestSampledError(Coefficients limits) {
    double[] sums = new double[context.blocks().count()];
    for (ErrorTerms error : errors) {
      Doubles.addScaled(sums, error.bound.rotation(limits, 0), error.largestWeights);
    }
    return Arrays.stream(sums).max().orElse(0);
  }

  private double errorNorm(Coefficients coefficients, int step) {
    double sum = 0;
    for (ErrorTerms error : errors) {
      sum += error.largestWeight * error.bound.rotation(coefficients, step);
    }
    return sum;
  }

  /** Takes the coefficients and the noise of a step. */
  void choose(Coefficients coefficients, int step) {
    for (TermAction action : actions) {
      action.choose(coefficients, step);
    }
    for (ErrorTerms error : errors) {
      if (error.weights.length > 1) {
        error.weigh(step / error.stepsPerCell);
      }
    }
  }

  /** out += scale · A · in, or with Aᵀ. */
  void add(double scale, double[] in, double[] out, boolean transposed) {
    for (TermAction action : actions) {
      action.add(scale, in, out, transposed);
    }
  }

  void correlate(double scale, double[] left, double[] right) {
    for (TermAction action : actions) {
      action.correlate(scale, left, right);
    }
  }

  void drain(Coefficients coefficients, int step, double[] gradient) {
    for (TermAction action : actions) {
      action.drain(coefficients, step, gradient);
    }
  }

  double multiplyAdds() {
    return Arrays.stream(actions).mapToDouble(TermAction::multiplyAdds).sum();
  }

  /** The terms of one error, with its weights in each cell of the present round. */
  private final class ErrorTerms {
    private final int error;
    private final List<TermAction> own;
    private final NormBound bound;
    private final double[][] weights;
    private final int stepsPerCell;
    private final double[] largestWeights = new double[context.blocks().count()];
    private double largestWeight;

    ErrorTerms(List<GeneratorTerm> terms) {
      error = terms.get(0).error();
      own = actions(terms, error);
      bound = new NormBound(terms, context.generator().space());
      weights = new double[context.blocks().cells(error)][];
      stepsPerCell = context.generator().grid().stepsPerCell(weights.length);
    }

    void beginRound(int round) {
      Arrays.fill(largestWeights, 0);
      for (int cell = 0; cell < weights.length; cell++) {
        weights[cell] = context.blocks().weights(error, round, cell);
        for (int i = 0; i < weights[cell].length; i++) {
          largestWeights[i] = Math.max(largestWeights[i], Math.abs(weights[cell][i]));
        }
      }
      largestWeight = Arrays.stream(largestWeights).max().orElse(0);
      weigh(0);
    }

    void weigh(int cell) {
      for (TermAction action : own) {
        action.weigh(weights[cell]);
      }
    }
  }
}
