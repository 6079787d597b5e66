"""Real SEND submissions and NTP studies, against figures computed from them by other means."""

import json

import pytest
from pytest import approx

from tests.imports.files import as_zip
from tests.outside import shared_path

ROUTE = "/v1/studies/carcinogenicity"
QUICK = {"options": {"exact": "none"}}
FATES = {"TERMINAL": "terminal", "RECOVERY": "terminal", "MORIBUND": "died", "FOUND": "died"}
MAIN_SETS = {"send-pds": "01 04 06 08 13 16 18 20", "send-pointcross": "1 2 3 4"}


def submission(name):
    folder = shared_path(f"data/carcinogenicity/{name}")
    return {path.name: path.read_bytes() for path in sorted(folder.glob("*.xpt"))}


def expected(name, quantity):
    entries = json.loads(shared_path(f"data/carcinogenicity/{name}/expected.json").read_text())
    return [entry for entry in entries["expected"] if entry["quantity"] == quantity]


@pytest.mark.parametrize("name", MAIN_SETS)
def test_graded_findings_of_the_main_study(imported, post, name):
    answer = imported(submission(name), study=QUICK)
    assert {"recovery_left_out", "toxicokinetic_left_out"} <= set(answer["warnings"])
    lesions = {
        (x["organ"], x["lesion"], x["sex"]): x for x in post(ROUTE, answer["study"])["lesions"]
    }
    for entry in expected(name, "graded finding"):
        lesion = lesions[entry["organ"], entry["lesion"], entry["sex"]]
        counts = {
            float(group): row + [0] * (6 - len(row))
            for group, row in zip(lesion["groups"], lesion["graded"]["grade_counts"], strict=True)
            if any(row)
        }
        assert counts == dict(zip(entry["doses"], entry["grade_counts"], strict=True))
        assert sum(lesion["ungraded"]) == entry["present_but_ungraded_left_out"]
        test = lesion["graded"]["kruskal_wallis"]
        assert test["heterogeneity"]["df"] == entry["df"]
        found = test["heterogeneity"]["statistic"], test["trend"]["z"]
        wanted = entry["kruskal_wallis_H"], entry["rank_trend_z"]
        assert found == approx(wanted, rel=1e-7, abs=1e-10)


@pytest.mark.parametrize("name", MAIN_SETS)
@pytest.mark.parametrize("everything", [False, True])
def test_dispositions(imported, name, everything):
    entries = expected(name, "disposition")
    sets = sorted({entry["set"] for entry in entries}) if everything else None
    animals = imported(submission(name), sets=sets)["study"]["animals"]
    entries = [entry for entry in entries if entry["set"] in (sets or MAIN_SETS[name].split())]
    assert len(animals) == sum(entry["animals"] for entry in entries)
    cells = {}
    for entry in entries:
        fate = FATES[entry["DSDECOD"].split()[0]]
        cells.setdefault((entry["sex"], entry["dose"], fate), []).append(entry)
    for cell, parts in cells.items():
        found = [a for a in animals if (a["sex"], float(a["group"]), a["fate"]) == cell]
        days = [day for entry in parts for day in entry["days"]]
        assert len(found) == sum(entry["animals"] for entry in parts)
        assert sum(a.get("examined", True) for a in found) == sum(e["with_MI"] for e in parts)
        assert min(a["time"] for a in found) == min(days)
        assert max(a["time"] for a in found) == max(days)


def test_each_tumour_counts_once_under_its_name_in_tf(imported):
    study = imported(submission("send-pointcross"), sets=["1", "2", "3", "4", "4R"])["study"]
    found = [
        (a["id"], a["time"], f["organ"], f["lesion"], f["context"])
        for a in study["animals"]
        for f in a["findings"]
        if "OMA" in f["lesion"]
    ]
    assert found == [
        (e["animal"], e["day"], e["organ"], e["lesion"], e["context"])
        for e in expected("send-pointcross", "tumour")
    ]


def test_a_zip_gives_the_same_study_as_its_files(imported):
    files = submission("send-pointcross")
    packed = as_zip({f"m4/send/{name.upper()}": data for name, data in files.items()})
    assert imported({"study.zip": packed})["study"] == imported(files)["study"]


def test_a_tumor_file_with_no_examined_animal_is_refused(rejected):
    assert "ANIMLEXM is 0" in rejected({"tumor.xpt": submission("send-pds")["tumor.xpt"]})


@pytest.mark.parametrize(
    ("name", "doses", "count"),
    [("ntp-tr491-mice", [0, 37, 75, 150], 88), ("ntp-tr558-tcab", [0, 10, 30, 100], 1)],
)
def test_tumor_files_agree_with_their_tables(imported, post, name, doses, count):
    def results(file, **settings):
        data = shared_path(f"data/carcinogenicity/{name}/{file}").read_bytes()
        lesions = post(ROUTE, imported({file: data}, **settings)["study"])["lesions"]
        return {
            lesion["lesion"].lower(): [
                (cut["affected"], cut[test]["trend"], cut[test]["heterogeneity"])
                for cut in lesion["cuts"]
                for test in ("peto", "crude", "poly_k", "modified_poly_k")
            ]
            for lesion in lesions
        }

    from_table = results("animals.csv")
    assert len(from_table) == count
    assert results("tumor.xpt", doses=doses) == from_table
