package org.pulsewright.files.exchange;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.pulsewright.files.exchange.codec.ImportPrompts;
import org.pulsewright.files.io.AtomicFile;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;

/** Imports texts into the qubit of {@link Imports}, and keeps what was said about the last one. */
abstract class ImportTestBase {
  static final Problem QUBIT = Imports.QUBIT.resolve();

  @TempDir Path folder;
  String notes = "";
  String warnings = "";

  Pulse read(String text, String answers) {
    return read(file("pulse", text), QUBIT, answers);
  }

  Pulse read(Path file, Problem problem, String answers) {
    ImportPrompts prompts = Imports.prompts(answers);
    PulseImport imported = PulseImport.read(List.of(file), problem, prompts);
    notes = String.join("\n", prompts.notes());
    warnings = String.join("\n", imported.warnings());
    return imported.pulse();
  }

  Path file(String name, String text) {
    Path file = folder.resolve(name);
    AtomicFile.write(file, text);
    return file;
  }
}
