package org.pulsewright.analysis;

import java.util.Random;
import org.pulsewright.files.problem.ProblemFile;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.TimeGrid;

/** A square π pulse on one qubit, whose fidelity has a closed form. */
public final class SquarePulse {
  public static final String DETUNING =
      """
      [[uncertainty]]
      name = "detuning"
      operator = "Z[1]"
      sigma = "1 MHz"
      """;
  public static final String GAIN =
      """
      [[uncertainty]]
      name = "gain"
      scales = ["x"]
      sigma = "5 %"
      """;

  private static final double DURATION = 20;
  private static final double DRIVE = Math.PI / 2 / DURATION;

  private SquarePulse() {}

  public static String text(String moreTables) {
    return """
        format = 1
        name = "Flip"
        [system]
        sites = 1
        [[control]]
        name = "x"
        operator = "X[1]"
        limit = "20 MHz"
        [target]
        state = "1"
        [pulse]
        duration = "20 ns"
        slices = 4
        """
        + moreTables;
  }

  public static Problem problem(String moreTables) {
    return ProblemFile.parse(text(moreTables), "flip.toml").resolve();
  }

  public static Pulse pulse() {
    return new Pulse(new TimeGrid(DURATION, 4), new double[] {DRIVE, DRIVE, DRIVE, DRIVE});
  }

  /** Rabi's formula. */
  public static double fidelity(double detuning, double gain) {
    double drive = DRIVE * (1 + gain);
    double rate = Math.hypot(drive, detuning);
    return Math.pow(drive / rate * Math.sin(rate * DURATION), 2);
  }

  /** The mean of sin²(πe/2) over a normal gain error e. */
  public static double meanErrorOfGain(double sigma) {
    return (1 - Math.exp(-Math.pow(Math.PI * sigma, 2) / 2)) / 2;
  }

  /** Moderate random amplitudes, for problems that have no closed form. */
  public static Pulse random(Problem problem) {
    int size = problem.controls().size() * problem.grid().slices();
    double reach = 0.3 * problem.controls().get(0).limit();
    return new Pulse(problem.grid(), new Random(5).doubles(size, -reach, reach).toArray());
  }
}
