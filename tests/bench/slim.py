"""Prints the seconds in which the module makes and saves GO's generic slim. Usage: python3 slim.py GO OUTPUT"""
import sys
import time

import elide

start = time.perf_counter()
elide.subset(sys.argv[1], subsets="goslim_generic").ontology.save(sys.argv[2])
print(time.perf_counter() - start)
