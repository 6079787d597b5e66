"""An avian reproduction study as a flat table: each variable at each dose, and each ECx."""

from collections.abc import Iterator

from core.avian.results import AvianVariable
from schemas.avian.study import AvianResponse, AvianStudy
from service.reports import no_effect
from service.reports.avian.tables import comparisons, curve
from service.reports.effective_doses import dose_fields
from service.reports.spreadsheet import Record, Sheet, fields_of

_GROUP = (
    "dose pens mean standard_deviation outliers percent_effect detectable_percent_effect "
    "underpowered"
)
_COLUMNS = f"""
    study_id record variable label kind adverse method transform dose_unit {_GROUP}
    {no_effect.COMPARISON_COLUMNS} {no_effect.NOEC_COLUMNS} noec_from_top noec_from_top_relation
    study_noec study_noec_relation risk estimate lower upper extrapolated reason
"""


def table(study: AvianStudy, result: AvianResponse) -> Sheet:
    shared = fields_of(study, "study_id dose_unit")
    shared |= {"study_noec": result.noec.dose, "study_noec_relation": result.noec.relation}
    records = (record for variable in result.variables for record in _records(variable))
    return Sheet(_COLUMNS.split(), ({**shared, **record} for record in records))


def _records(variable: AvianVariable) -> Iterator[Record]:
    test, found = variable.test, comparisons(variable)
    shared = fields_of(variable, "label kind adverse") | fields_of(test, "method transform")
    shared |= no_effect.noec_fields(test.noec, test.loec) | {"variable": variable.name}
    shared["noec_from_top"] = test.noec_from_top.dose
    shared["noec_from_top_relation"] = test.noec_from_top.relation
    for group in variable.groups:
        row = shared | fields_of(group, _GROUP) | {"record": "group"}
        if group.dose in found:
            row |= no_effect.comparison_fields(test, found[group.dose])
            row["reason"] = row["reason"] or group.reason
        yield row
    if fit := curve(variable):
        name = fields_of(variable, "label kind adverse") | {"variable": variable.name}
        for dose in fit.effective_doses:
            yield name | dose_fields(dose) | {"record": "effective_dose"}
