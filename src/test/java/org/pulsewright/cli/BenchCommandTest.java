package org.pulsewright.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pulsewright.files.exchange.Python.orSkip;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.files.io.Json;
import org.pulsewright.study.bench.DesignBench;
import org.pulsewright.study.bench.PropagationPeers;
import org.pulsewright.study.bench.Python;

class BenchCommandTest {
  @Test
  void reportsEachSize() {
    CommandRun run =
        CommandRun.of("bench", "propagation", "--qubits", "2,3", "--time", "1ms", "--json");
    List<Json> sizes = run.json().get("sizes").items();
    assertThat(sizes).map(size -> size.get("qubits").number()).containsExactly(2.0, 3.0);
    for (Json size : sizes) {
      assertThat(size.get("split_s").number()).isPositive();
      assertThat(size.get("exact_s").number()).isPositive();
      assertThat(size.get("delta_st").number()).isBetween(1e-3, 0.1);
    }
  }

  @Test
  void designsReachTheirErrorOnEverySeed() {
    Json row =
        CommandRun.of("bench", "design", "--qubits", 2, "--seeds", 2, "--json")
            .json()
            .get("designs")
            .items()
            .get(0);
    assertThat(row.get("auto_reached").whole()).isEqualTo(2);
  }

  @Test
  void thePeersSolveTheSameProblems() {
    ExecutionContext execution = ExecutionContext.on(1);
    Python python = orSkip(Python.find(execution));

    // The script fails unless its series agrees with QuTiP's solver.
    assertThat(PropagationPeers.measure(python, 2, execution).orElseThrow().deltaSt())
        .isBetween(1e-3, 0.2);
    Optional<DesignBench.Samples> designs = new DesignBench(2, 1).qutip(python, execution);
    assertThat(designs.orElseThrow().reached()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({
    "propagation, 16, memory",
    "propagation, six, --qubits",
    "speed, 2, benchmark",
    "design, 6, --qubits"
  })
  void refusesBadInput(String name, String qubits, String cause) {
    CommandRun run = CommandRun.of("bench", name, "--qubits", qubits);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
  }
}
