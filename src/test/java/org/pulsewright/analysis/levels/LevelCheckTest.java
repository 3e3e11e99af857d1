package org.pulsewright.analysis.levels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsewright.analysis.Evaluation;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.files.problem.ProblemFile;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.spec.ProblemSpec;

class LevelCheckTest {
  private static final ExecutionContext ONE_THREAD = ExecutionContext.on(1);

  /** On three levels X turns level 0 into mostly level 2 once it has acted for π/√3. */
  private static final double AREA = Math.PI / Math.sqrt(3);

  private static List<LevelCheck.Finding> check(int levels, String drive, String target) {
    String text =
        """
        format = 1
        [system]
        sites = 2
        levels = [2, %d]
        [[control]]
        name = "x"
        operator = "%s"
        limit = "100 MHz"
        [pulse]
        duration = "10 ns"
        slices = 2
        [target]
        """
                .formatted(levels, drive)
            + target;
    ProblemSpec spec = ProblemFile.parse(text, "ladder.toml").spec();
    Problem problem = spec.resolve();
    double[] amplitudes = new double[2];
    Arrays.fill(amplitudes, AREA / 10);
    Pulse pulse = new Pulse(problem.grid(), amplitudes);
    return new LevelCheck(spec, problem)
        .run(pulse, Evaluation.fidelity(problem, pulse, ONE_THREAD), ONE_THREAD);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "state = \"02\"",
        "state = [0, 0, 1, 0, 0, 0]",
        "observable = \"|2><2|[2]\"",
        "initial_density = \"|0><0|[2]\"\nobservable = \"|2><2|[2]\"",
        "basis = [\"00\"]\nbecomes = [\"02\"]\nfree_phases = \"z\""
      })
  void aPulseThatReflectsFromTheCutIsFound(String target) {
    LevelCheck.Finding finding = check(3, "X[2]", target).get(0);

    assertThat(finding.fidelity()).isCloseTo(8.0 / 9, within(1e-9));
    assertThat(finding.fidelityWithMore()).isCloseTo(onFiveLevels(), within(1e-9));
    assertThat(finding.warning()).contains("Site 2", "0.888889 with 3 levels", "with 5");
  }

  @Test
  void ketBrasAndSpinsAreNoLadder() {
    assertThat(check(3, "X[2] + 0.01 |2><2|[2]", "state = \"02\"")).isEmpty();
    assertThat(check(3, "2 Sx[2]", "state = \"02\"")).isEmpty();
    assertThat(check(3, "X[2] |0><0|[1]", "state = \"02\"")).hasSize(1);
  }

  @Test
  void anObservableOfAnotherSiteGoesOnIgnoringTheLadder() {
    assertThat(check(3, "X[2]", "observable = \"Z[1]\"")).isEmpty();
  }

  @Test
  void enoughLevelsPassQuietly() {
    assertThat(check(20, "X[2]", "state = \"02\"")).isEmpty();
  }

  @Test
  void aMatrixInTheHamiltonianHasNoLongerForm() {
    String drift = "[[drift]]\nstrength = \"0 MHz\"\nmatrix = " + identity();
    assertThat(check(3, "X[2]", "state = \"02\"\n" + drift)).isEmpty();
  }

  @Test
  void aJumpGivenAsAMatrixIsLeftOut() {
    String jump = "[[decoherence]]\ntime = \"1 us\"\nmatrix = " + identity();
    assertThat(check(3, "X[2]", "state = \"02\"\n" + jump).get(0).warning())
        .contains("without decoherence");
  }

  /**
   * |⟨2|exp(−i·area·X)|0⟩|² by Gauss-Hermite quadrature, whose nodes are the eigenvalues of X on
   * five levels: 0 and ±√(5 ± √10).
   */
  private static double onFiveLevels() {
    double amplitude = 8.0 / 15 * -1;
    for (int sign : new int[] {-1, 1}) {
      double square = 5 + sign * Math.sqrt(10);
      double weight = (7 - sign * 2 * Math.sqrt(10)) / 60;
      amplitude += 2 * weight * (square - 1) * Math.cos(AREA * Math.sqrt(square));
    }
    return amplitude * amplitude / 2;
  }

  private static String identity() {
    int[][] rows = new int[6][6];
    for (int i = 0; i < rows.length; i++) {
      rows[i][i] = 1;
    }
    return Arrays.deepToString(rows);
  }
}
