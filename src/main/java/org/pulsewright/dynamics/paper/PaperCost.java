package org.pulsewright.dynamics.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.dynamics.cost.TrackedStates;
import org.pulsewright.dynamics.robustness.TaylorWeights;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Settings;
import org.pulsewright.model.Target;
import org.pulsewright.model.Uncertainty;
import org.pulsewright.numerics.optim.Differentiable;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Keywords;
import org.pulsewright.text.Numbers;

/**
 * 1 − J of amplitudes in the order of {@link Pulse#toArray}, with its gradient, by one of the
 * paper's two algorithms. The tracked states are shared among threads.
 */
public final class PaperCost implements Differentiable {
  /** The share of the heap that stored states may take. */
  private static final double HEAP_SHARE = 0.6;

  private static final double GIGABYTE = 1e9;

  private final TaylorWeights score;
  private final ExecutionContext execution;
  private final TrackedStates states;
  private final AugmentedSystem system;
  private final Scheme scheme;
  private final int slices;
  private final int threads;
  private List<Scheme.Workspace> workspaces = List.of();

  /** Uses {@code grape} where the problem's settings choose it, and else {@code st-grape}. */
  public PaperCost(Problem problem, TaylorWeights score, ExecutionContext execution) {
    this.score = score;
    this.execution = execution.quiet();
    states = TrackedStates.of(problem);
    threads =
        Math.min(threadsThatFit(problem, score), Math.min(execution.threads(), states.count()));
    system = new AugmentedSystem(problem, score.terms());
    scheme =
        solvesOde(problem)
            ? new OdeScheme(system, this.execution)
            : new SplitScheme(system, this.execution);
    slices = problem.grid().slices();
  }

  /**
   * Throws an {@link InputException} unless these methods hold the problem, and its states fit in
   * the heap.
   */
  public static void requireFits(Problem problem, TaylorWeights score) {
    threadsThatFit(problem, score);
  }

  @Override
  public double evaluate(double[] amplitudes, double[] gradient) {
    int controls = amplitudes.length / slices;
    double[][] bySlice = new double[slices][controls];
    for (int i = 0; i < amplitudes.length; i++) {
      bySlice[i % slices][i / slices] = amplitudes[i];
    }
    scheme.prepare(bySlice);

    // Workspaces that are cancelled hold partial sums, so only those that finish are used again.
    List<Scheme.Workspace> inUse =
        workspaces.isEmpty()
            ? Stream.generate(scheme::newWorkspace).limit(threads).toList()
            : workspaces;
    workspaces = List.of();
    double[] values = new double[threads];
    double[][][] derivatives = new double[threads][slices][controls];
    execution.forEach(
        threads,
        share -> values[share] = propagateShare(share, inUse.get(share), derivatives[share]));
    workspaces = inUse;

    Arrays.fill(gradient, 0);
    for (double[][] share : derivatives) {
      Arrays.setAll(gradient, i -> gradient[i] - share[i % slices][i / slices]);
    }
    return 1 - Arrays.stream(values).sum();
  }

  private double propagateShare(int share, Scheme.Workspace workspace, double[][] derivatives) {
    double value = 0;
    for (int tracked = share; tracked < states.count(); tracked += threads) {
      SquareMatrix[] blocks = system.newState();
      blocks[0] = SquareMatrix.of(states.initial(tracked));
      for (int slice = 0; slice < slices; slice++) {
        execution.checkCancelled();
        workspace.forward(slice, blocks);
      }
      value += toCostate(tracked, blocks);
      for (int slice = slices - 1; slice >= 0; slice--) {
        execution.checkCancelled();
        workspace.backward(slice, blocks, derivatives[slice]);
      }
    }
    for (int slice = 0; slice < slices; slice++) {
      execution.checkCancelled();
      workspace.finish(slice, derivatives[slice]);
    }
    return value;
  }

  /** Returns a final state's part of J, and turns its blocks into the costate O(T) = ∇J. */
  private double toCostate(int tracked, SquareMatrix[] blocks) {
    SquareMatrix wanted = SquareMatrix.of(states.wanted(tracked));
    double value = 0;
    for (int term = 0; term < blocks.length; term++) {
      double linear = states.weight(tracked) * score.linear(term);
      double quadratic = states.weight(tracked) * score.quadratic(term);
      SquareMatrix block = blocks[term];
      value += linear * wanted.dot(block) - quadratic / 2 * block.dot(block);
      blocks[term] = new SquareMatrix(block.size());
      blocks[term].add(linear, wanted);
      blocks[term].add(-quadratic, block);
    }
    return value;
  }

  private static void requireSupported(Problem problem) {
    List<String> keys = new ArrayList<>();
    if (problem.isModulated()) {
      keys.add("a carrier frequency, an envelope or t");
    }
    if (problem.target() instanceof Target.Isometry isometry && isometry.freePhases().isPresent()) {
      keys.add("free_phases");
    }
    if (problem.hasFormulas()) {
      keys.add("a strength that holds a control or an uncertain parameter");
    }
    if (!problem.lines().isEmpty()) {
      keys.add("[[line]]");
    }
    if (problem.settle() > 0) {
      keys.add("settle");
    }
    if (!problem.noises().isEmpty()) {
      keys.add("[[noise]]");
    }
    if (!keys.isEmpty()) {
      throw new InputException(
          "[optimize] method: the paper's method \"%s\" cannot hold %s. Use method \"auto\"."
              .formatted(Keywords.of(problem.settings().method()), String.join(" or ", keys)));
    }
  }

  private static boolean solvesOde(Problem problem) {
    return problem.settings().method() == Settings.Method.GRAPE;
  }

  private static int threadsThatFit(Problem problem, TaylorWeights score) {
    requireSupported(problem);
    double slices = problem.grid().slices();
    double blocks = score.terms().count();
    double amplitudeErrors =
        problem.uncertainties().stream().filter(Uncertainty.Amplitude.class::isInstance).count();
    double matrix = SquareMatrix.bytes(problem.sites().dimension());
    double shared = matrix * (slices + 3.0 * problem.controls().size());
    double storedStates =
        solvesOde(problem)
            ? slices + OdeScheme.SOLVER_STATES
            : slices * (1 + 2 * amplitudeErrors + 1 / blocks) + score.terms().order() + 4;
    double perThread = matrix * blocks * storedStates;
    double available = HEAP_SHARE * Runtime.getRuntime().maxMemory();
    if (shared + perThread > available) {
      throw new InputException(
          String.format(
              "[optimize] method: the paper's methods keep the state of every slice, which takes %s"
                  + " GB here, and %s GB is available. Use method \"auto\", or reduce the sites,"
                  + " slices or order.",
              Numbers.rounded((shared + perThread) / GIGABYTE, 3),
              Numbers.rounded(available / GIGABYTE, 3)));
    }
    return (int) ((available - shared) / perThread);
  }
}
