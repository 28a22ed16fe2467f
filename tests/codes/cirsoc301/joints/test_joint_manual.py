import re
import textwrap

from tests.support import REPOSITORY, calculation_of, results_of


def test_the_manuals_joints_pass():
    (items,) = re.findall(r"```yaml\n(.*?)```", (REPOSITORY / "docs/joints.md").read_text(), re.S)
    project = f"calcdoc: 1\ncode: cirsoc301-2018\ncontents:\n{textwrap.indent(items, '  ')}"
    statuses = [item["status"] for item in results_of(calculation_of(project)).values()]
    assert statuses == ["pass", "pass"]
