"""What the ids of Darwin Core and VectorSurv tell about rows of species."""

import numpy as np
import pandas as pd

from aedesflow.core.arrays import Integers
from aedesflow.files.tables.table import Table

# Not a sample's id, which may be that of one species' tube.
_VISIT_IDS = ("eventID", "collection id", "visit id", "id visita", "visita id")


def visit_numbers(table: Table, roles: dict[str, str]) -> Integers:
    """The same for the rows of one visit; -1 where the export does not say."""
    column = table.find(*_VISIT_IDS)
    if column is None or roles.keys().isdisjoint({"species", "sex"}):
        return np.full(len(table.cells), -1)
    # Sorted, since they also number the traps that share a place and have no id.
    return np.asarray(pd.factorize(table.text(column).mask(table.missing(column)), sort=True)[0])


def pool_numbers(table: Table, visits: Integers, taxa: Integers) -> Integers:
    """0, 1, ... for a visit's occurrences of one species and sex, which are to be added up."""
    if (column := table.find("occurrenceID")) is None:
        return np.zeros(len(visits), dtype=np.int64)
    ids = pd.Series(pd.factorize(table.text(column))[0])
    ranks = ids.groupby([visits, taxa]).rank(method="dense").to_numpy(dtype=np.int64)
    return np.where(visits < 0, 0, ranks - 1)
