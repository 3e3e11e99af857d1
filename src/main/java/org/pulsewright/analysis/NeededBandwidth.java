package org.pulsewright.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.dynamics.objective.JobSize;
import org.pulsewright.dynamics.objective.Objective;
import org.pulsewright.model.Input;
import org.pulsewright.model.Line;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.StepResponse;
import org.pulsewright.model.Unit;
import org.pulsewright.numerics.expression.Expression;
import org.pulsewright.numerics.expression.Operation;
import org.pulsewright.text.Numbers;

/**
 * The −3 dB frequency f of a one-pole line, on every control that has no line and is not constant,
 * at which a pulse loses as much fidelity as its mean error. The line's delay 1/(2πf) is forgiven.
 */
public final class NeededBandwidth {
  /** The loss that is allowed however small the mean error is. */
  private static final double LEAST_LOSS = 1e-4;

  /** A state may err by this times the root of the allowed loss, which moves that by a few %. */
  private static final double STATE_ERROR = 0.01;

  /** Decoherence that changes the fidelity by less than this share is taken as a factor on it. */
  private static final double WEAK_DECOHERENCE = 0.05;

  /** So is any on a state or a gate, where a fidelity has a modelled cost above this. */
  private static final double MOST_OPEN_COST = 0.1;

  /** The first time constant tried, in slices, and the longest, in lengths of the whole gate. */
  private static final double FIRST = 0.5;

  private static final double SLOWEST = 4;

  /** The least and the largest change to the logarithm of the time constant. */
  private static final double TOLERANCE = 0.08;

  private static final double STRIDE = 1.5;
  private static final double NEAR = 0.5;
  private static final int MOST_TRIALS = 24;

  /** The usual cost of all the trials, in fidelities on kets without the line. */
  private static final double USUAL_COST = 10;

  /** The logarithms of a time constant, and of the loss there over the allowed one. */
  private record Trial(double time, double excess) {}

  private NeededBandwidth() {}

  /** The controls that the line would carry. */
  public static List<Integer> idealControls(Problem problem) {
    return IntStream.range(0, problem.controls().size())
        .filter(j -> problem.lineOf(j).isEmpty() && !problem.controls().get(j).constant())
        .boxed()
        .toList();
  }

  /** The modelled cost of {@link #of}, in the seconds of {@link JobSize}. */
  public static double cost(Problem problem) {
    return idealControls(problem).isEmpty()
        ? 0
        : USUAL_COST * JobSize.of(problem.withoutMixing()).fidelitySeconds();
  }

  /**
   * In Hz. It is 0 where not even the slowest line costs that much, and empty without {@link
   * #idealControls}.
   *
   * @param fidelity the pulse's exact one at zero error
   */
  public static OptionalDouble of(
      Problem problem, Pulse pulse, double fidelity, double meanError, ExecutionContext execution) {
    if (idealControls(problem).isEmpty()) {
      return OptionalDouble.empty();
    }
    double allowed = Math.max(LEAST_LOSS, meanError);
    if (!(fidelity > allowed)) {
      return OptionalDouble.of(0);
    }
    double tolerance = STATE_ERROR * Math.sqrt(allowed);
    ToDoubleFunction<Problem> rough =
        tried -> Objective.roughFidelity(tried, pulse, tolerance, execution);
    Problem exact = problem.withErrors(List.of(), List.of());
    double onKets = problem.mixesStates() ? rough.applyAsDouble(exact.withoutMixing()) : fidelity;
    boolean ketsServe =
        Math.abs(onKets - fidelity) < WEAK_DECOHERENCE * fidelity
            || (Objective.ketsSuffice(problem)
                && onKets > fidelity
                && JobSize.of(exact).fidelitySeconds() > MOST_OPEN_COST);
    Problem played = ketsServe ? exact.withoutMixing() : exact;
    double survival = ketsServe ? fidelity / onKets : 1;
    double time =
        crossing(
            tau -> (fidelity - survival * rough.applyAsDouble(withLine(played, tau))) / allowed,
            FIRST * problem.grid().step(),
            SLOWEST * problem.endTime());
    return OptionalDouble.of(1 / (2 * Math.PI * Unit.S.fromInternal(time)));
  }

  /** To the two digits that it is good for, such as "1.2 GHz". */
  public static String text(double hertz) {
    double angular = Unit.HZ.toInternal(Numbers.parse(Numbers.rounded(hertz, 2)));
    return Unit.Kind.FREQUENCY.format(angular);
  }

  /** What a line of that bandwidth does to a pulse of some mean error. */
  public static String meaning(double meanError) {
    return "a low-pass line this slow "
        + (meanError < LEAST_LOSS
            ? "adds an error of " + Numbers.exact(LEAST_LOSS)
            : "doubles the error");
  }

  /** With the line of a time constant in ns, whose delay is forgiven. */
  static Problem withLine(Problem problem, double time) {
    Expression decay = Expression.of(Input.TIME).times(-1 / time).apply(Operation.EXP);
    StepResponse response = new StepResponse.Analytic(Expression.ONE.minus(decay), Expression.ZERO);
    List<Line> lines = new ArrayList<>(problem.lines());
    lines.add(new Line(idealControls(problem), List.of(), response, time));
    return problem.withLines(lines);
  }

  /**
   * The time at which a loss reaches 1, or infinity if it stays below up to the slowest. It is
   * nearly a power of the time, so this takes secants between logarithms.
   */
  private static double crossing(DoubleUnaryOperator loss, double first, double slowest) {
    double below = Double.NEGATIVE_INFINITY;
    double above = Double.POSITIVE_INFINITY;
    double last = Math.log(slowest);
    double next = Math.log(first);
    Trial before = null;
    for (int k = 0; k < MOST_TRIALS && above - below > 2 * TOLERANCE; k++) {
      Trial now = new Trial(next, Math.log(Math.max(0, loss.applyAsDouble(Math.exp(next)))));
      if (now.excess >= 0) {
        above = now.time;
      } else if (now.time >= last) {
        return Double.POSITIVE_INFINITY;
      } else {
        below = now.time;
      }
      double power = before == null ? 0 : (now.excess - before.excess) / (now.time - before.time);
      boolean measured = power > 0 && Double.isFinite(power);
      double change = -now.excess / (measured ? power : 2);
      if (Math.abs(change) < TOLERANCE) {
        // A loss levels off as the fidelity runs out, which only a near trial shows.
        if (measured && before != null && Math.abs(now.time - before.time) < NEAR) {
          return Math.exp(now.time + change);
        }
        change = now.excess >= 0 ? -TOLERANCE : TOLERANCE;
      }
      next = Math.min(last, now.time + Math.max(-STRIDE, Math.min(STRIDE, change)));
      if (next <= below || next >= above || above - below <= 2 * TOLERANCE) {
        next = (below + above) / 2;
      }
      before = now;
    }
    return Math.exp(next);
  }
}
