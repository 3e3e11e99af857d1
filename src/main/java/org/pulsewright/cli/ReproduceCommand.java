package org.pulsewright.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pulsewright.study.reproduce.Comparison;
import org.pulsewright.study.reproduce.Experiment;
import org.pulsewright.study.reproduce.ExperimentContext;
import org.pulsewright.study.reproduce.Size;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Keywords;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "reproduce",
    description = "Run the paper's experiments, and set its numbers beside ours.",
    footer = {
      "Examples:",
      "  pulsewright reproduce",
      "  pulsewright reproduce all --quick --out paper",
      "  pulsewright reproduce toffoli --out paper"
    })
final class ReproduceCommand extends Subcommand {
  private static final String ALL = "all";

  @Parameters(
      arity = "0..*",
      paramLabel = "NAME",
      description = "Experiments, or all. With no name and no size, they are listed.")
  private List<String> names = new ArrayList<>();

  @Option(names = "--out", paramLabel = "DIR", description = "Gets a folder per experiment.")
  private @Nullable Path out;

  @Option(
      names = "--size",
      paramLabel = "SIZE",
      description = "quick (seconds), medium (minutes), or full as in the paper (default; hours).")
  private @Nullable String size;

  @Option(names = "--quick", description = "The same as --size quick.")
  private boolean quick;

  @Option(names = "--force", description = "Run again what the folder already holds.")
  private boolean force;

  @Override
  void run() {
    if (names.isEmpty() && (out == null || (!quick && size == null))) {
      list();
      return;
    }
    List<Experiment> experiments = chosen();
    Size scale = size();
    if (out == null) {
      throw new InputException("Give a folder for the results, as in --out paper.");
    }
    List<Map<String, Object>> results = new ArrayList<>();
    List<String> tables = new ArrayList<>();
    for (Experiment experiment : experiments) {
      String name = Keywords.of(experiment);
      Path folder = experiment.folderIn(out, scale);
      ExperimentContext context =
          new ExperimentContext(
              scale, folder, force, execution(), status -> progress(name + ": " + status));
      Comparison comparison = experiment.run(context);
      Map<String, Object> json = new LinkedHashMap<>(Map.of("name", name));
      json.put("folder", folder.toString());
      json.putAll(comparison.toJson());
      results.add(json);
      tables.add("## %s (%s)%n%n%s".formatted(name, folder, comparison.markdown()));
    }
    report(
        Map.of("size", Keywords.of(scale), "experiments", results),
        String.join(System.lineSeparator(), tables));
  }

  private void list() {
    List<Map<String, String>> entries = new ArrayList<>();
    Summary summary = new Summary();
    for (Experiment experiment : Experiment.values()) {
      entries.add(Map.of("name", Keywords.of(experiment), "description", experiment.description()));
      summary.line(Keywords.of(experiment), experiment.description());
    }
    summary.line(
        ALL, "Each of these in turn, as in: pulsewright reproduce all --quick --out paper");
    report(Map.of("experiments", entries), summary.text());
  }

  private List<Experiment> chosen() {
    if (names.isEmpty() || names.stream().anyMatch(ALL::equalsIgnoreCase)) {
      return List.of(Experiment.values());
    }
    return names.stream()
        .map(name -> Keywords.parse(name, Experiment.values()))
        .distinct()
        .toList();
  }

  private Size size() {
    String text = size;
    if (text == null) {
      return quick ? Size.QUICK : Size.FULL;
    }
    Size named = option("--size", () -> Keywords.parse(text, Size.values()));
    if (quick && named != Size.QUICK) {
      throw new InputException("--quick and --size " + text + " disagree. Give one of them.");
    }
    return named;
  }
}
