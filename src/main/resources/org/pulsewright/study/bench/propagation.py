"""Times one slice of the propagation benchmark in QuTiP, in SciPy and in NumPy.

Standard input is a JSON object with the chain and its pulse, in ns and rad/ns. States are the Taylor
blocks of order 1, each a density matrix flattened row by row. Matrices are built off the clock.
"""
import itertools
import json
import sys
import timeit

import numpy as np
import qutip
from scipy import linalg, sparse

job = json.load(sys.stdin)
sites, step = job["qubits"], job["step"]
d = 2**sites
drive = np.reshape(job["amplitudes"], (2, sites, -1)).transpose(2, 0, 1)  # slice, x or y, site
PAULI = np.array([[[0, 1], [1, 0]], [[0, -1j], [1j, 0]]])
LOWER, NUMBER = np.array([[0, 1], [0, 0]]), np.diag([0, 1])
ONE = sparse.identity(d)


def at(site, matrix):
    left = sparse.kron(sparse.identity(2**site), matrix)
    return sparse.kron(left, sparse.identity(2 ** (sites - 1 - site)), "csr")


def sandwich(left, right):
    """The matrix of rho -> left rho right^dagger."""
    return sparse.kron(left, right.conj(), "csr")


def two_sided(effective):
    """The matrix of rho -> -i (H rho - rho H^dagger)."""
    return sandwich(-1j * effective, ONE) + sandwich(ONE, -1j * effective)


jumps = [np.sqrt(job["rate"]) * at(s, m) for s in range(sites) for m in (LOWER, NUMBER)]
effective = job["coupling"] * sum(at(s, p) @ at(s + 1, p) for s in range(sites - 1) for p in PAULI)
effective = effective - 0.5j * sum(c.conj().T @ c for c in jumps)
gain = sum(sandwich(c, c) for c in jumps)
errors = sparse.vstack([two_sided(at(s, PAULI[0])) for s in (0, sites - 1)], "csr")
initial = np.zeros((3, d * d), complex)
initial[0] = 1 / d


def hamiltonian(amplitudes):
    return effective + sum(amplitudes[q, s] * at(s, PAULI[q]) for q in (0, 1) for s in range(sites))


def augmented(amplitudes):
    lindblad = two_sided(hamiltonian(amplitudes)) + gain
    whole = sparse.bmat([[lindblad, None], [errors, sparse.block_diag([lindblad] * 2)]], "csr")
    whole.eliminate_zeros()
    return qutip.Qobj(1j * whole)


generators = [augmented(amplitudes) for amplitudes in drive]
options = {"normalize_output": False}
if qutip.__version__.startswith("4."):
    options = qutip.Options(tidy=False, **options)
final = {}


def with_qutip():
    vector = qutip.Qobj(initial.reshape(-1, 1))
    for generator in generators:
        vector = qutip.sesolve(generator, vector, [0, step], options=options).states[1]
    final["qutip"] = vector.full().reshape(3, -1)


left_actions = [sparse.csr_matrix(-1j * step * hamiltonian(amplitudes)) for amplitudes in drive]
left_errors = [-1j * step * at(s, PAULI[0]) for s in (0, sites - 1)]
step_gain = sparse.csr_matrix(step * gain.real)


def derivative(left_action, blocks):
    """One step times the generator. Blocks are Hermitian, so one product gives both sides."""
    for index, block in enumerate(blocks):
        left = left_action @ block
        if index > 0:
            left += left_errors[index - 1] @ blocks[0]
        left += left.conj().T
        left += (step_gain @ block.ravel()).reshape(d, d)
        yield left


def with_scipy():
    blocks = initial.reshape(3, d, d).copy()
    for left_action in left_actions:
        terms = list(blocks.copy())
        for order in itertools.count(1):
            terms = list(derivative(left_action, terms))
            for block, term in zip(blocks, terms):
                term *= 1 / order
                block += term
            if np.vdot(terms[0], terms[0]).real < 1e-30:
                break
    final["scipy"] = blocks.reshape(3, -1)


drift_step = linalg.expm(-1j * step * effective.toarray())
half_gain, half_errors = gain * (step / 2), errors * (step / 2)


def half_turn(amplitudes, pauli):
    turn = np.ones((1, 1))
    for angle in amplitudes * step / 2:
        turn = np.kron(turn, np.cos(angle) * np.eye(2) - 1j * np.sin(angle) * pauli)
    return turn


def add_errors(blocks):
    blocks[1:] += (half_errors @ blocks[0]).reshape(2, -1)


def add_jumps(blocks):
    for block in blocks:
        once = half_gain @ block
        block += once + half_gain @ once / 2


def with_numpy():
    blocks = initial.copy()
    for amplitudes in drive:
        x, y = map(half_turn, amplitudes, PAULI)
        u = x @ y @ drift_step @ y @ x
        add_errors(blocks)
        add_jumps(blocks)
        blocks = (u @ blocks.reshape(3, d, d) @ u.conj().T).reshape(3, -1)
        add_jumps(blocks)
        add_errors(blocks)
    final["numpy"] = blocks


def seconds_per_slice(run):
    first = timeit.timeit(run, number=1)
    again = timeit.repeat(run, number=1, repeat=2) if first < 10 else []
    return min([first, *again]) / len(drive)


def distance(name):
    return linalg.norm(final[name] - final["scipy"]) / linalg.norm(final["scipy"])


runs = {"qutip": with_qutip, "scipy": with_scipy, "numpy": with_numpy}
result = {name: seconds_per_slice(run) for name, run in runs.items()}
if distance("qutip") > 1e-3:
    sys.exit(f"The series and QuTiP differ by {distance('qutip')}.")
print(json.dumps({**result, "delta": distance("numpy")}))
