"""St Augustine's trial as two studies, one for each type of trap. See docs/validation/control.md.

python validation/control_st_augustine.py collections.csv.gz FOLDER
./run control --configfile FOLDER/bg.yaml
"""

import sys
from pathlib import Path

import pandas as pd
import yaml

WEEKS_BEFORE = 4


def write_studies(collections: Path, folder: Path) -> None:
    rows = pd.read_csv(collections).query("organism == 'aedes_aegypti_female_count'")
    rows["date"] = pd.to_datetime(rows["datetime"], format="%m/%d/%y %H:%M")
    rows["area"] = rows["site_pair"] + " " + rows["treatment_type"]
    folder.mkdir(parents=True, exist_ok=True)
    for kind, own in rows.groupby("trap_type"):
        traps, treatments = folder / f"{kind}-traps.csv", folder / f"{kind}-treatments.csv"
        own[["trap_id", "date", "area", "lat", "lon", "count"]].to_csv(traps, index=False)
        days = own["date"].drop_duplicates().sort_values()
        zones = own.query("treatment_type == 'treatment'")[["area"]].drop_duplicates()
        period = {"start": days.iloc[WEEKS_BEFORE - 1], "end": days.iloc[-1]}
        zones.assign(action="mass trapping", **period).to_csv(treatments, index=False)
        study = {
            "study": f"st-augustine-{kind}",
            "traps": {"files": str(traps), "kind": "adults"},
            "treatments": {"files": str(treatments)},
            "occupancy": {"models": []},
        }
        (folder / f"{kind}.yaml").write_text(yaml.safe_dump(study), encoding="utf-8")


if __name__ == "__main__":
    write_studies(Path(sys.argv[1]), Path(sys.argv[2]).resolve())
