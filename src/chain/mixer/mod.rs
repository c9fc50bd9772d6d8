//! Shuffles graphs with given degrees: every piece by its recipe, under a guard for connectivity.
//! What does not depend on the seed is worked out once, for all runs.

mod guards;
mod sample;
mod step;
mod sweep;
#[cfg(test)]
mod tests;

use std::sync::OnceLock;
use std::sync::atomic::AtomicBool;

use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::base::rng::Stream;
use crate::chain::connectivity::Guard;
use crate::chain::moves::Form;
use crate::chain::pieces::{Pieces, Shape};
use crate::chain::pilot;
use crate::chain::recipe::{Recipe, Request, Stage, Sweeping};
use crate::chain::reverse_triangles::reverse_triangles;
use crate::chain::run::{Account, Chain};
use crate::chain::summary::Summary;
use crate::chain::swap::{Start, Switcher, Tuning};
use crate::graph::{Edge, UnionFind};

/// Two moves alternate for this many rounds, since each only mixes the graph as the other left it.
const ROUNDS: u64 = 3;

/// Builds the graph that an ensemble starts from, always the same.
pub(crate) type FirstGraph<'a> = &'a dyn Fn(&mut Control) -> Result<Vec<Edge>>;

/// The graph of a piece.
enum Part {
    Edges(Vec<Edge>),
    /// For sweeps on lists, and for a run that tunes itself as it goes.
    Ready(Start),
}

struct Split {
    parts: Vec<Part>,
    forced: Vec<Edge>,
}

pub(crate) struct Mixer {
    request: Request,
    pieces: Pieces,
    recipes: Vec<Recipe>,
    guard: Guard,
    pub(crate) summary: Summary,
    /// For each stage of each recipe, the share of attempts that succeeds.
    success_rates: OnceLock<Vec<[f64; 2]>>,
    /// Kept from the second run on, so that a lone run needs no copy of it.
    first: OnceLock<Split>,
    has_run: AtomicBool,
    /// For steps under isolation tests.
    tuning: OnceLock<Tuning>,
    /// Whether it takes over from a mixer that gave up, and so needs other random numbers.
    pub(crate) is_last_resort: bool,
}

impl Mixer {
    /// `sweeping` says how sweeps would hold a piece that random moves hold so, if they may.
    fn new(
        pieces: Pieces,
        request: Request,
        guard: Guard,
        sweeping: impl Fn(Form) -> Option<Sweeping>,
        control: &mut Control,
    ) -> Result<Self> {
        let mut recipes = memory::with_capacity(pieces.list.len())?;
        for piece in &pieces.list {
            let (shape, lists) = (piece.shape(), Form::Lists(Tuning::UNCONNECTED));
            let form = if guard == Guard::Isolation { lists } else { Form::of(shape) };
            // A complement would lose the random order of its edges between two steps.
            let sweeping = sweeping(form).filter(|_| !(piece.complemented && shape.symmetric));
            recipes.push(Recipe::new(shape, (form, sweeping), request, control)?);
        }
        Ok(Self {
            summary: Summary::new(&pieces, &recipes, request.length),
            request,
            pieces,
            recipes,
            guard,
            success_rates: OnceLock::new(),
            first: OnceLock::new(),
            has_run: AtomicBool::new(false),
            tuning: OnceLock::new(),
            is_last_resort: false,
        })
    }

    /// Whether connectivity needs any care.
    pub(crate) fn is_guarded(&self) -> bool {
        self.guard != Guard::None
    }

    /// Whether some triangle can only be moved by reversing it.
    pub(crate) fn has_lone_triangle(&self) -> bool {
        self.each().any(|(shape, _)| shape.is_lone_triangle())
    }

    fn each(&self) -> impl Iterator<Item = (Shape<'_>, &Recipe)> {
        self.pieces.list.iter().map(|piece| piece.shape()).zip(&self.recipes)
    }

    /// Whether a sample of this piece begins with the warm-up of the swap chain, and needs no pilot.
    fn tunes_itself(&self, shape: Shape, recipe: &Recipe) -> bool {
        let begins_with_swaps = recipe.stages.first().is_some_and(|stage| !stage.of.is_trade);
        recipe.form.has_mates(shape) && (begins_with_swaps || self.guard == Guard::Isolation)
    }

    fn split(&self, edges: Vec<Edge>, control: &mut Control) -> Result<Split> {
        let (lists, forced) = self.pieces.split(edges, control)?;
        let mut parts = memory::with_capacity(lists.len())?;
        for ((shape, recipe), edges) in self.each().zip(lists) {
            let is_swept = recipe.schedule.is_some() && recipe.form.has_mates(shape);
            parts.push(match is_swept || self.tunes_itself(shape, recipe) {
                true => Part::Ready(Start::new(&shape.rows.degrees, edges, control)?),
                false => Part::Edges(edges),
            });
        }
        Ok(Split { parts, forced })
    }

