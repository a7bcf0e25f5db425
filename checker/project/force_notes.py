"""The words in a table of forces by which its figures are not the whole forces of one girder."""

import re

from checker.reading.decode import keyword
from checker.reading.notes import words_of
from checker.reading.problems import excerpt
from checker.reading.table import Table
from checker.wording import say

_MOST_READ = 400  # characters of a note, so that a huge cell cannot slow the search
_PER = r" *(?:当た?り|あたり|につき)"
# Forces for another width or number of girders, or without impact. A load's own intensity is not among them.
_OTHER_BASIS = re.compile(
    rf"(?:(?<![\d.a-z])(?:1(?:\.0+)? *)?m|メートル|単位幅員?)幅?{_PER}(?![ :=]*\d|の?(?:重量|質量|荷重|自重))"
    r"|単位幅員?の|(?:kn|tf?)[ *.-]?m/m\b"
    rf"|(?:車線|ウェブ|腹板|全幅員?|橋|[2-9二両] *主?桁|桁 *[2-9二] *本){_PER}"
    r"|(?:[2-9二両全] *主桁|桁 *[2-9二] *本|全幅員?|橋梁?全体|片側|半断面)(?:分|の(?:合計|値|断面力))"
    r"|(?<!\dkn )(?<!\d kn )(?<!\d tf )\bper "
    r"(?:(?:1(?:\.0)? ?|one |linear |running )?(?:m|met(?:er|re)|foot|ft)\b(?!\^)"
    r"|(?:unit )?width|lane|web|bridge|(?:girder |beam )?pair|(?:two|[2-9]) (?:girders|beams))"
    r"|\bfor (?:(?:both|two|[2-9]) girders|the (?:whole|full|entire) (?:bridge|deck|width))"
    r"|(?:衝撃|横分配)(?:係数|荷重|の影響)? *(?:\(?i\)?)? *[をはが:]? *"
    r"(?:含ま[なずれ](?!る|てい[るま])|含んでいな|含みません|含め[なず]|含めていな"
    r"|除[くいき外]|別途|な[しい]|無|抜き|未|非考慮"
    r"|(?:考慮|加算|乗じ|見込[まん])(?:し|され)?(?:[てで]い)?(?:な|せず|ず|前))"
    r"|\b(?:without|w/o|excl(?:\.|uding|udes?|usive of)?|no|not includ(?:e|ing)|before) "
    r"(?:the |any )?(?:impact|dynamic)"
    r"|\b(?:impact|dynamic)(?: [a-z]+){0,3}:? (?:not (?:been )?(?:included|applied|considered)|excluded|to be added)"
)


def doubt_basis(table: Table) -> None:
    """Doubts each note, heading or remark by which the figures are for another width, or lack a part of the load."""
    texts = [(note.number, words_of(note)) for note in table.notes]
    texts += [(table.line, table.heading(index)) for index in table.indices.values()]
    texts += [(row.line, cell) for row in table.rows for cell in row.others.values()]
    first_lines = {text: line for line, text in reversed(texts)}
    for text, line in first_lines.items():
        if _OTHER_BASIS.search(keyword(text[:_MOST_READ])):
            table.doubt_note(line, say("forces.other_basis", line=line, text=excerpt(text)))
