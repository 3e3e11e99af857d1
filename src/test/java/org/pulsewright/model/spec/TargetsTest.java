package org.pulsewright.model.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pulsewright.model.Sites;
import org.pulsewright.model.expression.Gates;
import org.pulsewright.model.expression.Matrices;
import org.pulsewright.model.expression.States;
import org.pulsewright.numerics.linalg.Matrix;

class TargetsTest {
  private static final Sites TWO = new Sites(List.of(2, 2));

  private static void assertClose(Matrix actual, Matrix expected) {
    assertThat(actual.minus(expected).norm())
        .as("%s against %s", actual, expected)
        .isLessThan(1e-13);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "10;[0, 0, 1, 0]",
        "+;[1, 1, 1, 1]",
        "r0;[1, 0, j, 0]",
        "|−L>;[1, -j, -1, j]",
        "GHZ;[1, 0, 0, 1]",
        "w;[0, 3, 3, 0]"
      })
  void labelsStandForAmplitudes(String label, String amplitudes) {
    Matrix ket = States.parse(label, TWO);
    assertThat(ket.norm()).isCloseTo(1, within(1e-15));
    assertClose(ket, States.parse(amplitudes, TWO));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1|y|[[0, -j], [j, 0]]",
        "1|sx|[[0.5+0.5j, 0.5-0.5j], [0.5 - 0.5i, (0.5+0.5j)]]",
        "1|t; t|[[1, 0], [0, j]]",
        "1|s; x|[[0, j], [1, 0]]",
        "2|cnot[2,1]|[[1,0,0,0], [0,0,0,1], [0,0,1,0], [0,1,0,0]]",
        "2|iswap|[[1,0,0,0], [0,0,j,0], [0,j,0,0], [0,0,0,1]]",
        "2|qft|[[.5,.5,.5,.5], [.5,.5j,-.5,-.5j], [.5,-.5,.5,-.5], [.5,-.5j,-.5,.5j]]"
      })
  void gatesHaveTheirTextbookMatrices(int sites, String gate, String matrix) {
    assertClose(Gates.parse(gate, sites), Matrices.parse(matrix));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2|swap|cnot; cnot[2,1]; cnot",
        "3|cz[3,1]|h[1]; cnot[last,1]; h[1]",
        "3|H|h[i]",
        "3|cnot[i,i+1]|cnot[1,2]; cnot[2,3]",
        "3|toffoli[3,2,1]|swap[1,3]; toffoli; swap[1,3]"
      })
  void circuitIdentitiesHold(int sites, String one, String other) {
    assertClose(Gates.parse(one, sites), Gates.parse(other, sites));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[2, 3, 2]|sx[1]|site 2,|; i[2]",
        "3|x[2]|sites 1, 3,|; i[1]; i[3]",
        "[2, 2, 4]|h[1]; cnot[1,2]|site 3,|; i[3]",
        "[3, 3, 3]|cz[1,last]|site 2,|; i[2]"
      })
  void theHigherLevelsOfASiteThatAGateDoesNotNameAreWarnedOf(
      String levels, String gate, String sites, String remedy) {
    ProblemSpec spec = threeSites(levels, gate);
    assertThat(spec.warnings()).extracting(Fault::place).containsExactly(Place.of(Keys.GATE));
    assertThat(spec.warnings().get(0).message()).contains(sites, "basis", '"' + remedy + '"');

    ProblemSpec named = threeSites(levels, gate + remedy);
    assertThat(named.warnings()).isEmpty();
    assertThat(named.resolve()).isEqualTo(spec.resolve());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "''|x[1]",
        "[3, 2, 2]|x[1]",
        "3|x",
        "3|qft",
        "3|cz[i,i+1]",
        "3|x[1]; cz[2,3]",
        "3|x[4]",
        "3|x[",
        "[3, 2]|x[1]",
        "[2, 3, 2]|x[1] & target.basis=[000, 100]"
      })
  void noOtherGateIsWarnedOfEvenIfUnfinished(String levels, String gate) {
    assertThat(threeSites(levels, gate).warnings()).isEmpty();
  }

  private static ProblemSpec threeSites(String levels, String gate) {
    return Specs.change(
        Specs.PAIR, "system.sites=3 & system.levels=" + levels + " & target.gate=" + gate);
  }

  @Test
  void cccnotExchangesTheLastTwoStates() {
    Matrix change = Gates.parse("cccnot", 4).minus(Matrix.identity(16));
    assertThat(List.of(change.re(14, 15), change.re(15, 14), change.norm()))
        .containsExactly(1.0, 1.0, 2.0);
  }

  @Test
  void aRoundedGateBecomesTheNearestUnitary() {
    assertClose(Gates.parseMatrix("[[0.707, 0.707], [0.707, -0.707]]", 1), Gates.parse("h", 1));
  }

  @Test
  void aMatrixReadsBackFromItsText() {
    Matrix matrix = Gates.parse("qft", 3);
    assertThat(Matrices.parse(Matrices.text(matrix))).isEqualTo(matrix);
  }
}
