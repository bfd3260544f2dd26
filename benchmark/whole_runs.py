"""The commands from files to files."""
import json
import shutil
from collections import Counter
from pathlib import Path
from typing import Any, Optional, Sequence

import made_up
from harness import ROOT, cost, in_turn, measure, table

FIELD = {
    "Tortoises": ("tortoise/tortoise.nwk", "tortoise/tortoise.shp"),
    "Monkey frogs": ("monkey-frogs/amph_2014.tre", "monkey-frogs/raw_data_anuran_call_parameters.csv"),
    "Dene-Yeniseian": ("dene-yeniseian/journal.pone.0091722.s002.NEX.con.tre", "dene-yeniseian/languages.csv"),
    "Figs": ("figs/ficus_rooted.tre", "figs/fpet_tree_locality.csv"),
    "West Nile": ("west-nile/WNV_relaxed_geo_gamma_MCC.tre",),
    "Austronesian": ("austronesian/summary.trees", "austronesian/languages.gpkg"),
}
EXAMPLE = [ROOT / "test-data/example.nwk", ROOT / "test-data/example.shp"]
BARE = ("--figures=none", "--per-page=none")
COMMANDS = ("book", "map")


class WholeRuns:
    PARTS = ("counts", "runs", "scaling", "figures", "start")

    def __init__(self, scratch: Path, data: Optional[Path]) -> None:
        self.scratch = scratch
        self.field = {name: [data / "field" / file for file in files] for name, files in FIELD.items()} if data else {}

    def command(self, name: str, files: Sequence[Path], *options: str) -> list[object]:
        return [ROOT / "cladeatlas", name, *(f"--{flag}={file}" for flag, file in zip(("tree", "sites"), files)),
                "--out", self.scratch / name, "--overwrite", "--quiet", *options]

    def report(self, name: str) -> Any:
        return json.loads((self.scratch / name / "report.json").read_text("utf-8"))

    def counts(self) -> None:
        rows = []
        for title, files in {"The example": EXAMPLE, **self.field}.items():
            cells = []
            for name in COMMANDS:
                for kind in ("straight", "elbow"):
                    measure(*self.command(name, files, f"--leaders={kind}", *BARE))
                    sizes = list(Counter(self.report(name)["page_of"].values()).values())
                    cells.append(f"{len(sizes)} ({sizes.count(1)})")
            rows.append([title, self.report("map")["tips"], *cells])
        table("Pages, and in brackets those with one tip",
              ["Input", "Tips", "`book`", "with elbows", "`map`", "with elbows"], rows)

    def runs(self) -> None:
        inputs: list[tuple[str, Sequence[Path], int]] = [("The example", EXAMPLE, 5)]
        if self.field:
            inputs += [("Tortoises", self.field["Tortoises"], 9), ("Austronesian", self.field["Austronesian"], 3)]
        inputs += [("2,000 tips, spreading", made_up.spreading(self.scratch, 2000), 1),
                   ("50 tips in a table of 1,000,000 rows", made_up.ladder(self.scratch, 50, 1_000_000), 3)]
        table("Whole runs", ["Input", "Runs", "`book`", "`map`"],
              [[title, rounds, *map(cost, in_turn(rounds, *(self.command(name, files) for name in COMMANDS)))]
               for title, files, rounds in inputs])

    def scaling(self) -> None:
        rows = []
        for name, kind, tips in (("book", "spreading", 1000), ("book", "spreading", 10_000), ("book", "ladder", 1000),
                                 ("book", "ladder", 10_000), ("map", "ladder", 10_000)):
            files = made_up.ladder(self.scratch, tips) if kind == "ladder" else made_up.spreading(self.scratch, tips)
            run = measure(*self.command(name, files))
            written = sum(file.stat().st_size for file in (self.scratch / name).rglob("*") if file.is_file())
            rows.append([f"`{name}`", kind, f"{tips:,}", f"{self.report(name)['pages']:,}", cost(run),
                         f"{written / 2 ** 20:,.0f} MB"])
            shutil.rmtree(self.scratch / name)
        table("Growth of whole runs", ["Command", "Tree", "Tips", "Pages", "Process", "Output"], rows)

    def figures(self) -> None:
        inputs = [(title, self.field[title], 5) for title in ("Tortoises", "Austronesian") if self.field]
        rows = [[title, rounds, *map(cost, in_turn(rounds, self.command("figure", files), self.command("book", files)))]
                for title, files, rounds in inputs]
        table("A figure beside a book", ["Input", "Runs", "`figure`", "`book`"], rows)
        rows = []
        for kind in ("spreading", "ladder"):
            files = getattr(made_up, kind)(self.scratch, 10_000)
            run = measure(*self.command("figure", files))
            rows.append([kind, cost(run), f"{(self.scratch / 'figure/atlas.pdf').stat().st_size / 2 ** 20:.1f} MB"])
        table("A figure of 10,000 tips", ["Tree", "Process", "PDF"], rows)

    def start(self) -> None:
        if not self.field or not shutil.which("Rscript"):
            print("\nThe comparison with R needs --data, and Rscript with phytools.")
            return
        tree, sites = self.field["Tortoises"]
        ours, theirs = in_turn(9, self.command("map", (tree, sites)),
                               ["Rscript", ROOT / "benchmark/phylo_to_map.R", tree, sites.with_suffix(".csv"),
                                self.scratch / "r.pdf"])
        table("A small job beside R", ["Tortoises", "`map`", "`phylo.to.map`", "Ratio"],
              [[title, f"{own:.2f} s", f"{other:.2f} s", f"{own / other:.2f}"]
               for title, own, other in (("Time", ours.seconds, theirs.seconds),
                                         ("Processor time", ours.processor_seconds, theirs.processor_seconds))])
