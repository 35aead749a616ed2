# Usage: awk -v code=EXIT-CODE -v bytes=N -f figures.awk STATISTICS.json
# One line: the peak in kilobytes, the exit code, the work, the axioms of the result, the names left, and the bytes.
{ sub(/,$/, "") }
/^  "peak_memory_mb":/ { peak = $2 * 1024 }
/^  "work":/ { work = $2 }
/^    "output":/ { axioms = $2 }
/^      "cause":/ { ++left }
END { printf "%d %d %s %d %d %s\n", peak, code, work, axioms, left, bytes }
