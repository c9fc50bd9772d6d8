"""Generated from the library's tables of options; `scripts/update-header` refreshes it."""

from collections.abc import Hashable, Iterable, Sequence
from os import PathLike
from typing import Literal, TypedDict

# What each option takes, and the least whole number.
TYPES = {
    "method": ("choice", 0),
    "swaps_per_edge": ("real", 0),
    "effort": ("real", 0),
    "threads": ("whole", 0),
    "connected": ("flag", 0),
    "heuristic": ("choice", 0),
    "start": ("choice", 0),
    "max_attempts": ("whole", 1),
    "shuffle_weights": ("flag", 0),
    "by_sign": ("flag", 0),
    "keep": ("choices", 0),
    "edge_types": ("edge-column", 0),
    "k": ("whole", 2),
    "metrics": ("text", 0),
    "max_swaps_per_edge": ("real", 0),
    "sources": ("whole-or-all", 1),
    "max_k": ("whole", 2),
    "input_format": ("choice", 0),
    "kind": ("choice", 0),
    "directed": ("flag", 0),
    "bipartite": ("flag", 0),
    "undirected": ("flag", 0),
    "simplify": ("flag", 0),
    "header": ("flag", 0),
    "ends": ("columns", 0),
    "row_names": ("flag", 0),
    "skip_columns": ("column-list", 0),
    "weight_column": ("column", 0),
    "drop_zeros": ("flag", 0),
    "input_sample": ("whole", 0),
    "vertices": ("path", 0),
    "vertex_sheet": ("column", 0),
    "relation": ("text", 0),
    "sheet": ("column", 0),
    "separator": ("text", 0),
    "encoding": ("text", 0),
    "histogram": ("flag", 0),
    "list": ("flag", 0),
    "column": ("column", 0),
    "columns": ("columns", 0),
    "from_graph": ("flag", 0),
}


class SampleRows(TypedDict, total=False):
    """
    method : str, default "auto"
        The family of algorithm; the report names the one that ran. ``exact`` needs an
        undirected graph, and ``sequential`` undirected degrees. In rewiring, any but ``auto``
        and ``switching`` keeps only degrees and connectivity. The names: ``auto``,
        ``switching``, ``exact``, ``sequential``, ``chain``, ``trades``.
    swaps_per_edge : float, optional
        The length of a run, for each edge: from 0 to 1e9. From undirected degrees it counts the
        plain swaps that survive, and 0 gives the start graph. Otherwise it counts trials,
        accepted or not, as if there were at least 100 edges. With the methods ``trades`` and
        ``chain`` it counts tenths of the default run. By default a forecast from the degrees
        picks the moves and the length; under constraints, a pilot run does.
    effort : float, optional
        Runs a chain this many times as long as by default, with the same moves: above 0, and up
        to 1e8. An exact sample needs no length, and is the same whatever the effort.
    threads : int, default 1
        The most threads to use, or 0 for one per core. It never changes the result.
    connected : bool, default True
        Whether to sample only connected graphs, or all simple ones.
    heuristic : str, default "tuned"
        How the chain keeps its graph connected. Any but the default selects the chain, and
        ``gkantsidis``, ``geometric`` and ``optimal`` give up uniformity. The names: ``tuned``,
        ``naive``, ``gkantsidis``, ``geometric``, ``optimal``, ``doubling``.
    start : str, default "lowest"
        Where the chain starts. Any but the default selects the chain. The names: ``lowest``,
        ``highest``, ``random``.
    max_attempts : int, optional
        The most attempts of an exact method at one sample, before ``exact`` fails or ``auto``
        hands over to the chain. By default the degrees decide.
    """

    method: str | None
    swaps_per_edge: float | None
    effort: float | None
    threads: int | None
    connected: bool | None
    heuristic: str | None
    start: str | None
    max_attempts: int | None


