"""Compares the catalogue's computed properties with published tables, which are kept elsewhere.

    python tests/steel/compare_with_tables.py FOLDER

FOLDER holds a CSV file for each family, with European axes (y strong) and the unit in each header.
Prints the spread of computed/published − 1 as a Markdown table, and then each A, I, S, Z or r of a
rolled I or channel that is more than 2 % off.
"""

import csv
import sys
from collections import defaultdict
from pathlib import Path

from calcdoc.steel.catalogue import FAMILIES, find_section
from calcdoc.steel.section import PROPERTIES
from calcdoc.steel.shapes import Channel, RolledI

# The published columns for each property; the first that a row fills is used.
COLUMNS = {
    "A": "A_cm2",
    "I_x": "Iy_cm4 I_cm4",
    "I_y": "Iz_cm4",
    "I_u": "Iu_cm4",
    "I_v": "Iv_cm4",
    "S_x": "Wel_y_cm3 Wel_cm3",
    "S_y": "Wel_z_cm3",
    "Z_x": "Wpl_y_cm3 Wpl_cm3",
    "Z_y": "Wpl_z_cm3",
    "r_x": "iy_cm i_cm",
    "r_y": "iz_cm",
    "r_u": "iu_cm",
    "r_v": "iv_cm",
    "J": "It_cirsoc_cm4 It_cm4",
    "C_w": "Iw_cirsoc_cm6 Iw_cm6",
    "W_t": "Wt_cm3",
    "h": "d_mm",
    "k": "k_mm",
    "x_c": "ey_cm",
    "x_0": "y0_cm",
}
MAIN = ("A", "I", "S", "Z", "r")
GROUPS = (*MAIN, "J", "C_w", "W_t", "h", "k", "x_c", "x_0")


def deviations(folder, family):
    """(section, property, deviation in %) for every published value of a family."""
    stem = family.lower().replace("iram", "ar").replace("inch", "inch-ar")
    with (folder / f"{stem}.csv").open(encoding="utf-8") as file:
        for row in csv.DictReader(file):
            section = find_section(f"{row['name']} {FAMILIES[family].standard}")
            for name, columns in COLUMNS.items():
                column = next((column for column in columns.split() if row.get(column)), None)
                if column:
                    unit = 1e-3 if column.endswith("mm") else 1e-2 ** PROPERTIES[name].power
                    ratio = abs(section.properties[name]) / (float(row[column]) * unit)
                    yield section.name, name, 100 * (ratio - 1)


def main(folder):
    exceptions = defaultdict(list)
    print("| Family |", " | ".join(GROUPS), "|")
    print("|---" * (len(GROUPS) + 1) + "|")
    for key, family in FAMILIES.items():
        spread = defaultdict(list)
        for section, name, deviation in deviations(folder, key):
            group = name[0] if name[0] in MAIN else name
            spread[group].append(deviation)
            if family.shape in (RolledI, Channel) and group in MAIN and abs(deviation) > 2:
                exceptions[section].append(f"{name} {deviation:+.1f}")
        cells = [
            f"{min(spread[g]):+z.1f} {max(spread[g]):+z.1f}" if spread[g] else "" for g in GROUPS
        ]
        print(f"| {key} |", " | ".join(cells), "|")
    print()
    for section, found in exceptions.items():
        print(f"| {section} | {', '.join(found)} |")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
