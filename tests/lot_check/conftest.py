import pytest
from bids import bid

from elastolife.evidence.packaging import package

ISSUED = {"report": "number: Q-1, laboratory: Test laboratory, approved_by: Approver"}


@pytest.fixture(scope="session")
def study():
    """Hardness has the shorter life. It rises by 15 points × (age in service / 15 years) to the power 0.6."""
    return bid(sections=ISSUED)


@pytest.fixture(scope="session")
def qualifying_pdf(study):
    return package(study)
