"""The chapters of a run, while they are written."""

from dataclasses import dataclass, field

from checker.sheet.chapter import Annex, Chapter
from checker.wording import Words, say


@dataclass
class Book:
    chapters: list[Chapter] = field(default_factory=list)
    references: list[Words] = field(default_factory=list)
    repeated: set[str] = field(default_factory=set)  # the ids of a bridge's passes for which a printed one stands
    # What the other chapters hand to the design conditions, which are written last and printed first.
    facts: list[tuple[Words, Words]] = field(default_factory=list)
    drawings: Chapter = field(default_factory=lambda: Chapter("drawings", say("conditions.drawings")))
    load_tables: Chapter = field(default_factory=lambda: Chapter("loads", say("conditions.loads")))

    def chapter(self, chapter_id: str, title: Words) -> Chapter:
        """The chapter with this id, which is opened if need be."""
        found = next((chapter for chapter in self.chapters if chapter.id == chapter_id), None)
        if found is None:
            self.chapters.append(found := Chapter(chapter_id, title))
        return found

    def annex(self, name: Annex) -> Chapter:
        chapter = self.chapter(name, say(f"book.annex_{name}"))
        chapter.is_annex = True
        return chapter

    def cite(self, reference: Words) -> None:
        if reference not in self.references:
            self.references.append(reference)
