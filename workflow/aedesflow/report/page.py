"""One HTML file that needs nothing else. Every value reaches it escaped."""

import yaml
from jinja2 import Environment, FileSystemLoader, StrictUndefined

from aedesflow.core.fingerprint import watched
from aedesflow.core.wording import Wording
from aedesflow.intake.traps.row_counts import rows_used
from aedesflow.intake.traps.shown import intake_notes, intake_warnings
from aedesflow.paths import PACKAGE
from aedesflow.report import charts, timing, track_record
from aedesflow.report.bulletin.summary import summary
from aedesflow.report.captions import left_out
from aedesflow.report.contents import Contents, Row
from aedesflow.report.control import control_section
from aedesflow.report.findings import findings
from aedesflow.report.gallery import gallery
from aedesflow.report.methods import methods
from aedesflow.report.network import network_part
from aedesflow.report.provenance import provenance
from aedesflow.report.ranked_lists import MOST_ROWS, ranked_lists
from aedesflow.report.shapes import site_areas
from aedesflow.report.this_week import SHARES, this_weeks
from aedesflow.report.trap_numbers import traps_per_site
from aedesflow.report.verdicts import (
    RANKING,
    capacities,
    capacity_verdicts,
    data_warnings,
    headline_warnings,
    model_verdicts,
    ranking_verdicts,
    why_no_advice,
)
from aedesflow.report.week_map import week_map
from aedesflow.report.weeks_ahead import chance_in_words, class_chances, unseen_season
from aedesflow.settings.declaration import PUBLISHED

TEMPLATES = watched(PACKAGE / "report/templates")
_BULLETIN_TEMPLATES = watched(PACKAGE / "report/bulletin/templates")
# The report shows sentences from every catalogue.
watched(PACKAGE / "core/languages")


def render(contents: Contents, say: Wording) -> str:
    weeks = this_weeks(contents)
    judges = (model_verdicts, ranking_verdicts, capacity_verdicts)
    verdicts = [verdict for judge in judges for verdict in judge(contents, say)]
    cuts = contents.study.get("decisions", "imfa_cuts")
    origin = provenance(contents)
    bulletin = contents.json("report/bulletin.json")
    environment = Environment(
        loader=FileSystemLoader([TEMPLATES, _BULLETIN_TEMPLATES]),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.globals.update(say=say, n=say.number, shares=SHARES, most_rows=MOST_ROWS)
    return environment.get_template("page.html").render(
        contents=contents,
        title=contents.study.title,
        bulletin=bulletin,
        summary=bulletin and summary(bulletin, say),
        links=_links(contents, say),
        answers=findings(contents, say, weeks, verdicts),
        weeks=[(week, charts.index_chart(week, cuts, say)) for week in weeks],
        cuts=cuts,
        outlook=contents.json("decisions/outlook.json"),
        class_chances=lambda week: class_chances(week, say),
        chance_in_words=lambda chance: chance_in_words(chance, say),
        unseen_season=unseen_season(contents, say),
        limits_record=track_record.limits_record(contents, say),
        list_records=track_record.list_records(contents, say),
        city_record=track_record.city_record(contents, say),
        latest_misses=track_record.latest_misses(contents, say),
        too_sure=lambda *where: track_record.too_sure(contents, say, *where),
        map=week_map(contents, say),
        ranked=ranked_lists(contents),
        site_areas=site_areas(contents),
        **_model_parts(contents, say),
        network=network_part(contents, say),
        capacities={branch: capacities(contents, branch) for branch in ("capacity", "ovitraps")},
        control=control_section(contents, say),
        verdicts=verdicts,
        ranking_key=RANKING,
        published=PUBLISHED,
        data_warnings=lambda section: data_warnings(contents, say, section),
        headline_warnings=headline_warnings(contents),
        intake_warnings=intake_warnings,
        intake_notes=intake_notes,
        rows_used=rows_used,
        left_out=[left_out(lack, say) for lack in contents.lacks],
        gallery=gallery(contents, say),
        methods=methods(contents, say),
        provenance=origin,
        config=yaml.safe_dump(origin["config"], allow_unicode=True, default_flow_style=None),
    )


def _links(contents: Contents, say: Wording) -> dict[str, str]:
    """The study's other pages, by their path from this one."""
    links = {"bulletin.html": say("page.bulletin")}
    for folder in contents.intake_folders:
        which = f": {say(f'folder.{folder}')}" if len(contents.intake_folders) > 1 else ""
        links[f"{folder}/quality.html"] = say("trust.data") + which
    links = {path: name for path, name in links.items() if contents.has(path)}
    if contents.has_replication:
        links["replication/index.html"] = say("page.replication")
    return links


def _model_parts(contents: Contents, say: Wording) -> Row:
    campaign = contents.table("decisions/campaign.csv")
    season = contents.table("decisions/traps_by_season.csv")
    today = traps_per_site(contents)
    networks: dict[str, Row] = {}
    for row in contents.rows("decisions/precision.csv"):
        networks.setdefault(row["design"], dict(row))[row["metric"]] = row
    no_advice = {key: why_no_advice(contents, say, key) for key in ("when", "traps")}
    has_when = len(campaign) and not no_advice["when"]
    has_traps = len(season) and not no_advice["traps"]
    return {
        "no_advice": no_advice,
        "campaign": timing.campaign_terms(contents, say),
        "start_is_unknown": timing.start_is_unknown,
        "goal_verdicts": [] if no_advice["when"] else timing.verdicts_on_goals(contents, say),
        "lines_of_evidence": timing.lines_of_evidence(contents, say),
        "turnover": timing.turnover(contents),
        "campaign_chart": charts.campaign_chart(campaign, say) if has_when else None,
        "traps_chart": charts.traps_chart(season, today, say) if has_traps else None,
        "networks": list(networks.values()),
    }
