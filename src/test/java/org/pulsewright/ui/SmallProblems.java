package org.pulsewright.ui;

import java.util.Arrays;
import org.pulsewright.files.problem.ProblemFile;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.ProblemSpec;

/** Problems small enough to be designed within a test. */
public final class SmallProblems {
  /** A qubit's X gate under two errors, with a comment that saving must keep. */
  public static final ProblemSpec QUBIT =
      ProblemFile.parse(
              """
              format = 1
              name = "Qubit"

              [system]
              sites = 1

              # Calibrated on Monday.
              [[control]]
              name = "x"
              operator = "0.5 X[1]"
              limit = "80 MHz"

              [[control]]
              name = "y"
              operator = "0.5 Y[1]"
              limit = "80 MHz"

              [[uncertainty]]
              name = "detuning"
              operator = "N[1]"
              sigma = "2 MHz"

              [[uncertainty]]
              name = "amplitude"
              scales = ["x", "y"]
              sigma = "4 %"

              [target]
              gate = "x"

              [pulse]
              duration = "60 ns"
              slices = 20

              [optimize]
              max_iterations = 150
              """,
              "test")
          .spec();

  /** Has so many starts that only Stop ends it within a test. */
  public static final ProblemSpec ENDLESS = QUBIT.with(Keys.STARTS, "10000");

  private SmallProblems() {}

  /** A pulse on x alone, in rad/ns. */
  public static Pulse constant(Problem problem, double amplitude) {
    double[] lane = new double[problem.grid().slices()];
    Arrays.fill(lane, amplitude);
    return Pulse.zero(problem).withWaveform(0, lane);
  }
}
