//! The one error type of the library.

use crate::base::message::Message;

/// The result of any call that can fail.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Why a call failed. The message names the cause and, where there is one, the line or vertex.
///
/// Show an error with `Display`, and take its kind and details from [`message`](Self::message). The
/// `String` in a variant is the sentence, which may be followed by an index of those in brackets.
#[derive(Debug, thiserror::Error)]
#[error("{}", self.message())]
#[non_exhaustive]
pub enum Error {
    /// An argument is outside its range, or options contradict each other.
    InvalidArgument(String),
    /// No graph of the requested kind has these degrees.
    #[error(transparent)]
    Infeasible(#[from] Infeasible),
    /// The input is past a documented limit.
    TooLarge(String),
    /// An allocation failed.
    OutOfMemory {
        /// The size of the failed request.
        bytes: usize,
    },
    /// A callback asked to stop.
    Cancelled,
    /// The chosen method cannot succeed within its budget; the message names an alternative.
    OutOfReach(String),
    /// A line of input could not be understood.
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
    Internal(String),
}

impl Error {
    pub(crate) fn invalid(message: Message) -> Self {
        Self::InvalidArgument(message.pack())
    }

    pub(crate) fn too_large(message: Message) -> Self {
        Self::TooLarge(message.pack())
    }

    pub(crate) fn out_of_reach(message: Message) -> Self {
        Self::OutOfReach(message.pack())
    }

    #[cfg_attr(not(feature = "io"), allow(dead_code))]
    pub(crate) fn at_line(line: u64, message: Message) -> Self {
        Self::Parse { line, message: message.pack() }
    }

    /// The kind of failure and its details.
    pub fn message(&self) -> Message {
        match self {
            Self::InvalidArgument(packed) => Message::unpack(packed, "invalid_argument"),
            Self::Infeasible(cause) => cause.message(),
            Self::TooLarge(packed) => Message::unpack(packed, "too_large"),
            Self::OutOfMemory { bytes } => {
                Message::new("out_of_memory", "out of memory: could not allocate {bytes} bytes")
                    .count("bytes", *bytes)
            }
            Self::Cancelled => Message::new("cancelled", "cancelled"),
            Self::OutOfReach(packed) => Message::unpack(packed, "out_of_reach"),
            Self::Parse { line, message } => Message::unpack(message, "bad_line")
                .after(Message::new("", "line {line}: ").count("line", *line)),
            Self::Io(cause) => {
                let kind = match cause.kind() {
                    std::io::ErrorKind::NotFound => "file_not_found",
                    std::io::ErrorKind::PermissionDenied => "permission_denied",
                    _ => "system_error",
                };
                Message::new(kind, cause.to_string())
            }
            Self::Internal(what) => {
                Message::new("internal_error", format!("internal error, please report it: {what}"))
            }
        }
    }
}

/// The condition that a degree sequence fails. Vertices are numbered from 0.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}", self.message())]
#[non_exhaustive]
pub enum Infeasible {
    /// Every edge has two ends.
    OddSum {
        /// The sum of the degrees.
        sum: u64,
    },
    /// A vertex needs more neighbours than there are other vertices.
    DegreeTooLarge {
        /// The first such vertex.
        vertex: usize,
        /// Its degree.
        degree: u32,
        /// The number of vertices it could be joined to.
        others: usize,
    },
    /// The `k` largest degrees ask for more edge ends than a simple graph can give them.
    ErdosGallai {
        /// The first failing inequality.
        k: usize,
        /// The sum of the `k` largest degrees.
        demand: u64,
        /// `k(k - 1)` plus the sum of `min(d, k)` over the other degrees.
        supply: u64,
    },
    /// The sequence is graphical, but a vertex of degree 0 cannot be connected.
    IsolatedVertex {
        /// The first such vertex.
        vertex: usize,
    },
    /// The sequence is graphical, but has fewer edges than a tree.
    TooFewEdges {
        /// Half the sum of the degrees.
        edges: usize,
        /// The number of vertices.
        vertices: usize,
    },
    /// No digraph or bipartite graph has this pair of sequences.
    TwoSided {
        /// The condition that fails.
        reason: String,
    },
}

impl Infeasible {
    pub(crate) fn two_sided(reason: Message) -> Self {
        Self::TwoSided { reason: reason.pack() }
    }

    /// The kind of failure and its details.
    pub fn message(&self) -> Message {
        if !self.is_graphical() {
            return self.fault();
        }
        let advice = Message::new("", "; allow disconnected graphs ({connected}) to sample it");
        self.fault().before(advice.setting("connected", false))
    }

    /// The message, without advice on sampling.
    pub(crate) fn fault(&self) -> Message {
        let unconnectable = |kind, cause: &str| {
            Message::new(kind, format!("graphical but not connectable: {cause}"))
        };
        match *self {
            Self::OddSum { sum } => {
                Message::new("odd_sum", "not graphical: the degrees sum to {sum}, which is odd")
                    .count("sum", sum)
            }
            Self::DegreeTooLarge { vertex, degree, others } => Message::new(
                "degree_too_large",
                "not graphical: vertex {vertex} has degree {degree}, \
                 but the number of other vertices is {others}",
            )
            .vertex("vertex", vertex)
            .count("degree", degree)
            .count("others", others),
            Self::ErdosGallai { k, demand, supply } => Message::new(
                "erdos_gallai",
                "not graphical: the Erdős–Gallai inequality fails for k = {k}: \
                 the k largest degrees sum to {demand}, but at most {supply} is possible",
            )
            .count("k", k)
            .count("demand", demand)
            .count("supply", supply),
            Self::IsolatedVertex { vertex } => {
                unconnectable("isolated_vertex", "vertex {vertex} has degree 0")
                    .vertex("vertex", vertex)
            }
            Self::TooFewEdges { edges, vertices } => unconnectable(
                "too_few_edges",
                "too few edges: {vertices} vertices need {needed}, and the degrees give {edges}",
            )
            .count("vertices", vertices)
            .count("needed", vertices.saturating_sub(1))
            .count("edges", edges),
            Self::TwoSided { ref reason } => Message::unpack(reason, "not_realizable")
                .after(Message::new("", "not realizable: ")),
        }
    }

    /// Whether simple graphs with these degrees exist, though no connected one does.
    pub fn is_graphical(&self) -> bool {
        matches!(self, Self::IsolatedVertex { .. } | Self::TooFewEdges { .. })
    }
}