class SampleStepRows(TypedDict, total=False):
    """
    method : str, default "auto"
        The family of algorithm; the report names the one that ran. ``exact`` needs an
        undirected graph, and ``sequential`` undirected degrees. In rewiring, any but ``auto``
        and ``switching`` keeps only degrees and connectivity. The names: ``auto``,
        ``switching``, ``exact``, ``sequential``, ``chain``, ``trades``.
    threads : int, default 1
        The most threads to use, or 0 for one per core. It never changes the result.
    connected : bool, default True
        Whether to sample only connected graphs, or all simple ones.
    """

    method: str | None
    threads: int | None
    connected: bool | None


class RewireRows(TypedDict, total=False):
    """
    method : str, default "auto"
        The family of algorithm; the report names the one that ran. ``exact`` needs an
        undirected graph, and ``sequential`` undirected degrees. In rewiring, any but ``auto``
        and ``switching`` keeps only degrees and connectivity. The names: ``auto``,
        ``switching``, ``exact``, ``sequential``, ``chain``, ``trades``.
    swaps_per_edge : float, optional
        The length of a run, for each edge: from 0 to 1e9. From undirected degrees it counts the
        plain swaps that survive, and 0 gives the start graph. Otherwise it counts trials,
        accepted or not, as if there were at least 100 edges. With the methods ``trades`` and
        ``chain`` it counts tenths of the default run. By default a forecast from the degrees
        picks the moves and the length; under constraints, a pilot run does.
    effort : float, optional
        Runs a chain this many times as long as by default, with the same moves: above 0, and up
        to 1e8. An exact sample needs no length, and is the same whatever the effort.
    threads : int, default 1
        The most threads to use, or 0 for one per core. It never changes the result.
    shuffle_weights : bool, default False
        Whether to deal the weights and other columns at random over all edges of a type, those
        that survive too. It puts a sample's edges in a uniformly random order within each type.
    by_sign : bool, default False
        Whether the types are the signs of the numbers in ``edge_types``.
    keep : str or iterable of str, optional
        What to keep besides the degrees. The names: ``connected``, ``triangles``, ``joint-
        degrees``, ``component-sizes``, ``projection-degrees``, ``reciprocity``.
    edge_types : name or iterable, optional
        Each vertex keeps its degrees in each type of edge: the values of this column.
    k : int, optional
        The edges switched in a trial; more reach further under a constraint. By default 2, and
        some trials in a digraph reverse a triangle instead.
    """

    method: str | None
    swaps_per_edge: float | None
    effort: float | None
    threads: int | None
    shuffle_weights: bool | None
    by_sign: bool | None
    keep: str | Iterable[str] | None
    edge_types: Hashable | Iterable[Hashable] | None
    k: int | None


class RewireStepRows(TypedDict, total=False):
    """
    method : str, default "auto"
        The family of algorithm; the report names the one that ran. ``exact`` needs an
        undirected graph, and ``sequential`` undirected degrees. In rewiring, any but ``auto``
        and ``switching`` keeps only degrees and connectivity. The names: ``auto``,
        ``switching``, ``exact``, ``sequential``, ``chain``, ``trades``.
    threads : int, default 1
        The most threads to use, or 0 for one per core. It never changes the result.
    by_sign : bool, default False
        Whether the types are the signs of the numbers in ``edge_types``.
    keep : str or iterable of str, optional
        What to keep besides the degrees. The names: ``connected``, ``triangles``, ``joint-
        degrees``, ``component-sizes``, ``projection-degrees``, ``reciprocity``.
    edge_types : name or iterable, optional
        Each vertex keeps its degrees in each type of edge: the values of this column.
    k : int, optional
        The edges switched in a trial; more reach further under a constraint. By default 2, and
        some trials in a digraph reverse a triangle instead.
    """

    method: str | None
    threads: int | None
    by_sign: bool | None
    keep: str | Iterable[str] | None
    edge_types: Hashable | Iterable[Hashable] | None
    k: int | None


