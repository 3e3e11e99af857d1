package org.pulsewright.dynamics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.pulsewright.numerics.Routes;

/** The generator A of some parts, as a sum of passes, with bounds on its norm. */
final class Sum {
  /** Parts share a pass while its matrix has at most this many rows. */
  private static final int MOST_ROWS = 64;

  /** A pass runs best with several vectors under each row, so small tensors share less. */
  private static final int DOUBLES_PER_ROW = 32;

  private static final int ALWAYS_ALLOWED_ROWS = 16;

  private final Blocks blocks;
  private final Summand[] summands;
  private final int[] summandErrors;
  private final NormBound nominal;
  private final NormBound[] errorBounds;
  private final double[] largestWeights;

  Sum(List<Part> parts, Frame frame) {
    blocks = frame.blocks();
    Generator generator = frame.generator();
    int uncertainties = generator.problem().uncertainties().size();
    List<Summand> all = new ArrayList<>();
    List<Integer> errors = new ArrayList<>();
    List<NormBound> bounds = new ArrayList<>();
    for (int j = Part.NONE; j < uncertainties; j++) {
      int error = j;
      List<Part> own = parts.stream().filter(part -> part.error() == error).toList();
      bounds.add(new NormBound(own, generator.space()));
      if (!own.isEmpty()) {
        all.addAll(summands(own, frame, frame.routes(error)));
        errors.addAll(Collections.nCopies(all.size() - errors.size(), error));
      }
    }
    summands = all.toArray(Summand[]::new);
    summandErrors = errors.stream().mapToInt(Integer::intValue).toArray();
    nominal = bounds.remove(0);
    errorBounds = bounds.toArray(NormBound[]::new);
    largestWeights = new double[uncertainties];
  }

  private static List<Summand> summands(List<Part> parts, Frame frame, Routes routes) {
    Generator generator = frame.generator();
    List<Summand> summands = new ArrayList<>();
    List<Part> local = new ArrayList<>();
    for (Part part : parts) {
      if (generator.tabulates(part.sites())) {
        local.add(part);
      } else {
        summands.add(new DenseSummand(part, frame, routes));
      }
    }
    int doubles = frame.layout().size() / frame.layout().blocks() * routes.count();
    int rows = Math.max(ALWAYS_ALLOWED_ROWS, Math.min(MOST_ROWS, doubles / DOUBLES_PER_ROW));
    for (Cluster cluster : Cluster.of(local, (small, union) -> generator.size(union) <= rows)) {
      summands.add(new SparseSummand(cluster, frame, routes));
    }
    return summands;
  }

  void beginRound(int round) {
    for (int i = 0; i < summands.length; i++) {
      int error = summandErrors[i];
      if (error != Part.NONE) {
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
  double rotation(Drive drive, int slice) {
    double sampled = blocks instanceof Blocks.Sampled ? errors(drive, slice) : 0;
    return nominal.rotation(drive, slice) + sampled;
  }

  /** Bounds the rest: decoherence, and the one-way routes between Taylor terms. */
  double decay(Drive drive, int slice) {
    return nominal.decay() + (blocks instanceof Blocks.Taylor ? errors(drive, slice) : 0);
  }

  private double errors(Drive drive, int slice) {
    double sum = 0;
    for (int j = 0; j < errorBounds.length; j++) {
      sum += largestWeights[j] * errorBounds[j].rotation(drive, slice);
    }
    return sum;
  }

  void choose(Drive drive, int slice) {
    for (Summand summand : summands) {
      summand.choose(drive, slice);
    }
  }

  /** out += scale · A · in, or with Aᵀ. */
  void add(double scale, double[] in, double[] out, boolean transposed) {
    for (Summand summand : summands) {
      summand.add(scale, in, out, transposed);
    }
  }

  void correlate(double scale, double[] left, double[] right) {
    for (Summand summand : summands) {
      summand.correlate(scale, left, right);
    }
  }

  void drain(Drive drive, int slice, double[] gradient) {
    for (Summand summand : summands) {
      summand.drain(drive, slice, gradient);
    }
  }

  double work() {
    return Arrays.stream(summands).mapToDouble(Summand::work).sum();
  }
}
