#!/usr/bin/env python3
"""Simulates a pulse from Pulsewright with QuTiP 4 or 5, and prints its fidelity.

H(t) = DRIFT + the MODULATED drifts + sum of amplitude(t) * control, in ns and rad/ns, with every uncertainty at zero.
An operator is a list of terms (sites, {(row, column): entry}); site 0 is the leftmost.
A modulation is None, or (frequency, phase, envelope) for the factor envelope(t) * cos(frequency * t + phase).
CONTROLS holds (name, modulation, operator) and MODULATED holds (modulation, operator). AMPLITUDES has a row per slice.
JUMPS holds (rate, lost, operator). What jumps by a lost one leaves the model.

AMPLITUDES is what is sent, and each control is at its IDLE value before and after. LINES holds (controls, quadratures,
step response), by which the system receives them. FORMULAS holds (strength, modulation, operator) for the drifts whose
strength is a function of t and of the received signals v. SHIFTS is added to the uncertain parameters in both, in ns,
rad/ns or plain numbers. The target is judged SETTLE after the pulse.

The pulse should take each of the KETS columns of INPUTS to that column of WANTED, after column m of PHASE_STATES
has taken the phase PHASE_MULTIPLES[m] . PHASES. Where there is an OBSERVABLE instead, the density starts as
INPUTS INPUTS^dagger, and the expectation is rated between the least and the greatest of its EIGENVALUES.
"""
import sys
from functools import lru_cache
from typing import Callable

import numpy as np
import qutip
import scipy.special
from scipy.integrate import DOP853

# DATA

DIMENSION = int(np.prod(LEVELS))
STEP = DURATION / len(AMPLITUDES)
END = len(AMPLITUDES) + SETTLE / STEP
SENT = AMPLITUDES + [IDLE] * int(np.ceil(SETTLE / STEP - 1e-9))
CHANGES = np.diff([IDLE] + SENT, axis=0)
LARGEST_FOR_SUPEROPERATORS = 16
QUTIP_4 = int(qutip.__version__.split(".")[0]) < 5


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
    # QuTiP 5 keeps an array's operator dense, and its superoperators would then be dense too.
    return total if QUTIP_4 else total.to("csr")


def coefficient(modulation, amplitude):
    frequency, phase, envelope = modulation
    knots = np.linspace(0, len(AMPLITUDES), len(envelope))
    return lambda t: amplitude * np.interp(t, knots, envelope) * np.cos(frequency * STEP * t + phase)


@lru_cache(maxsize=1)
def received(k: int, t: float) -> dict[str, float]:
    """Each control's signal at a time t within slice k. Time counts in slices."""
    signals = np.array(SENT[k], dtype=float)
    since = STEP * (t - np.arange(k + 1))
    for controls, quadratures, response in LINES:
        s = response(since) * np.ones(k + 1)
        changes = CHANGES[:k + 1, controls] + (1j * CHANGES[:k + 1, quadratures] if quadratures else 0)
        arrived = s @ changes
        for control, value in zip(controls + quadratures, [*arrived.real, *arrived.imag]):
            signals[control] = IDLE[control] + value
    return {name: signal for (name, _, _), signal in zip(CONTROLS, signals)}


def following(strength: Callable, modulation: tuple, k: int) -> Callable[[float], float]:
    """The coefficient in slice k of a term that follows the received signals."""
    factor = coefficient(modulation, 1.0) if modulation else lambda t: 1.0
    return lambda t: strength(STEP * t, received(k, t)) * factor(t)


def hamiltonians():
    """For each slice, the constant part of H - (i/2) sum of rate * c^dagger c, and the parts that vary.

    Time counts in slices, so that no entry is small enough to be tidied away.
    """
    drift = operator(DRIFT, STEP)
    for rate, _, terms in JUMPS:
        c = operator(terms, np.sqrt(rate * STEP))
        drift = drift - 0.5j * c.dag() * c
    modulated = [[operator(terms, STEP), coefficient(modulation, 1.0)] for modulation, terms in MODULATED]
    controls = [(modulation, operator(terms)) for _, modulation, terms in CONTROLS]
    lined = {index for line in LINES for index in line[0] + line[1]}
    formulas = [(strength, modulation, operator(terms, STEP)) for strength, modulation, terms in FORMULAS]
    formulas += [(lambda t, v, name=name: v[name], modulation, operator(terms, STEP))
                 for index, (name, modulation, terms) in enumerate(CONTROLS) if index in lined and terms]
    for k, row in enumerate(SENT):
        driven = [(STEP * row[index], *control) for index, control in enumerate(controls) if index not in lined]
        followed = [[h, following(strength, modulation, k)] for strength, modulation, h in formulas]
        yield (sum((u * h for u, modulation, h in driven if not modulation), drift),
               modulated + followed + [[h, coefficient(modulation, u)] for u, modulation, h in driven if modulation])


