//! The choice of algorithm, made once from the degrees and the options.

use super::chain_route::ChainRoute;
use super::{Method, SampleOptions};
use crate::control::Control;
use crate::degrees::{DegreeSequence, Reduction};
use crate::error::Result;
use crate::exact::prufer;
use crate::graph::Edge;
use crate::report::{Guarantee, Report};
use crate::rng::Stream;

pub(super) struct Route {
    reduction: Reduction,
    kind: Kind,
}

enum Kind {
    Unique,
    Tree,
    Chain(ChainRoute),
}

impl Route {
    pub(super) fn choose(sequence: &DegreeSequence, options: &SampleOptions) -> Result<Self> {
        let reduction = Reduction::new(sequence, options.connected)?;
        let tree = options.connected && sequence.edge_count() + 1 == sequence.vertex_count();
        let kind = match options.method {
            _ if reduction.sequence().vertex_count() == 0 => Kind::Unique,
            Method::Auto if tree => Kind::Tree,
            _ => Kind::Chain(ChainRoute::new(options)),
        };
        Ok(Self { reduction, kind })
    }

    /// Does the shared set-up now, so that threads do not each do it.
    pub(super) fn prepare(&self, sequence: &DegreeSequence, control: &mut Control) -> Result<()> {
        if let Kind::Chain(chain) = &self.kind {
            chain.start(sequence, &self.reduction, control)?;
        }
        Ok(())
    }

    /// A graph on the ranks of `sequence`.
    pub(super) fn draw(
        &self,
        sequence: &DegreeSequence,
        stream: Stream,
        _threads: usize,
        control: &mut Control,
    ) -> Result<(Vec<Edge>, Report)> {
        match &self.kind {
            Kind::Unique => Ok((self.reduction.expand(Vec::new(), control)?, Report::new("unique", Guarantee::Exact))),
            Kind::Tree => Ok((prufer::draw(sequence, &mut stream.rng(), control)?, Report::new("prufer", Guarantee::Exact))),
            Kind::Chain(chain) => chain.draw(sequence, &self.reduction, stream, control),
        }
    }
}
