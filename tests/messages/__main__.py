"""Brings the Spanish catalogue up to date with the source, and lists what is left to translate."""

import gc
import sys

from calcdoc.language import catalogue_file
from tests.messages.extraction import texts_of_package
from tests.messages.upkeep import faults_in, read_catalogue, updated

gc.disable()
texts = list(texts_of_package())
catalogue = updated(read_catalogue(), texts)
catalogue.save(str(catalogue_file("es")), newline="\n")
faults = list(faults_in(catalogue, texts))
print(*faults, f"{len(catalogue)} messages, {len(faults)} to mend in {catalogue.fpath}", sep="\n")
sys.exit(bool(faults))
