package org.pulsewright.files.exchange.openpulse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.pulsewright.analysis.Evaluation;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.files.exchange.waveform.Channel;
import org.pulsewright.model.Control;
import org.pulsewright.model.FreePhases;
import org.pulsewright.model.Operator;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Target;
import org.pulsewright.numerics.linalg.ComplexNumber;
import org.pulsewright.numerics.linalg.Matrix;

/**
 * A pulse played again on shifted frames, without decoherence. The first play makes Z W, for the
 * target W and the free phases Z = exp(i Σ θ N). The second must then take Z ψ to Z² W ψ.
 */
final class SecondPlay {
  /** An amplitude below this is round-off. */
  private static final double NEGLIGIBLE = 1e-6;

  private final Problem problem;
  private final Pulse pulse;
  private final ExecutionContext execution;
  private final FreePhases free;
  private final double[] theta;
  private final Matrix inputs;
  private final Matrix outputs;

  /** The part of the inputs outside the states of the free phases, as for an encoding. */
  private final Matrix outside;

  private final Target second;

  SecondPlay(
      Problem problem,
      Pulse pulse,
      FreePhases free,
      List<Double> phases,
      ExecutionContext execution) {
    this.execution = execution;
    this.problem = problem.closed();
    this.pulse = pulse;
    this.free = free;
    theta = phases.stream().mapToDouble(Double::doubleValue).toArray();
    inputs = problem.target().inputs(problem.sites());
    outputs = ((Target.Isometry) problem.target()).outputs(problem.sites());
    outside = inputs.minus(free.apply(inputs, new double[theta.length]));
    second =
        new Target.Subspace(
            isRepeatable() ? free.apply(inputs, theta) : withBarePhases(inputs),
            free.apply(free.apply(outputs, theta), theta),
            Optional.empty());
  }

  /** Whether the inputs are among the states of the results. If not, Z ψ ignores any dressing. */
  boolean isRepeatable() {
    return outside.norm() < NEGLIGIBLE;
  }

  double firstFidelity() {
    Target first = new Target.Subspace(inputs, free.apply(outputs, theta), Optional.empty());
    return fidelity(problem.controls(), pulse, first);
  }

  /** The fidelity of the second play, with each channel's samples s turned into s exp(i shift). */
  double fidelity(List<Channel> channels, List<Double> shifts) {
    List<Control> controls = new ArrayList<>(problem.controls());
    Pulse sent = pulse;
    for (int n = 0; n < channels.size(); n++) {
      Channel channel = channels.get(n);
      // Lines and formulas act on the turned samples. A lone quadrature cannot hold those, so its
      // operator is turned.
      if (channel.parts().size() == 2) {
        sent = channel.turned(sent, shifts.get(n));
      } else {
        for (Channel.Part part : channel.parts().values()) {
          controls.set(part.control(), shifted(controls.get(part.control()), shifts.get(n)));
        }
      }
    }
    return fidelity(controls, sent, second);
  }

  /**
   * The α for which exp(iα ΣN) gives a transition of the target the same phase as Z does. If the
   * transition changes the levels by d, that is d·θ / Σd. The smallest Σd other than 0 is taken.
   */
  OptionalDouble commonPhase() {
    Matrix amplitudes = free.states().dagger().times(outputs);
    OptionalDouble phase = OptionalDouble.empty();
    int fewest = Integer.MAX_VALUE;
    for (int ket = 0; ket < inputs.columns(); ket++) {
      List<Integer> from = mainLevels(ket);
      for (int state = 0; state < amplitudes.rows(); state++) {
        List<Integer> to = free.multiples().get(state);
        int quanta = total(to) - total(from);
        if (quanta != 0 && Math.abs(quanta) < fewest && amplitudes.abs(state, ket) > NEGLIGIBLE) {
          fewest = Math.abs(quanta);
          phase = OptionalDouble.of((angle(to) - angle(from)) / quanta);
        }
      }
    }
    return phase;
  }

  private List<Integer> mainLevels(int ket) {
    return problem
        .sites()
        .levelsAt(
            IntStream.range(0, inputs.rows())
                .boxed()
                .max(Comparator.comparingDouble(row -> inputs.abs(row, ket)))
                .orElseThrow());
  }

  private static int total(List<Integer> levels) {
    return levels.stream().mapToInt(Integer::intValue).sum();
  }

  private double angle(List<Integer> levels) {
    return IntStream.range(0, theta.length).mapToDouble(s -> levels.get(s) * theta[s]).sum();
  }

  private Matrix withBarePhases(Matrix kets) {
    return Matrix.of(
        kets.rows(),
        kets.columns(),
        (row, ket) -> turned(kets, row, ket, angle(problem.sites().levelsAt(row))));
  }

  /**
   * The raising part of a drive's operator takes exp(i shift), and the lowering part its inverse.
   */
  private static Control shifted(Control control, double shift) {
    List<Operator.Term> terms = new ArrayList<>();
    for (Operator.Term term : control.operator().terms()) {
      Matrix old = term.matrix();
      terms.add(
          new Operator.Term(
              term.sites(),
              Matrix.of(
                  old.rows(),
                  old.columns(),
                  (row, column) ->
                      turned(old, row, column, Integer.signum(row - column) * shift))));
    }
    return control.withOperator(new Operator(terms));
  }

  private static ComplexNumber turned(Matrix matrix, int row, int column, double angle) {
    return new ComplexNumber(matrix.re(row, column), matrix.im(row, column))
        .times(ComplexNumber.ofPhase(angle));
  }

  private double fidelity(List<Control> controls, Pulse sent, Target target) {
    return Evaluation.fidelity(problem.withControls(controls).withTarget(target), sent, execution);
  }
}
