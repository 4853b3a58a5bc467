"""A route target that speaks the wire protocol on stdio, with nothing but the standard library."""

import json
import sys
from typing import Any


def handle(turn: dict[str, Any]) -> dict[str, str]:
    slots = [slot for segment in turn["glyphir_block"]["segments"] for slot in segment["slots"]]
    amounts = [slot["resolved"] for slot in slots if slot["type"] == "money"]
    if not amounts:
        raise ValueError("the turn names no amount")
    return {"text": "We will refund {amount} {currency}.".format(**amounts[0]), "lang": "en"}


def answer(method: str, params: dict[str, Any]) -> dict[str, Any]:
    if method == "initialize":
        return {"result": {"protocolVersion": "1.0", "sessionId": "refunds"}}
    if method != "execute" or params["operation"] != "handle":
        return {"error": {"code": -32601, "message": "Method not found"}}
    try:
        return {"result": {"ok": True, "value": handle(params["args"][0])}}
    except ValueError as error:
        return {"result": {"ok": False, "error": {"message": str(error)}}}


for line in sys.stdin.buffer:
    message = json.loads(line)
    if message["method"] == "shutdown":
        break
    if "id" in message:
        reply = answer(message["method"], message.get("params", {}))
        print(json.dumps({"jsonrpc": "2.0", "id": message["id"], **reply}), flush=True)
