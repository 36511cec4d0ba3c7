import pytest

from grader.files.errors import FileError
from grader.files.text import decode
from grader.files.yaml_document import parse_yaml


@pytest.mark.parametrize("title", ["クランク", "リンク機構", "四節リンク", "歯車"])
def test_shift_jis_is_refused_and_not_misread(title):
    with pytest.raises(FileError, match=r"line 2.*Save it as UTF-8"):
        decode(f"format: 1\ntitle: {title}\n".encode("shift_jis"))


@pytest.mark.parametrize(
    ("title", "encoding"),
    [("Šašek’s “Œuvre”", "cp1252"), ("„Kurbel“–Größe", "cp1252"), ("“Кулісний”—механізм", "cp1251")],
)
def test_western_and_cyrillic_signs_are_not_taken_for_it(title, encoding):
    assert decode(title.encode(encoding)) == title


@pytest.mark.parametrize("line", [r'title: "a\0b"', r'"a\x00": 1'])
def test_an_escape_cannot_bring_in_a_nul(line):
    with pytest.raises(FileError, match=r"line 2.*U\+0000"):
        parse_yaml(f"format: 1\n{line}")


@pytest.mark.parametrize(
    ("content", "what"),
    [
        (b"\x89PNG\r\n\x1a\n" + bytes(200), "a picture"),
        (b"%PDF-1.7\n", "a PDF"),
        (b"PK\x03\x04\x14\0", "an office document"),
        (rb"{\rtf1\ansi format: 1}", "an office document"),
    ],
)
def test_a_file_that_is_not_text_is_called_what_it_is(content, what):
    with pytest.raises(FileError, match=f"this is {what}"):
        decode(content)
