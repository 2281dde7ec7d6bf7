import pytest
from rich.style import Style

from aur.terminal import colours


def luminance(colour):
    linear = [c / 12.92 if c <= 0.03928 else ((c + 0.055) / 1.055) ** 2.4 for c in colour.get_truecolor().normalized]
    return 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2]


@pytest.mark.parametrize("colour", [value for name, value in vars(colours).items() if name.isupper()])
def test_a_colour_can_be_read_on_white_and_on_black(colour):
    light = luminance(Style.parse(colour).color)
    assert min(1.05 / (light + 0.05), (light + 0.05) / 0.05) >= 3.8
