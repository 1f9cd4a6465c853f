import pytest

import aedesflow
from aedesflow.simulate.occupancy import simulate_city


@pytest.fixture(scope="session")
def city():
    return simulate_city(sites=40, weeks=60, model="I", seed=3)


@pytest.fixture
def table(city):
    return city.data.to_table()


@pytest.fixture(scope="session")
def fits(city):
    table = city.data.to_table()
    return {model: aedesflow.fit(table, model, chains=2, draws=500) for model in ("I", "II")}
