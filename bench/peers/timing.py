from time import perf_counter


def best_time(work, repeats=7):
    """The least time of several runs, in ms."""
    times = []
    for _ in range(repeats):
        start = perf_counter()
        work()
        times.append(perf_counter() - start)
    return 1000 * min(times)
