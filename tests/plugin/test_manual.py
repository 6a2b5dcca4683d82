"""docs/parameters.md against the provider, in both directions.

A section belongs to the algorithm that its heading or first paragraph names. The sections that
name none describe what the builders share, and any algorithm may refer to them.
"""

import re
from collections import defaultdict

import pytest
from qgis.core import QgsApplication

from harness import ROOT, algorithm

SHARED_BY_BUILDERS = ""


def sections():
    text = (ROOT / "docs/parameters.md").read_text(encoding="utf-8")
    found = defaultdict(str)
    for section in text.split("\n## ")[1:]:
        named = re.match(r".*`([a-z]+)`\n|.*\n\n.*`tinsmith:(\w+)`", section)
        found[named[named.lastindex] if named else SHARED_BY_BUILDERS] += section
    return dict(found)


def rows(text):
    """The meaning of each name in the first column of a table."""
    return {name: meaning for cell, meaning in re.findall(r"^\| (.*?) \| (.*) \|$", text, re.M)
            for name in re.findall(r"`([A-Z][A-Z_\d]*)`", cell)}


def names(each):
    return {item.name() for item in each.parameterDefinitions() + each.outputDefinitions()}


@pytest.fixture
def algorithms():
    return QgsApplication.processingRegistry().providerById("tinsmith").algorithms()


def test_every_parameter_and_result_is_described(algorithms):
    pages = sections()
    for each in algorithms:
        own = pages.get(each.name(), "")
        assert own or each.name() == "greedy", f"{each.id()} has no section"
        described = set(re.findall(r"`(\w+)`", own))
        if not own or "builder" in own or names(each) >= names(algorithm("greedy")):
            described |= rows(pages[SHARED_BY_BUILDERS]).keys()
        assert not names(each) - described, each.id()


def test_everything_described_exists():
    for name, text in sections().items():
        each = algorithm(name or "greedy")
        assert each, f"there is no tinsmith:{name}"
        assert not rows(text).keys() - names(each), each.id()


def test_choices_and_defaults_are_those_of_the_provider():
    checked = 0
    for name, text in sections().items():
        for key, meaning in rows(text).items():
            parameter = algorithm(name or "greedy").parameterDefinition(key)
            choices = re.findall(r"(?:^|[:,] )(\d) ([^,]*)", meaning)
            if parameter and parameter.type() == "enum" and choices:
                assert [int(n) for n, _ in choices] == list(range(len(parameter.options()))), key
                default = [int(n) for n, words in choices if "(default)" in words] or [0]
                assert default == [parameter.defaultValue() or 0], key
                checked += 1
            if parameter and (stated := re.search(r"(\d[\d,.]*) by default", meaning)):
                assert float(stated[1].replace(",", "")) == parameter.defaultValue(), key
                checked += 1
    assert checked >= 5


def test_the_table_of_ids_is_the_toolbox(algorithms):
    page = (ROOT / "docs/toolbox.md").read_text(encoding="utf-8")
    assert sorted(re.findall(r"^\| `(.*)` \| \[(.*)\]\(.*\) \| (.*) \|$", page, re.M)) == \
        sorted((each.id(), each.displayName(), each.group()) for each in algorithms)
    assert len({each.groupId() for each in algorithms}) == len({e.group() for e in algorithms})


def test_the_readme_lists_every_page():
    """The desktop's Help shows no other."""
    contents = (ROOT / "README.md").read_text(encoding="utf-8").partition("\n## Manual")[2]
    assert not [page for page in ROOT.glob("docs/*.md") if f"(docs/{page.name})" not in contents]


def test_every_link_leads_somewhere():
    def anchors(page):
        return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-")
                for heading in re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.M)}

    broken = []
    for page in ROOT / "README.md", *ROOT.glob("docs/*.md"):
        links = re.findall(r"\]\(([^:#)\s]*)(?:#([\w-]+))?\)", page.read_text(encoding="utf-8"))
        for path, anchor in links:
            target = page.parent / path if path else page
            if not target.exists() or anchor and anchor not in anchors(target):
                broken.append(f"{page.name}: {path}#{anchor}")
    assert not broken
