package org.pulsewright.analysis;

import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.pulsewright.analysis.map.FidelityMap;
import org.pulsewright.analysis.map.MapRegion;
import org.pulsewright.analysis.map.Mapping;
import org.pulsewright.analysis.sampling.ErrorDistribution;
import org.pulsewright.analysis.sampling.Sampling;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.dynamics.generator.StateSpace;
import org.pulsewright.dynamics.objective.Objective;
import org.pulsewright.files.problem.Examples;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;

/** Milliseconds for a gate's gradient, a map and 2000 samples, on one thread and on two. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class ThreadsBenchmark {
  @Param({"1", "2"})
  public int threads;

  private final Problem chain = Examples.spec("hadamard-6").resolve();
  private Runnable toffoli;
  private Runnable cccnot;

  @Setup
  public void prepare() {
    toffoli = gradient("toffoli-80");
    cccnot = gradient("cccnot-100");
  }

  private Runnable gradient(String example) {
    Problem problem = Examples.spec(example).resolve();
    Objective objective =
        Objective.on(
            StateSpace.KETS, problem, Evaluation.errors(problem), 2, ExecutionContext.on(threads));
    double[] amplitudes = pulse(problem).toArray();
    double[] gradient = new double[amplitudes.length];
    return () -> objective.gradient(amplitudes, gradient);
  }

  private static Pulse pulse(Problem problem) {
    double size = problem.controls().get(0).limit() / 2;
    int count = problem.controls().size() * problem.grid().slices();
    return new Pulse(problem.grid(), new SplittableRandom(1).doubles(count, -size, size).toArray());
  }

  @Benchmark
  public void toffoliGradient() {
    toffoli.run();
  }

  @Benchmark
  public void cccnotGradient() {
    cccnot.run();
  }

  @Benchmark
  public FidelityMap map() {
    MapRegion region = MapRegion.standard(chain, MapRegion.DEFAULT_POINTS).orElseThrow();
    return Mapping.exact(chain, pulse(chain), region, ExecutionContext.on(threads));
  }

  @Benchmark
  public ErrorDistribution samples() {
    return Sampling.run(chain, pulse(chain), Sampling.Draw.DEFAULT, ExecutionContext.on(threads));
  }
}
