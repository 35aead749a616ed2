"""Is the name with the smallest clauses a good one to forget first? Usage: python3 heuristic.py ONTOLOGY"""
import sys
from statistics import mean

import elide


def smallest(name: elide.Candidate) -> float:
    return 0 if name.positive == 0 or name.negative == 0 else name.size


ontology = elide.load(sys.argv[1])
for label in ("smallest", "polarity", "random"):
    runs = [
        elide.forget(ontology, forget_random=50, seed=seed, method="semantic", strict_order=True,
                     order=smallest if label == "smallest" else label)
        for seed in range(10)
    ]
    left, work = mean(len(run.left) for run in runs), mean(run.statistics.work for run in runs)
    print(f"{label:10} {left:6.1f} names left {work:12.0f} work")
