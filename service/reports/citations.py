"""The publications that reports cite."""

from typing import NamedTuple


class Source(NamedTuple):
    """A publication, as it is cited in the text and as it is listed."""

    short: str
    full: str


BAILER_PORTIER = Source(
    "Bailer and Portier 1988",
    "Bailer AJ, Portier CJ (1988). Effects of treatment-induced mortality and tumor-induced "
    "mortality on tests for carcinogenicity in small samples. Biometrics 44:417-431.",
)
BENJAMINI_HOCHBERG = Source(
    "Benjamini and Hochberg 1995",
    "Benjamini Y, Hochberg Y (1995). Controlling the false discovery rate. Journal of the Royal "
    "Statistical Society B 57:289-300.",
)
BIELER_WILLIAMS = Source(
    "Bieler and Williams 1993",
    "Bieler GS, Williams RL (1993). Ratio estimates, the delta method, and quantal response tests "
    "for increased carcinogenicity. Biometrics 49:793-801.",
)
FDA = Source(
    "FDA 2001",
    "FDA (2001). Statistical aspects of the design, analysis, and interpretation of chronic rodent "
    "carcinogenicity studies of pharmaceuticals. Draft guidance for industry.",
)
FRY = Source(
    "Fry, Lee and Hamling 2013",
    "Fry JS, Lee PN, Hamling JS (2013). Analysis of graded lesions in long-term carcinogenicity "
    "studies. Open Access Medical Statistics.",
)
KAPLAN_MEIER = Source(
    "Kaplan and Meier 1958",
    "Kaplan EL, Meier P (1958). Nonparametric estimation from incomplete observations. Journal of "
    "the American Statistical Association 53:457-481.",
)
PETO = Source(
    "Peto et al. 1980",
    "Peto R, Pike MC, Day NE, et al. (1980). Guidelines for simple, sensitive significance tests "
    "for carcinogenic effects in long-term animal experiments. IARC Monographs, Supplement "
    "2:311-426.",
)
BLISS = Source(
    "Bliss 1952",
    "Bliss CI (1952). The Statistics of Bioassay, with Special Reference to the Vitamins. Academic "
    "Press, New York.",
)
COCHRAN = Source(
    "Cochran 1954",
    "Cochran WG (1954). The combination of estimates from different experiments. Biometrics "
    "10:101-129.",
)
DERSIMONIAN_LAIRD = Source(
    "DerSimonian and Laird 1986",
    "DerSimonian R, Laird N (1986). Meta-analysis in clinical trials. Controlled Clinical Trials "
    "7:177-188.",
)
FIELLER = Source(
    "Fieller 1954",
    "Fieller EC (1954). Some problems in interval estimation. Journal of the Royal Statistical "
    "Society B 16:175-185.",
)
