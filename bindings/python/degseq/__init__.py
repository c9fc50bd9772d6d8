"""Fast, uniform random graphs with prescribed degrees.

`sample_graph` draws a graph from degrees. `rewire_graph` randomises a graph or a matrix that you
have, and `null_model` sets its metrics beside those of many such copies.

Examples
--------
>>> import degseq
>>> graph = degseq.sample_graph([3, 2, 2, 2, 1], seed=42)
>>> graph.edges.shape, graph.degrees().tolist()
((5, 2), [3, 2, 2, 2, 1])
"""

from . import _raw
from ._chain import Chain, graph_chain
from ._constraint import Proposal
from ._convert import adjacency_list, as_graph, as_igraph, from_igraph, simple_graph, vertex_degrees
from ._degrees import check_degrees, count_graphs, draw_degrees, erased_configuration, is_realizable
from ._errors import (
    ArgumentTypeError,
    DegseqError,
    DegseqWarning,
    InvalidArgumentError,
    MissingFileError,
    NotConnectableError,
    NotGraphicalError,
    OperatingSystemError,
    OutOfMemoryError,
    OutOfReachError,
    TooLargeError,
)
from ._findings import Convergence, NullModel, RichClub, Study
from ._graph import Graph
from ._metrics import component_sizes, graph_metrics
from ._reading import read_degrees, read_graph
from ._report import Report
from ._rewirer import graph_rewirer, rewire_graph, rewire_graphs
from ._sampler import graph_sampler, log_weights, sample_graph, sample_graphs
from ._stream import Ensemble, Sampler
from ._studies import converge, find_k, null_model, null_pairs, rich_club
from ._table import Table, degseq_names
from ._two_sided import (
    bipartite_sampler,
    check_bipartite_degrees,
    check_directed_degrees,
    directed_sampler,
    sample_bipartite_graph,
    sample_directed_graph,
)
from ._writing import write_degrees, write_graph

__all__ = [
    "ArgumentTypeError",
    "Chain",
    "Convergence",
    "DegseqError",
    "DegseqWarning",
    "Ensemble",
    "Graph",
    "InvalidArgumentError",
    "MissingFileError",
    "NotConnectableError",
    "NotGraphicalError",
    "NullModel",
    "OperatingSystemError",
    "OutOfMemoryError",
    "OutOfReachError",
    "Proposal",
    "Report",
    "RichClub",
    "Sampler",
    "Study",
    "Table",
    "TooLargeError",
    "adjacency_list",
    "advance_chain",
    "as_graph",
    "as_igraph",
    "bipartite_sampler",
    "chain_graph",
    "check_bipartite_degrees",
    "check_degrees",
    "check_directed_degrees",
    "component_sizes",
    "converge",
    "count_graphs",
    "degseq_names",
    "degseq_version",
    "directed_sampler",
    "draw_degrees",
    "erased_configuration",
    "find_k",
    "from_igraph",
    "graph_chain",
    "graph_metrics",
    "graph_rewirer",
    "graph_sampler",
    "is_realizable",
    "log_weights",
    "next_graph",
    "next_graphs",
    "null_model",
    "null_pairs",
    "proposal_degree",
    "proposal_has_edge",
    "proposal_neighbours",
    "read_degrees",
    "read_graph",
    "read_graph_file",
    "report_json",
    "rewire_graph",
    "rewire_graphs",
    "rich_club",
    "sample_bipartite_graph",
    "sample_directed_graph",
    "sample_graph",
    "sample_graphs",
    "simple_graph",
    "vertex_degrees",
    "write_degrees",
    "write_graph",
    "write_graph_file",
]

__version__: str = _raw.degseq_version().decode()


def degseq_version() -> str:
    """The version of the library that is running.

    Examples
    --------
    >>> degseq.degseq_version() == degseq.__version__
    True
    """
    return __version__


# The R package's names for what are methods here, or have a shorter name.
advance_chain = Chain.advance
chain_graph = Chain.graph
next_graph = Sampler.next_graph
next_graphs = Sampler.next_graphs
proposal_degree = Proposal.degree
proposal_has_edge = Proposal.has_edge
proposal_neighbours = Proposal.neighbours
read_graph_file = read_graph
report_json = Report.to_json
write_graph_file = write_graph

# Tracebacks and pickles then name the public path, which outlasts the layout of the files.
for _error in (DegseqError, DegseqWarning, *DegseqError.__subclasses__(), MissingFileError):
    _error.__module__ = __name__
