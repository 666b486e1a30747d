"""Whether labels name specimens that were measured again and again.

A destructive test often numbers its specimens 1 to 5 at every withdrawal, which on paper looks like
five specimens measured repeatedly. No specimen sits in two ovens, so labels that recur across ovens
may be mere counters: they name specimens only if the readings under one label do move together.
"""

from collections import defaultdict
from typing import Literal

import numpy as np
from scipy.special import fdtrc

from elastolife.models.readings.sample import Indices, Readings, first_of, means, numbered, sums

Labels = Literal["absent", "single_use", "counters", "specimens", "specimens_by_evidence"]

REPEATED: tuple[Labels, ...] = ("specimens", "specimens_by_evidence")
EVIDENCE_P_VALUE = 0.01


def read_labels(readings: Readings) -> Labels:
    if readings.specimen is None:
        return "absent"
    aged = readings.only(readings.aged & (readings.specimen >= 0))
    if aged.specimen is None or not len(aged.value):
        return "absent"
    specimen = numbered(aged.condition, aged.specimen)
    times_seen = np.bincount(specimen[first_of(numbered(specimen, aged.time_h))])
    if np.mean(times_seen[specimen] > 1) < 0.5:
        return "single_use"
    if len(np.unique(aged.specimen)) == len(times_seen):
        return "specimens"
    return "specimens_by_evidence" if _p_value_of_labels(aged, specimen) < EVIDENCE_P_VALUE else "counters"


def identify(readings: Readings) -> Indices:
    """A number for each physical specimen: a label within an oven.

    An unaged reading joins the specimen of its label in the oven that it names, or else in the only
    oven that uses the label. Any other reading is a specimen of its own.
    """
    rows = np.arange(len(readings.value))
    label = np.full(len(rows), -1) if readings.specimen is None else readings.specimen
    label = np.where(label < 0, -1 - rows, label)
    oven_c, aged = readings.condition.copy(), readings.aged
    homes_c = defaultdict(set)
    for name, home_c in zip(label[aged].tolist(), oven_c[aged].tolist(), strict=True):
        homes_c[name].add(home_c)
    for row in rows[~aged]:
        homes = homes_c[int(label[row])]
        if len(homes) == 1:
            (oven_c[row],) = homes
        elif homes and oven_c[row] not in homes:
            label[row] = -1 - row
    return numbered(oven_c, label)


def _p_value_of_labels(aged: Readings, specimen: Indices) -> float:
    """Two-way analysis of variance: labels within ovens, after the withdrawal means."""
    withdrawal = aged.withdrawals()
    deviation = aged.value - means(withdrawal, aged.value)[withdrawal]
    between = float(sums(specimen, deviation) @ means(specimen, deviation))
    within = float(deviation @ deviation) - between
    df_between = int(specimen.max()) + 1 - len(np.unique(aged.condition))
    df_within = len(deviation) - int(withdrawal.max()) - 1 - df_between
    if min(df_between, df_within) < 1 or between <= 0:
        return 1.0
    return float(
        fdtrc(df_between, df_within, between / df_between / max(within / df_within, 1e-12 * between))
    )
