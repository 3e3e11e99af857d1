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

/** The experiments of the paper, in its order, and two that go with them. */
public enum Experiment {
  PROPAGATION("Time per slice and the splitting's error against the number of qubits"),
  HADAMARD("Learning curves of both algorithms; robust and non-robust maps with their areas"),
  SCALING("Final error and time of both algorithms from 2 to 8 qubits"),
  DURATIONS("Error of the Toffoli gate against its duration, from 20 to 110 ns"),
  TOFFOLI("Error distributions of the Toffoli gate at 30 and 80 ns, for orders 0, 1 and 2"),
  CCCNOT("The same for the CCCNOT gate, with the average objective and uniform errors"),
  AREAS("How the area ratios of hadamard depend on where the two searches stop"),
  NOISE("The later paper's GHZ state and Fourier transform, against eight errors with 1/f noise");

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

  /** Writes the figure, its data and the table, unless the folder already holds them. */
  public Comparison run(ExperimentContext context) {
    Path result = context.folder().resolve(RESULT);
    if (!context.afresh() && Files.isRegularFile(result)) {
      return Comparison.read(result);
    }
    AtomicFile.requireWritableFolder(context.folder());
    Outcome outcome =
        switch (this) {
          case PROPAGATION -> PropagationExperiment.run(context);
          case HADAMARD -> HadamardExperiments.learning(context);
          case SCALING -> HadamardExperiments.scaling(context);
          case DURATIONS -> GateExperiments.durations(context);
          case TOFFOLI -> GateExperiments.toffoli(context);
          case CCCNOT -> GateExperiments.cccnot(context);
          case AREAS -> AreaExperiment.run(context);
          case NOISE -> NoiseExperiment.run(context);
        };
    for (String file : List.of("figure.png", "figure.svg", "data.csv")) {
      FigureFormat.save(outcome.figure(), context.folder().resolve(file));
    }
    Comparison comparison = outcome.comparison();
    AtomicFile.write(context.folder().resolve("table.csv"), comparison.csv());
    AtomicFile.write(context.folder().resolve("table.md"), comparison.markdown());
    // Last, because it marks the experiment as finished.
    Map<String, Object> json = new LinkedHashMap<>(Map.of("format", Formats.CURRENT));
    json.putAll(comparison.toJson());
    AtomicFile.write(result, Json.text(json));
    return comparison;
  }
}
