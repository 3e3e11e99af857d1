package org.pulsewright.cli;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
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
      "  pulsewright examples transmon --set anharmonicity=-300MHz --out mine.toml",
      "  pulsewright examples nv-centre --set electronics=1 --out nv.toml"
    })
final class ExamplesCommand extends Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "NAME",
      description = "The example to print or write, or the file of a template of your own.")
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

  private String text(String name) {
    if (pulse) {
      StoredRun run =
          ExampleRuns.matching(name, filled(name))
              .orElseThrow(
                  () ->
                      new InputException(
                          answers.isEmpty()
                              ? name + " has no stored pulse."
                              : "The stored pulse is for the example as it stands. Leave out"
                                  + " --set, or set only electronics=1."));
      return PulseFile.text(run.spec().resolve(), run.pulse());
    }
    return answers.isEmpty() && !isOwn(name) ? Examples.text(name) : ProblemFile.text(filled(name));
  }

  private static boolean isOwn(String name) {
    return name.endsWith(".toml") && new File(name).isFile();
  }

  private ProblemSpec filled(String name) {
    Template template = isOwn(name) ? Template.read(Path.of(name)) : Template.ofExample(name);
    if (!answers.isEmpty() && template.spec().parameters().isEmpty()) {
      throw new InputException(
          "--set needs a template, an example with parameters, which %s is not. Use %s."
              .formatted(
                  name, Spelling.listed(Template.bundled().stream().map(Template::id).toList())));
    }
    return option("--set", () -> template.set(answers));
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
    Map<String, Map<String, String>> templates = new LinkedHashMap<>();
    Map<String, Map<String, String>> electronics = new LinkedHashMap<>();
    for (Template template : Template.bundled()) {
      templates.put(template.id(), numbers(template.parameters()));
      if (template.electronics().isPresent()) {
        electronics.put(template.id(), numbers(template.electronicsParameters()));
      }
    }
    text.append("%nTemplates, with the parameters that --set changes:%n".formatted())
        .append(settings(templates, width))
        .append(
            "%nTheir electronics, added by --set electronics=1 or by any of these:%n".formatted())
        .append(settings(electronics, width));
    report(
        Map.of("examples", names, "templates", templates, "electronics", electronics),
        text.toString());
  }

  private static Map<String, String> numbers(List<Template.Parameter> parameters) {
    Map<String, String> numbers = new LinkedHashMap<>();
    parameters.stream()
        .filter(parameter -> !parameter.derived())
        .forEach(parameter -> numbers.put(parameter.name(), parameter.value()));
    return numbers;
  }

  private static String settings(Map<String, Map<String, String>> templates, int width) {
    StringBuilder text = new StringBuilder();
    templates.forEach(
        (template, numbers) -> {
          String settings =
              numbers.entrySet().stream()
                  .map(number -> number.getKey() + "=" + number.getValue().replace(" ", ""))
                  .collect(Collectors.joining(" "));
          text.append(("%-" + width + "s%s%n").formatted(template, settings));
        });
    return text.toString();
  }
}
