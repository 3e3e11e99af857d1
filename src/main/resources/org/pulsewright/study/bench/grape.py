"""Designs a gate with QuTiP's GRAPE, once for each seed.

Standard input is a JSON object in ns and rad/ns, whose matrices are listed row by row with real and
imaginary parts in turn. The clock runs from the guess to the end of the search.
"""
import json
import math
import sys
import time

import numpy as np
import qutip

try:
    from qutip_qtrl import pulseoptim
except ImportError:
    from qutip.control import pulseoptim

job = json.load(sys.stdin)
d = math.isqrt(len(job["gate"]) // 2)
limit = job["limit"]


def operator(parts):
    return qutip.Qobj(np.array(parts, float).view(complex).reshape(d, d))


# QuTiP's error is 1 - |tr V†U| / d, and the average gate fidelity is (|tr V†U|² + d) / (d² + d).
trace_error = 1 - math.sqrt((1 - job["error"]) * (d * d + d) - d) / d


def design(seed):
    optimizer = pulseoptim.create_pulse_optimizer(
        operator(job["drift"]),
        [operator(control) for control in job["controls"]],
        qutip.qeye(d),
        operator(job["gate"]),
        num_tslots=job["slices"],
        evo_time=job["duration"],
        amp_lbound=-limit,
        amp_ubound=limit,
        dyn_type="UNIT",
        fid_params={"phase_option": "PSU"},
        fid_err_targ=trace_error,
        max_wall_time=job["time_limit"],
        # With its default tolerances QuTiP stops short of the error, and a longer memory helps it.
        max_iter=1_000_000,
        min_grad=0,
        method_params={"accuracy_factor": 1, "max_metric_corr": 20},
    )
    began = time.perf_counter()
    shape = (job["slices"], len(job["controls"]))
    optimizer.dynamics.initialize_controls(np.random.default_rng(seed).uniform(-0.2, 0.2, shape) * limit)
    result = optimizer.run_optimization()
    seconds = time.perf_counter() - began
    amplitudes = result.final_amps.T.ravel().tolist()
    return {"seconds": seconds, "iterations": result.num_iter, "amplitudes": amplitudes}


print(json.dumps({"runs": [design(seed) for seed in job["seeds"]]}))
