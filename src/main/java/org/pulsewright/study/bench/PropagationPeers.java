package org.pulsewright.study.bench;

import java.util.Map;
import java.util.Optional;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.model.Problem;

/**
 * The seconds per slice of {@link PropagationBench} in Python.
 *
 * @param qutipSeconds by QuTiP's ODE solver
 * @param scipySeconds by a Taylor series to round-off in SciPy, the peer of the exact step
 * @param numpySeconds by the paper's splitting in NumPy, the peer of the split step
 * @param deltaSt the relative distance between the final states of the last two
 */
public record PropagationPeers(
    double qutipSeconds, double scipySeconds, double numpySeconds, double deltaSt) {
  /** Empty if Python fails. */
  public static Optional<PropagationPeers> measure(
      Python python, int qubits, ExecutionContext execution) {
    Problem problem = PropagationBench.problem(qubits);
    Map<String, Object> input =
        Map.of(
            "qubits", qubits,
            "step", problem.grid().step(),
            "coupling", problem.drift().terms().get(0).matrix().re(1, 2) / 2,
            "rate", problem.jumps().get(0).rate(),
            "amplitudes", PropagationBench.pulse(problem).toArray());
    return python
        .call("propagation.py", input, execution)
        .map(
            json ->
                new PropagationPeers(
                    json.get("qutip").number(),
                    json.get("scipy").number(),
                    json.get("numpy").number(),
                    json.get("delta").number()));
  }
}
