"""Time one call in this process, and print the result as JSON: measure.py MODULE CALL CAP."""

import importlib
import json
import resource
import signal
import statistics
import sys
import time
import warnings
from pathlib import Path


class Capped(BaseException):
    "The call ran out of time. It is no Exception, so that a peer's own handlers cannot swallow it."


def _stop(*_: object) -> None:
    raise Capped


def peak_megabytes() -> float:
    if sys.platform == "linux":  # there ru_maxrss counts the parent's peak too
        return int(Path("/proc/self/status").read_text().split("VmHWM:")[1].split()[0]) / 2**10
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 2**20


def measure(module: str, call: str, cap: int) -> dict[str, object]:
    "Up to seven timed runs, or as many as start within five seconds. A quick first run is a warm-up and is dropped."
    names, times, answer = vars(importlib.import_module(module)), [], {}
    signal.signal(signal.SIGALRM, _stop)
    try:
        while len(times) < 8 and sum(times) < 5 + sum(times[:1]) * (sum(times[:1]) < 15):
            signal.alarm(cap)
            start = time.perf_counter()
            answer = eval(call, names)
            times.append(time.perf_counter() - start)
            signal.alarm(0)
    except Capped:
        pass
    timed = times[1:] or times
    return {
        "seconds": statistics.median(timed or [cap]),
        "runs": len(timed),
        "mb": peak_megabytes(),
        "answer": {key: float(value) for key, value in answer.items()},
    }


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    for package in sys.argv[4:]:  # imported before the clock starts
        importlib.import_module(package)
    print(json.dumps(measure(sys.argv[1], sys.argv[2], int(sys.argv[3]))))
