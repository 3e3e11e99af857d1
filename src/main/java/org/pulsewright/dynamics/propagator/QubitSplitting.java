package org.pulsewright.dynamics.propagator;

import java.lang.ref.SoftReference;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.pulsewright.dynamics.generator.Generator;
import org.pulsewright.dynamics.generator.GeneratorTerm;
import org.pulsewright.dynamics.generator.StateSpace;
import org.pulsewright.dynamics.robustness.Blocks;
import org.pulsewright.model.Sites;
import org.pulsewright.numerics.tensor.Kernels;
import org.pulsewright.numerics.tensor.LanePattern;
import org.pulsewright.numerics.tensor.SparseMap;
import org.pulsewright.numerics.tensor.TensorLayout;

/**
 * The Trotter splitting of a unitary evolution in which only terms on single qubits change in time.
 * Each sample's errors are part of its own exponentials, and so need no passes of their own. The
 * qubits stand outermost, as in {@link TrotterSequence}. Threads may share it.
 */
public final class QubitSplitting {
  /** Up to this many rows, all constant terms are cheapest as one exponential. */
  private static final int MOST_WHOLE_ROWS = 64;

  private final Generator generator;
  private final Blocks blocks;
  private final int substeps;
  private final List<GeneratorTerm> terms;
  private final List<TermCluster> qubits;
  private final List<Coupling> couplings = new ArrayList<>();

  /** The couplings in the order of a sub-step, which is a palindrome. */
  private final int[] order;

  /**
   * Each is worked out at its first use. Thousands may be large, so the collector may drop them.
   */
  private final AtomicReferenceArray<SoftReference<Round>> rounds;

  /**
   * A cluster of constant terms.
   *
   * @param pattern the places of its exponential
   * @param byError its real matrix, for each error and for {@link GeneratorTerm#NONE}
   */
  record Coupling(
      List<Integer> sites, LanePattern pattern, Map<Integer, SparseMap> byError, double time) {}

  /**
   * What the samples of a round put in the lanes.
   *
   * @param errors the values of each error that acts, for one step or for all
   * @param whole for a whole step, and {@code last} for the last, which may be cut short
   */
  record Round(Map<Integer, double[]> errors, Exponentials whole, Exponentials last) {}

  /** The entries for each coupling. */
  record Exponentials(List<double[]> forward, List<double[]> inverse) {}

  /**
   * @param blocks the nominal state alone, or samples in rounds of at most one vector
   */
  public QubitSplitting(Generator generator, Blocks blocks, int substeps) {
    this.generator = generator;
    this.blocks = blocks;
    this.substeps = substeps;
    terms = blocks.acting(generator.terms());
    List<GeneratorTerm> driven = new ArrayList<>();
    List<GeneratorTerm> constant = new ArrayList<>();
    for (GeneratorTerm term : terms) {
      (changes(term, blocks) ? driven : constant).add(term);
    }
    qubits = TermCluster.of(driven, union -> false);
    constant.removeIf(term -> TermCluster.absorb(qubits, term));
    boolean whole = generator.size(generator.sites().all()) <= MOST_WHOLE_ROWS;
    List<List<TermCluster>> layers =
        TermCluster.layers(
            TermCluster.of(
                constant,
                union -> whole || generator.size(union) <= TrotterSequence.MOST_MERGED_ROWS));
    // The first layer has the widest clusters, so it stands in the middle and is paid once.
    ArrayDeque<Integer> palindrome = new ArrayDeque<>();
    for (int layer = 0; layer < layers.size(); layer++) {
      for (TermCluster cluster : layers.get(layer)) {
        palindrome.addLast(couplings.size());
        if (layer > 0) {
          palindrome.addFirst(couplings.size());
        }
        couplings.add(coupling(cluster, layer == 0 ? time() : time() / 2));
      }
    }
    order = palindrome.stream().mapToInt(Integer::intValue).toArray();
    rounds = new AtomicReferenceArray<>(blocks.rounds());
  }

  /** Whether it can hold the terms of a problem on kets, for these blocks. */
  public static boolean supports(Sites sites, List<GeneratorTerm> terms, Blocks blocks) {
    if (!Kernels.vectorised() || blocks.seeded() < blocks.count()) {
      return false;
    }
    for (GeneratorTerm term : blocks.acting(terms)) {
      double rows = StateSpace.KETS.size(sites, term.sites());
      boolean held =
          switch (term.kind()) {
            case HAMILTONIAN ->
                changes(term, blocks) ? rows == 4 : rows <= TrotterSequence.MOST_CONSTANT_ROWS;
            case LOSS -> false;
            case DISSIPATOR -> true;
          };
      if (!held) {
        return false;
      }
    }
    return true;
  }

