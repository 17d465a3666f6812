"""`python -m bench.work [NAME ...]`: the largest requests that the limits admit, with their time and memory.

Each is sent to a fresh worker, and a single calculation five times a second meanwhile.
"""

import contextlib
import json
import random
import sys
import tempfile
import threading
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from statistics import median
from typing import NamedTuple

from bench import duties, servers
from valveflow.api.bodies import XLSX
from valveflow.batches.limits import LIMITS, MIXTURE_SOLVES_PER_LISTED_CASE
from valveflow.tables.lists.reading import MOST_REMARKS
from valveflow.valves.catalog import TYPICAL

MOST = {name: limit.most for name, limit in LIMITS.items()}
WORDY_VALVES, WORDY_COLUMNS, WORDY_TEXT = 200, 30, 100
GASES = "methane ethane propane nitrogen CO2 butane isobutane hydrogen helium argon oxygen CO H2S pentane".split()  # noqa: SIM905


def ever_other_gases(rng: random.Random) -> dict:
    traces = ",".join(f"{gas}:0.2" for gas in rng.sample(GASES[1:], 7))
    return duties.mixture(rng) | {"composition": f"methane:98.6,{traces}"}


def from_typical(make: Callable[[random.Random], dict]) -> Callable[[random.Random], dict]:
    def tag(rng: random.Random) -> dict:
        duty = make(rng) | {"catalog": "typical", "duty_type": "throttling", "inlet_pipe": "DN200"}
        duty["pipe_schedule"] = "40"
        flow, unit = duty.pop("flow").split()
        return duty | {"cases": [{"flow": f"{float(flow) * share:.2f} {unit}"} for share in (0.4, 0.75, 1)]}

    return tag


def gas_line(rng: random.Random) -> dict:
    duty = {name: value for name, value in duties.named_gas(rng).items() if name != "pressure_drop"}
    return duty | {"segments": [{"size": f"{rng.uniform(200, 250):.1f} mm", "length": "5 m"} for _ in range(200)]}


def largest_selection(rng: random.Random) -> dict:
    return duties.selection(rng, MOST["one_selection"] // 20, 20) | {"duty_type": "on_off", "pipe_schedule": "40"}


def wide_list(rng: random.Random, rows: int) -> bytes:
    """As many cells as a workbook may have, all different, and as many remarks as a list may have."""
    notes = [f"Remark {number}" for number in range(MOST_REMARKS // rows)]
    notes += [f"Drawing {number}" for number in range(50)]
    head = ["Phase", "Flow (gpm)", "dP (psi)", "SG", *notes][: MOST["workbook_cells"] // rows]
    lines = (
        ["liquid", str(1 + row), "4", "1", *(f"x{rng.randbytes(13).hex()}" for _ in head[4:])] for row in range(rows)
    )
    return "\n".join(map(",".join, (head, *lines))).encode()


def wordy_catalog(rng: random.Random) -> str:
    """Text that does not pack."""
    head = ["id", "type", "size", "cv", *(f"Note {column:02}" for column in range(WORDY_COLUMNS))]
    rows = (
        [f"v{index}", "globe", "DN100", str(50 + index), *(rng.randbytes(WORDY_TEXT // 2).hex() for _ in head[4:])]
        for index in range(WORDY_VALVES)
    )
    return "\n".join(map(",".join, (head, *rows)))


class Request(NamedTuple):
    title: str
    items: int
    make: Callable[[random.Random], dict] | None  # None for the wide list
    phase: str = "liquid"
    solve: str = "selection"
    query: str = ""
    accept: str = "*/*"
    at_once: int = 1


LISTED_TAGS = MOST["listed_valve_cases"] // (3 * len(TYPICAL.valves))
REQUESTS = {
    "workbook": Request("liquids, as a workbook", 20_000, duties.liquid, solve="cv", accept=XLSX),
    "cells": Request("rows of 37 columns, as a workbook", 20_000, None, accept=XLSX),
    "mixtures": Request("four-gas mixtures", 20_000, duties.mixture, "gas", "cv"),
    "analyses": Request(
        "eight-gas mixtures, all of other gases", MOST["components"] // 8**2, ever_other_gases, "gas", "cv"
    ),
    "lines": Request("gas lines of 200 segments", MOST["segments"] // 200, gas_line, "gas", "pipe_loss"),
    "tags": Request("steam tags with three cases against `typical`", 5000, from_typical(duties.steam), "steam"),
    "listed": Request(
        "gas tags, every valve listed", LISTED_TAGS, from_typical(duties.named_gas), "gas", query="include=all"
    ),
    "listed-mixtures": Request(
        "on-off tags of a mixture, every valve listed",
        min(LISTED_TAGS, MOST["components"] // (3 * 4**2 * MIXTURE_SOLVES_PER_LISTED_CASE)),
        lambda rng: from_typical(duties.mixture)(rng) | {"duty_type": "on_off"},
        "gas",
        query="include=all",
    ),
    "selections": Request("selections of 5,000 valves and 20 cases, two such at once", 2, largest_selection, at_once=2),
    "text": Request(
        "tags against 200 valves with 30 text columns, three such at once",
        MOST["valve_text"] // (WORDY_VALVES * WORDY_COLUMNS * (WORDY_TEXT + len("Note 00"))),
        duties.liquid,
        query="include=all&catalog=wordy&duty_type=on_off",
        at_once=3,
    ),
}


def measure(request: Request) -> str:
    rng, waits, done = random.Random(1), [], threading.Event()
    if request.make:
        batch = duties.batch(rng, request.items, request.make, request.phase, request.solve)
        body, media_type = json.dumps(batch).encode(), "application/json"
    else:
        body, media_type = wide_list(rng, request.items), "text/csv"
    with contextlib.ExitStack() as stack:
        folder = stack.enter_context(tempfile.TemporaryDirectory())
        Path(folder, "wordy.csv").write_text(wordy_catalog(rng))
        server = servers.valveflow(stack, VALVEFLOW_CATALOG_DIR=folder)

        def ask_meanwhile() -> None:
            while not done.is_set():
                waits.append(server.post("/v1/liquid/cv", json.dumps(duties.liquid(rng)).encode())[0])
                time.sleep(0.2)

        def ask(_: int) -> int:
            answer = server.post(f"/v1/batches?{request.query}", body, media_type, request.accept)[1]
            if request.accept != XLSX and b'"succeeded":0,' in answer[:200]:
                raise SystemExit(answer[:1000])
            return len(answer)

        pool = stack.enter_context(ThreadPoolExecutor(1 + request.at_once))
        stack.callback(done.set)
        pool.submit(ask_meanwhile)
        before = server.cpu_seconds()
        size = max(pool.map(ask, range(request.at_once)))
        seconds = (server.cpu_seconds() - before) / request.at_once
        waited = f"{1000 * median(waits):.0f} ms, at worst {1000 * max(waits):.0f}"
        return f"{seconds:.0f} s | {size / 1e6:.0f} MB | {server.worker_peak():.0f} MiB | {waited}"


if __name__ == "__main__":
    print("| Batch | CPU time | Answer | Worker's peak | A single calculation meanwhile |\n" + "| --- " * 5 + "|")
    for request in [REQUESTS[name] for name in sys.argv[1:]] or REQUESTS.values():
        print(f"| {request.items:,} {request.title} | {measure(request)} |", flush=True)
