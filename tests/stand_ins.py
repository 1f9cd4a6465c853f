"""Made-up files in the layouts of the real ones, which are not ours to ship.

Each function writes files, with the real ones' quirks, and returns the simulated numbers in them.
"""

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from aedesflow.simulate.weather import simulate_weather

# Each neighbourhood as the polygons spell it, and as the census does.
NEIGHBOURHOODS = {
    "TRISTEZA": "Tristeza",
    "MONTSERRAT": "Mont'Serrat",
    "GLÓRIA": "Glória",
    "BOM FIM": "Bomfim",
}
_WEST, _SOUTH, _SIDE = -51.24, -30.08, 0.02
_INMET_HOURLY = (
    "DATA (YYYY-MM-DD);HORA (UTC);PRECIPITAÇÃO TOTAL, HORÁRIO (mm);RADIACAO GLOBAL (KJ/m²);"
    "TEMPERATURA DO AR - BULBO SECO, HORARIA (°C);TEMPERATURA DO PONTO DE ORVALHO (°C);"
    "TEMPERATURA MÁXIMA NA HORA ANT. (AUT) (°C);TEMPERATURA MÍNIMA NA HORA ANT. (AUT) (°C);"
    "VENTO, VELOCIDADE HORARIA (m/s);,,,,,,\n"
)
_INMET_DAILY = """Nome: SIMULATED
Codigo Estacao: 00000
Latitude: -20.3
Longitude: -40.3
Altitude: 36
Situacao: Operante
Data Inicial: 2005-01-01
Data Final: 2012-12-31
Periodicidade da Medicao: Diaria

Data Medicao;EVAPORACAO DO PICHE, DIARIA(mm);PRECIPITACAO TOTAL, DIARIO(mm);\
TEMPERATURA MEDIA COMPENSADA, DIARIA(°C);UMIDADE RELATIVA DO AR, MEDIA DIARIA(%);
"""


