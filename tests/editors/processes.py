"""The processes of an editor, and the CPU time that they have used. For Linux."""

import time
from pathlib import Path


def family(pid):
    """A process and all that descend from it."""
    children = {}
    for stat in Path("/proc").glob("[0-9]*/stat"):
        try:
            parent = int(stat.read_bytes().rpartition(b")")[2].split()[1])
        except OSError:
            continue  # It has ended.
        children.setdefault(parent, []).append(int(stat.parent.name))
    found = [pid]
    for member in found:
        found += children.get(member, [])
    return set(found)


def cpu_seconds(pids):
    """User and system time, of all threads. Unlike the ticks in /proc, it is exact to the microsecond."""
    total = 0.0
    for pid in pids:
        try:
            total += time.clock_gettime(~pid << 3 | 2)  # The id that clock_getcpuclockid() gives.
        except OSError:
            pass  # It has ended.
    return total