class TwoSidedRows(TypedDict, total=False):
    """
    method : str, default "auto"
        The family of algorithm; the report names the one that ran. ``exact`` needs an
        undirected graph, and ``sequential`` undirected degrees. In rewiring, any but ``auto``
        and ``switching`` keeps only degrees and connectivity. The names: ``auto``,
        ``switching``, ``exact``, ``sequential``, ``chain``, ``trades``.
    swaps_per_edge : float, optional
        The length of a run, for each edge: from 0 to 1e9. From undirected degrees it counts the
        plain swaps that survive, and 0 gives the start graph. Otherwise it counts trials,
        accepted or not, as if there were at least 100 edges. With the methods ``trades`` and
        ``chain`` it counts tenths of the default run. By default a forecast from the degrees
        picks the moves and the length; under constraints, a pilot run does.
    effort : float, optional
        Runs a chain this many times as long as by default, with the same moves: above 0, and up
        to 1e8. An exact sample needs no length, and is the same whatever the effort.
    threads : int, default 1
        The most threads to use, or 0 for one per core. It never changes the result.
    k : int, optional
        The edges switched in a trial; more reach further under a constraint. By default 2, and
        some trials in a digraph reverse a triangle instead.
    """

    method: str | None
    swaps_per_edge: float | None
    effort: float | None
    threads: int | None
    k: int | None


class MeasureRows(TypedDict, total=False):
    """
    sources : int or "all", optional
        Paths are followed from this many random vertices, or from ``all``. By default the size
        of the graph decides, and a study of convergence takes 64.
    """

    sources: int | float | Literal["all"] | None


class ConvergeRows(TypedDict, total=False):
    """
    max_swaps_per_edge : float, optional
        The length at which a chain is given up: from 1e-6 to 1e9. By default 1000; rewiring
        counts trials, and allows at least 1e8 in all.
    sources : int or "all", optional
        Paths are followed from this many random vertices, or from ``all``. By default the size
        of the graph decides, and a study of convergence takes 64.
    """

    max_swaps_per_edge: float | None
    sources: int | float | Literal["all"] | None


class FindKRows(TypedDict, total=False):
    """
    max_swaps_per_edge : float, optional
        The length at which a chain is given up: from 1e-6 to 1e9. By default 1000; rewiring
        counts trials, and allows at least 1e8 in all.
    sources : int or "all", optional
        Paths are followed from this many random vertices, or from ``all``. By default the size
        of the graph decides, and a study of convergence takes 64.
    max_k : int, default 8
        The last k to try.
    """

    max_swaps_per_edge: float | None
    sources: int | float | Literal["all"] | None
    max_k: int | None


class ReadRows(TypedDict, total=False):
    """
    input_format : str, optional
        The format of a graph. By default its contents and its name decide. The names:
        ``edges``, ``csv``, ``adjacency``, ``matrix``, ``metis``, ``mtx``, ``graphml``, ``gml``,
        ``pajek``, ``sif``, ``gexf``.
    kind : str, optional
        The kind of graph. By default what the file declares, and otherwise undirected. The
        names: ``undirected``, ``directed``, ``bipartite``.
    directed : bool, default False
        Each edge leads from its first vertex to its second.
    bipartite : bool, default False
        First and second vertices are on different sides.
    undirected : bool, default False
        Edges have no direction, whatever the file says; opposite arcs become one edge.
    simplify : bool, default False
        Drop and count loops and repeated edges, instead of refusing them.
    header : bool, optional
        Whether the first row of an edge list or a matrix is a header.
    ends : pair, optional
        The two columns of an edge list that hold the ends: names, or numbers from 1.
    row_names : bool, optional
        Whether the first column of a matrix holds the names of its rows.
    skip_columns : list of str or int, optional
        The columns to leave out: names, numbers from 1, or ranges such as ``2-5``.
    weight_column : str or int, optional
        The column that holds the weights: a name, or a number from 1.
    drop_zeros : bool, default False
        Drop the edges of weight 0.
    input_sample : int, optional
        The index of the sample to read, in a file that holds several.
    vertices : path, optional
        A table of the vertices: their ids first, then their attributes. It may add isolated
        vertices.
    vertex_sheet : str or int, optional
        The sheet of ``vertices``, if that is a workbook: its name, or its number from 1.
    relation : str, optional
        The relation to read from a Pajek file that holds several: its name or its number.
    sheet : str or int, optional
        The sheet to read from a workbook: its name, or its number from 1.
    separator : str, optional
        What separates the fields of a row: a sign such as ``;``, or ``tab`` or ``space``.
    encoding : str, optional
        The encoding of a file that is not in Unicode, such as ``windows-1252``.
    """

    input_format: str | None
    kind: str | None
    directed: bool | None
    bipartite: bool | None
    undirected: bool | None
    simplify: bool | None
    header: bool | None
    ends: Sequence[str | int] | None
    row_names: bool | None
    skip_columns: str | int | Sequence[str | int] | None
    weight_column: str | int | None
    drop_zeros: bool | None
    input_sample: int | None
    vertices: str | PathLike[str] | None
    vertex_sheet: str | int | None
    relation: str | None
    sheet: str | int | None
    separator: str | None
    encoding: str | None


