"""The figures that the JSON and the report both take from a fitted distribution."""

from dataclasses import asdict, dataclass
from functools import cached_property
from typing import Any

import numpy as np

from elastolife.assessment.methods.life_distribution.specimens import Specimens
from elastolife.assessment.study import Study
from elastolife.models.life import Bounded, Floats, NotEstimable
from elastolife.models.lifetimes.fit import Fit, fit_distribution
from elastolife.models.lifetimes.level_tests import MOST_LEVELS
from elastolife.models.lifetimes.model import Candidates, LifeDistribution
from elastolife.models.lifetimes.positions import anderson_darling
from elastolife.wording import Wording

USUAL_SHARES = (0.01, 0.1, 0.5, 0.632)


@dataclass(frozen=True)
class Analysis:
    study: Study[Any]
    specimens: Specimens
    candidates: Candidates
    model: LifeDistribution

    @property
    def in_service(self) -> Floats:
        return np.array([self.specimens.service])

    @cached_property
    def percentiles(self) -> dict[float, Bounded]:
        shares = sorted({round(share, 9) for share in (*USUAL_SHARES, self.study.percentile)})
        band = self.model.quantiles_h(self.in_service, np.array(shares), self.study.confidence)
        return {share: Bounded(*row) for share, row in zip(shares, np.array(band).T.tolist(), strict=True)}

    @cached_property
    def mean_life(self) -> Bounded:
        return self.model.mean_life(self.in_service, self.study.confidence)

    @cached_property
    def reliability(self) -> dict[str, float] | None:
        """The share still sound at the required life."""
        if self.study.required_h is None:
            return None
        band = self.model.reliability(
            self.in_service, np.array([self.study.required_h]), self.study.confidence
        )
        return {"estimate": float(band[0][0]), "lower": float(band[1][0])}

    @cached_property
    def distributions(self) -> list[dict[str, Any]]:
        """Those that have a fit, the best AIC first."""
        fits = sorted(
            (fit for fit in self.candidates.values() if isinstance(fit, Fit)), key=lambda fit: fit.aic
        )
        return [
            {
                "distribution": fit.distribution.name,
                "log_likelihood": fit.log_likelihood,
                "aic": fit.aic,
                "anderson_darling": anderson_darling(fit),
                "estimate_h": float(fit.quantile_h(self.in_service, self.study.percentile)[0]),
            }
            for fit in fits
        ]

    @cached_property
    def own_fits(self) -> list[Fit | None]:
        """Each level fitted alone; None where its specimens cannot fix a distribution."""
        sample = self.specimens.sample
        fits: list[Fit | None] = []
        for level in range(len(sample.levels) if len(sample.levels) <= MOST_LEVELS else 0):
            try:
                fits.append(
                    fit_distribution(sample.take(sample.level == level), self.model.fit.distribution, ())
                )
            except NotEstimable:
                fits.append(None)
        return fits

    def parameters(self) -> dict[str, Any]:
        fit, say = self.model.fit, Wording("en")
        intercept, *coefficients = fit.coefficients()[0].tolist()
        return {
            "distribution": fit.distribution.name,
            "sigma": fit.sigma,
            "shape": 1 / fit.sigma if fit.distribution.has_shape else None,
            "log_likelihood": fit.log_likelihood,
            "intercept": intercept,
            "coefficients": dict(zip(self.specimens.names, coefficients, strict=bool(coefficients))),
            "specimens": fit.sample.specimens,
            "failures": fit.sample.failures,
            "percentiles": [
                {"percentile": say.format_field(share, "percentile"), **asdict(life)}
                for share, life in self.percentiles.items()
            ],
            "mean_life": asdict(self.mean_life),
            "reliability": self.reliability,
            "distributions": self.distributions,
        }
