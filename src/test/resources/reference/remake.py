#!/usr/bin/env python3
"""Computes expected.json with QuTiP from the problems and pulses beside it, and prints it.

Needs Python 3.11. It shares no code with Pulsewright, and knows only the keys that these problems use.
Times are in ns and rates in rad/ns. Densities are stacked by columns, as QuTiP's Liouvillians want them.
"""
import itertools
import json
import math
import re
import tomllib
from pathlib import Path

import numpy as np
import qutip
import scipy.sparse as sparse
from scipy.sparse.linalg import expm_multiply

qutip.settings.auto_tidyup = False
MHZ = 2e-3 * np.pi
UNITS = {"MHz": MHZ, "ns": 1, "%": 0.01}
KETS = {"0": [1, 0], "+": [1, 1], "r": [1, 1j], "l": [1, -1j]}
GATES = {
    "h": np.array([[1, 1], [1, -1]]) / np.sqrt(2),
    "t": np.diag([1, np.exp(0.25j * np.pi)]),
    "cnot": np.eye(4)[[0, 1, 3, 2]],
    "iswap": np.eye(4)[[0, 2, 1, 3]] * [1, 1j, 1j, 1],
}


def value(text):
    number, unit = text.split()
    return float(number) * UNITS[unit]


def operators(text, levels):
    """An expression's operators, by the ending of their names: one, or one for each value of i."""
    def local(name, site):
        a = qutip.tensor([qutip.destroy(d) if s == site else qutip.qeye(d) for s, d in enumerate(levels, 1)])
        n = a.dag() * a
        return {"a": a, "adag": a.dag(), "N": n, "X": a + a.dag(), "Y": 1j * (a.dag() - a), "Z": 1 - 2 * n}[name]

    code = re.sub(r"(\w+)\[(.*?)]", r"local('\1',\2)", re.sub(r"(?<=[\w\]]) (?=\w)", "*", text))
    sites = range(1, len(levels) + ("i+1" not in text)) if "[i" in text else [""]
    return {str(i): eval(code, {"local": local, "i": i, "last": len(levels)}) for i in sites}


def ket(label, n):
    if label == "w":
        return sum(np.eye(2**n)[:, [2**s]] for s in range(n)) / np.sqrt(n)
    return qutip.tensor([qutip.Qobj(np.c_[KETS[c]]).unit() for c in (label * n)[:n]]).full()


def gate(text, n):
    d = 2**n
    if text == "qft":
        return np.exp(2j * np.pi * np.outer(range(d), range(d)) / d) / np.sqrt(d)
    u = np.eye(d).reshape([2] * n + [d])
    for name, placed in re.findall(r"(\w+)(?:\[(.*?)])?", text):
        sites = [int(s) - 1 for s in placed.split(",")] if placed else list(range(n))
        k = len(sites)
        u = np.moveaxis(np.tensordot(GATES[name].reshape([2] * 2 * k), u, (range(k, 2 * k), sites)), range(k), sites)
    return u.reshape(d, d)


def values(file):
    spec = tomllib.loads(file.read_text())
    n = spec["system"]["sites"]
    levels = spec["system"].get("levels", [2] * n)
    drift = sum(value(t["strength"]) * h for t in spec["drift"] for h in operators(t["operator"], levels).values())
    controls = {t["name"] + i: h for t in spec["control"] for i, h in operators(t["operator"], levels).items()}
    jumps = []
    for t in spec["decoherence"]:
        rates = ({t["operator"]: 1 / value(t["time"])} if "time" in t
                 else {"a[i]": 1 / value(t["t1"]), "N[i]": 2 / value(t["t2"]) - 1 / value(t["t1"])})
        jumps += [np.sqrt(rate) * c for text, rate in rates.items() for c in operators(text, levels).values()]
    header, *rows = [line.split(",") for line in file.with_suffix(".csv").read_text().splitlines()]
    drives = [{name.split()[0]: float(u) * MHZ for name, u in zip(header[1:], row[1:])} for row in rows]
    errors = spec["uncertainty"]

    target = spec["target"]
    if "gate" in target:
        inputs = qutip.tensor([qutip.Qobj(np.eye(d, 2)) for d in levels]).full()
        outputs = inputs @ gate(target["gate"], n)
    else:
        inputs, outputs = ket(target["initial"], n), ket(target["state"], n)
    k = inputs.shape[1]

    def taylor(offsets, powers):
        """For each power p of the errors, the map from a k by k matrix to the Taylor term of its final density."""
        start = np.kron(inputs.conj(), inputs)
        state = np.vstack([start * (not any(p)) for p in powers])
        for drive in drives:
            terms = [sum(drive[c] * controls[c] for c in e["scales"]) if "scales" in e
                     else operators(e["operator"], levels)[""] for e in errors]
            h = drift + sum(u * controls[c] for c, u in drive.items()) + sum(x * b for x, b in zip(offsets, terms))
            generator = sparse.kron(np.eye(len(powers)), sparse.csr_matrix(qutip.liouvillian(h, jumps).full()))
            for j, b in enumerate(terms):
                raises = [[np.array_equal(np.subtract(p, q), np.eye(len(p))[j]) for q in powers] for p in powers]
                generator += sparse.kron(np.array(raises, float), sparse.csr_matrix(qutip.liouvillian(b).full()))
            state = expm_multiply(value(spec["pulse"]["step"]) * generator.tocsr(), state)
        return np.split(state, len(powers))

    def seen(process):
        return np.kron(outputs.conj(), outputs).conj().T @ process

    def fidelity(offsets):
        process, one = seen(taylor(offsets, [(0,) * len(errors)])[0]), np.eye(k).ravel()
        return (np.trace(process) + one @ process @ one).real / (k * k + k)

    settings = spec["optimize"]
    powers = [p for p in itertools.product(range(settings["order"] + 1), repeat=len(errors))
              if sum(p) <= settings["order"]]
    tracked = np.eye(k * k)
    if settings.get("gate_states") == "d+1":
        tracked = np.c_[tracked[:, ::k + 1], np.ones(k * k) / k]
    nominal, *higher = taylor([], powers)
    objective = np.trace(tracked.T @ seen(nominal) @ tracked).real
    for p, term in zip(powers[1:], higher):
        weight = settings["weights"][sum(p) - 1] * math.prod(value(e["sigma"]) ** (2 * q) for e, q in zip(errors, p))
        objective -= weight / 2 * np.linalg.norm(term @ tracked) ** 2
    return {
        "fidelity": fidelity([]),
        "objective": objective / tracked.shape[1],
        "fidelity at eps1=3MHz eps2=-2MHz": fidelity([3 * MHZ, -2 * MHZ]),
    }


if __name__ == "__main__":
    print(json.dumps({file.stem: values(file) for file in sorted(Path(__file__).parent.glob("*.toml"))}, indent=2))