class DegreeReadRows(TypedDict, total=False):
    """
    input_format : str, optional
        The format of a graph. By default its contents and its name decide. The names:
        ``edges``, ``csv``, ``adjacency``, ``matrix``, ``metis``, ``mtx``, ``graphml``, ``gml``,
        ``pajek``, ``sif``, ``gexf``.
    kind : str, optional
        The kind of graph. By default what the file declares, and otherwise undirected. The
        names: ``undirected``, ``directed``, ``bipartite``.
    directed : bool, default False
        Each edge leads from its first vertex to its second.
    bipartite : bool, default False
        First and second vertices are on different sides.
    undirected : bool, default False
        Edges have no direction, whatever the file says; opposite arcs become one edge.
    simplify : bool, default False
        Drop and count loops and repeated edges, instead of refusing them.
    header : bool, optional
        Whether the first row of an edge list or a matrix is a header.
    ends : pair, optional
        The two columns of an edge list that hold the ends: names, or numbers from 1.
    row_names : bool, optional
        Whether the first column of a matrix holds the names of its rows.
    skip_columns : list of str or int, optional
        The columns to leave out: names, numbers from 1, or ranges such as ``2-5``.
    weight_column : str or int, optional
        The column that holds the weights: a name, or a number from 1.
    drop_zeros : bool, default False
        Drop the edges of weight 0.
    input_sample : int, optional
        The index of the sample to read, in a file that holds several.
    vertices : path, optional
        A table of the vertices: their ids first, then their attributes. It may add isolated
        vertices.
    vertex_sheet : str or int, optional
        The sheet of ``vertices``, if that is a workbook: its name, or its number from 1.
    relation : str, optional
        The relation to read from a Pajek file that holds several: its name or its number.
    sheet : str or int, optional
        The sheet to read from a workbook: its name, or its number from 1.
    separator : str, optional
        What separates the fields of a row: a sign such as ``;``, or ``tab`` or ``space``.
    encoding : str, optional
        The encoding of a file that is not in Unicode, such as ``windows-1252``.
    histogram : bool, default False
        Rows are ``degree count``, as the ending .distrib implies.
    list : bool, default False
        Every number is a degree, however many stand on a line.
    column : str or int, optional
        Each row is a vertex, with its degree in this column: a name, or a number from 1.
    columns : pair, optional
        The two columns of directed or bipartite degrees: names, or numbers from 1.
    from_graph : bool, default False
        Take the degrees and labels of a graph. The options and formats of graphs imply it.
    """

    input_format: str | None
    kind: str | None
    directed: bool | None
    bipartite: bool | None
    undirected: bool | None
    simplify: bool | None
    header: bool | None
    ends: Sequence[str | int] | None
    row_names: bool | None
    skip_columns: str | int | Sequence[str | int] | None
    weight_column: str | int | None
    drop_zeros: bool | None
    input_sample: int | None
    vertices: str | PathLike[str] | None
    vertex_sheet: str | int | None
    relation: str | None
    sheet: str | int | None
    separator: str | None
    encoding: str | None
    histogram: bool | None
    list: bool | None
    column: str | int | None
    columns: Sequence[str | int] | None
    from_graph: bool | None
