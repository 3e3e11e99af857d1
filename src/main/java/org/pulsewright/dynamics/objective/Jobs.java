package org.pulsewright.dynamics.objective;

import org.jspecify.annotations.Nullable;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.numerics.linalg.Doubles;

/**
 * Shares an objective's independent jobs among threads, so that round-off does not depend on them.
 */
final class Jobs {
  private Jobs() {}

  @FunctionalInterface
  interface Job {
    void run(int index, double @Nullable [] gradient);
  }

  /** Runs each job with a gradient of its own, and adds those up in a fixed order. */
  static void run(int jobs, ExecutionContext execution, double @Nullable [] gradient, Job job) {
    double[][] parts = gradient == null ? null : new double[jobs][gradient.length];
    execution.forEach(jobs, index -> job.run(index, parts == null ? null : parts[index]));
    if (gradient != null && parts != null) {
      for (double[] part : parts) {
        Doubles.addScaled(gradient, 1, part);
      }
    }
  }

  /** The context for each of several jobs: it gets the threads that they leave over. */
  static ExecutionContext within(ExecutionContext execution, int jobs) {
    return jobs == 1
        ? execution
        : execution.quiet().withThreads(Math.max(1, execution.threads() / jobs));
  }
}
