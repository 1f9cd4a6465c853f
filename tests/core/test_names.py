import pytest

from aedesflow.core.names import name_key, natural_order, suggestion


@pytest.mark.parametrize(
    "spellings",
    [
        (" Passo D’Areia", "PASSO D´ ARÉIA", "Passo dʼAreia", "passodareia"),
        ("Nº de Fêmeas", "n_de_femeas", "N° DE FEMEAS"),
        ("trapID", "Trap ID", "trap.id"),
        ("A-1", "A1", "a 1"),
        ("Block 1 12", "block 1-12", "BLOCK 1 / 12"),
        ("7", "7.0", " 7"),
    ],
)
def test_spellings_of_one_name_share_a_key(spellings):
    assert len(set(map(name_key, spellings))) == 1


@pytest.mark.parametrize(
    "names",
    [
        ("Block 1 12", "Block 11 2", "Block 112"),
        ("1.12", "11.2", "112"),
        ("1.10", "11.0", "1.1", "110"),
        ("7", "007", "-7", "<7", ">7"),
        ("a+1", "a1"),
        ("", "-", "?"),
        ("कल", "कुल", "काल"),
    ],
)
def test_different_names_keep_different_keys(names):
    assert len(set(map(name_key, names))) == len(names)


def test_numbers_in_names_sort_by_size():
    ordered = ["Área 2", "area 9-1", "AREA 9-10", "Area 10", "Bairro"]
    assert sorted(set(ordered), key=natural_order) == ordered


def test_a_wrong_name_is_offered_the_nearest():
    assert suggestion("GLORYA", ["Centro", "Glória"]) == "Did you mean 'Glória'?"
    assert suggestion("xyz", ["Centro", "Glória"]) == "Use one of Centro, Glória."
