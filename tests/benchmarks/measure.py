import gc
import os
import subprocess
import sys
import time
from statistics import median

# Linux hands a parent's peak memory down to its child, so a small go-between starts the command.
METER = """
import resource, subprocess, sys
subprocess.run(sys.argv[1:], check=True, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
"""


def metered(*arguments):
    """The seconds and the peak megabytes of Python with these arguments."""
    start = time.perf_counter()
    units = subprocess.check_output([sys.executable, "-c", METER, sys.executable, *arguments])
    return time.perf_counter() - start, int(units) / (1e6 if os.uname().sysname == "Darwin" else 1e6 / 1024)


def seconds(action):
    gc.collect()
    start = time.perf_counter()
    action()
    return time.perf_counter() - start


def side_by_side(actions, rounds=7):
    """Median seconds. The actions take turns, so that drift hits all alike; one that is slow runs three times."""
    times = [[] for _ in actions]
    for turn in range(rounds):
        for action, taken in zip(actions, times, strict=True):
            if turn < 3 or median(taken) < 1:
                taken.append(seconds(action))
    return [median(taken) for taken in times]


def table(title, headings, rows):
    print(f"\n### {title}\n\n| {' | '.join(headings)} |\n|{' --- |' * len(headings)}")
    for row in rows:
        print(f"| {' | '.join(map(str, row))} |", flush=True)


def ms(time_taken):
    return f"{1000 * time_taken:,.{0 if time_taken >= 0.1 else 1}f} ms"
