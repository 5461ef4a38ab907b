"""Python's decimal module as a subject: parity run --subject "exec:python3 examples/python_decimal.py" """

import json
import operator
import sys
from decimal import ROUND_HALF_EVEN, Decimal, getcontext

OPERATORS = {
    "add": operator.add,
    "subtract": operator.sub,
    "multiply": operator.mul,
    "divide": operator.truediv,
    "remainder": operator.mod,
}
COEFFICIENT_LIMIT = 2**96
MAX_SCALE = 28


def evaluate(case: dict[str, str]) -> dict[str, str]:
    if case["op"] not in OPERATORS:
        return {"unsupported": f"it has no {case['op']}"}
    a, b = Decimal(case["a"]), Decimal(case["b"])
    if b == 0 and case["op"] in ("divide", "remainder"):
        return {"error": "DivideByZeroException"}
    return fit(OPERATORS[case["op"]](a, b))


def fit(exact: Decimal) -> dict[str, str]:
    """Rounds to the largest scale at which the coefficient has 96 bits."""
    natural_scale = max(-int(exact.as_tuple().exponent), 0)
    for scale in range(min(natural_scale, MAX_SCALE), -1, -1):
        rounded = exact.quantize(Decimal(1).scaleb(-scale), ROUND_HALF_EVEN)
        if abs(rounded.scaleb(scale)) < COEFFICIENT_LIMIT:
            return {"ok": f"{rounded:f}"}
    return {"error": "OverflowException"}


def main() -> None:
    getcontext().prec = 120
    print(json.dumps({"name": "python-decimal", "supports": {"suites": ["decimal"], "ops": list(OPERATORS)}}), flush=True)
    for line in sys.stdin:
        print(json.dumps(evaluate(json.loads(line))), flush=True)


if __name__ == "__main__":
    main()
