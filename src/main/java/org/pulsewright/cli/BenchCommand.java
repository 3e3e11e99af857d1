package org.pulsewright.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.pulsewright.model.Limits;
import org.pulsewright.model.Unit;
import org.pulsewright.numerics.tensor.Kernels;
import org.pulsewright.study.bench.DesignBench;
import org.pulsewright.study.bench.DesignBench.Sample;
import org.pulsewright.study.bench.PropagationBench;
import org.pulsewright.study.bench.PropagationPeers;
import org.pulsewright.study.bench.Python;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Lists;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "bench",
    description = "Time the propagators and a whole design, alone or beside other programs.",
    footer = {
      "Examples:",
      "  pulsewright bench --peers",
      "  pulsewright bench propagation --qubits 6,8",
      "  pulsewright bench design --qubits 3,4,5 --peers"
    })
final class BenchCommand extends Subcommand {
  private static final int FEWEST_QUBITS = 2;
  private static final int DIGITS = 3;

  private static final int MOST_SEEDS = 1000;
  private static final String PROPAGATION = "propagation";
  private static final String DESIGN = "design";

  private static final String PROPAGATION_SETUP =
      "Each time is the best of several runs, on warm code. Ours include building each slice's operators. The peers' sparse matrices and drift exponential are built before their clock starts.";
  private static final String DESIGN_SETUP =
      "Times are medians over seeds, from the guess to the end, without starting Java or Python. Ours include the exact checks. All our designs share one process, so only the first pays in full for the compilation that every optimize command pays for.";

  @Parameters(
      paramLabel = "NAME",
      arity = "0..1",
      description = "propagation (default), or design. With --peers the default is both.")
  private @Nullable String name;

  @Option(
      names = "--qubits",
      paramLabel = "N,N",
      description = "The sizes (default: 6,8 for propagation, and 3,4 for design).")
  private @Nullable String qubits;

  @Option(names = "--seeds", paramLabel = "N", description = "Designs of each size (default: 5).")
  private String seeds = "5";

  @Option(
      names = "--time",
      paramLabel = "TIME",
      description = "How long to repeat each figure (default: 2s).")
  private String time = "2s";

  @Option(
      names = "--peers",
      description = "Also time QuTiP, SciPy and NumPy, where they are installed.")
  private boolean peers;

  private final Map<String, Object> json = new LinkedHashMap<>();
  private final Map<String, String> setups = new LinkedHashMap<>();
  private final Summary summary = new Summary();

  @Override
  void run() {
    boolean onlyDesign =
        name != null && Spelling.require(name, List.of(PROPAGATION, DESIGN), "benchmark") == 1;
    List<Integer> sizes =
        option(
            "--qubits",
            () -> onlyDesign ? sizes("3,4", DesignBench.MOST_QUBITS) : sizes("6,8", Limits.SITES));
    if (!onlyDesign) {
      sizes.forEach(PropagationBench::requireFits);
    }
    double seconds = option("--time", () -> Unit.S.fromInternal(Unit.Kind.TIME.parse(time)));
    int count = option("--seeds", () -> (int) Numbers.parseWhole(seeds, 1, MOST_SEEDS));
    Optional<Python> python = peers ? Python.find(execution()) : Optional.empty();
    if (peers && python.isEmpty()) {
      warn("No Python with QuTiP was found, so the peers are left out.");
    }
    // Designs come first, so that the first of them runs on cold code.
    if (onlyDesign || (name == null && peers)) {
      List<Integer> designed = onlyDesign ? sizes : List.of(3, 4);
      json.put("designs", designed.stream().map(size -> design(size, count, python)).toList());
      describeSetup(DESIGN, DESIGN_SETUP);
    }
    if (!onlyDesign) {
      json.put("sizes", sizes.stream().map(size -> propagation(size, seconds, python)).toList());
      describeSetup(PROPAGATION, PROPAGATION_SETUP);
    }
    json.put("setup", setups);
    json.put("threads", threads());
    json.put("vector_lanes", Kernels.vectorised() ? Kernels.lanes() : 1);
    report(json, summary.text());
  }

  private List<Integer> sizes(String byDefault, int most) {
    List<Integer> sizes =
        Lists.split(qubits == null ? byDefault : qubits).stream()
            .map(text -> (int) Numbers.parseWhole(text, FEWEST_QUBITS, most))
            .toList();
    if (sizes.isEmpty()) {
      throw new InputException("give at least one number of qubits, such as " + byDefault + ".");
    }
    return sizes;
  }

  private void describeSetup(String benchmark, String text) {
    setups.put(benchmark, text);
    summary.line(
        "Set-up",
        text.replace(". ", "." + System.lineSeparator() + " ".repeat(Summary.LABEL_WIDTH)));
  }

