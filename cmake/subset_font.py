"""subset_font.py SOURCE TARGET: keeps the characters that the page draws, with tabular digits."""

import sys

from fontTools import subset
from fontTools.ttLib import TTFont

LATIN = "20-7E,A0-17F,18F,1A0,1A1,1AF,1B0,218-21B,259,2BC,1E9E,1EA0-1EF9"
GREEK = "384-3CE"
CYRILLIC = "400-45F,490-493,49A,49B,4A2,4A3,4AE-4B3,4BA,4BB,4D8,4D9,4E8,4E9"
SIGNS = "\u2009\u202f‐‑–—‘’‚“”„•…‰′″‹›€₽₴₹₺№™←↑→↓↔−√∞≈≠≤≥⌘▲▼□○●✓✗"


def use_tabular_digits(font):
    """ImGui applies no OpenType features, so the digits are mapped straight to their variants."""
    substitutions = font["GSUB"].table
    variants = {}
    for record in substitutions.FeatureList.FeatureRecord:
        if record.FeatureTag == "tnum":
            for index in record.Feature.LookupListIndex:
                for table in substitutions.LookupList.Lookup[index].SubTable:
                    variants.update(getattr(table, "ExtSubTable", table).mapping)
    for table in font["cmap"].tables:
        for digit in map(ord, "0123456789"):
            if digit in table.cmap:
                table.cmap[digit] = variants.get(table.cmap[digit], table.cmap[digit])


def main(source, target):
    font = TTFont(source, recalcTimestamp=False)
    use_tabular_digits(font)
    options = subset.Options(layout_features=[], hinting=False)
    options.drop_tables += ["GSUB", "GPOS", "GDEF"]
    subsetter = subset.Subsetter(options)
    subsetter.populate(unicodes=subset.parse_unicodes(",".join([LATIN, GREEK, CYRILLIC])), text=SIGNS)
    subsetter.subset(font)
    font.save(target)


if __name__ == "__main__":
    main(*sys.argv[1:])
