"""Downloads, from a server on loopback, and the mirror."""

import hashlib
import json
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer
from pathlib import Path
from types import SimpleNamespace

import geopandas as gpd
import pytest
from shapely import box

from aedesflow.errors import UserError
from aedesflow.files import download
from aedesflow.files.download import fetch
from aedesflow.files.polygons import read_polygons
from aedesflow.files.sources import download_name, resolve
from aedesflow.intake.traps.reading import read_traps
from aedesflow.settings.loading import make_study
from helpers import run_workflow

CONTENT = "bairro;people\nGlória;10,5\nAzenha;20\n".encode("latin-1")
SHA256 = hashlib.sha256(CONTENT).hexdigest()


@pytest.fixture
def server(monkeypatch):
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    asked, answers, waits = [], [], []
    monkeypatch.setattr(download, "time", SimpleNamespace(sleep=waits.append))

    class Publisher(BaseHTTPRequestHandler):
        def do_GET(self):
            asked.append(self.path)
            status, content = answers.pop(0) if answers else (200, CONTENT)
            if status is None:
                return
            self.send_response(404 if self.path == "/gone.csv" else status)
            self.send_header("Content-Length", len(content) + 5 * (self.path == "/cut.csv"))
            if status == 429:
                self.send_header("Retry-After", "20")
            self.end_headers()
            self.wfile.write(content)

        def log_message(self, *_):
            pass

    with HTTPServer(("127.0.0.1", 0), Publisher) as running:
        threading.Thread(target=running.serve_forever, args=(0.01,), daemon=True).start()
        url = f"http://127.0.0.1:{running.server_port}"
        yield SimpleNamespace(url=url, asked=asked, answers=answers, waits=waits)
        running.shutdown()


@pytest.mark.parametrize("name", ["São João.csv", "S%C3%A3o%20Jo%C3%A3o.csv"])
def test_a_download_is_checked_by_checksum_or_shape(server, tmp_path, name):
    for check in ({"sha256": SHA256}, {"expect": {"rows": 2, "sums": {"people": 30.5}}}):
        fetch({"url": f"{server.url}/{name}", **check}, None, tmp_path / "got")
        assert (tmp_path / "got").read_bytes() == CONTENT
    assert server.asked == ["/S%C3%A3o%20Jo%C3%A3o.csv"] * 2


@pytest.mark.parametrize(
    ("name", "check", "message"),
    [
        ("a.csv", {"sha256": "0" * 64}, f"its SHA-256 is {SHA256}"),
        ("a.csv", {"expect": {"rows": 94}}, "2 rows, not 94"),
        ("a.csv", {"expect": {"sums": {"people": 30}}}, "adds up to 30.5, not 30"),
        ("a.csv", {"expect": {"sums": {"bairro": 30}}}, "no column of numbers"),
        ("gone.csv", {}, "404.*put gone.csv in a folder"),
        ("cut.csv", {}, "5 bytes short"),
    ],
)
def test_a_wrong_download_is_refused(server, tmp_path, name, check, message):
    with pytest.raises(UserError, match=message):
        fetch({"url": f"{server.url}/{name}", **check}, None, tmp_path / "got")


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"\n\n<!DOCTYPE html><html>Sign in</html>", "a web page"),
        (b'\xef\xbb\xbf<?xml version="1.0"?><!-- portal -->\n<HTML lang="pt">', "a web page"),
        (b'{"error": {"code": 499, "message": "Token Required"}}', "an error.*Token Required"),
        (
            b'{"features": [%s{}], "exceededTransferLimit": true}' % (b"{}," * 9000),
            "only the",
        ),
        (b"", "an empty file"),
    ],
    ids=range(5),
)
def test_status_200_without_the_file_is_refused(server, tmp_path, content, message):
    server.answers.append((200, content))
    with pytest.raises(UserError, match=f"a.csv gave {message}"):
        fetch({"url": f"{server.url}/a.csv"}, None, tmp_path / "got")


@pytest.mark.parametrize(
    ("statuses", "waits"), [([503], [1]), ([502, None, 202], [1, 3, 9]), ([429], [20])]
)
def test_a_busy_server_is_asked_again(server, tmp_path, statuses, waits):
    server.answers += [(status, b"<html>Busy</html>") for status in statuses]
    fetch({"url": f"{server.url}/a.csv"}, None, tmp_path / "got")
    assert (tmp_path / "got").read_bytes() == CONTENT
    assert server.waits == waits


@pytest.mark.parametrize(("status", "tries"), [(503, 4), (403, 1)])
def test_asking_again_has_an_end(server, tmp_path, status, tries):
    server.answers += [(status, b"")] * 9
    with pytest.raises(UserError, match=f"HTTP Error {status}"):
        fetch({"url": f"{server.url}/a.csv"}, None, tmp_path / "got")
    assert len(server.asked) == tries


