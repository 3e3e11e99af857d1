package org.pulsewright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pulsewright.files.io.Json;

class ReproduceCommandTest {
  @TempDir static Path folder;
  private static Json first;

  @BeforeAll
  static void runTheQuickForms() {
    first = CommandRun.of("reproduce", "all", "--quick", "--out", folder, "--json").json();
  }

  private static Json row(String quantity) {
    return first.get("experiments").items().stream()
        .flatMap(experiment -> experiment.get("rows").items().stream())
        .filter(row -> row.get("quantity").string().equals(quantity))
        .findFirst()
        .orElseThrow();
  }

  private static double ours(String quantity) {
    return row(quantity).get("ours").number();
  }

  @Test
  void everyListedExperimentWritesItsFigureDataAndTable() {
    List<Json> listed = CommandRun.of("reproduce", "--json").json().get("experiments").items();

    assertThat(listed).hasSize(8);
    for (Json experiment : listed) {
      Path own = folder.resolve(experiment.get("name").string() + "-quick");
      for (String file : List.of("figure.png", "figure.svg", "data.csv", "table.csv", "table.md")) {
        assertThat(own.resolve(file)).isNotEmptyFile();
      }
    }
  }

  @Test
  void thePapersNumbersStandBesideOurs() {
    assertThat(row("mean error, 80 ns, order-2").get("paper").number()).isEqualTo(0.0328);
    assertThat(ours("mean error, 80 ns, order-2"))
        .isLessThan(ours("mean error, 80 ns, non-robust"));
    assertThat(ours("area ratio at 0.98, order 1, auto")).isGreaterThan(1);
  }

  @Test
  void aRerunSkipsFinishedExperimentsAndFinishedDesigns() throws IOException {
    Files.delete(folder.resolve("scaling-quick/table.json"));

    Json second = CommandRun.of("reproduce", "all", "--quick", "--out", folder, "--json").json();

    // Times differ from run to run, so equal times were read back.
    for (int experiment = 0; experiment < 8; experiment++) {
      assertThat(numbers(second, experiment)).isEqualTo(numbers(first, experiment));
    }
  }

  private static List<Double> numbers(Json result, int experiment) {
    List<Json> rows = result.get("experiments").items().get(experiment).get("rows").items();
    return rows.stream().map(row -> row.get("ours").numberOrNaN()).toList();
  }

  @Test
  void aWrongNameGetsTheNearest() {
    CommandRun run = CommandRun.of("reproduce", "tofoli", "--out", folder);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("Did you mean \"toffoli\"");
  }
}
