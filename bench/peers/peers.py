"""Times one task in GMP, NumPy or NetworkX. Its input is JSON on stdin; it prints {"ms", "answer"}."""
import json
import random
import sys
import time


def timed(runs, work):
    answer = work()
    times = []
    for _ in range(runs):
        start = time.perf_counter()
        work()
        times.append(1000 * (time.perf_counter() - start))
    return {"ms": sorted(times)[runs // 2], "answer": answer}


def miller_rabin(n):
    import gmpy2
    n = gmpy2.mpz(n)
    passes = lambda: all(gmpy2.is_strong_prp(n, random.randrange(2, n - 1)) for _ in range(40))
    return timed(9, lambda: "probably-prime" if passes() else "composite")


def powers(triples):
    import gmpy2
    triples = [[gmpy2.mpz(x) for x in triple] for triple in triples]
    result = timed(9, lambda: [gmpy2.powmod(*triple) for triple in triples])
    return {**result, "answer": [str(x) for x in result["answer"]]}


def jacobi(pairs):
    import gmpy2
    pairs = [[gmpy2.mpz(x) for x in pair] for pair in pairs]
    return timed(9, lambda: [gmpy2.jacobi(*pair) for pair in pairs])


def median(path):
    import numpy

    def work():
        items = numpy.loadtxt(path, dtype=numpy.int64)
        k = (len(items) - 1) // 2
        return str(numpy.partition(items, k)[k])
    return timed(9, work)


def matching(edges):
    import networkx
    graph = networkx.Graph(edges)
    return timed(1, lambda: len(networkx.max_weight_matching(graph, maxcardinality=True)))


print(json.dumps(globals()[sys.argv[1]](json.load(sys.stdin))))
