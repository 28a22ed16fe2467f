"""Brings the Spanish catalogues up to date with the source, and lists what is left to translate."""

import gc
import sys

from tests.messages.extraction import texts_of_package, texts_of_reference
from tests.messages.upkeep import faults_in, read_catalogue, updated

gc.disable()
left = 0
for domain, found in (("messages", texts_of_package), ("reference", texts_of_reference)):
    texts = list(found())
    catalogue = updated(read_catalogue(domain), texts)
    catalogue.save(catalogue.fpath, newline="\n")
    faults = list(faults_in(catalogue, texts))
    left += len(faults)
    print(*faults, f"{catalogue.fpath}: {len(catalogue)} texts, {len(faults)} to mend", sep="\n")
sys.exit(bool(left))
