"""A carcinogenicity study as a table with a row for each finding."""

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
