package org.pulsewright.model.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pulsewright.model.Control;
import org.pulsewright.model.Operator;
import org.pulsewright.model.Problem;
import org.pulsewright.model.spec.Specs;
import org.pulsewright.numerics.linalg.Matrix;
import org.pulsewright.text.InputException;

class OperatorExpressionTest {
  private static final String QUTRIT_AND_QUBIT = "system.levels=[3, 2]";

  private static Problem withDrift(String system, String operator) {
    return Specs.with(
        system + " & target.gate=x & drift.strength=1 rad/ns & drift.operator=" + operator);
  }

  private static Matrix dense(String system, String operator) {
    Problem problem = withDrift(system, operator);
    return problem.drift().dense(problem.sites());
  }

  @Test
  void siteOneIsTheMostSignificantDigit() {
    Matrix zy = Matrices.parse("[[0, -1j, 0, 0], [1j, 0, 0, 0], [0, 0, 0, 1j], [0, 0, -1j, 0]]");
    assertThat(dense("system.sites=2", "Z[1] Y[2]")).isEqualTo(zy);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "X[1] | a[1] + adag[1]",
        "Y[1] | 1j adag[1] - 1j a[1]",
        "Z[1] | 1 - 2 N[1]",
        "N[1] | a†[1] a[1]",
        "x1*X2 | X[last] X[last - 1]",
        "N[1]^2 − N[1] | adag[1] adag[1] a[1] a[1]",
        "0.5 (X[1] + Y[1]) Z[2] | X[1] Z[2] / 2 + 0.5 Z[2] Y[1]",
        "X[1] * -2 + -Y[2] | -2e0 X[1] I[2] - Y[2]",
        "X[1] | a[1] Z[2] + 2 a[1] N[2] + adag[1]"
      })
  void spellingsOfOneOperatorAgree(String one, String other) {
    Matrix expected = dense(QUTRIT_AND_QUBIT, one);
    assertThat(expected.norm()).isPositive();
    assertThat(dense(QUTRIT_AND_QUBIT, other).minus(expected).norm()).isLessThan(1e-14);
  }

  @Test
  void productsStayLocalAndAreSummedBySupport() {
    String chain = "system.sites=16 & target.gate= & target.state=ghz & drift.operator=";
    Operator drift = Specs.with(chain + "adag[i] a[i+1] + a[i] adag[i+1] + Z[i] I[i+1]").drift();
    assertThat(drift.terms()).hasSize(30);
    assertThat(drift.terms())
        .allSatisfy(
            term -> {
              assertThat(term.sites().size()).isBetween(1, 2);
              assertThat(term.matrix()).isEqualTo(term.matrix().dagger());
            });
  }

  @Test
  void aTableRepeatsWhereItFitsOrWhereItIsTold() {
    Problem problem =
        Specs.with(
            "system.sites=4 & target.gate=x & control1.operator=Z[i-1] Z[i+1] & control2.sites=[last, 1]");
    assertThat(problem.controls())
        .extracting(Control::name)
        .containsExactly("x2", "x3", "y4", "y1");
    assertThat(problem.controls().get(1).operator().support()).containsExactly(1, 3);
  }

  @Test
  void aChainOfOneSiteHasNoCouplings() {
    assertThat(withDrift("system.sites=1", "X[i] X[i+1]").drift().terms()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "X|needs a site",
        "X1.5|needs a site",
        "Q[1]|no operator \"Q\"",
        "X[1] +|at the end",
        "(X[1]|closing",
        "X[1])|at \")\"",
        "1 000 X[1]|between two numbers",
        "X[j]|A site is",
        "X[1]/0|zero",
        "1e200 * 1e200 X[1]|too large"
      })
  void badSyntaxIsExplained(String text, String message) {
    assertThatThrownBy(() -> OperatorExpression.parse(text, 3))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
