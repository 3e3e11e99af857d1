package org.pulsewright.files.example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pulsewright.design.constraints.PulseParameterization;
import org.pulsewright.design.run.InitialGuess;
import org.pulsewright.dynamics.objective.JobSize;
import org.pulsewright.files.problem.Examples;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Settings;

class TemplatesTest {
  @Test
  void theStandardAnswersGiveTheExampleFile() {
    for (Template template : Templates.ALL) {
      assertThat(template.fill(Map.of())).isEqualTo(Examples.spec(template.id()));
    }
  }

  @Test
  void eachEndOfEachRangeGivesAnotherValidProblem() {
    for (Template template : Templates.ALL) {
      for (TemplateField field : template.fields()) {
        for (String answer : List.of(field.least(), field.most())) {
          Map<String, String> answers = new HashMap<>(Map.of(field.key(), answer));
          if (field.key().matches("t[12]") && !template.id().equals("nmr")) {
            answers.putAll(Map.of("t1", answer, "t2", answer));
          }
          Problem problem = template.fill(answers).resolve();
          JobSize.requireFits(problem);
          assertThat(problem.settings().objective()).isEqualTo(Settings.Objective.SAMPLED);
          assertThat(problem.uncertainties()).hasSizeBetween(2, 3);
          assertThat(problem.equals(Examples.spec(template.id()).resolve()))
              .as("%s with %s", template.id(), answers)
              .isEqualTo(answer.equals(field.standard()));
        }
      }
    }
  }

  @Test
  void theStrongestPulseHasTheRabiFrequencyThatWasAskedFor() {
    List<String> asking = new ArrayList<>();
    for (Template template : Templates.ALL) {
      for (TemplateField field : template.fields()) {
        if (field.key().matches("rabi|rf")) {
          asking.add(template.id());
          Problem problem = template.fill(Map.of(field.key(), field.most())).resolve();
          PulseParameterization pulses = PulseParameterization.of(problem, InitialGuess.RANDOM);
          Pulse strongest = pulses.pulse(pulses.upper());
          // The controls are x on each driven site, and then y on each.
          int drives = strongest.controls() / 2;
          int middle = problem.grid().slices() / 2;
          for (int x = 0; x < drives; x++) {
            assertThat(Math.hypot(strongest.at(x, middle), strongest.at(x + drives, middle)))
                .as(template.id())
                .isCloseTo(field.parse(field.most()), withinPercentage(1e-9));
          }
        }
      }
    }
    assertThat(asking)
        .containsExactly("spin-chain", "transmon", "rydberg-atoms", "nv-centre", "nmr");
  }

  @Test
  void aBadAnswerNamesItsFieldTheRuleAndTheValue() {
    Template transmon = Templates.find("transmon").orElseThrow();

    assertThatThrownBy(() -> transmon.fill(Map.of("rabi", "60")))
        .hasMessageContainingAll("Rabi frequency", "60", "unit");
    assertThatThrownBy(() -> transmon.fill(Map.of("rabi", "60 GHz")))
        .hasMessageContainingAll("Rabi frequency", "5 MHz to 500 MHz", "60 GHz");
    assertThatThrownBy(() -> transmon.fill(Map.of("chi", "1 MHz")))
        .hasMessageContainingAll("chi", "anharmonicity");
  }
}
