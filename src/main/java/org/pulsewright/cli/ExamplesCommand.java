package org.pulsewright.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pulsewright.files.io.AtomicFile;
import org.pulsewright.files.problem.Examples;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Spelling;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "examples",
    description = "List the example problems, or write one out to start from.",
    footer = {"Example:", "  pulsewright examples toffoli-30 --out toffoli.toml"})
final class ExamplesCommand extends Subcommand {
  @Parameters(arity = "0..1", paramLabel = "NAME", description = "The example to print or write.")
  private @Nullable String id;

  @Option(
      names = {"-o", "--out"},
      paramLabel = "FILE",
      description = "Write the example to this file.")
  private @Nullable Path file;

  @Option(names = "--force", description = "Replace FILE if it exists.")
  private boolean force;

  @Override
  void run() {
    if (id == null) {
      list();
    } else if (file == null) {
      String text = Examples.text(id);
      report(Map.of("problem", text), text);
    } else {
      if (Files.exists(file) && !force) {
        throw new InputException(file + " exists already. Add --force to replace it.");
      }
      String text = Examples.text(id);
      AtomicFile.requireWritable(file);
      AtomicFile.write(file, text);
      report(Map.of("file", file.toString()), "Wrote " + file + ".");
    }
  }

  private void list() {
    if (file != null) {
      throw new InputException(
          "Name the example to write: " + Spelling.listed(Examples.ids()) + ".");
    }
    Map<String, String> names = new LinkedHashMap<>();
    Examples.ids().forEach(example -> names.put(example, Examples.spec(example).name()));
    int width = names.keySet().stream().mapToInt(String::length).max().orElse(0) + 2;
    StringBuilder text = new StringBuilder();
    names.forEach(
        (example, name) -> text.append(("%-" + width + "s%s%n").formatted(example, name)));
    report(Map.of("examples", names), text.toString());
  }
}