  private Map<String, Object> design(int size, int count, Optional<Python> python) {
    DesignBench bench = new DesignBench(size, count);
    DesignBench.Samples own = bench.ours(execution("Designs on " + size + " qubits"));
    double first = own.bySeed().get(0).seconds();
    Map<String, Object> row = new LinkedHashMap<>(Map.of("qubits", size));
    row.put("duration_ns", bench.duration());
    row.put("seeds", count);
    row.put("first_s", first);
    summary.line(
        "Design",
        "QFT on %d qubits in %s, to an error of %s"
            .formatted(size, Unit.NS.format(bench.duration()), rounded(DesignBench.ERROR)));
    summary.line("  Ours", describe(own, "auto", row) + ", the first in " + rounded(first) + " s");
    if (python.isPresent()) {
      progress("Designs on " + size + " qubits in QuTiP");
      bench
          .qutip(python.get(), execution())
          .ifPresentOrElse(
              peer ->
                  summary.line(
                      "  QuTiP",
                      describe(peer, "qutip_grape", row)
                          + ", "
                          + rounded(peer.median(Sample::seconds) / own.median(Sample::seconds))
                          + "× ours"),
              () ->
                  warn(
                      "QuTiP's GRAPE failed, so it is left out. QuTiP 5 needs qutip-qtrl for it."));
    }
    return row;
  }

  private Map<String, Object> propagation(int size, double seconds, Optional<Python> python) {
    PropagationBench own = PropagationBench.measure(size, seconds, execution(size + " qubits"));
    Map<String, Object> row = new LinkedHashMap<>();
    describe(own, row, summary);
    if (python.isPresent()) {
      progress(size + " qubits in QuTiP, SciPy and NumPy");
      PropagationPeers.measure(python.get(), size, execution())
          .ifPresentOrElse(
              peer -> describe(own, peer, row, summary),
              () -> warn("Python failed at " + size + " qubits, so those peers are left out."));
    }
    return row;
  }

  private static String describe(DesignBench.Samples samples, String key, Map<String, Object> row) {
    double seconds = samples.median(Sample::seconds);
    double iterations = samples.median(Sample::iterations);
    row.put(key + "_s", seconds);
    row.put(key + "_iterations", iterations);
    row.put(key + "_reached", samples.reached());
    return "%s s, %s iterations, %d of %d seeds reached it"
        .formatted(
            rounded(seconds),
            Numbers.exact(iterations),
            samples.reached(),
            samples.bySeed().size());
  }

  private static void describe(PropagationBench own, Map<String, Object> row, Summary summary) {
    double rate = own.multiplyAdds() / own.splitSeconds();
    row.put("qubits", own.qubits());
    row.put("split_s", own.splitSeconds());
    row.put("exact_s", own.exactSeconds());
    row.put("delta_st", own.deltaSt());
    row.put("gradient_passes", own.gradientPasses());
    row.put("multiply_adds_per_s", rate);
    summary.line("Qubits", Integer.toString(own.qubits()));
    summary.line(
        "  Split",
        "%s, δ_ST %s, %s G multiply-adds/s"
            .formatted(perSlice(own.splitSeconds()), rounded(own.deltaSt()), rounded(rate / 1e9)));
    summary.line("  Exact", perSlice(own.exactSeconds()));
    summary.line("  Gradient", rounded(own.gradientPasses()) + " forward passes");
  }

  private static void describe(
      PropagationBench own, PropagationPeers peer, Map<String, Object> row, Summary summary) {
    row.put("qutip_s", peer.qutipSeconds());
    row.put("scipy_s", peer.scipySeconds());
    row.put("numpy_st_s", peer.numpySeconds());
    row.put("numpy_delta_st", peer.deltaSt());
    summary.line(
        "  NumPy",
        "%s, δ_ST %s, %s× the split step"
            .formatted(
                perSlice(peer.numpySeconds()),
                rounded(peer.deltaSt()),
                rounded(peer.numpySeconds() / own.splitSeconds())));
    BiConsumer<String, Double> exact =
        (label, seconds) ->
            summary.line(
                label,
                "%s, %s× the exact step"
                    .formatted(perSlice(seconds), rounded(seconds / own.exactSeconds())));
    exact.accept("  SciPy", peer.scipySeconds());
    exact.accept("  QuTiP", peer.qutipSeconds());
  }

  private static String perSlice(double seconds) {
    return rounded(1000 * seconds) + " ms a slice";
  }

  private static String rounded(double value) {
    return Numbers.rounded(value, DIGITS);
  }
}
