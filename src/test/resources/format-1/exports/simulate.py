#!/usr/bin/env python3
"""Simulates a pulse from Pulsewright with QuTiP 4 or 5, and prints its fidelity.

H(t) = drift + sum of amplitude(t) * control, in ns and rad/ns, with every uncertainty at zero.
An operator is a list of terms (sites, {(row, column): entry}); site 0 is the leftmost.
CONTROLS holds (name, operator) and JUMPS holds (rate, operator). AMPLITUDES has a row per slice.
The pulse should take each of the KETS columns of INPUTS to that column of WANTED.
"""
import numpy as np
import qutip

NAME = "Flip with two quadratures"
LEVELS = [2]
DURATION = 20
DRIFT = [
]
CONTROLS = [
    ("x", [([0], {(0, 1): 0.5, (1, 0): 0.5})]),
    ("y", [([0], {(0, 1): 0-0.5j, (1, 0): 0+0.5j})]),
]
JUMPS = [
]
KETS = 1
INPUTS = {(0, 0): 1}
WANTED = {(1, 0): 1}
AMPLITUDES = [
    [-0.0778893426065842, -0.026217731555033003],
    [0.12435874758670107, 0.01110812213772894],
    [0.28757345075908186, -0.056176825526488214],
    [0.27944605961979685, -0.03733121215295673],
    [0.2795928714889148, -0.05371080584770745],
    [0.2650502507418261, -0.028036993051788094],
    [0.14940800527337167, -0.013510409197976515],
    [-0.07237745935641758, -0.014975661446533055],
]

DIMENSION = int(np.prod(LEVELS))
STEP = DURATION / len(AMPLITUDES)
LARGEST_FOR_SUPEROPERATORS = 16


def matrix(entries, rows, columns):
    result = np.zeros((rows, columns), dtype=complex)
    for place, entry in entries.items():
        result[place] = entry
    return result


def operator(terms, factor=1.0):
    total = qutip.qzero(LEVELS)
    for sites, entries in terms:
        levels = [LEVELS[site] for site in sites]
        size = int(np.prod(levels))
        local = qutip.Qobj(factor * matrix(entries, size, size), dims=[levels, levels])
        others = [site for site in range(len(LEVELS)) if site not in sites]
        whole = qutip.tensor([local] + [qutip.qeye(LEVELS[site]) for site in others])
        order = np.argsort(sites + others).tolist()
        total = total + (whole if order == sorted(order) else whole.permute(order))
    return total


def hamiltonians():
    """One per slice. Time counts in slices, so that no entry is small enough to be tidied away."""
    drift = operator(DRIFT, STEP)
    controls = [operator(terms) for _, terms in CONTROLS]
    for row in AMPLITUDES:
        yield sum((STEP * amplitude * control for amplitude, control in zip(row, controls)), drift)


def density(array):
    return qutip.Qobj(array, dims=[LEVELS, LEVELS])


def evolution(inputs):
    """Returns the function that takes i and j to what |input i><input j| becomes."""
    jumps = [operator(terms, np.sqrt(rate * STEP)) for rate, terms in JUMPS]
    if not jumps:
        kets = inputs
        for h in hamiltonians():
            kets = (-1j * h).expm().full() @ kets
        return lambda i, j: np.outer(kets[:, i], kets[:, j].conj())

    def start(i, j):
        return density(np.outer(inputs[:, i], inputs[:, j].conj()))

    if DIMENSION <= LARGEST_FOR_SUPEROPERATORS:
        process = qutip.to_super(qutip.qeye(LEVELS))
        for h in hamiltonians():
            process = qutip.liouvillian(h, jumps).expm() * process
        return lambda i, j: qutip.vector_to_operator(process * qutip.operator_to_vector(start(i, j))).full()

    options = {"atol": 1e-13, "rtol": 1e-11, "nsteps": 10**6, "normalize_output": False}
    if int(qutip.__version__.split(".")[0]) < 5:
        options = qutip.Options(**options)

    def solve(i, j):
        state = start(i, j)
        for h in hamiltonians():
            state = qutip.mesolve(h, state, [0, 1], jumps, options=options).states[-1]
        return state.full()

    return solve


def fidelity():
    """The state fidelity, or the average gate fidelity with leakage as an error."""
    wanted = matrix(WANTED, DIMENSION, KETS)
    final = evolution(matrix(INPUTS, DIMENSION, KETS))
    total = 0.0
    for i in range(KETS):
        for j in range(i, KETS):
            seen = wanted.conj().T @ final(i, j) @ wanted
            # The pair (j, i) gives the complex conjugate of (i, j).
            total += (seen[i, i] + np.trace(seen)).real if i == j else 2 * seen[i, j].real
    return total / (KETS * (KETS + 1))


if __name__ == "__main__":
    print(f"fidelity = {fidelity():.12f}")