    /// Measured on a stream of their own, so they favour no graph. Threads that race find the same.
    fn success_rates(
        &self,
        first: FirstGraph,
        stepping: bool,
        control: &mut Control,
    ) -> Result<&[[f64; 2]]> {
        if let Some(rates) = self.success_rates.get() {
            return Ok(rates);
        }
        let (mut rates, mut parts) = (memory::filled(self.recipes.len(), [1.0; 2])?, Vec::new());
        for (index, (shape, recipe)) in self.each().enumerate() {
            let has_own =
                self.guard == Guard::Isolation || !stepping && self.tunes_itself(shape, recipe);
            for (Stage { of, quota }, rate) in recipe.stages.iter().zip(&mut rates[index]) {
                if quota.swaps == 0.0 || has_own {
                    continue;
                }
                if parts.is_empty() {
                    parts = self.pieces.split(first(control)?, control)?.0;
                }
                let edges = memory::copied_watched(&parts[index], control)?;
                let mut chain =
                    of.start(shape, recipe.form, edges, Stream::of_set_up().rng(), control)?;
                *rate = pilot::success_rate(&mut *chain, shape.edge_count(), control)?;
            }
        }
        Ok(self.success_rates.get_or_init(|| rates))
    }

    /// Runs every piece, again and again if the guard asks for that: for up to `patience` times as
    /// many runs as it allows.
    fn repeat(
        &self,
        mut parts: Vec<Part>,
        forced: &[Edge],
        (stream, patience): (Stream, u64),
        control: &mut Control,
        run: impl Fn(usize, Part, Stream, &mut Control) -> Result<(Vec<Edge>, Account)>,
    ) -> Result<Option<(Vec<Edge>, Account)>> {
        let mut account = Account::default();
        for leg in 0.. {
            let (mut lists, mut made) = (memory::with_capacity(parts.len())?, Account::default());
            for (index, part) in parts.into_iter().enumerate() {
                let (edges, more) =
                    run(index, part, stream.child(leg << 32 | index as u64), control)?;
                lists.push(edges);
                made += more;
            }
            let edges = self.pieces.merge(lists, forced, control)?;
            account += made;
            let Guard::Repeat(most) = self.guard else { return Ok(Some((edges, account))) };
            // Sweeps on lists have made a faster test of their own.
            if made.tests == 0 {
                let sets = UnionFind::of_edges(self.pieces.vertex_count, &edges, control)?;
                made.failed_tests = (sets.set_count() > 1).into();
                account.tests += 1;
                account.failed_tests += made.failed_tests;
                account.test_cost += edges.len() as f64;
            }
            if made.failed_tests == 0 {
                return Ok(Some((edges, account)));
            }
            if leg + 1 >= patience.saturating_mul(most.into()) {
                break;
            }
            parts =
                memory::collect(self.pieces.split(edges, control)?.0.into_iter().map(Part::Edges))?;
        }
        Ok(None)
    }

    /// Makes `trials(stage)` of each move on one piece.
    fn run(
        &self,
        index: usize,
        form: Form,
        mut edges: Vec<Edge>,
        trials: impl Fn(usize) -> f64,
        stream: Stream,
        control: &mut Control,
    ) -> Result<(Vec<Edge>, Account)> {
        let (shape, stages) = (self.pieces.list[index].shape(), &self.recipes[index].stages);
        let (mut account, mut coins) = (Account::default(), stream.rng());
        let rounds = if stages.len() > 1 { ROUNDS } else { 1 };
        for round in 0..=rounds {
            if self.request.reverses_triangles {
                let reversed = reverse_triangles(shape, &mut edges, &mut coins, control)?;
                if stages.is_empty() {
                    account += Account::of_trials(1, reversed);
                }
            }
            for (place, stage) in stages.iter().enumerate().filter(|_| round < rounds) {
                let count = (trials(place) / rounds as f64).ceil() as u64;
                let rng = stream.child(2 * round + place as u64).rng();
                let (moved, more) = stage.of.run(shape, form, edges, count, rng, control)?;
                (edges, account) = (moved, account + more);
            }
        }
        Ok((edges, account))
    }
}

impl Part {
    fn into_edges(self, control: &mut Control) -> Result<Vec<Edge>> {
        match self {
            Self::Edges(edges) => Ok(edges),
            Self::Ready(start) => {
                Box::new(Switcher::new(start, Stream::of_set_up().rng())).into_edges(control)
            }
        }
    }
}
