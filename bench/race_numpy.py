#!/usr/bin/env python3
"""Races `coreep batch` against formula (2.8) in NumPy, which is told the index. Needs NumPy."""

import json
import os
import subprocess
import tempfile
import timeit
from pathlib import Path

# As in scripts/bench, and before NumPy loads its own OpenBLAS.
os.environ.pop("OPENBLAS_CORETYPE", None)
os.environ.pop("OPENBLAS_L2_SIZE", None)

import numpy as np  # noqa: E402

COREEP = Path(__file__).resolve().parent.parent / "scripts" / "coreep"
CHAINS = 10
rng = np.random.default_rng(0)


def uniform(m, n):
    return rng.random((m, n)), rng.random((n, m)), 1


def rotation(n, is_complex):
    entries = rng.normal(size=(n, n))
    return np.linalg.qr(entries + 1j * rng.normal(size=(n, n)) if is_complex else entries)[0]


def singular(n, index, is_complex=False, weighted=False):
    """A product that is unitarily similar to [T S; 0 N], with N made of Jordan chains."""
    t = n - CHAINS * index
    blocks = np.zeros((n, n), complex if is_complex else float)
    blocks[:t, :t] = rotation(t, is_complex) * np.linspace(1, 2, t) @ rotation(t, is_complex)
    blocks[:t, t:] = rng.normal(size=(t, n - t)) / np.sqrt(n)
    blocks[t:, t:] = np.kron(np.eye(CHAINS), np.eye(index, k=1))
    u = rotation(n, is_complex)
    product = u @ blocks @ u.conj().T
    if not weighted:
        return product, None, index
    w = rotation(n, is_complex) * np.linspace(1, 3, n) @ rotation(n, is_complex)
    return product @ np.linalg.inv(w), w, index


def formula(a, w, index):
    aw = a if w is None else a @ w
    power = np.linalg.matrix_power(aw, index)
    higher = power @ aw
    return power @ np.linalg.pinv(higher if w is None else w @ higher)


def coreep_seconds(a, w, runs):
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        np.save(folder / "a.npy", a)
        if w is not None:
            np.save(folder / "w.npy", w)
        weight = "" if w is None else "w.npy"
        jobs = folder / "jobs.csv"
        jobs.write_text("matrix,weight,output\n" + "".join(f"a.npy,{weight},x{i}.npy\n" for i in range(runs)))
        reports = subprocess.check_output([COREEP, "batch", jobs, "--jobs", "1"])
    return min(json.loads(line)["seconds"] for line in reports.splitlines())


for label, (a, w, index) in {
    "500×1000, weighted": uniform(500, 1000),
    "100×200, weighted": uniform(100, 200),
    "1000×1000, index 1": singular(1000, 1),
    "1000×1000, index 8": singular(1000, 8),
    "600×600, index 4, complex, weighted": singular(600, 4, is_complex=True, weighted=True),
}.items():
    runs = 12 if a.size > 100_000 else 240
    ours = coreep_seconds(a, w, runs)
    theirs = min(timeit.repeat(lambda: formula(a, w, index), number=1, repeat=runs))
    print(f"{label}: coreep {ours * 1e3:.3g} ms, NumPy {theirs * 1e3:.3g} ms, ratio {theirs / ours:.1f}", flush=True)