  private static boolean changes(GeneratorTerm term, Blocks blocks) {
    return term.varies() || (term.error() != GeneratorTerm.NONE && blocks.cells(term.error()) > 1);
  }

  private Coupling coupling(TermCluster cluster, double time) {
    int[] axes = StateSpace.KETS.axes(cluster.sites());
    TensorLayout layout = StateSpace.KETS.layout(generator.sites(), 1, 1, 1);
    Map<Integer, SparseMap> byError = new TreeMap<>();
    for (GeneratorTerm term : cluster.terms()) {
      SparseMap map = generator.map(term).on(axes, layout);
      byError.merge(term.error(), map, (sum, more) -> SparseMap.sum(List.of(sum, more)));
    }
    SparseMap places = SparseMap.sum(List.copyOf(byError.values())).closure();
    return new Coupling(cluster.sites(), new LanePattern(places), byError, time);
  }

  Generator generator() {
    return generator;
  }

  int substeps() {
    return substeps;
  }

  /** The time of a sub-step. */
  double time() {
    return generator.grid().step() / substeps;
  }

  List<TermCluster> qubits() {
    return qubits;
  }

  List<Coupling> couplings() {
    return couplings;
  }

  int[] order() {
    return order;
  }

  /** The neighbouring lanes that hold kets of the same sample. */
  int lanesPerSample() {
    return Kernels.lanes() / blocks.count();
  }

  Round round(int index) {
    SoftReference<Round> kept = rounds.get(index);
    Round round = kept == null ? null : kept.get();
    if (round == null) {
      Map<Integer, double[]> errors = errors(index);
      Exponentials whole = exponentials(errors, 1);
      double share = generator.grid().lastShare();
      round = new Round(errors, whole, share == 1 ? whole : exponentials(errors, share));
      rounds.set(index, new SoftReference<>(round));
    }
    return round;
  }

  private Map<Integer, double[]> errors(int round) {
    int lanes = Kernels.lanes();
    Map<Integer, double[]> errors = new HashMap<>();
    for (GeneratorTerm term : terms) {
      int error = term.error();
      if (error != GeneratorTerm.NONE && !errors.containsKey(error)) {
        int steps = blocks.cells(error) == 1 ? 1 : generator.grid().steps();
        int stepsPerCell = generator.grid().stepsPerCell(blocks.cells(error));
        double[] values = new double[steps * lanes];
        for (int step = 0; step < steps; step++) {
          double[] weights = blocks.weights(error, round, step / stepsPerCell);
          for (int lane = 0; lane < weights.length * lanesPerSample(); lane++) {
            values[step * lanes + lane] = weights[lane / lanesPerSample()];
          }
        }
        errors.put(error, values);
      }
    }
    return errors;
  }

  private Exponentials exponentials(Map<Integer, double[]> errors, double share) {
    Exponentials all = new Exponentials(new ArrayList<>(), new ArrayList<>());
    couplings.forEach(coupling -> exponentiate(coupling, errors, share, all));
    return all;
  }

  private void exponentiate(
      Coupling coupling, Map<Integer, double[]> errors, double share, Exponentials into) {
    double[] exponential = coupling.pattern.allocate();
    double[] inverse = coupling.pattern.allocate();
    boolean errorFree = coupling.byError.keySet().equals(Set.of(GeneratorTerm.NONE));
    double[][] matrix = new double[0][];
    for (int lane = 0; lane < blocks.count() * lanesPerSample(); lane++) {
      if (lane == 0 || (!errorFree && lane % lanesPerSample() == 0)) {
        List<SparseMap> parts = new ArrayList<>();
        for (Map.Entry<Integer, SparseMap> part : coupling.byError.entrySet()) {
          double[] error = errors.get(part.getKey());
          parts.add(error == null ? part.getValue() : part.getValue().times(error[lane]));
        }
        matrix = SparseMap.sum(parts).exponential(share * coupling.time);
      }
      coupling.pattern.write(matrix, false, exponential, lane);
      coupling.pattern.write(matrix, true, inverse, lane);
    }
    into.forward.add(exponential);
    into.inverse.add(inverse);
  }
}
