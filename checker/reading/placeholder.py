"""Tells a name or a reason from what is typed to fill a space."""

import re

from checker.reading.decode import keyword
from checker.wording import LANGUAGES, Words, as_words

_WHOLE = re.compile(
    "|no|non|none|nobody|noone|nil|null|na|false|off|yes|true|on|ok|x+|n|y|0|name|yourname|someone|dummy|later|blank"
    "|なし|ナシ|無し?|ない|未|未了|未済|いいえ|否|はい|済み?|確認済み?|不明|不要|仮|空欄|保留|後日|氏名|名前|担当者?|同上"
    "|該当なし|〇+"
)
_WITHIN = re.compile(
    r"\b(t\.?b\.?[dca]|todo|not yet|pending|unknown|un(confirm|check|verifi)ed|not (confirm|check|verifi)ed"
    r"|to be (confirm|check|decid|determin|advis)ed)\b"
    "|未確認|未照合|未照査|未定|未記入|未実施|未承認|要確認|確認中|照合中|確認待ち|確認予定|後日確認|別途確認|追って確認|確認前|確認していない|[○〇●◯]{2}",
    re.ASCII,
)
_DATE = re.compile(r"(令和|平成|[rh])?\s*\d{1,4}\s*[-/.年]\s*\d{1,2}\s*[-/.月]\s*\d{1,4}\s*日?([ t][\d:]+)?")


def names_nobody(text: str) -> bool:
    """Whether what stands for a signature is a placeholder, or the date that belongs in the next cell."""
    return is_placeholder(as_words(text)) or bool(_DATE.fullmatch(keyword(text)))


def is_placeholder(words: Words) -> bool:
    """Whether the text, in either language, names nobody and says nothing, as “no”, “TBD” and “未確認” do."""
    texts = (keyword(words.plain(language)) for language in LANGUAGES)
    return any(_WHOLE.fullmatch(re.sub(r"[\W_ー]", "", text)) or _WITHIN.search(text) for text in texts)
