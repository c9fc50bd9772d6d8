//! The one error type of the library.

/// The result of any call that can fail.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Why a call failed. The message names the cause and, where there is one, the line or vertex.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// An argument is outside its range, or options contradict each other.
    #[error("{0}")]
    InvalidArgument(String),
    /// No graph of the requested kind has these degrees.
    #[error(transparent)]
    Infeasible(#[from] Infeasible),
    /// The input is past a documented limit.
    #[error("{0}")]
    TooLarge(String),
    /// An allocation failed.
    #[error("out of memory: could not allocate {bytes} bytes")]
    OutOfMemory {
        /// The size of the failed request.
        bytes: usize,
    },
    /// A callback asked to stop.
    #[error("cancelled")]
    Cancelled,
    /// The chosen method cannot succeed within its budget; the message names an alternative.
    #[error("{0}")]
    OutOfReach(String),
    /// A line of input could not be understood.
    #[error("line {line}: {message}")]
    Parse {
        /// The line, counted from 1.
        line: u64,
        /// What is wrong with it.
        message: String,
    },
    /// Reading or writing failed.
    #[error(transparent)]
    Io(#[from] std::io::Error),
    /// A broken invariant: a bug in this library.
    #[error("internal error, please report it: {0}")]
    Internal(String),
}

/// The condition that a degree sequence fails. Vertices are numbered from 0.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Infeasible {
    /// Every edge has two ends.
    #[error("not graphical: the degrees sum to {sum}, which is odd")]
    OddSum {
        /// The sum of the degrees.
        sum: u64,
    },
    /// A vertex needs more neighbours than there are other vertices.
    #[error(
        "not graphical: vertex {vertex} has degree {degree}, \
         but the number of other vertices is {others}"
    )]
    DegreeTooLarge {
        /// The first such vertex.
        vertex: usize,
        /// Its degree.
        degree: u32,
        /// The number of vertices it could be joined to.
        others: usize,
    },
    /// The `k` largest degrees ask for more edge ends than a simple graph can give them.
    #[error(
        "not graphical: the Erdős–Gallai inequality fails for k = {k}: \
         the k largest degrees sum to {demand}, but at most {supply} is possible"
    )]
    ErdosGallai {
        /// The first failing inequality.
        k: usize,
        /// The sum of the `k` largest degrees.
        demand: u64,
        /// `k(k - 1)` plus the sum of `min(d, k)` over the other degrees.
        supply: u64,
    },
    /// The sequence is graphical, but a vertex of degree 0 cannot be connected.
    #[error(
        "graphical but not connectable: vertex {vertex} has degree 0; allow disconnected graphs \
         (--allow-disconnected, or connected = false) to sample it"
    )]
    IsolatedVertex {
        /// The first such vertex.
        vertex: usize,
    },
    /// The sequence is graphical, but has fewer edges than a tree.
    #[error(
        "graphical but not connectable: too few edges: {vertices} vertices need {}, and the \
         degrees give {edges}; allow disconnected graphs (--allow-disconnected, or \
         connected = false) to sample it",
        vertices - 1
    )]
    TooFewEdges {
        /// Half the sum of the degrees.
        edges: usize,
        /// The number of vertices.
        vertices: usize,
    },
    /// No digraph or bipartite graph has this pair of sequences.
    #[error("not realizable: {reason}")]
    TwoSided {
        /// The condition that fails.
        reason: String,
    },
}

impl Infeasible {
    /// Whether simple graphs with these degrees exist, though no connected one does.
    pub fn is_graphical(&self) -> bool {
        matches!(self, Self::IsolatedVertex { .. } | Self::TooFewEdges { .. })
    }
}
