package org.pulsewright.model.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pulsewright.model.spec.Specs.PAIR;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pulsewright.text.Lists;

class ProblemSpecTest {
  @Test
  void aChangeThatIsTakenBackGivesAnEqualSpec() {
    assertThat(Specs.change(PAIR, "optimize.order=2")).isNotEqualTo(PAIR);
    assertThat(Specs.change(PAIR, "optimize.order=2 & optimize.order=")).isEqualTo(PAIR);
    assertThat(PAIR.add(Table.of(Section.CONTROL)).remove(Section.CONTROL, 2)).isEqualTo(PAIR);
  }

  @Test
  void aNewTableGoesWhereItsSectionUsuallyStands() {
    ProblemSpec spec = PAIR.add(Table.of(Section.PAIR)).add(Table.of(Section.DRIFT));
    assertThat(spec.tables().subList(2, 8))
        .extracting(Table::section)
        .containsExactly(
            Section.DRIFT,
            Section.DRIFT,
            Section.CONTROL,
            Section.CONTROL,
            Section.PAIR,
            Section.DECOHERENCE);
  }

  @Test
  void aChangeOfOrderKeepsTheWeightsValid() {
    ProblemSpec spec = Specs.change(PAIR, "optimize.order=2 & optimize.weights=[2, 3]");
    assertThat(spec.withOrder(3).resolve().settings().weights().byOrder())
        .containsExactly(2.0, 3.0, 1.0);
    assertThat(spec.withOrder(1).resolve().settings().weights().byOrder()).containsExactly(2.0);
    assertThat(spec.withOrder(0).resolve().settings().weights().byOrder()).isEmpty();
  }

  @Test
  void listsKeepItemsWithCommasAndQuotes() {
    List<String> items = List.of("plain", "a,b", "say \"x\"", "[", "");
    assertThat(Lists.split(Lists.join(items))).isEqualTo(items);
    assertThat(Lists.split("[[1, 2], [3],]")).containsExactly("[1, 2]", "[3]");
  }
}