def mi_aedes(folder):
    """Porto Alegre's `saida_<year>.csv` of 2021 and 2022, from 60 traps with no ids.

    In 2022 a row is a trap installed, and weeks 28 to 34 are zeros. Three places are miswritten.
    """
    random = np.random.default_rng(1)
    number = np.arange(60)
    traps = {
        "Local": np.repeat(list(NEIGHBOURHOODS), 15),
        "latitude": (_SOUTH + 0.003 + 0.006 * (number % 3)).round(3),
        "longitude": (_WEST + 0.002 + 0.004 * (number // 3)).round(3),
    }
    starts = pd.date_range("2021-01-03", periods=104, freq="7D")
    weeks = {"Ano": starts.year, "Semana": np.arange(104) % 52 + 1, "start": starts}
    rows = pd.DataFrame(weeks).merge(pd.DataFrame(traps), how="cross")
    missed = (rows["Ano"] == 2021) & (rows.index % 60 <= rows["Semana"] % 3)
    rows = rows[~missed].reset_index(drop=True)
    rows["uninspected"] = (rows["Ano"] == 2022) & rows["Semana"].between(28, 34)
    season = np.exp(0.3 * np.cos(2 * np.pi * (rows["Semana"] - 8) / 52))
    rows["count"] = random.poisson(1.5 * season) * ~rows["uninspected"]
    export = pd.DataFrame(
        {
            "ID": 900_000 + rows.index,
            **rows[["Local", "Ano", "Semana"]],
            "Data Inicio": rows["start"],
            "Data Fim": rows["start"] + pd.Timedelta(days=6),
            "Latitude": rows["latitude"].map("{:.3f}".format),
            "Longitude": rows["longitude"].map("{:.3f}".format),
            "Aedes aegypti": rows["count"],
            "Aedes albopictus": random.poisson(0.1, len(rows)) * ~rows["uninspected"],
            "Culex sp": random.poisson(0.5, len(rows)) * ~rows["uninspected"],
            **dict.fromkeys(["Precipitation", "Temperature", "Relative humidity"]),
            "Mes": rows["start"].dt.month,
        }
    )
    written = export["Longitude"].copy()
    export.loc[100, "Longitude"] = written[100].replace(".", "") + "000.000"
    export.loc[200, "Longitude"] = written[200].replace(".", ",") + "000"
    export.loc[300, "Longitude"] = written[300].removeprefix("-")
    for year, table in export.groupby("Ano"):
        table.to_csv(folder / f"saida_{year}.csv", sep=";", index=False)
    return rows


def neighbourhoods(folder):
    """`poa.geojson`, and the census table `resumo-bairros.csv` in another order."""
    wests = _WEST + _SIDE * np.arange(len(NEIGHBOURHOODS))
    boxes = shapely.box(wests, _SOUTH, wests + _SIDE, _SOUTH + _SIDE)
    names = list(NEIGHBOURHOODS)
    properties = {"Name": names, "description": None, "NOM_BAIRRO": names, "FID": list("3142")}
    shapes = gpd.GeoDataFrame(properties, geometry=shapely.multipolygons(boxes[:, None]), crs=4326)
    shapes.to_file(folder / "poa.geojson")
    census = pd.DataFrame(
        {
            "bairro": NEIGHBOURHOODS.values(),
            # At 30° S a degree is 110.85 km from south to north, and 96.42 km from west to east.
            "area_km2_tm_poa": round(110.85 * 96.42 * _SIDE**2, 4),
            "populacao_censo_2022": [9100, 12300, 7600, 15800],
            "dppo_2022": [3700, 5200, 2900, 7100],
            "pop_0a14_2022": [1500, 1400, 1600, 1900],
            "pop_60mais_2022": [2100, 3300, 1200, 3900],
            "pracas_registros": [9, 2, 5, 3],
            "ruas_interior": [70, 15, 32, 44],
        },
        index=names,
    )
    census.sort_values("bairro").to_csv(folder / "resumo-bairros.csv", index=False)
    return census


def inmet_hours(path, first, last):
    """INMET's hours in UTC: Latin-1, decimal commas, no zero before one, and stray commas."""
    random = np.random.default_rng(1)
    moments = pd.date_range(first, last, freq="h")
    air = 22 + 4 * np.cos(moments.day_of_year / 58.1) + random.normal(0, 2, len(moments))
    rain = random.choice([0, 0.2, 3.4], len(moments), p=[0.9, 0.07, 0.03])
    hours = pd.DataFrame({"air": np.round(air, 1), "rain": rain}, moments)
    lines = [
        f"{moment:%Y/%m/%d;%H%M} UTC;{rain:g};;{air:g};{air - 3:g};{air + 2:g};{air - 1:g};0.7;,,\n"
        for moment, air, rain in hours.itertuples()
    ]
    text = _INMET_HOURLY + "".join(lines).replace(".", ",").replace(";0,", ";,")
    path.write_text(text, encoding="latin-1")
    return hours


def vitoria(folder):
    """Weekly catches with no dates or trap numbers, and INMET's days with a December missing."""
    random = np.random.default_rng(1)
    weather = simulate_weather(random, "2005-01-01", 2922).set_index("date")
    warmth = weather["temperature"].rolling(28).mean()["2007-12-30"::7].to_numpy()[:243]
    means = np.outer(np.exp(0.15 * (warmth - 25)), [90, 40, 20])
    catches = pd.DataFrame(random.poisson(means), columns=["RG_68", "RG_04", "RG_35"], dtype=float)
    catches.to_csv(folder / "catches.csv", index=False)
    weather.loc["2009-12-01":"2009-12-30"] = np.nan
    days = weather.assign(evaporation=np.nan, humidity=62.3, end="")
    days = days[["evaporation", "rain", "temperature", "humidity", "end"]]
    text = days.to_csv(sep=";", decimal=",", na_rep="null", header=False, lineterminator="\n")
    (folder / "station.csv").write_text(_INMET_DAILY + text, encoding="utf-8")
    return catches


def tainan(folder):
    """Ovitraps by year and week in EPSG:3826, and weather in which `T` is a trace of rain.

    One trap has no village, and the last village has a single week.
    """
    random = np.random.default_rng(1)
    number = np.arange(26)
    traps = {
        "trap": [f"16{n:02}TWAH901" for n in number],
        "village": [*np.repeat(["安海里", "天后里", "元和里"], 8), None, "南美里"],
        "x": 167_400 + 60 * (number // 4),
        "y": 2_543_800 + 60 * (number % 4),
    }
    rows = pd.DataFrame({"year": 2018, "week": range(2, 42)}).merge(pd.DataFrame(traps), "cross")
    rows = rows[(rows["village"] != "南美里") | (rows["week"] == 2)]
    # Eggs rise from west to east.
    means = (5 + (rows["x"] - 167_400) / 10) * np.exp(-np.cos(2 * np.pi * rows["week"] / 52))
    rows = rows.assign(outdoor=random.random(len(rows)) > 0.16, eggs=random.poisson(means))
    columns = ["trap", "village", "year", "week", "x", "y", "outdoor", "eggs"]
    rows[columns].to_csv(folder / "ovitraps_2018.csv", index=False)
    weather = simulate_weather(random, "2017-01-01", 730, warmest_day=200)
    weather["rain"] = weather["rain"].astype(str).mask(weather.index % 30 == 7, "T")
    weather.to_csv(folder / "weather.csv", index=False)
    return rows


def san_diego(path):
    """A row for each species, or pool, of a collection. A row with no count is no inspection."""
    aegypti, culex = "Aedes aegypti - Yellow Fever Mosquito", "Culex tarsalis - Western Mosquito"
    lines = [
        "_id,Record ID,City,State,Zip Code,Community,Date Collected,Mosquito Species,Count",
        f"1,DEH-000002,Vista,CA,92083,Vista,2016-07-31T00:00:00,{culex},15",
        f"2,DEH-000002,Vista,CA,92083,Vista,2016-07-31T00:00:00,{aegypti},3",
        f"3,DEH-000002,Vista,CA,92083,Vista,2016-07-31T00:00:00,{aegypti},3",
        f"4,DEH-000002,Vista,CA,92083,Vista,2016-08-14T00:00:00,{culex},4",
        f'5,DEH-000008,"","",,Oceanside,2016-07-31T00:00:00,{aegypti},1',
        '6,DEH-000008,"","",,Oceanside,2016-08-14T00:00:00,"",',
        '7,DEH-000008,"","",,Oceanside,2016-08-28T00:00:00,Aedes albopictus - Tiger Mosquito,9',
    ]
    path.write_text("\n".join(lines) + "\n", encoding="utf-8-sig")


def winnipeg(path):
    """A column for each trap among columns of averages, every two or three days, with `no data`."""
    random = np.random.default_rng(1)
    days = np.tile([2, 2, 3], 6)
    dates = pd.Timestamp("2015-05-04") + pd.to_timedelta(days.cumsum(), "D")
    names = [f"{side} {n}" for side in ("North West", "South East") for n in (1, 2, 3)]
    names += ["Rural AA", "Rural BB"]
    counts = pd.DataFrame(random.poisson(3, (len(days), len(names))), dates, names, dtype="Int64")
    counts = counts.mask(random.random(counts.shape) < 0.05)
    table = {"Count Date": dates.strftime("%d/%m/%Y")}
    table |= {"City Wide Daily Average": counts.mean(axis=1).round().astype(int), "Trap Days": days}
    for side in ("North West", "South East"):
        own = counts.filter(like=side)
        table |= {**own, f"{side} Average": own.mean(axis=1).round().astype(int)}
    table |= {**counts.filter(like="Rural")}
    pd.DataFrame(table).to_csv(path, index=False, na_rep="no data")
    return counts
