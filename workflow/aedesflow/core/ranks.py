"""The order in which warnings are shown, on the terminal, the quality page and the report."""

# These can change the latest week's index or the total catch. The gravest come first.
HEADLINE = (
    "data.species_absent",
    "data.species_absent_in",
    "data.named_for_others",
    "data.copied_week",
    "data.large_corrections",
    "data.no_zeros",
    "data.unused_species",
    "data.unused_sex",
    "data.unused_stage",
    "data.unused_pooled",
    "data.unused_status",
    "data.unmatched_visits",
    "data.weeks_or_months",
    "data.doubled_week",
    "data.unused_date",
    "data.older_wins",
    "data.hidden_overlap",
    "data.species_without_ids",
    "data.pending_later",
    "data.ids_within_tables",
    "data.not_read",
    "warning.not_read",
    "data.conflicts",
    "data.high_counts",
    "data.late_week",
    "data.dates_apart",
    "data.nameless_rows",
    "data.visits_apart",
    "data.exposure",
    "data.false_zeros",
    "data.steady_rows",
    "data.odd_counts",
    "data.stray_dates",
    "data.subtotals",
    "data.summaries",
    "data.other_species",
    "warning.dates_turned",
)
# These change only maps and the results of sites and areas. The warnings of fits follow them.
LESSER = (
    "data.all_swapped",
    "data.no_crs",
    "data.thousands_marks",
    "data.unused_place",
    "data.unmatched_places",
    "data.remote_places",
    "data.far_places",
    "data.encoding_assumed",
)
_ORDER = (*HEADLINE, *LESSER)


def rank(code: str) -> int:
    return _ORDER.index(code) if code in _ORDER else len(_ORDER)
