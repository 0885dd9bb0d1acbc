import re
from collections import defaultdict

import pytest

import write_table_reference
from support import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def test_the_table_reference_is_current():
    for path, text in write_table_reference.pages().items():
        assert path.read_text(encoding="utf-8") == text


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    prose = re.sub(r"(`+).*?\1", "", page.read_text(encoding="utf-8"), flags=re.DOTALL)
    links = re.findall(r"\]\(([^)#:]+)[)#]", prose)
    assert [link for link in links if not (page.parent / link).exists()] == []


def test_the_readme_lists_every_page():
    readme = PAGES[0].read_text(encoding="utf-8")
    assert [page.name for page in PAGES[1:] if f"docs/{page.name}" not in readme] == []


def test_a_type_has_one_meaning_in_the_package():
    meanings = defaultdict(set)
    for path in (ROOT / "scripts" / "ratefiling").rglob("*.py"):
        for kind, alias, meaning in re.findall(
            r"^(?:class (\w+)|([A-Z][a-z]\w*) = (.*))", path.read_text("utf-8"), re.M
        ):
            meanings[kind or alias].add(meaning or path.as_posix())
    assert len(meanings) > 100
    assert {name: found for name, found in meanings.items() if len(found) > 1} == {}
