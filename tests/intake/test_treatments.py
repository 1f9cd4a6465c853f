import pandas as pd
import pytest

from aedesflow.core.messages import kept_warnings
from aedesflow.errors import UserError
from aedesflow.files.sources import resolve
from aedesflow.intake.treatments.reading import read_treatments


@pytest.fixture
def read(tmp_path):
    def read(text, **columns):
        (tmp_path / "done.csv").write_text(text, encoding="utf-8")
        return read_treatments(resolve(str(tmp_path / "done.csv"), "city"), columns)

    return read


@pytest.mark.parametrize(
    "text",
    [
        "start date,end date,action,lat,lon,radius_metres\n"
        "2024-03-15,2024-03-20,UBV,-30.05,-51.2,150\n",
        "Data de início;Data fim;Tipo de ação;Latitude;Longitude;Raio (m)\n"
        "15/03/2024;20/03/2024;UBV;-30,05;-51,2;150 m\n",
        "Desde;Hasta;Tratamiento;Latitud;Longitud;Radio\n15/03/2024;20/03/2024;UBV;-30,05;-51,2;150\n",
    ],
)
def test_three_languages_give_the_same_circle_and_period(read, text):
    (row,) = read(text).itertuples()
    assert (row.action, row.latitude, row.longitude, row.radius_metres) == (
        "UBV",
        -30.05,
        -51.2,
        150,
    )
    assert (row.start, row.end) == (pd.Timestamp("2024-03-15"), pd.Timestamp("2024-03-20"))


def test_spellings_of_an_action_are_one_and_a_named_column_wins(read):
    text = "date,type,what,trap\n2024-03-15,a,Nebulização,007\n2024-03-16,b,NEBULIZACAO,8\n"
    rows = read(text, action="what")
    assert rows["action"].tolist() == ["Nebulização"] * 2
    assert rows["trap"].tolist() == ["007", "8"]
    assert rows["end"].equals(rows["start"])


@pytest.mark.parametrize(
    "heading",
    [
        *("Serviço", "SERVICO", "Tipo de serviço", "Serviços executados", "Ações realizadas"),
        *("Operação", "Procedimento", "Atividades", "Medida de controle", "Tipo de aplicação"),
        *("Servicio", "Acciones", "Actividad realizada", "Labor", "Service", "Action taken"),
    ],
)
def test_words_for_the_work_head_the_action(read, heading):
    others = "Nº do serviço;Ordem de serviço;Produto;Data do serviço;Bairro"
    rows = read(f"{others};{heading}\n1;77;Cielo;15/03/2024;Centro;Fumacê\n")
    assert (rows["action"][0], rows["start"][0]) == ("Fumacê", pd.Timestamp("2024-03-15"))


def test_a_trials_arm_is_no_action(read):
    assert read("date,area,control,product\n2024-03-15,A,no,Bti\n")["action"].tolist() == ["Bti"]


def test_pooling_is_warned_of_if_a_column_may_hold_the_action(read):
    with kept_warnings() as warnings:
        read("date,area\n2024-03-15,A\n")
        assert not warnings
        rows = read("date,area,O que,Agente\n2024-03-15,A,fog,Ana\n")
    assert rows["action"].tolist() == ["treatment"]
    assert str(*warnings).endswith("name it in treatments.columns.action: O que, Agente")


def test_a_treatment_known_only_by_its_week_comes_after_that_weeks_catch(read):
    rows = read("semana,ano,acao,bairro\n11,2024,UBV,Centro\n")
    assert rows["start"].tolist() == [pd.Timestamp("2024-03-16")]


@pytest.mark.parametrize(
    ("text", "told"),
    [
        ("when,action,area\n2024-03-15,fog,A", "treatments.columns.date"),
        ("date,action,street\n2024-03-15,fog,A", "does not say where the treatments were"),
        ("date,action,area\n2024-03-15,fog,A\n2024-02-31,fog,A", "row 3: date '2024-02-31'"),
        ("date,action,area\n2024-03-15,fog,A\n2024-03-15,,A", "row 3: action '' names no"),
        ("date,action,area\n01/02/2024,fog,A", "date_order"),
        ("date,end,action,area\n2024-03-15,2024-03-01,fog,A", "row 2: end .* before the start"),
        ("date,action,lat,lon\n2024-03-15,fog,-30.1,-51.2", "row 2 does not say where"),
        ("date,action,lat,lon,radius\n2024-03-15,fog,-30.1,-51.2,0.2", "not a radius in metres"),
        ("date,action,lat,lon,radius (km)\n2024-03-15,fog,-30.1,-51.2,2", "not in metres"),
        ("date,action,y,x,radius\n2024-03-15,fog,6670000,480000,200", "not in degrees"),
    ],
)
def test_a_mistake_is_named_with_its_file(read, text, told):
    with pytest.raises(UserError, match=f"done.csv.*{told}"):
        read(text + "\n")
