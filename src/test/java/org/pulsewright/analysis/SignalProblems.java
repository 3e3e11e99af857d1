package org.pulsewright.analysis;

import java.util.stream.IntStream;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Specs;

/** Small problems with lines and formulas, whose results are known. */
public final class SignalProblems {
  /** A qubit whose x passes a one-pole line of 2 ns, for 20 ns and a settling time of 11. */
  public static final ProblemSpec ONE_POLE =
      Specs.change(
          ProblemSpec.EMPTY,
          "system.sites=1 & parameters.tau=2 ns & control.name=x & control.operator=0.5 X[1] & control.limit=100 MHz"
              + " & line.controls=x & line.response=1 - exp(-t / tau) & target.gate=x"
              + " & pulse.duration=20 ns & pulse.slices=10 & pulse.settle=11 ns");

  /** A qubit with a drive, a flux that idles at 0.1 and a phase without limits. */
  public static final ProblemSpec PLAIN =
      Specs.change(
          ProblemSpec.EMPTY,
          "system.sites=1 & parameters.offset=0 & control.name=x & control.operator=0.5 X[1] & control.limit=100 MHz"
              + " & control2.name=flux & control2.unit=Phi0 & control2.limit=0.25 & control2.idle=0.1"
              + " & control3.name=phi & control3.unit=rad"
              + " & drift.operator=N[1] & drift.strength=1 GHz * ((flux + offset)^2 - 0.01)"
              + " & drift2.operator=Y[1] & drift2.strength=10 MHz * sin(phi)"
              + " & target.gate=x & pulse.duration=20 ns & pulse.slices=10");

  private SignalProblems() {}

  /** Each control holds one value. */
  public static Pulse constant(Problem problem, double... values) {
    int slices = problem.grid().slices();
    return new Pulse(
        problem.grid(),
        IntStream.range(0, values.length * slices).mapToDouble(i -> values[i / slices]).toArray());
  }
}
