"""Formulas such as `season + lag(rain, 1, 4) + (1|site)`. They are parsed, never evaluated."""

import ast
import re
import unicodedata
from dataclasses import dataclass

from aedesflow.errors import UserError

LONGEST_LAG = 52
# Covariates made of past catches; see history.py.
HISTORIES = ("recent_catch", "recent_count", "nearby_catch")
_GRAMMAR = (
    "Join terms with +: 1, season, harmonic(2), (1|week), ar1(week), (1|site), (1|year), a "
    "covariate's name, lag(name, weeks), lag(name, from, to), recent_catch(weeks), "
    "recent_count(weeks), nearby_catch(weeks), a:b and a*b."
)


@dataclass(frozen=True)
class Harmonic:
    """A cosine and a sine with `order` cycles a year."""

    order: int


@dataclass(frozen=True)
class Effect:
    """A normal deviation for each week, site or year."""

    group: str
    correlated: bool = False


@dataclass(frozen=True)
class Factor:
    """A covariate's mean over the weeks `nearest` to `farthest` before."""

    name: str
    nearest: int = 0
    farthest: int = 0
    half_life: int | None = None

    @property
    def label(self) -> str:
        if self.half_life:
            return f"{self.name}{self.half_life}"
        span = f"to{self.farthest}" if self.farthest > self.nearest else ""
        return f"{self.name}_lag{self.nearest}{span}" if self.farthest else self.name


@dataclass(frozen=True)
class Product:
    factors: tuple[Factor, ...]


type Term = Harmonic | Effect | Product


def identifier(name: str) -> str:
    """A column's name as a formula writes it: lower case, no accents, `_` between words."""
    bare = "".join(c for c in unicodedata.normalize("NFKD", name) if not unicodedata.combining(c))
    return re.sub(r"\W+", "_", bare.casefold()).strip("_")


def parse(formula: str | int) -> tuple[Term, ...]:
    """The terms beside the intercept, which every formula has."""
    text = str(formula).strip().removeprefix("~").strip()
    try:
        # Python's grammar does the work; its `@` stands in for the `:` of R.
        tree = ast.parse(text.replace(":", "@"), mode="eval").body
    except (SyntaxError, ValueError):
        raise UserError(f"{formula!r} is not a formula. {_GRAMMAR}") from None
    return tuple(dict.fromkeys(_terms(tree)))


def _terms(node: ast.expr) -> list[Term]:
    match node:
        case ast.BinOp(left, ast.Add(), right):
            return _terms(left) + _terms(right)
        case ast.Constant(1):
            return []
        case ast.Name("season"):
            return [Harmonic(1)]
        case ast.Call(ast.Name("harmonic"), [ast.Constant(int(order))], []) if 1 <= order <= 12:
            return [Harmonic(order)]
        case ast.BinOp(ast.Constant(1), ast.BitOr(), ast.Name("week" | "site" | "year" as group)):
            return [Effect(group)]
        case ast.Call(ast.Name("ar1"), [ast.Name("week")], []):
            return [Effect("week", correlated=True)]
        case ast.BinOp(left, ast.Mult() | ast.MatMult() as sign, right):
            one, other = _products(left), _products(right)
            crossed = [Product(a.factors + b.factors) for a in one for b in other]
            return [*one, *other, *crossed] if isinstance(sign, ast.Mult) else [*crossed]
    return [Product((_factor(node),))]


def _products(node: ast.expr) -> list[Product]:
    terms = _terms(node)
    products = [term for term in terms if isinstance(term, Product)]
    if not terms or len(products) < len(terms):
        raise UserError(f"Only covariates can interact, and {ast.unparse(node)} is not one.")
    return products


def _factor(node: ast.expr) -> Factor:
    match node:
        case ast.Name(name) if name not in HISTORIES:
            return Factor(identifier(name))
        case ast.Call(ast.Name(name), [ast.Constant(int(n))], []) if name in HISTORIES and n > 0:
            return Factor(name, 1, 1, half_life=n)
        case ast.Call(ast.Name("lag"), [ast.Name(name), *span], []) if name not in HISTORIES:
            lags = [n.value for n in span if isinstance(n, ast.Constant) and type(n.value) is int]
            if len(lags) == len(span) and len(lags) in (1, 2):
                if not lags[0] <= lags[-1] <= LONGEST_LAG:
                    raise UserError(
                        f"In {ast.unparse(node)}, give the nearer week first, and none past "
                        f"{LONGEST_LAG}."
                    )
                return Factor(identifier(name), lags[0], lags[-1])
    raise UserError(f"{ast.unparse(node).replace('@', ':')} is not a term. {_GRAMMAR}")
