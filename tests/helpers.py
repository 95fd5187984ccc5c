"""What many tests need."""

from problemgen.bank.single import find_problem, solve_problem


def solve(problem, seed="1", units="SI", **given):
    return solve_problem(find_problem(str(problem)), str(seed), given, units)


def in_si(problem, count=5):
    """The givens and answers of several draws in each system, as dicts in SI base units."""
    for seed in range(count):
        for units in ("SI", "US"):
            variant = solve(problem, seed, units)
            yield tuple(
                {name: row["si"] for name, row in variant[part].items()}
                for part in ("given", "answers")
            )
