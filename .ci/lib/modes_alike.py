"""Prints each difference between the three modes' APIs, from rustdoc's JSON for tchar and its runtime.

    modes_alike.py TCHAR.json TCHAR_RUNTIME.json

There are three ways in which generic code can compile in one mode only:

- a mode's module lacks a name, or has another kind of item under it;
- a name's signatures differ in more than their unit;
- a method or a trait is there for one unit only.
"""

import json
import re
import sys
from collections import defaultdict

MODES = ("sbcs", "mbcs", "unicode")
UNITS = {"u8": "narrow", "u16": "wide"}
# What has a unit as its parameter, which is then the only `u8` or `u16` that tells the modes apart.
TEXT_TYPES = re.compile(r"\b(UnitStr|UnitString|MultiStr|MultiString|Text|Character|CharOrText)<(u8|u16)>")


def load(path):
    with open(path, encoding="utf-8") as file:
        return json.load(file)


tchar, runtime = map(load, sys.argv[1:])


def kind_and_body(item):
    return next(iter(item["inner"].items()))


def shown(node):
    """A type, a bound or a signature as text, with the runtime's aliases spelt out."""
    if isinstance(node, list):
        return ", ".join(filter(None, map(shown, node)))
    if not isinstance(node, dict):
        return node if isinstance(node, str) else ""
    if "path" in node and "id" in node:
        target = runtime["index"].get(str(node["id"]))
        if target and "type_alias" in target["inner"] and not shown(node.get("args")):
            return shown(target["inner"]["type_alias"]["type"])
        arguments = shown(node.get("args"))
        return node["path"].split("::")[-1] + (f"<{arguments}>" if arguments else "")
    if "borrowed_ref" in node or "raw_pointer" in node:
        to = node.get("borrowed_ref") or node["raw_pointer"]
        return ("&" if "borrowed_ref" in node else "*") + "mut " * to["is_mutable"] + shown(to["type"])
    if "slice" in node:
        return f"[{shown(node['slice'])}]"
    if "inputs" in node and "is_c_variadic" in node:
        return f"({shown([kind for _, kind in node['inputs']])}) -> {shown(node['output'])}"
    return shown([value for key, value in node.items() if key not in ("name", "lifetime", "modifier")])


def names_in(crate, module):
    """Each name of a module, with the runtime's item if it is one of those."""
    names = {}
    for item in (crate["index"][str(id)] for id in module["inner"]["module"]["items"]):
        kind, body = kind_and_body(item)
        if kind == "use" and body["is_glob"]:
            names.update(names_in(crate, crate["index"][str(body["id"])]))
        elif kind == "use":
            names.setdefault(body["name"], []).append(body)
        else:
            names.setdefault(item["name"], []).append(item)
    return names


def signature(name):
    """That of the runtime's item of this name."""
    def of(found):
        item = found if "inner" in found else runtime["index"].get(str(found["id"]))
        kind, body = kind_and_body(item) if item else ("foreign", None)
        if kind == "function":
            return f"{'const ' * body['header']['is_const']}fn{shown(body['sig'])}"
        return f"{kind} {shown(body['type'])}" if kind in ("constant", "type_alias") else kind

    return " and ".join(sorted(map(of, runtime_names.get(name, [])))) or "a macro"


def differ(narrow, wide):
    """Whether they do in more than that one has `u16` where the other has `u8`."""
    narrow, wide = (re.findall(r"\w+|\S", text) for text in (narrow, wide))
    return len(narrow) != len(wide) or any(a != b and (a, b) != ("u8", "u16") for a, b in zip(narrow, wide))


def differences_of_names():
    root = tchar["index"][str(tchar["root"])]
    names = [names_in(tchar, module_of(root, mode)) for mode in MODES]
    assert len(names[0]) > 400, "the modes' names were not found"
    for name in sorted(set().union(*names)):
        if not all(name in mode for mode in names):
            yield f"{name} is not in every mode"
            continue
        sbcs, mbcs, unicode = (signature(mode[name][0].get("source", "").split("::")[-1]) for mode in names)
        if sbcs != mbcs or differ(sbcs, unicode):
            yield f"{name}: {sbcs}; {mbcs}; {unicode}"


def module_of(parent, name):
    items = (tchar["index"][str(id)] for id in parent["inner"]["module"]["items"])
    return next(item for item in items if item["name"] == name and "module" in item["inner"])


def differences_of_impls():
    widths = defaultdict(dict)
    for item in runtime["index"].values():
        kind, body = kind_and_body(item)
        if kind != "impl" or body["blanket_impl"] or body["is_synthetic"]:
            continue
        owner = shown(body["for"])
        methods = (runtime["index"][str(id)]["name"] for id in body["items"])
        for text in [f"{shown(body['trait'])} for {owner}"] if body["trait"] else (f"{owner}::{name}" for name in methods):
            for _, unit in TEXT_TYPES.findall(text)[:1]:
                widths[re.sub(rf"\b{unit}\b", "TCHAR", text)][UNITS[unit]] = text
    assert widths, "the runtime's impls were not found"
    return sorted(f"{width} only: {text}" for found in widths.values() if len(found) == 1 for width, text in found.items())


runtime_names = names_in(runtime, runtime["index"][str(runtime["root"])])
for difference in [*differences_of_names(), *differences_of_impls()]:
    print(difference)
