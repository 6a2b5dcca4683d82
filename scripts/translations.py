"""Keeps i18n/*.ts in step with the sources, for scripts/translate.

Every string reaches lupdate through one generated file, because Qt 5's cannot read the core's
message() calls, Python or models, and loses its way in nested namespaces and digit separators.
"""
import argparse
import ast
import json
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parent.parent
LITERAL = r'"(?:[^"\\\n]|\\.)*"'
TOKEN = re.compile(rf"""//[^\n]*|/\*.*?\*/|R"(\w*)\(.*?\)\1"|\d[\w']*|'(?:[^'\\]|\\.)+'"""
                   rf"""|(?P<text>{LITERAL}(?:\s*{LITERAL})*)|\w+""", re.DOTALL)
SENTENCE = re.compile(r"[A-Z%]\S*( \S+)* [a-z]+( \S+)+[.?!]")
#: The text before a literal that the user will read, even if it is one word.
SHOWN = re.compile(r"(\b(fail|set(Text|ToolTip|Help|WindowTitle)|push(Info|Warning))|"
                   r"(\.|->)(note|warn))\((QString(Literal)?\(|QLatin1String\()?$")
#: The text before a literal that reports a fault of ours.
FAULT = re.compile(r"\b(logic_error\(|invalid_argument\(|out_of_range\(|static_assert\([^;]*)$")
#: A call that translates, but of something other than one literal, or in another context.
UNREADABLE = re.compile(
    rf"(?<![\w.>])(?<!Message )(?:QObject::tr|message)\((?!\s*(?:{LITERAL}\s*)+[,)]|\))"
    rf"|QObject::tr\(\s*(?:{LITERAL}\s*)+,|(?<!QObject::)\btr\((?!\))")
MODEL_LABELS = {"model_name", "model_group", "description", "component_description", "help",
                "ALG_DESC"}

Entry = tuple[str, str]


def sources(root: Path, folders: list[str], *suffixes: str) -> list[Path]:
    return sorted(file for folder in folders for file in (root / folder).rglob("*")
                  if file.suffix in suffixes)


def literals(file: Path) -> Iterator[tuple[int, str, str]]:
    """Each run of C++ string literals: its line, the code before it, and its text."""
    code = file.read_text(encoding="utf-8")
    for token in TOKEN.finditer(code):
        if token["text"]:
            start = token.start()
            text = "".join(ast.literal_eval(part) for part in re.findall(LITERAL, token["text"]))
            yield code.count("\n", 0, start) + 1, code[max(0, start - 200):start].rstrip(), text


def context_after(code: str) -> str:
    """The context in which the literal that follows is translated; empty if it is not."""
    call = re.search(r'\b(?:(QObject)::tr\(|message\(|QT_TRANSLATE_NOOP\(\s*"(\w+)",)$', code)
    if code.endswith("QT_TR_NOOP("):
        return "QObject"
    return (call[1] or call[2] or "Core") if call else ""


def strings(root: Path) -> Iterator[Entry]:
    for file in sources(root, ["core", "plugin", "ui"], ".cpp", ".h"):
        for _, before, text in literals(file):
            if context := context_after(before):
                yield context, text
    for file in sources(root, ["plugin", "ui"], ".py"):
        for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Call) and ast.unparse(node.func).split(".")[-1] == "translate":
                words = [each.value for each in node.args if isinstance(each, ast.Constant)]
                if len(words) == 2:
                    yield words[0], words[1]
    for file in sources(root, ["ui"], ".model3"):
        for option in ElementTree.parse(file).iter("Option"):
            # A step's label names its variables, so those that expressions use are in lower case.
            if option.get("name") in MODEL_LABELS and option.get("value", "")[:1].isupper():
                yield "Models", option.attrib["value"]


