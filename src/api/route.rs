//! A route is one way to draw a sample. Each of `sampler` and `rewirer` has a file for each of its
//! routes, and a `choose` that picks among them once: from the input and the options, never from a
//! clock or a seed.

use std::sync::OnceLock;

use crate::base::control::Control;
use crate::base::error::{Error, Result};
use crate::base::memory;
use crate::base::once::get_or_try_init;
use crate::base::report::{Guarantee, Report};
use crate::base::rng::Stream;
use crate::chain::run::Account;
use crate::chain::stepper::Step;
use crate::graph::Edge;

/// Which sample to draw, and on how many threads.
#[derive(Clone, Copy)]
pub(super) struct Ticket {
    pub(super) seed: u64,
    pub(super) index: u64,
    pub(super) threads: usize,
}

impl Ticket {
    pub(super) fn stream(self) -> Stream {
        Stream::new(self.seed).child(self.index)
    }

    pub(super) fn stamp(self, report: &mut Report) {
        report.set("seed", self.seed);
        report.set("index", self.index);
    }
}

pub(super) struct Drawn {
    pub(super) edges: Vec<Edge>,
    pub(super) report: Report,
    /// The moves of a chain that were made and kept.
    pub(super) accepted: u64,
}

impl Drawn {
    pub(super) fn without_moves(edges: Vec<Edge>, report: Report) -> Self {
        Self { edges, report, accepted: 0 }
    }
}

/// How far the moves of a route get.
#[derive(Clone, Copy)]
pub(super) struct Reach {
    pub(super) movable_edges: usize,
    /// Whether they are known to reach every graph that is asked for.
    pub(super) reaches_all: bool,
}

/// The defaults are those of a route that makes no moves.
pub(super) trait Route: Send + Sync {
    /// Does now what the samples of an ensemble share, so that threads do not each do it.
    fn prepare(&self, _control: &mut Control) -> Result<()> {
        Ok(())
    }

    /// A whole sample; or none, which hands the ticket to the fallback.
    fn draw(&self, ticket: Ticket, control: &mut Control) -> Result<Option<Drawn>>;

    /// Goes on from `edges` by a length that its user chose.
    fn step(
        &self,
        edges: &[Edge],
        _step: Step,
        _stream: Stream,
        control: &mut Control,
    ) -> Result<(Vec<Edge>, Account)> {
        Ok((memory::copied_watched(edges, control)?, Account::default()))
    }

    /// The report on these moves, short of the verdict on the length of a whole run.
    fn describe(&self, _account: &Account) -> Report {
        Report::new("unique", Guarantee::Exact)
    }

    fn reach(&self) -> Reach {
        Reach { movable_edges: 0, reaches_all: true }
    }

    /// Adds to the fallback's report what was tried before.
    fn describe_failure(&self, _report: &mut Report) {}
}

/// What `choose` gives: a route, and what takes over if it gives up.
pub(super) struct Plan {
    pub(super) route: Box<dyn Route>,
    fallback: Option<Box<Self>>,
}

impl Plan {
    pub(super) fn new(route: impl Route + 'static) -> Self {
        Self { route: Box::new(route), fallback: None }
    }

    pub(super) fn or_else(self, fallback: Self) -> Self {
        Self { fallback: Some(Box::new(fallback)), ..self }
    }

    /// A route for whole samples that is set up on first use, since it may never be needed.
    pub(super) fn deferred<R: Route + 'static>(
        set_up: impl Fn(&mut Control) -> Result<R> + Send + Sync + 'static,
    ) -> Self {
        Self::new(Deferred { set_up, route: OnceLock::new() })
    }

    pub(super) fn draw(&self, ticket: Ticket, control: &mut Control) -> Result<Drawn> {
        control.check()?;
        if let Some(drawn) = self.route.draw(ticket, control)? {
            return Ok(drawn);
        }
        let missing = || Error::Internal("a route with no fallback gave up".into());
        let mut drawn = self.fallback.as_ref().ok_or_else(missing)?.draw(ticket, control)?;
        self.route.describe_failure(&mut drawn.report);
        Ok(drawn)
    }
}

struct Deferred<F, R> {
    set_up: F,
    route: OnceLock<R>,
}

impl<F: Fn(&mut Control) -> Result<R> + Send + Sync, R: Route> Route for Deferred<F, R> {
    fn prepare(&self, control: &mut Control) -> Result<()> {
        get_or_try_init(&self.route, || (self.set_up)(control))?.prepare(control)
    }

    fn draw(&self, ticket: Ticket, control: &mut Control) -> Result<Option<Drawn>> {
        get_or_try_init(&self.route, || (self.set_up)(control))?.draw(ticket, control)
    }
}