def liouvillians(jumps):
    def commutator(h):
        return -1j * (qutip.spre(h) - qutip.spost(h.dag()))

    recycling = [qutip.sprepost(c, c.dag()) for c in jumps]
    for constant, varying in hamiltonians():
        yield sum(recycling, commutator(constant)), [[commutator(h), f] for h, f in varying]


def integrate(generators, columns):
    """Solves dy/dt = G(t) y for all columns at once, which is many times faster than a QuTiP solver on each."""
    def sparse(g):
        return g.data if QUTIP_4 else g.to("csr").data_as("csr_matrix")

    for k, (constant, varying) in enumerate(generators):
        parts = [(sparse(constant), lambda t: 1)] + [(sparse(g), f) for g, f in varying]

        def slope(t, y):
            return sum(f(t) * (g @ y.reshape(columns.shape)) for g, f in parts).ravel()

        solver = DOP853(slope, k, columns.ravel(), min(k + 1, END), rtol=1e-11, atol=1e-12)
        while solver.status == "running":
            failure = solver.step()
        if failure:
            sys.exit(failure)
        columns = solver.y.reshape(columns.shape)
    return columns


def final_densities(starts):
    """For each KETS by KETS matrix m, what the density INPUTS m INPUTS^dagger becomes."""
    kets = matrix(INPUTS, DIMENSION, KETS)
    jumps = [operator(terms, np.sqrt(rate * STEP)) for rate, lost, terms in JUMPS if not lost]
    varies = MODULATED or FORMULAS or LINES or SETTLE or any(modulation for _, modulation, _ in CONTROLS)
    if not jumps and varies:
        kets = integrate(((-1j * h, [[-1j * v, f] for v, f in varying]) for h, varying in hamiltonians()), kets)
    elif not jumps:
        for h, _ in hamiltonians():
            kets = (-1j * h).expm().full() @ kets
    densities = (kets @ m @ kets.conj().T for m in starts)
    if not jumps:
        return densities
    if not varies and DIMENSION > LARGEST_FOR_SUPEROPERATORS:
        return (solve(density, jumps) for density in densities)

    # QuTiP's superoperators act on densities stacked by columns.
    columns = np.column_stack([density.ravel("F") for density in densities])
    if varies:
        columns = integrate(liouvillians(jumps), columns)
    else:
        for liouvillian, _ in liouvillians(jumps):
            columns = liouvillian.expm().full() @ columns
    return (column.reshape(DIMENSION, DIMENSION, order="F") for column in columns.T)


def solve(density, jumps):
    options = {"atol": 1e-13, "rtol": 1e-11, "nsteps": 10**6, "normalize_output": False}
    state = qutip.Qobj(density, dims=[LEVELS, LEVELS])
    for liouvillian, _ in liouvillians(jumps):
        state = qutip.mesolve(liouvillian, state, [0, 1], options=qutip.Options(**options) if QUTIP_4 else options).states[-1]
    return state.full()


def average_fidelity():
    """The state fidelity, or the average gate fidelity with leakage and loss as errors."""
    wanted = matrix(WANTED, DIMENSION, KETS)
    if PHASES:
        states = matrix(PHASE_STATES, DIMENSION, len(PHASE_MULTIPLES))
        wanted = states * np.exp(1j * np.dot(PHASE_MULTIPLES, PHASES)) @ (states.conj().T @ wanted)
    total = 0.0
    pairs = [(i, j) for i in range(KETS) for j in range(i, KETS)]
    for (i, j), density in zip(pairs, final_densities(matrix({pair: 1}, KETS, KETS) for pair in pairs)):
        seen = wanted.conj().T @ density @ wanted
        # The pair (j, i) gives the complex conjugate of (i, j).
        total += (seen[i, i] + np.trace(seen)).real if i == j else 2 * seen[i, j].real
    return total / (KETS * (KETS + 1))


def results():
    if OBSERVABLE is None:
        return {"fidelity": average_fidelity()}
    (density,) = final_densities([np.eye(KETS)])
    expectation = np.trace(matrix(OBSERVABLE, DIMENSION, DIMENSION) @ density).real
    least, greatest = EIGENVALUES
    return {"expectation": expectation, "fidelity": (expectation - least * np.trace(density).real) / (greatest - least)}


def fidelity():
    return results()["fidelity"]


if __name__ == "__main__":
    if NOISES_LEFT_OUT:
        print(f"This leaves out the problem's [[noise]]: {ascii(NOISES_LEFT_OUT)}", file=sys.stderr)
    for name, value in results().items():
        print(f"{name} = {value:.12f}")
