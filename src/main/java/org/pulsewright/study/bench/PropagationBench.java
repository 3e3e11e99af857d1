package org.pulsewright.study.bench;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.pulsewright.analysis.Evaluation;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.dynamics.generator.StateSpace;
import org.pulsewright.dynamics.objective.Evolution;
import org.pulsewright.dynamics.objective.JobSize;
import org.pulsewright.dynamics.objective.Objective;
import org.pulsewright.dynamics.paper.PaperCost;
import org.pulsewright.dynamics.robustness.TaylorWeights;
import org.pulsewright.files.problem.Examples;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Settings;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.numerics.linalg.Matrix;
import org.pulsewright.text.Keywords;

/**
 * The paper's propagation benchmark: an XY chain with T1 = T2 = 30 µs, errors X[1] and X[last] at
 * order 1, and 20 random slices of 0.5 ns within ±100 MHz, from the state |+…+⟩.
 *
 * @param splitSeconds per slice, by the splitting
 * @param exactSeconds per slice, by the exact propagator
 * @param deltaSt the relative distance between their final states
 * @param gradientPasses the time of a gradient of the splitting over that of its value
 * @param multiplyAdds in a split slice, counting what the vector layout adds
 */
public record PropagationBench(
    int qubits,
    double splitSeconds,
    double exactSeconds,
    double deltaSt,
    double gradientPasses,
    double multiplyAdds) {

  private static final int SLICES = 20;
  private static final int TURNS = 10;

  /** Runs for about {@code seconds} per figure, and at least twice; each time is the best run. */
  public static PropagationBench measure(int qubits, double seconds, ExecutionContext execution) {
    requireFits(qubits);
    Problem problem = problem(qubits);
    Pulse pulse = pulse(problem);
    ExecutionContext quiet = execution.quiet();
    Evolution split = evolution(problem, 1, execution);
    Evolution exact = evolution(problem, Objective.EXACT, execution);
    Objective objective =
        Objective.on(StateSpace.DENSITY, problem, Evaluation.errors(problem), 1, quiet);
    double[] amplitudes = pulse.toArray();
    double[] gradient = new double[amplitudes.length];
    double[] times =
        best(
            seconds,
            execution,
            () -> split.propagate(pulse),
            () -> exact.propagate(pulse),
            () -> objective.gradient(amplitudes, gradient));
    return new PropagationBench(
        qubits,
        times[0] / SLICES,
        times[1] / SLICES,
        distance(problem, pulse, split, exact),
        times[2] / times[0],
        split.multiplyAdds());
  }

  public static void requireFits(int qubits) {
    JobSize.requireFits(problem(qubits));
  }

  /** δ_ST for the same pulse scaled to a share of its amplitude. */
  public static double deltaSt(int qubits, double share, ExecutionContext execution) {
    Problem problem = problem(qubits);
    double[] scaled = Arrays.stream(pulse(problem).toArray()).map(u -> share * u).toArray();
    Pulse pulse = new Pulse(problem.grid(), scaled);
    return distance(
        problem,
        pulse,
        evolution(problem, 1, execution),
        evolution(problem, Objective.EXACT, execution));
  }

  /** Seconds per slice and direction in a gradient of one of the paper's two algorithms. */
  public static double paperSeconds(
      int qubits, Settings.Method method, double seconds, ExecutionContext execution) {
    Problem problem = spec(qubits).with(Keys.METHOD, Keywords.of(method)).resolve();
    PaperCost cost = new PaperCost(problem, TaylorWeights.of(problem), execution);
    double[] amplitudes = pulse(problem).toArray();
    double[] gradient = new double[amplitudes.length];
    return best(seconds, execution.quiet(), () -> cost.evaluate(amplitudes, gradient))[0]
        / (2 * SLICES);
  }

  private static Evolution evolution(Problem problem, int substeps, ExecutionContext execution) {
    Matrix plus = problem.target().inputs(problem.sites());
    return Evolution.ofDensity(
        problem, plus.times(plus.dagger()), new double[2], 1, substeps, execution.quiet());
  }

  static Problem problem(int qubits) {
    return spec(qubits).resolve();
  }

  private static ProblemSpec spec(int qubits) {
    return Examples.spec("hadamard-6")
        .with(Keys.SITE_COUNT, Integer.toString(qubits))
        .with(Keys.INITIAL, "+")
        .with(Keys.DURATION, SLICES / 2 + " ns");
  }

  static Pulse pulse(Problem problem) {
    double limit = problem.controls().get(0).limit();
    int count = problem.controls().size() * SLICES;
    return new Pulse(
        problem.grid(),
        new SplittableRandom(problem.sites().count()).doubles(count, -limit, limit).toArray());
  }

  /** The paper's blocks are plain derivatives by ε in rad/ns, where ours carry a factor σ. */
  private static double distance(
      Problem problem, Pulse pulse, Evolution bySplitting, Evolution exactly) {
    List<Matrix> split = bySplitting.blocks(bySplitting.propagate(pulse));
    List<Matrix> exact = exactly.blocks(exactly.propagate(pulse));
    double miss = 0;
    double size = 0;
    for (int block = 0; block < exact.size(); block++) {
      double sigma = block == 0 ? 1 : problem.uncertainties().get(block - 1).sigma();
      miss += Math.pow(split.get(block).minus(exact.get(block)).norm() / sigma, 2);
      size += Math.pow(exact.get(block).norm() / sigma, 2);
    }
    return Math.sqrt(miss / size);
  }

  /** The tasks take turns, so that other load on the machine slows them all alike. */
  private static double[] best(double seconds, ExecutionContext execution, Runnable... tasks) {
    double[] best = new double[tasks.length];
    Arrays.fill(best, Double.POSITIVE_INFINITY);
    double[] spent = new double[tasks.length];
    for (int turn = 1; turn <= TURNS; turn++) {
      for (int i = 0; i < tasks.length; i++) {
        for (boolean owed = turn <= 2; owed || spent[i] < seconds * turn / TURNS; owed = false) {
          long start = System.nanoTime();
          tasks[i].run();
          double time = (System.nanoTime() - start) / 1e9;
          spent[i] += time;
          best[i] = Math.min(best[i], time);
        }
      }
      execution.progress().accept((double) turn / TURNS);
    }
    return best;
  }
}
