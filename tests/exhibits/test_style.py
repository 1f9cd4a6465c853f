import pandas as pd
import pytest

from aedesflow.exhibits.latex import to_latex
from aedesflow.exhibits.style import house_style, new_figure, save


def test_the_stamp_stands_above_a_title_that_leaves_the_figure(tmp_path):
    with house_style():
        figure = new_figure(3, 2)
        axes = figure.add_subplot()
        axes.set_title("(a) Winter")
        figure.set_layout_engine("none")
        axes.set_position((0, 0, 1, 1))
        save(figure, tmp_path / "a.png", tmp_path / "a.pdf", ["Simulated data"])
        [stamp] = figure.texts
        assert stamp.get_window_extent().y0 > axes.get_tightbbox().y1 > figure.bbox.y1


@pytest.mark.parametrize(
    ("cell", "written"),
    [
        ("αγ", r"$\alpha_{\gamma}$"),
        ("τ₀ε", r"$\tau_{0\varepsilon}$"),
        ("max ψeq", r"max $\psi_{\mathrm{eq}}$"),
        ("max sγ", r"max $s_{\gamma}$"),
        ("μp", r"$\mu_p$"),
        ("max γ", r"max $\gamma$"),
        ("Tnuva_1", r"Tnuva\_1"),
    ],
)
def test_symbols_have_their_subscripts(cell, written):
    assert f"\n{written} \\\\\n" in to_latex(pd.DataFrame({"symbol": [cell]}), "")
