package org.pulsewright.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pulsewright.files.example.ExampleRuns;
import org.pulsewright.files.example.Template;
import org.pulsewright.files.io.AtomicFile;
import org.pulsewright.files.problem.Examples;
import org.pulsewright.files.problem.ProblemFile;
import org.pulsewright.files.run.PulseFile;
import org.pulsewright.files.run.StoredRun;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Spelling;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "examples",
    description = "List the example problems, or write one out to start from.",
    footer = {
      "Examples:",
      "  pulsewright examples toffoli-30 --out toffoli.toml",
      "  pulsewright examples transmon --set anharmonicity=-300MHz --out mine.toml"
    })
final class ExamplesCommand extends Subcommand {
  @Parameters(arity = "0..1", paramLabel = "NAME", description = "The example to print or write.")
  private @Nullable String id;

  @Option(
      names = {"-o", "--out"},
      paramLabel = "FILE",
      description = "Write the example to this file.")
  private @Nullable Path file;

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "Replace a parameter, as in t1=50us. The list of examples shows the names.")
  private Map<String, String> answers = new LinkedHashMap<>();

  @Option(names = "--pulse", description = "Give the example's stored pulse, not its problem.")
  private boolean pulse;

  @Option(names = "--force", description = "Replace FILE if it exists.")
  private boolean force;

  @Override
  void run() {
    if (id == null) {
      list();
    } else if (file == null) {
      String text = text(id);
      report(Map.of(pulse ? "pulse" : "problem", text), text);
    } else {
      if (Files.exists(file) && !force) {
        throw new InputException(file + " exists already. Add --force to replace it.");
      }
      String text = text(id);
      AtomicFile.requireWritable(file);
      AtomicFile.write(file, text);
      report(Map.of("file", file.toString()), "Wrote " + file + ".");
    }
  }

  private String text(String example) {
    String problem = Examples.text(example);
    if (pulse && !answers.isEmpty()) {
      throw new InputException(
          "The stored pulse is for the example as it stands. Leave out --set.");
    }
    if (pulse) {
      StoredRun run =
          ExampleRuns.read(example)
              .orElseThrow(() -> new InputException(example + " has no stored pulse."));
      return PulseFile.text(run.spec().resolve(), run.pulse());
    }
    if (answers.isEmpty()) {
      return problem;
    }
    ProblemSpec spec = Examples.spec(example);
    if (spec.parameters().isEmpty()) {
      throw new InputException(
          "--set needs a template, an example with parameters, which %s is not. Use %s."
              .formatted(
                  example,
                  Spelling.listed(Template.bundled().stream().map(Template::id).toList())));
    }
    return ProblemFile.text(option("--set", () -> new Template(example, spec).fill(answers)));
  }

  private void list() {
    if (file != null || pulse || !answers.isEmpty()) {
      throw new InputException(
          "Name the example to write: " + Spelling.listed(Examples.ids()) + ".");
    }
    Map<String, String> names = new LinkedHashMap<>();
    Examples.ids().forEach(example -> names.put(example, Examples.spec(example).name()));
    int width = names.keySet().stream().mapToInt(String::length).max().orElse(0) + 2;
    StringBuilder text = new StringBuilder();
    names.forEach(
        (example, name) -> text.append(("%-" + width + "s%s%n").formatted(example, name)));
    text.append("%nTemplates, with the parameters that --set changes:%n".formatted());
    Map<String, Map<String, String>> templates = new LinkedHashMap<>();
    for (Template template : Template.bundled()) {
      Map<String, String> numbers = new LinkedHashMap<>();
      template.parameters().stream()
          .filter(parameter -> !parameter.derived())
          .forEach(parameter -> numbers.put(parameter.name(), parameter.value()));
      templates.put(template.id(), numbers);
      String settings =
          numbers.entrySet().stream()
              .map(number -> number.getKey() + "=" + number.getValue().replace(" ", ""))
              .collect(Collectors.joining(" "));
      text.append(("%-" + width + "s%s%n").formatted(template.id(), settings));
    }
    report(Map.of("examples", names, "templates", templates), text.toString());
  }
}
