"""The protocol from scratch, for a core that knows only MOVEQ.

m060 run --target 'exec:python3 toy.py' toy.yaml
"""
import json
import sys

REGISTERS = [f"d{n}" for n in range(8)] + ["pc", "sr", "ssp"]


def run(case):
    r = case["registers"]
    memory = {start + i: byte for start, text in case["memory"] for i, byte in enumerate(bytes.fromhex(text))}
    for _ in range(case["steps"]):
        high, low = memory.get(r["pc"], 0), memory.get(r["pc"] + 1, 0)
        if high & 0xF1 != 0x70:
            return {"type": "skip", "reason": "the toy lacks this instruction"}
        r[f"d{high >> 1 & 7}"] = (low ^ 0x80) - 0x80 & 0xFFFFFFFF
        r["sr"] = r["sr"] & ~15 | low >> 7 << 3 | (low == 0) << 2
        r["pc"] += 2
    return {"type": "result", "registers": r, "memory": []}


for line in sys.stdin:
    message = json.loads(line)
    if message["type"] == "hello":
        answer = {"type": "hello", "protocol": 1, "name": "toy", "registers": REGISTERS}
    else:
        answer = {"id": message["id"], **run(message)}
    print(json.dumps(answer), flush=True)
