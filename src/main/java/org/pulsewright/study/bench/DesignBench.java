package org.pulsewright.study.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.pulsewright.analysis.Evaluation;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.design.run.Design;
import org.pulsewright.design.run.InitialGuess;
import org.pulsewright.design.search.Designer;
import org.pulsewright.files.io.Json;
import org.pulsewright.files.problem.Examples;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Target;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Section;
import org.pulsewright.model.spec.Table;
import org.pulsewright.text.Numbers;

/**
 * Times a whole design: the quantum Fourier transform on the XY chain of {@link PropagationBench},
 * with no decoherence and no uncertainty, from a random guess to an average gate error of 1e-6.
 */
public final class DesignBench {
  public static final double ERROR = 1e-6;
  public static final int MOST_QUBITS = 5;

  /** By the number of qubits from 2, in ns: long enough for the gate to be reached. */
  private static final List<Integer> DURATIONS = List.of(30, 60, 120, 300);

  private static final int TIME_LIMIT_SECONDS = 600;

  /** One design. Its error comes from our exact dynamics, whoever made the pulse. */
  public record Sample(double seconds, int iterations, double error) {}

  /** The designs of one program, by seed. */
  public record Samples(List<Sample> bySeed) {
    public double median(ToDoubleFunction<Sample> figure) {
      return new Median().evaluate(bySeed.stream().mapToDouble(figure).toArray());
    }

    /** How many reached the error, but for round-off in a stopping rule. */
    public long reached() {
      return bySeed.stream().filter(sample -> sample.error <= 1.01 * ERROR).count();
    }
  }

  private final ProblemSpec spec;
  private final int seeds;

  public DesignBench(int qubits, int seeds) {
    this.seeds = seeds;
    spec =
        Examples.spec("hadamard-6")
            .withTables(Section.DECOHERENCE, List.of())
            .withTables(Section.UNCERTAINTY, List.of())
            .with(Keys.SITE_COUNT, String.valueOf(qubits))
            .with(Keys.DURATION, DURATIONS.get(qubits - 2) + " ns")
            .add(Table.of(Section.TARGET).with(Keys.GATE, "qft"))
            .add(
                Table.of(Section.OPTIMIZE)
                    .with(Keys.GOAL, Numbers.exact(1 - ERROR))
                    .with(Keys.TIME_LIMIT, TIME_LIMIT_SECONDS + " s"));
  }

  public double duration() {
    return spec.resolve().grid().duration();
  }

  /** By {@code auto}, with its default settings. */
  public Samples ours(ExecutionContext execution) {
    List<Sample> samples = new ArrayList<>();
    for (int seed = 1; seed <= seeds; seed++) {
      Problem problem = spec.with(Keys.SEED, String.valueOf(seed)).resolve();
      long began = System.nanoTime();
      Design design = Designer.run(problem, InitialGuess.RANDOM, execution.quiet(), snapshot -> {});
      double seconds = (System.nanoTime() - began) / 1e9;
      execution.checkCancelled();
      samples.add(new Sample(seconds, design.iterations(), 1 - design.best().fidelity()));
      execution.progress().accept((double) seed / seeds);
    }
    return new Samples(samples);
  }

  /** By QuTiP's GRAPE; empty if Python fails, as it does for QuTiP 5 without qutip-qtrl. */
  public Optional<Samples> qutip(Python python, ExecutionContext execution) {
    Problem problem = spec.resolve();
    Map<String, Object> input =
        Map.of(
            "drift", problem.drift().dense(problem.sites()).toArray(),
            "controls",
                problem.controls().stream()
                    .map(each -> each.operator().dense(problem.sites()).toArray())
                    .toList(),
            "gate", ((Target.Gate) problem.target()).unitary().toArray(),
            "limit", problem.controls().get(0).limit(),
            "duration", problem.grid().duration(),
            "slices", problem.grid().slices(),
            "error", ERROR,
            "time_limit", TIME_LIMIT_SECONDS,
            "seeds", LongStream.rangeClosed(1, seeds).boxed().toList());
    return python
        .call("grape.py", input, execution)
        .map(
            json ->
                new Samples(
                    json.get("runs").items().stream()
                        .map(run -> checked(problem, run, execution))
                        .toList()));
  }

  private static Sample checked(Problem problem, Json run, ExecutionContext execution) {
    double[] amplitudes =
        run.get("amplitudes").items().stream().mapToDouble(Json::number).toArray();
    double fidelity =
        Evaluation.fidelity(problem, new Pulse(problem.grid(), amplitudes), execution.quiet());
    return new Sample(run.get("seconds").number(), run.get("iterations").whole(), 1 - fidelity);
  }
}
