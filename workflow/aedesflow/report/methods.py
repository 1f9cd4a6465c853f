"""A methods paragraph for a paper, from the settings that the study used."""

from collections.abc import Iterator

from aedesflow import __version__
from aedesflow.core.wording import Wording
from aedesflow.report.contents import Contents
from aedesflow.report.timing import campaign_terms
from aedesflow.report.verdicts import capacities
from aedesflow.settings.declaration import SYMBOLS, declare, run_lengths


def methods(contents: Contents, say: Wording) -> str:
    sentences = [say("methods.simulated")] if contents.study.simulated else []
    if contents.has("decisions/outlook.json") or contents.models:
        sentences += _sampling(contents, say)
    if contents.has("decisions/forecast.csv"):
        sentences += _catch(contents, say)
    if contents.models:
        sentences += _occupancy(contents, say)
    if contents.has("decisions/campaign.csv"):
        model = contents.json("decisions/outlook.json")["model"]
        sentences.append(say("methods.campaign", **campaign_terms(contents, say), model=model))
    if contents.has("replication/turnover.csv"):
        sentences.append(say("methods.turnover"))
    if contents.rows("decisions/timing.csv"):
        sentences.append(say("methods.timing"))
    sentences += _capacity(contents, say)
    return " ".join([*sentences, say("methods.software", version=__version__)])


def _sampling(contents: Contents, say: Wording) -> Iterator[str]:
    if design := contents.json("occupancy/design.json"):
        yield say("methods.design", **design)
    unit = (contents.json("decisions/outlook.json") or {}).get("unit")
    if unit in ("adults", "eggs"):
        caught = say(f"caught.{contents.caught('where', unit)}")
        yield say("methods.caught", caught=caught, species=contents.species_of("occupancy"))
    sites = contents.study.get("sites")
    # With no key the export decides, and the paragraph says no more than it knows.
    for key in ("target_hectares", "polygons", "grid_metres", "column"):
        if key in sites:
            yield say(f"methods.{key}", **sites)
            return


def _catch(contents: Contents, say: Wording) -> Iterator[str]:
    about = contents.json("decisions/outlook.json")
    yield say("methods.catch" if about.get("trap_memory") else "methods.catch_of_sites")
    if about.get("has_coordinates"):
        yield say("methods.catch_neighbours")
    yield say("methods.catch_weather" if about.get("has_weather") else "methods.catch_level")
    yield say("methods.catch_forecast", weeks=about["forecast_weeks"])
    if contents.rows("catch/scores.csv"):
        yield say("methods.catch_backtest")


def _occupancy(contents: Contents, say: Wording) -> Iterator[str]:
    occupancy = contents.study.get("occupancy")
    yield say("methods.occupancy")
    declarations = [declare(model, occupancy) for model in contents.models]
    for declaration in declarations:
        yield say("methods.model", **declaration.as_params())
        if declaration.counts:
            yield say("methods.counts")
        changed = [
            f"{name} ~ {' '.join(map(str, declaration.prior(name)))}" for name in declaration.priors
        ]
        if changed:
            yield say("methods.own_priors", priors="; ".join(changed))
    yield say("methods.terms")
    if any("|" in getattr(each, part) for each in declarations for part in SYMBOLS):
        yield say("methods.effects")
    yield say("methods.priors")
    engine = occupancy["engine"]
    lengths = run_lengths(occupancy, engine)
    yield say(f"methods.{engine}", **lengths, thin=occupancy["jags"]["thin"])
    draws = contents.rows(f"occupancy/{contents.models[0]}/fit.csv")[0]["draws"]
    yield say("methods.checks", draws=draws)


def _capacity(contents: Contents, say: Wording) -> Iterator[str]:
    study = contents.study
    city, areas = capacities(contents, "capacity")
    if city:
        yield say(
            "methods.capacity",
            weeks=city["weeks"],
            areas=len(areas),
            attractiveness=study.get("capacity", "model", "attractiveness"),
            households=study.get("capacity", "reference", "households"),
        )
    city, areas = capacities(contents, "ovitraps")
    if city:
        yield say("methods.ovitraps", weeks=city["weeks"], areas=len(areas))