def downloaded(server, address, content):
    """The source that a study's `url` gives, once its rule has run."""
    server.answers.append((200, content))
    entry = {"url": f"{server.url}/{address}"}
    (source,) = resolve(entry, "s")
    Path(source["path"]).parent.mkdir(parents=True)
    fetch(entry, None, Path(source["path"]))
    return source


@pytest.mark.parametrize(
    ("address", "file"),
    [
        ("FeatureServer/0/query?where=1%3D1&outFields=*&f=geojson", "a.geojson"),
        ("FeatureServer/0/query?where=1=1&f=pjson", "esri.json"),
        ("items/7/data", "a.gpkg"),
        ("get.php?format=shp&name=a.csv", "a.shp.zip"),
    ],
)
def test_downloaded_polygons_are_told_by_their_content(
    server, tmp_path, monkeypatch, address, file
):
    monkeypatch.chdir(tmp_path)
    square = box(-51.21, -30.01, -51.20, -30.00)
    if file == "esri.json":
        outline = {"rings": [list(square.exterior.coords)[::-1]]}
        layer = {
            "geometryType": "esriGeometryPolygon",
            "spatialReference": {"wkid": 4326},
            "fields": [{"name": "bairro", "type": "esriFieldTypeString"}],
            "features": [{"attributes": {"bairro": "Glória"}, "geometry": outline}],
        }
        Path(file).write_text(json.dumps(layer))
    else:
        gpd.GeoDataFrame({"bairro": ["Glória"]}, geometry=[square], crs=4326).to_file(file)
    source = downloaded(server, address, Path(file).read_bytes())
    polygons = read_polygons([source], "bairro", "areas")
    assert list(polygons["name"]) == ["Glória"] and polygons.geometry[0].equals(square)


@pytest.mark.parametrize(
    ("values", "point"),
    [
        ("attributes", {"x": -51.2, "y": -30.05}),
        ("properties", {"type": "Point", "coordinates": [-51.2, -30.05]}),
    ],
)
def test_a_map_services_points_are_read_as_visits(server, tmp_path, monkeypatch, values, point):
    monkeypatch.chdir(tmp_path)
    visits = [{"trap": "A", "date": 1672747200000 + n * 604800000, "count": n} for n in (0, 1, 2)]
    features = [{values: visit, "geometry": point} for visit in visits]
    layer = {"fields": [{"name": "a"}] * 9, "features": features}
    source = downloaded(server, "0/query?where=1=1", json.dumps(layer).encode())
    settings = make_study({"study": "s", "traps": {"files": "unused"}}).get("traps")
    found = read_traps([source], settings).inspections
    assert list(found["count"]) == [0, 1, 2] and set(found["latitude"]) == {-30.05}
    assert str(found["date"].min().date()) == "2023-01-03"


def test_the_mirror_does_not_take_one_query_for_another(server, tmp_path):
    mirrored, other = (f"{server.url}/0/query?where=year={year}" for year in (2022, 2023))
    copy = tmp_path / "mirror" / download_name(mirrored)
    copy.parent.mkdir(parents=True)
    copy.write_bytes(b"year\n2022\n")
    for url, content in ((mirrored, copy.read_bytes()), (other, CONTENT)):
        fetch({"url": url}, str(tmp_path / "mirror"), tmp_path / "got")
        assert (tmp_path / "got").read_bytes() == content


def test_the_mirror_is_searched_by_name_and_checksum_first(server, tmp_path):
    entry = {"url": f"{server.url}/São%20João.csv", "sha256": SHA256}
    for folder, content in (("a", b"an older edition"), ("b/deep", CONTENT)):
        (tmp_path / folder).mkdir(parents=True)
        (tmp_path / folder / "São João.csv").write_bytes(content)
    for mirror, downloads in ((tmp_path, 0), (tmp_path / "a", 1)):
        fetch(entry, str(mirror), tmp_path / "got")
        assert (tmp_path / "got").read_bytes() == CONTENT
        assert len(server.asked) == downloads
    with pytest.raises(UserError, match="not a folder"):
        fetch(entry, str(tmp_path / "typo"), tmp_path / "got")


@pytest.mark.slow
def test_the_rule_keeps_no_wrong_file_and_fetches_once(server, tmp_path):
    url = f"{server.url}/a.csv"
    target = f"results/s/downloads/{download_name(url)}"

    def run(sha256, **more):
        study = {"study": "s", "traps": {"site_weeks": {"url": url, "sha256": sha256}}, **more}
        return run_workflow(tmp_path, study, target, check=sha256 == SHA256)

    assert "is not the file that the config describes" in "".join(
        run("0" * 64).shown.splitlines()[-5:]
    )
    assert not [path for path in tmp_path.glob("results/s/downloads/**/*") if path.is_file()]
    (tmp_path / "copies").mkdir()
    (tmp_path / "copies/a.csv").write_bytes(CONTENT)
    run(SHA256, mirror="copies")
    assert "Nothing to be done" in run(SHA256).stdout
    assert (tmp_path / target).read_bytes() == CONTENT
    assert server.asked == ["/a.csv"]
