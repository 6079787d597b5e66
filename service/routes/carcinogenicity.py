"""Carcinogenicity studies."""

from core.carcinogenicity.analysis import analyse
from core.carcinogenicity.results import CarcinogenicityResult
from schemas.carcinogenicity.study import CarcinogenicityResponse, CarcinogenicityStudy
from schemas.examples import load_example
from service.operations import operation


@operation("/v1/studies/carcinogenicity", CarcinogenicityResponse, load_example("carcinogenicity"))
def analyse_carcinogenicity(request: CarcinogenicityStudy) -> CarcinogenicityResult:
    """Analyse a carcinogenicity study.

    Every lesion, by sex: Peto, crude and poly-k tests of presence; Fry-Lee-Hamling, Fry-Lee and
    Kruskal-Wallis tests on grades; survival; FDA's thresholds; and multiplicity.
    """
    return analyse(request.to_core())
