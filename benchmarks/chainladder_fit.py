"""The baseline of the triangles benchmark, in a process of its own. Prints its seconds."""

import time

import chainladder
import pandas as pd


def main() -> None:
    cells = pd.read_parquet("cells.parquet")
    start = time.perf_counter()
    triangle = chainladder.Triangle(
        cells, origin="origin_year", development="calendar_year", columns="amount", index="filing_id", cumulative=True
    )
    ultimates = (
        chainladder.Chainladder().fit(chainladder.Development(average="volume").fit_transform(triangle)).ultimate_
    )
    seconds = time.perf_counter() - start

    keys = pd.MultiIndex.from_product(
        [ultimates.index["filing_id"], ultimates.origin.year], names=["filing_id", "origin_year"]
    )
    values = ultimates.set_backend("numpy").values.ravel()
    pd.DataFrame({"ultimate": values}, index=keys).reset_index().to_parquet("ultimates.parquet")
    print(seconds)


if __name__ == "__main__":
    main()
