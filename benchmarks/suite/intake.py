"""Reading two million inspections, beside pandas' parser alone."""

from suite.bench import Bench, Outcome, Row, figure

_MOST = 4


def run(bench: Bench) -> Outcome:
    rows = 20_000 if bench.quick else 2_000_000
    measured = bench.python("intake.measure", inspections=rows)
    our, parser = readers = measured["aedesflow"], measured["pandas"]
    ratio = our["cpu_seconds"] / parser["cpu_seconds"]
    row = Row(
        f"Reading, checking and writing {rows:,} inspections",
        f"{figure(our['seconds'])} s, {our['peak_mb']:,.0f} MB",
        f"`read_csv` alone: {figure(parser['seconds'])} s, {parser['peak_mb']:,.0f} MB",
        f"{figure(ratio)} times its CPU time",
        target=f"≤ {_MOST}",
        met=ratio <= _MOST,
    )
    faults = [f"{each['rows']:,} rows were read." for each in readers if each["rows"] != rows]
    return Outcome([row], faults=faults, figures={"aedesflow": our, "pandas": parser})
