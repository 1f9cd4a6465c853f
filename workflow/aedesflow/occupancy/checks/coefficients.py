"""Coefficients whose intervals are too narrow, because the model takes sites or weeks as alike."""

from aedesflow.core.messages import Message
from aedesflow.occupancy.model.bound import Model
from aedesflow.settings.formula import Effect


def overconfident(model: Model) -> list[Message]:
    """Sites and weeks differ for reasons that no model names. Without an effect for those
    differences, any covariate of the sites or the weeks alone is credited with them."""
    names = {each.start: name for name, each in model.parameters.items() if name.startswith("b_")}
    terms = model.declaration.terms
    found: dict[str, list[str]] = {"site": [], "week": []}
    for part in ("colonisation", "extinction", "detection"):
        effects = {t.group for t in (*terms[part], *terms["detection"]) if isinstance(t, Effect)}
        for index, column in model.predictors[part].columns.items():
            varies = [
                group for group, n in zip(("week", "site"), column.shape, strict=True) if n > 1
            ]
            if index in names and len(varies) == 1 and varies[0] not in effects:
                found[varies[0]].append(names[index])
    return [
        Message(f"warning.no_{group}_effect", {"model": model.declaration.name, "names": own})
        for group, own in found.items()
        if own
    ]
