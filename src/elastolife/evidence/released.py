"""What earlier releases knew, which verifying their reports needs. Add to it with each release."""

import hashlib

_CODES_OF_REVISION_1 = """
    assumed_acceleration crossed_before_first_reading curvature curvature_not_checked few_failures
    field_check field_contradiction fit_not_checked initial_extrapolated lack_of_fit
    limit_contradicted limit_in_percent logged_readings logger_gaps long_extrapolation
    methods_disagree no_bounds no_trend non_monotonic not_accelerated not_estimable open_bound
    optimistic_bounds other_limit_passed outlier outside_criterion plateau poor_distribution
    repeated_specimens service_above_ovens specimen_labels temperature_left_out
    threshold_not_reached trend unequal_shape unusable_values unusual_activation_energy
    withdrawal_effect_ignored wlf_not_suited

    bounds confidence criterion currency medium medium_not_stated method percentile property
    required_life rule same_data service simulated specimen unit

    arrhenius degradation_path first_order life_distribution power_law stability superposition
"""
_ADDED_IN_REVISION_2 = """
    assumed_shape assumptions_contradicted beyond_last_reading contract_changed cool_oven_faster
    end_of_life_limit exclusion_decides few_specimens follows_the_oven high_assumed_energy
    ignored_column index_extrapolated initial_differs limit_within_uncertainty little_change
    long_oven_run lot_ages_faster lot_ages_slower lot_borrows_slope lot_not_told lot_other_specimen
    lot_starts_elsewhere lots_confounded lots_differ low_confidence margin_reduced narrow_span
    near_fail no_assured_life no_thermal_index not_assured one_ageing qualified_draft
    qualified_limited_elsewhere qualified_not_passed real_time_method remark row_not_numbered
    second_stress service_contradiction speeding_up step_test struck_through test_length_unknown
    unaged_assumed unaged_unclear unexplained_column unit_doubted unread_readings unusual_shape

    ageing assumptions credited_energy index_time lots oven_error purpose required_index

    acceptance
"""

CODES = {
    1: frozenset(_CODES_OF_REVISION_1.split()),
    2: frozenset((_CODES_OF_REVISION_1 + _ADDED_IN_REVISION_2).split()),
}
"""By revision of the calculation: the findings, a comparison's remarks, and the cross-checked methods.

A report cannot lack one of these that its data provoke. It may lack any other, which came later.
"""

_STANDARDS = {
    ("astm-d2000", "aeef9195bda6a40aa7fa4fa902ba1468cf8eec2228617079b3af946fc40ccc68"),
    ("astm-f1980", "ba2d445e832070491c01feeaaae9f22cb7956bd46cc92995c82fcd46aedb088a"),
    ("fuel-seal-fkm", "da5e3892328e6f1fea8d85d4bb263f76cd73cad056f7432f85afb9aa6d250222"),
    ("fuel-seal-nbr", "c4d5934b9f9f891cf533991116ba91f47c0aac631f453f9c25a3d3054f6b2b60"),
    ("iec-60216", "d6153f9bd9b1990b2b6dabedc959dbe00c9f4c29306f2a93be99009e4be89deb"),
    ("iso-11346", "911cdd61bd3b64e1aa61d1dcbc8cb49edd113308acd0224ef7e050eab0410188"),
    ("iso-17357", "58341502a802dab7e3b826bea30bbb26bab0d826b3aa47b5c74d364fd6da704a"),
    ("iso-2578", "a426d503083b167fe25463b4733f0c3adabe702e839c06b1cec6c8e4006d97da"),
    ("ks-m-6709", "fe5a87a77e6642d460bab5742cb1ddcdc3213960f3fb2b6dc9b58800861d9b2a"),
    ("ks-m-iso-11346", "abfb67d5cf95d322c50193a0b056d2b4b112984db1661a84f568e39159fc9d05"),
    ("ul-746b", "ed859383070b00109e48f1925202ed86a4b58c49bf6b72e1d629cd32f254a713"),
}
"""The name and SHA-256 of each built-in standard, in every edition that there has been."""


def codes_of(revision: int) -> frozenset[str]:
    return CODES[max(each for each in CODES if each <= revision)]


def is_released_standard(name: str, content: bytes) -> bool:
    return (name, hashlib.sha256(content.replace(b"\r\n", b"\n")).hexdigest()) in _STANDARDS
