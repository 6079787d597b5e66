"""The example of each kind of study, as the rows of a table."""

from typing import Any


def carcinogenicity_rows(study: dict[str, Any]) -> list[dict[str, Any]]:
    doses = {group["id"]: group["dose"] for group in study["groups"]}
    return [
        {
            "animal": animal["id"],
            "group": animal["group"],
            f"dose ({study['dose_unit']})": doses[animal["group"]],
            "sex": animal.get("sex"),
            study["time_unit"]: animal["time"],
            "fate": animal["fate"],
            **{name: found.get(name) for name in ("organ", "lesion", "grade", "context", "onset")},
            "not_examined": "; ".join(animal.get("not_examined", ())),
        }
        for animal in study["animals"]
        for found in animal.get("findings") or [{}]
    ]


def aquatic_rows(study: dict[str, Any]) -> list[dict[str, Any]]:
    return _replicate_rows(study, "tank", {})


def avian_rows(study: dict[str, Any]) -> list[dict[str, Any]]:
    reasons = {exclusion["pen"]: exclusion["reason"] for exclusion in study.get("exclusions", ())}
    about = {"species": study["species"], "laying_days": study["laying_days"]}
    return [
        row | {"exclusion": reasons.get(row["pen"])} for row in _replicate_rows(study, "pen", about)
    ]


def bioassay_rows(study: dict[str, Any]) -> list[dict[str, Any]]:
    headings = {name: f"{name} ({study[f'{name}_unit']})" for name in ("dose", "response")}
    return [
        {headings.get(name, name): value for name, value in row.items()} | {"model": study["model"]}
        for row in study["observations"]
    ]


def _replicate_rows(
    study: dict[str, Any], kind: str, about: dict[str, Any]
) -> list[dict[str, Any]]:
    """A count or value that one replicate has and another lacks is written NA."""
    doses = {group["id"]: group["dose"] for group in study["groups"]}
    records = study[f"{kind}s"]
    dose = f"dose ({study['dose_unit']})"
    rows = [{kind: r["id"], "group": r["group"], dose: doses[r["group"]], **about} for r in records]
    for name in dict.fromkeys(n for record in records for n in record if n not in ("id", "group")):
        cells = [_cells(name, record.get(name)) for record in records]
        headings = max((list(own) for own in cells), key=len)
        for row, own in zip(rows, cells, strict=True):
            row |= dict.fromkeys(headings) | (own or {headings[0]: "NA"})
    return rows


def _cells(name: str, value: Any) -> dict[str, Any]:
    if isinstance(value, list):
        return {f"{name} {number}": one for number, one in enumerate(value, 1)}
    if isinstance(value, dict):
        return {f"{name} {part}": one for part, one in value.items()}
    return {} if value is None else {name: value}
