package org.pulsewright.study.reproduce;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pulsewright.figures.render.FigureFormat;
import org.pulsewright.files.io.AtomicFile;
import org.pulsewright.files.io.Formats;
import org.pulsewright.files.io.Json;
import org.pulsewright.text.Keywords;

/** The experiments of the paper, in its order. */
public enum Experiment {
  PROPAGATION("Time per slice and the splitting's error against the number of qubits"),
  HADAMARD("Learning curves of both algorithms; robust and non-robust maps with their areas"),
  SCALING("Final error and time of both algorithms from 2 to 8 qubits"),
  DURATIONS("Error of the Toffoli gate against its duration, from 20 to 110 ns"),
  TOFFOLI("Error distributions of the Toffoli gate at 30 and 80 ns, for orders 0, 1 and 2"),
  CCCNOT("The same for the CCCNOT gate, with the average objective and uniform errors");

  private static final String RESULT = "table.json";

  private final String description;

  Experiment(String description) {
    this.description = description;
  }

  public String description() {
    return description;
  }

  /** Each size has a folder of its own, so that a quick look never replaces a long run. */
  public Path folderIn(Path out, Size size) {
    return out.resolve(Keywords.of(this) + (size == Size.FULL ? "" : "-" + Keywords.of(size)));
  }

  /** Writes the figure, its data and the table, unless the lab's folder already holds them. */
  public Comparison run(ExperimentContext lab) {
    Path result = lab.folder().resolve(RESULT);
    if (!lab.afresh() && Files.isRegularFile(result)) {
      return Comparison.read(result);
    }
    AtomicFile.requireWritableFolder(lab.folder());
    Outcome outcome =
        switch (this) {
          case PROPAGATION -> PropagationExperiment.run(lab);
          case HADAMARD -> HadamardExperiments.learning(lab);
          case SCALING -> HadamardExperiments.scaling(lab);
          case DURATIONS -> GateExperiments.durations(lab);
          case TOFFOLI -> GateExperiments.toffoli(lab);
          case CCCNOT -> GateExperiments.cccnot(lab);
        };
    for (String file : List.of("figure.png", "figure.svg", "data.csv")) {
      FigureFormat.save(outcome.figure(), lab.folder().resolve(file));
    }
    Comparison comparison = outcome.comparison();
    AtomicFile.write(lab.folder().resolve("table.csv"), comparison.csv());
    AtomicFile.write(lab.folder().resolve("table.md"), comparison.markdown());
    // Last, because it marks the experiment as finished.
    Map<String, Object> json = new LinkedHashMap<>(Map.of("format", Formats.CURRENT));
    json.putAll(comparison.toJson());
    AtomicFile.write(result, Json.text(json));
    return comparison;
  }
}