def unextractable(root: Path) -> Iterator[str]:
    """Text for the user that goes through neither tr() nor message(), or not as a literal."""
    for file in sources(root, ["core", "plugin", "ui"], ".cpp", ".h"):
        name = file.relative_to(root)
        for line, before, text in literals(file):
            shown = SHOWN.search(before) and re.search("[A-Za-z]{2}", text)
            if (shown or SENTENCE.fullmatch(text.strip())) and \
                    not context_after(before) and not FAULT.search(before):
                yield f'{name}:{line}: "{text}" is not in tr() or message()'
        code = file.read_text(encoding="utf-8")
        for call in UNREADABLE.finditer(code):
            line = code.count("\n", 0, call.start()) + 1
            yield f'{name}:{line}: write QObject::tr("literal") or message("literal", ...)'


def extract(root: Path, files: list[Path], scratch: Path) -> None:
    generated = scratch / "strings.cpp"
    generated.write_text("".join(
        f'QT_TRANSLATE_NOOP("{context}", {json.dumps(text, ensure_ascii=False)});\n'
        for context, text in strings(root)), encoding="utf-8")
    program = shutil.which("lupdate") or shutil.which("lupdate", path="/usr/lib/qt6/bin")
    if not program:
        sys.exit("Qt's lupdate is not installed.")
    # Without line numbers, the files change only when a string does.
    subprocess.run([program, "-silent", "-locations", "none", "-no-obsolete", "-source-language",
                    "en", "-disable-heuristic", "number", generated, "-ts", *files], check=True)


def read(file: Path) -> dict[Entry, list[str]]:
    """The translation of each string, in each plural form. Empty where it is unfinished."""
    found = {}
    for context in ElementTree.parse(file).iter("context"):
        for message in context.iter("message"):
            source = message.findtext("source", "")
            forms = message.findall("translation/numerusform") or message.findall("translation")
            finished = message.find("translation[@type]") is None
            found[context.findtext("name", ""), source] = \
                [form.text or "" for form in forms] if finished else []
    return found


def fixed_parts(text: str) -> set[str]:
    """What must survive translation: placeholders, file patterns and names such as MAX_GAP."""
    return set(re.findall(r"%L?[1-9n]|\{\w*\}|\*\.\w+|;;|\b[A-Z]+(?:_[A-Z]+)+\b", text))


def shortcomings(before: dict[Entry, list[str]], after: dict[Entry, list[str]]) -> Iterator[str]:
    for _, text in sorted(before.keys() - after.keys()):
        yield f'no longer used: "{text}"'
    for (context, text), forms in after.items():
        if (context, text) not in before:
            yield f'not extracted: "{text}"'
        elif not forms or not all(forms):
            yield f'not translated: "{text}"'
        elif any(fixed_parts(form) != fixed_parts(text) for form in forms):
            yield f'placeholders or names differ: "{text}"'


def problems(root: Path) -> list[str]:
    found = list(unextractable(root))
    files = sources(root, ["i18n"], ".ts")
    with tempfile.TemporaryDirectory() as scratch:
        copies = [Path(shutil.copy(file, scratch)) for file in files]
        extract(root, copies, Path(scratch))
        for file, copy in zip(files, copies):
            found += [f"{file.name}: {each}" for each in shortcomings(read(file), read(copy))]
    return found


def main() -> int:
    parser = argparse.ArgumentParser(prog="scripts/translate")
    mode = parser.add_mutually_exclusive_group()
    mode.add_argument("--check", action="store_true", help="change nothing")
    mode.add_argument("language", nargs="?", help="the code of a language to add, such as fr")
    arguments = parser.parse_args()
    if arguments.language and not re.fullmatch(r"[a-z]{2,3}(_[A-Za-z]+)?", arguments.language):
        parser.error("give a language code such as fr or pt_BR")

    if not arguments.check:
        files = set(sources(ROOT, ["i18n"], ".ts"))
        if arguments.language:
            files.add(ROOT / f"i18n/tinsmith_{arguments.language}.ts")
        with tempfile.TemporaryDirectory() as scratch:
            extract(ROOT, sorted(files), Path(scratch))
    found = problems(ROOT)
    print("\n".join(found) or "The translations are complete.")
    return 1 if found and arguments.check else 0


if __name__ == "__main__":
    sys.exit(main())
