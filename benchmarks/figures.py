"""How long a figure and its text alternative take to make, and its size, over the bank."""

import statistics
import time
from xml.etree import ElementTree

from benchmarks.marking_problems import bank, options, variants_in
from grader.figures import describe, draw


def main() -> None:
    milliseconds, widths, heights = [], [], []
    for _, variant in variants_in([bank()], options(__doc__, variants=10)):
        started = time.process_time()
        svg, _ = draw(variant), describe(variant)
        milliseconds.append(1000 * (time.process_time() - started))
        if svg:
            _, _, width, height = ElementTree.fromstring(svg).attrib["viewBox"].split()
            widths.append(float(width))
            heights.append(float(height))
    print(f"{len(milliseconds)} figures{'median':>14}{'p95':>8}{'most':>8}")
    for name, values in (("CPU ms", milliseconds), ("width", widths), ("height", heights)):
        p95 = statistics.quantiles(values, n=20)[-1]
        print(f"{name:<17}{statistics.median(values):8.1f}{p95:8.1f}{max(values):8.1f}")


if __name__ == "__main__":
    main()
