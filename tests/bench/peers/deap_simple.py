"""deap_simple.py GENERATIONS < PROBLEM: DEAP's eaSimple, with the input and output of pagmo_sga."""

import random
import sys
import time

from deap import algorithms, base, creator, tools

(units, capacity), *cargo = [tuple(map(float, line.split())) for line in sys.stdin]


def evaluate(genome):
    value = sum(unit[0] for unit, taken in zip(cargo, genome) if taken)
    weight = sum(unit[1] for unit, taken in zip(cargo, genome) if taken)
    return (value if weight <= capacity else capacity - weight,)


creator.create("Fitness", base.Fitness, weights=(1,))
creator.create("Genome", list, fitness=creator.Fitness)
toolbox = base.Toolbox()
toolbox.register("evaluate", evaluate)
toolbox.register("select", tools.selTournament, tournsize=3)
toolbox.register("mate", tools.cxOnePoint)
toolbox.register("mutate", tools.mutFlipBit, indpb=1 / units)

random.seed(1)
start = time.perf_counter()
population = [creator.Genome(random.getrandbits(1) for _ in cargo) for _ in range(100)]
_, log = algorithms.eaSimple(population, toolbox, 0.9, 1, int(sys.argv[1]), verbose=False)
print(sum(log.select("nevals")), time.perf_counter() - start)
