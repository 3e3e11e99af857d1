package org.pulsewright.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pulsewright.model.Limits;
import org.pulsewright.model.Unit;
import org.pulsewright.numerics.tensor.Kernels;
import org.pulsewright.study.bench.Peers;
import org.pulsewright.study.bench.PropagationBench;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Lists;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "bench",
    description = "Time the propagators on the paper's benchmark.",
    footer = {"Example:", "  pulsewright bench propagation --qubits 6,8 --peers"})
final class BenchCommand extends Subcommand {
  private static final int FEWEST_QUBITS = 2;
  private static final int DIGITS = 3;

  @Parameters(paramLabel = "NAME", arity = "0..1", description = "The benchmark: propagation.")
  private String name = "propagation";

  @Option(names = "--qubits", paramLabel = "N,N", description = "The sizes (default: 6,8).")
  private String qubits = "6,8";

  @Option(
      names = "--time",
      paramLabel = "TIME",
      description = "How long to repeat each figure (default: 2s).")
  private String time = "2s";

  @Option(names = "--peers", description = "Also time QuTiP and NumPy, where they are installed.")
  private boolean peers;

  @Override
  void run() {
    Spelling.require(name, List.of("propagation"), "benchmark");
    List<Integer> sizes = option("--qubits", this::sizes);
    double seconds = option("--time", () -> Unit.S.fromInternal(Unit.Kind.TIME.parse(time)));
    Optional<String> python = peers ? Peers.python(execution()) : Optional.empty();
    if (peers && python.isEmpty()) {
      warn("No Python with QuTiP was found, so the peers are left out.");
    }
    List<Map<String, Object>> rows = new ArrayList<>();
    Summary summary = new Summary();
    for (int size : sizes) {
      PropagationBench own = PropagationBench.measure(size, seconds, execution(size + " qubits"));
      Map<String, Object> row = new LinkedHashMap<>();
      describe(own, row, summary);
      if (python.isPresent()) {
        progress(size + " qubits in QuTiP and NumPy");
        Peers.measure(python.get(), size, execution())
            .ifPresentOrElse(
                peer -> describe(own, peer, row, summary),
                () -> warn("Python failed at " + size + " qubits, so those peers are left out."));
      }
      rows.add(row);
    }
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("sizes", rows);
    json.put("threads", threads());
    json.put("vector_lanes", Kernels.vectorised() ? Kernels.lanes() : 1);
    report(json, summary.text());
  }

  private List<Integer> sizes() {
    List<Integer> sizes =
        Lists.split(qubits).stream()
            .map(text -> (int) Numbers.parseWhole(text, FEWEST_QUBITS, Limits.SITES))
            .toList();
    if (sizes.isEmpty()) {
      throw new InputException("give at least one number of qubits, such as 6,8.");
    }
    sizes.forEach(PropagationBench::requireFits);
    return sizes;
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
      PropagationBench own, Peers peer, Map<String, Object> row, Summary summary) {
    row.put("qutip_s", peer.qutipSeconds());
    row.put("numpy_st_s", peer.numpySeconds());
    row.put("numpy_delta_st", peer.deltaSt());
    summary.line(
        "  NumPy",
        "%s, δ_ST %s, %s× the split step"
            .formatted(
                perSlice(peer.numpySeconds()),
                rounded(peer.deltaSt()),
                rounded(peer.numpySeconds() / own.splitSeconds())));
    summary.line(
        "  QuTiP",
        "%s, %s× the exact step"
            .formatted(
                perSlice(peer.qutipSeconds()), rounded(peer.qutipSeconds() / own.exactSeconds())));
  }

  private static String perSlice(double seconds) {
    return rounded(1000 * seconds) + " ms a slice";
  }

  private static String rounded(double value) {
    return Numbers.rounded(value, DIGITS);
  }
}
