"""Looks for a request that the API answers with a 5xx, or otherwise than its description says.

schemathesis generates requests from /openapi.json. Random bytes are never a plan, so the examples' plans and
sheets are then sent with small random changes, which reach the readers and the statistics.

    python -m venv /tmp/fuzz && /tmp/fuzz/bin/pip install schemathesis
    python benchmarks/fuzz_api.py /tmp/fuzz/bin/schemathesis
"""

import random
import re
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path

import httpx
from running_service import running, upload

CHECKS = "not_a_server_error,status_code_conformance,content_type_conformance,response_schema_conformance"
PLANS = ("fender/plan.yaml", "combat-boots/plan.yaml", "fuel-o-rings/nbr.yaml", "fender-b10/plan.yaml")
WORDS = ("", "0", "-1", "1e99", "1e-99", "nan", "[", "{a: 1}", "*a", "\x00", "😀", '"', "../a", "\n", "1,5")
CHANGED = 400


def changed(content: bytes, chance: random.Random) -> bytes:
    """With one word, most often a number, replaced."""
    text = content.decode()
    word = chance.choice(list(re.finditer(r"[\d.]+" if chance.random() < 0.6 else r"\S+", text)))
    return (text[: word.start()] + chance.choice(WORDS) + text[word.end() :]).encode()


def send_changed(client: httpx.Client) -> Counter[int]:
    chance, statuses = random.Random(1), Counter()
    for _ in range(CHANGED):
        parts = upload(example := chance.choice(PLANS))
        index = chance.choice(
            [n for n, (part, (name, _)) in enumerate(parts) if part == "plan" or "csv" in name]
        )
        part, (name, content) = parts[index]
        parts[index] = (part, (name, content := changed(content, chance)))
        status = client.post("/api/v1/assessments", files=parts).status_code
        statuses[status] += 1
        if status >= 500:
            print(f"{status} for {example} with {name}:\n{content.decode()}")
    return statuses


def main(schemathesis: str) -> int:
    with running() as (address, _), httpx.Client(base_url=address, timeout=600, trust_env=False) as client:
        # One entry, so that the archive's routes have something to find.
        parts = upload("fender/plan.yaml")
        issuing = b"extends: plan.yaml\nreport: {laboratory: Test laboratory, approved_by: Approver}"
        parts = [("plan", ("issue.yaml", issuing)), *(("files", file) for _, file in parts)]
        client.post("/api/v1/reports", files=parts, data={"issue": "true"}).raise_for_status()
        study = client.post("/api/v1/studies", files=upload("fender/plan.yaml")).json()["id"]
        options = ["--checks", CHECKS, "--max-examples", "25", "--seed", "1", "--request-timeout", "120"]
        with tempfile.TemporaryDirectory() as folder:
            # A generated id would never be that of a study.
            Path(folder, "schemathesis.toml").write_text(f'[parameters]\n"path.id" = "{study}"\n')
            generated = subprocess.run([schemathesis, "run", f"{address}/openapi.json", *options], cwd=folder)
        statuses = send_changed(client)
    print(f"Changed examples, by status: {dict(statuses)}")
    return int(generated.returncode != 0 or max(statuses) >= 500)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1] if len(sys.argv) > 1 else "schemathesis"))
