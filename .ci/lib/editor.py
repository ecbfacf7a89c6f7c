"""Asks rust-analyzer about a program in the Cargo project that is named, as an editor does."""

import json
import re
import signal
import subprocess
import sys
import time
from pathlib import Path

PROGRAM = """\
use tchar::*;

struct Entry { name: TString, count: i32 }

#[tchar]
fn inside(out: &mut [TCHAR], entry: &Entry, size: usize) -> Result<usize, Errno> {
    let len = _tcslen(&entry.name);
    _tcscpy_s(out, size, &entry.name)?;
    _tcsncpy(out, _T("ab"), len);
    _tprintf(_T("%d %s"), entry.count, &entry.name);
    _ = _tcsncmp(out, &entry.name, len + MAX_PATH);
    /* inside */
    Ok(0)
}

fn outside(entry: &Entry) {
    _sctprintf!("%d", entry.count);
    _ = text_buf!("ab", 8);
    _ = L!("ab");
    /* outside */
}

fn main() {}
"""

# Code whose name after ^ has one definition, and words from the start of its hover.
NAMES = [
    ("^_tcslen(", "pub fn wcslen"),
    ("^_tcscpy_s(", "pub fn wcscpy_s"),
    ("^_tcsncpy(", "pub fn wcsncpy"),
    ("^_tcsncmp(", "pub fn wcsncmp"),
    ("^_tprintf(", "pub fn vwprintf"),
    ('^_T("ab")', "A &'static TStr"),
    ("&mut [^TCHAR]", "pub type WCHAR"),
    ("^MAX_PATH", "pub const MAX_PATH"),
    ("_tcscpy_s(^out", "out: &mut [u16]"),
    ("(out, ^size", "size: usize"),
    ('"ab"), ^len', "let len: usize"),
    ("^len + MAX_PATH", "let len: usize"),
    ('%s"), ^entry', "entry: &Entry"),
    ('%s"), entry.^count', "count: i32"),
    ("^_sctprintf!", "Takes (format, ...)"),
    ('"%d", ^entry', "entry: &Entry"),
    ("^L!", "C's L"),
    ("#[^tchar]", "This #[tchar]"),
    ("name: ^TString", "An owned"),
    ("^text_buf!", "An array of TCHAR"),
]
LONGEST_HOVER = 4000

MACROS = ["text", "_T", "TEXT", "L", "text_buf", "include_text", "match_mode", "va_call", "_tprintf",
          "_stscanf_s", "StringCchPrintf", "text_format"]
FIELDS = ["name", "count"]

# Where something is typed, what is typed with ^ for the cursor, and what must be offered.
COMPLETIONS = [
    ("outside", "t^", MACROS),
    ("inside", "t^", MACROS),
    ("outside", "#[t^] fn inner() {}", ["tchar"]),
    ("outside", '_tprintf!("%d", entry.^);', FIELDS),
    ("outside", '_tprintf!("%s %d", entry.^);', FIELDS),
    ("inside", '_tprintf(_T("%d"), entry.^);', FIELDS),
    ("inside", '_tprintf(_T("%s %d"), &entry.^);', FIELDS),
    ("inside", '_stprintf_s(out, out.len(), _T("%s"), entry.name.^);', ["len", "make_upper"]),
    ("inside", "_tcscpy_s(out, size, &entry.^);", FIELDS),
    ("inside", "_tcscpy_s(out, entry.^, &entry.name);", FIELDS),
    ("inside", "_tcscpy_s(&mut entry.^);", FIELDS),
    ("inside", "_tcsncmp(out, out, len + entry.^);", FIELDS),
    ("inside", "_tcsncmp(out, out, entry.count + entry.^);", FIELDS),
    ("inside", "let joined = out + entry.^;", FIELDS),
]


class Server:
    """rust-analyzer with one file open."""

    def __init__(self, project):
        source = project / "src/main.rs"
        source.write_text(PROGRAM)
        self.document, self.count = {"uri": source.as_uri()}, 0
        self.process = subprocess.Popen(
            ["rust-analyzer"], cwd=project, stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        self.request("initialize", {
            "rootUri": project.as_uri(),
            "capabilities": {
                "experimental": {"serverStatusNotification": True},
                "workspace": {"didChangeWatchedFiles": {"dynamicRegistration": True}},
            },
            "initializationOptions": {
                "checkOnSave": False,
                "cachePriming": {"enable": False},
                # Its own watcher would follow Wine's drive Z:, under target/, through the whole disk.
                "files": {"watcher": "client"},
            },
        })
        self.send(method="initialized", params={})
        while not self.receive().get("params", {}).get("quiescent"):
            pass
        opened = {**self.document, "languageId": "rust", "version": 0, "text": PROGRAM}
        self.send(method="textDocument/didOpen", params={"textDocument": opened})

    def send(self, **message):
        body = json.dumps({"jsonrpc": "2.0", **message}).encode()
        self.process.stdin.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        self.process.stdin.flush()

    def receive(self):
        header = self.process.stdout.readline()
        if not header:
            sys.exit("rust-analyzer has stopped")
        self.process.stdout.readline()
        return json.loads(self.process.stdout.read(int(header.split(b":")[1])))

    def request(self, method, params):
        content_modified = -32801
        while True:
            self.count += 1
            self.send(id=self.count, method=method, params=params)
            answer = self.receive()
            while answer.get("id") != self.count or "method" in answer:
                answer = self.receive()
            if "error" not in answer:
                return answer.get("result")
            if answer["error"]["code"] != content_modified:
                sys.exit(f"{method}: {answer['error']}")

    def ask(self, what, marked):
        """Asks `what` at the ^ of `marked`, which becomes the file's text."""
        before, after = marked.split("^")
        self.send(method="textDocument/didChange", params={
            "textDocument": {**self.document, "version": self.count},
            "contentChanges": [{"text": before + after}],
        })
        position = {"line": before.count("\n"), "character": len(before.rsplit("\n", 1)[-1])}
        return self.request(f"textDocument/{what}", {"textDocument": self.document, "position": position})


def check_name(server, code, start):
    marked = PROGRAM.replace(code.replace("^", ""), code, 1)
    definitions = server.ask("definition", marked) or []
    hover = (server.ask("hover", marked) or {"contents": {"value": ""}})["contents"]["value"]
    is_right = len(definitions) == 1 and start in hover[:300] and len(hover) <= LONGEST_HOVER
    return is_right, f"{code}: {len(definitions)} definition, hover of {len(hover)} bytes: {hover[:70]!r}"


def check_completion(server, place, typed, wanted):
    answer = server.ask("completion", PROGRAM.replace(f"/* {place} */", typed)) or {"items": []}
    offered = {re.match(r"\w*", item["label"])[0] for item in answer["items"]}
    missing = [name for name in wanted if name not in offered]
    return not missing, f"{typed} {place} #[tchar]: " + (f"lacks {missing}" if missing else f"offers {wanted}")


def patiently(check, *arguments):
    """While it loads its macros again, the server gives empty answers."""
    for pause in (0, 2, 8):
        time.sleep(pause)
        is_right, line = check(*arguments)
        if is_right:
            break
    return is_right, line


def main():
    signal.alarm(900)
    server = Server(Path(sys.argv[1]))
    results = [patiently(check_name, server, *name) for name in NAMES]
    results += [patiently(check_completion, server, *completion) for completion in COMPLETIONS]
    server.request("shutdown", None)
    server.send(method="exit")
    server.process.wait()
    for is_right, line in results:
        print("ok:    " if is_right else "FAILED:", line)
    sys.exit(not all(is_right for is_right, _ in results))


main()
