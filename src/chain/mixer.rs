//! Shuffles graphs with given degrees: every piece by its recipe, under a guard for connectivity.
//! What does not depend on the seed is worked out once, for all runs.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use super::connectivity::{self, FEW_STRAYS, FEW_TWO_SIDED_STRAYS, Guard};
use super::effort::{DEFAULT_LENGTH, Effort, Length};
use super::moves::{Form, Move};
use super::pieces::{Pieces, Shape};
use super::pilot;
use super::recipe::{Moves, Recipe, Stage};
use super::run::{Account, Chain};
use super::summary::Summary;
use super::swap::{Heuristic, Start, Switcher, Tuning};
use super::turn::turn_triangles;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::base::rng::Stream;
use crate::degrees::DegreeSequence;
use crate::graph::{Edge, Graph, GraphKind, UnionFind};

/// Two moves take turns this often, since each only mixes the graph as the other left it.
const TURNS: u64 = 3;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Request {
    pub(crate) moves: Moves,
    pub(crate) length: Length,
    pub(crate) connected: bool,
    pub(crate) heuristic: Heuristic,
    pub(crate) turns_triangles: bool,
}

/// Builds the graph that an ensemble starts from, always the same.
pub(crate) type FirstGraph<'a> = &'a dyn Fn(&mut Control) -> Result<Vec<Edge>>;

/// The graph of a piece.
enum Part {
    Edges(Vec<Edge>),
    /// For a run that tunes itself as it goes.
    Ready(Start),
}

struct Split {
    parts: Vec<Part>,
    forced: Vec<Edge>,
}

pub(crate) struct Run<'a> {
    pub(crate) edges: Vec<Edge>,
    pub(crate) account: Account,
    pub(crate) summary: &'a Summary,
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
    /// For an undirected graph whose runs keep ending disconnected.
    isolating: OnceLock<Box<Self>>,
}

impl Mixer {
    /// For degrees that some graph of the requested kind has.
    pub(crate) fn undirected(
        sequence: &DegreeSequence,
        request: Request,
        control: &mut Control,
    ) -> Result<Self> {
        let unguarded =
            |control: &mut Control| Pieces::undirected(sequence.degrees(), true, control);
        if !request.connected || sequence.forces_connectivity() {
            return Self::new(unguarded(control)?, request, Guard::None, control);
        }
        let by_forecast = matches!(request.length, Length::Forecast(_));
        let strays = connectivity::expected_strays([sequence; 2], true);
        let (leaf_share, leaf_pairs) = connectivity::leaves(sequence);
        let pieces =
            Pieces::undirected(sequence.degrees(), by_forecast && strays <= FEW_STRAYS, control)?;
        if pieces.forces_connectivity() {
            return Self::new(unguarded(control)?, request, Guard::None, control);
        }
        let is_small = matches!(Form::of(pieces.list[0].shape()), Form::Bits { .. });
        if !(by_forecast && is_small) || strays - leaf_pairs > FEW_STRAYS {
            return Self::new(pieces, request, Guard::Isolation, control);
        }
        // Most strays are two leaves. Swaps can keep those apart for nothing; trades cannot.
        let mut mixer = Self::new(pieces, request, Guard::repeat(strays.min(FEW_STRAYS)), control)?;
        let recipe = &mut mixer.recipes[0];
        if !recipe.has_trades() && !mixer.summary.complemented {
            recipe.form = Form::Bits { leaves_apart: true };
            recipe.stages.iter_mut().for_each(|stage| stage.effort.forecast /= 1.0 - leaf_share);
        } else if strays > FEW_STRAYS {
            return Self::new(mixer.pieces, request, Guard::Isolation, control);
        }
        Ok(mixer)
    }

    /// For the degrees at the first and the second ends of edges, listed for all vertices. There
    /// is none if the graph is to be connected, and seldom would be.
    pub(crate) fn two_sided(
        degrees: [&[u32]; 2],
        directed: bool,
        request: Request,
        control: &mut Control,
    ) -> Result<Option<Self>> {
        let guard = match request.connected {
            false => Guard::None,
            true => match connectivity::two_sided_strays(degrees, directed)? {
                strays if strays <= FEW_TWO_SIDED_STRAYS => Guard::repeat(strays),
                _ => return Ok(None),
            },
        };
        Self::new(Pieces::two_sided(degrees, control)?, request, guard, control).map(Some)
    }

    fn new(pieces: Pieces, request: Request, guard: Guard, control: &mut Control) -> Result<Self> {
        let mut recipes = memory::with_capacity(pieces.list.len())?;
        for shape in pieces.list.iter().map(|piece| piece.shape()) {
            let lists = Form::Lists(Tuning::UNCONNECTED);
            let form = if guard == Guard::Isolation { lists } else { Form::of(shape) };
            recipes.push(Recipe::new(shape, form, (request.moves, request.length), control)?);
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
            isolating: OnceLock::new(),
        })
    }

    /// Whether connectivity needs any care.
    pub(crate) fn is_guarded(&self) -> bool {
        self.guard != Guard::None
    }

    /// Whether some triangle can only be turned by reversing it.
    pub(crate) fn has_lone_triangle(&self) -> bool {
        self.each().any(|(shape, _)| shape.is_lone_triangle())
    }

    fn each(&self) -> impl Iterator<Item = (Shape<'_>, &Recipe)> {
        self.pieces.list.iter().map(|piece| piece.shape()).zip(&self.recipes)
    }

    /// Whether a sample of this piece begins with the warm-up of the swap chain, and needs no pilot.
    fn tunes_itself(&self, shape: Shape, recipe: &Recipe) -> bool {
        let begins_with_swaps = recipe.stages.first().is_some_and(|stage| !stage.of.is_trade);
        let is_listed = shape.symmetric && matches!(recipe.form, Form::Lists(_));
        is_listed && (begins_with_swaps || self.guard == Guard::Isolation)
    }

    fn split(&self, edges: Vec<Edge>, control: &mut Control) -> Result<Split> {
        let (lists, forced) = self.pieces.split(edges, control)?;
        let mut parts = memory::with_capacity(lists.len())?;
        for ((shape, recipe), edges) in self.each().zip(lists) {
            parts.push(match self.tunes_itself(shape, recipe) {
                true => Part::Ready(Start::new(&shape.rows.degrees, &edges, control)?),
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
            for (Stage { of, effort }, rate) in recipe.stages.iter().zip(&mut rates[index]) {
                if effort.swaps == 0.0 || has_own {
                    continue;
                }
                if parts.is_empty() {
                    parts = self.pieces.split(first(control)?, control)?.0;
                }
                let edges = memory::copied_watched(&parts[index], control)?;
                let mut chain =
                    of.start((shape, recipe.form), edges, Stream::new(0).rng(), control)?;
                *rate = pilot::success_rate(&mut *chain, shape.edge_count(), control)?;
            }
        }
        Ok(self.success_rates.get_or_init(|| rates))
    }

    /// Does now what the runs of an ensemble share, so that threads do not each do it.
    pub(crate) fn prepare(&self, first: FirstGraph, control: &mut Control) -> Result<()> {
        self.success_rates(first, false, control)?;
        if self.first.get().is_none() {
            let split = self.split(first(control)?, control)?;
            self.first.get_or_init(|| split);
        }
        Ok(())
    }

    /// A [`sample`](Self::sample) of an undirected graph, for which isolation tests are a last resort.
    pub(crate) fn sample_undirected(
        &self,
        first: FirstGraph,
        own: Option<Vec<Edge>>,
        (stream, threads): (Stream, usize),
        control: &mut Control,
    ) -> Result<Run<'_>> {
        if let Some(run) = self.sample(first, own, (stream, threads), control)? {
            return Ok(run);
        }
        if self.isolating.get().is_none() {
            let graph =
                Graph::trusted(GraphKind::Undirected, self.pieces.vertex_count, first(control)?);
            let pieces = Pieces::undirected(&graph.degrees_with(control)?, false, control)?;
            let mixer = Box::new(Self::new(pieces, self.request, Guard::Isolation, control)?);
            self.isolating.get_or_init(|| mixer);
        }
        self.isolating.wait().sample_undirected(
            first,
            None,
            (stream.child(u64::MAX), threads),
            control,
        )
    }

    /// A whole run from the first graph, or from `own`. None if it kept ending disconnected.
    pub(crate) fn sample(
        &self,
        first: FirstGraph,
        own: Option<Vec<Edge>>,
        (stream, threads): (Stream, usize),
        control: &mut Control,
    ) -> Result<Option<Run<'_>>> {
        let rates = self.success_rates(first, false, control)?;
        if own.is_none() && self.has_run.swap(true, Relaxed) {
            self.prepare(first, control)?;
        }
        let mut fresh = None;
        let (parts, forced) = match (own, self.first.get()) {
            (None, Some(split)) => (copied(&split.parts, control)?, &split.forced[..]),
            (own, _) => {
                let split = self.split(own.map_or_else(|| first(control), Ok)?, control)?;
                (split.parts, &fresh.insert(split.forced)[..])
            }
        };
        let run =
            self.repeat(
                parts,
                forced,
                stream,
                control,
                |index, part, stream, control| match part {
                    Part::Ready(start) => {
                        self.tune_and_run(index, start, (stream, threads), control)
                    }
                    Part::Edges(edges) => {
                        let (recipe, rates) = (&self.recipes[index], rates[index]);
                        let trials = |stage: usize| {
                            recipe.stages[stage].effort.attempts_at(rates[stage], 1.0)
                        };
                        let (edges, mut account) =
                            self.run(index, recipe.form, edges, trials, stream, control)?;
                        if let (Length::Swaps(_), [stage]) =
                            (self.request.length, &recipe.stages[..])
                            && stage.effort.is_capped(rates[0])
                        {
                            account.shortfall =
                                (stage.effort.swaps as u64).saturating_sub(account.accepted);
                        }
                        Ok((edges, account))
                    }
                },
            )?;
        Ok(run.map(|(edges, account)| Run { edges, account, summary: &self.summary }))
    }

    /// Runs every piece, again and again if the guard asks for that.
    fn repeat(
        &self,
        mut parts: Vec<Part>,
        forced: &[Edge],
        stream: Stream,
        control: &mut Control,
        run: impl Fn(usize, Part, Stream, &mut Control) -> Result<(Vec<Edge>, Account)>,
    ) -> Result<Option<(Vec<Edge>, Account)>> {
        let mut account = Account::default();
        for leg in 0.. {
            let mut lists = memory::with_capacity(parts.len())?;
            for (index, part) in parts.into_iter().enumerate() {
                let (edges, made) =
                    run(index, part, stream.child(leg << 32 | index as u64), control)?;
                lists.push(edges);
                account += made;
            }
            let edges = self.pieces.merge(lists, forced, control)?;
            let Guard::Repeat(most) = self.guard else { return Ok(Some((edges, account))) };
            account.tests += 1;
            account.test_cost += edges.len() as f64;
            if UnionFind::of_edges(self.pieces.vertex_count, &edges, control)?.set_count() <= 1 {
                return Ok(Some((edges, account)));
            }
            account.failed_tests += 1;
            if leg + 1 >= most.into() {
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
        let turns = if stages.len() > 1 { TURNS } else { 1 };
        for turn in 0..=turns {
            if self.request.turns_triangles {
                let turned = turn_triangles(shape, &mut edges, &mut coins, control)?;
                if stages.is_empty() {
                    account += Account::of_trials(1, turned);
                }
            }
            for (place, stage) in stages.iter().enumerate().filter(|_| turn < turns) {
                let count = (trials(place) / turns as f64).ceil() as u64;
                let rng = stream.child(2 * turn + place as u64).rng();
                let (moved, more) = stage.of.run((shape, form), edges, count, rng, control)?;
                (edges, account) = (moved, account + more);
            }
        }
        Ok((edges, account))
    }

    /// A sample of an undirected piece on lists: a warm-up, and then its stages under frozen tests.
    fn tune_and_run(
        &self,
        index: usize,
        start: Start,
        (stream, threads): (Stream, usize),
        control: &mut Control,
    ) -> Result<(Vec<Edge>, Account)> {
        let (shape, stages) = (self.pieces.list[index].shape(), &self.recipes[index].stages);
        let (Stage { of, effort }, connected) = (stages[0], self.guard == Guard::Isolation);
        let warm_up = if of.is_trade { Move::SWAPS } else { of };
        let mut switcher = Switcher::new(start, stream.rng()).drawing(warm_up.draw())?;
        switcher.allow_threads(threads);
        let heuristic = if connected { self.request.heuristic } else { Heuristic::Tuned };
        let (tuning, mut account) = if of.is_trade {
            let effort = Effort::of_attempts(DEFAULT_LENGTH * shape.edge_count() as f64);
            (switcher.tune(connected, effort, control)?.0, switcher.account())
        } else {
            heuristic.shuffle(&mut switcher, connected, effort, control)?
        };
        if account.rollbacks == 0 && !matches!(self.request.length, Length::Swaps(_)) {
            account.shortfall = 0;
        }
        let mut edges = Box::new(switcher).into_edges(control)?;
        for Stage { of, effort } in &stages[usize::from(!of.is_trade)..] {
            let trials =
                effort.attempts_at(tuning.success_rate, tuning.unbroken_share).ceil() as u64;
            let (held, rng) = ((shape, Form::Lists(tuning)), stream.child(0).rng());
            let (moved, more) = of.run(held, edges, trials, rng, control)?;
            (edges, account) = (moved, account + more);
        }
        Ok((edges, account))
    }

    /// A step of `length` from `edges`, in the unit of the request: swaps or attempts for each
    /// edge, or tenths of the forecast. It keeps the uniform law; unless `repairs`, which makes it
    /// a warm-up that joins a broken graph by force. The first step also tunes the rest.
    pub(crate) fn step(
        &self,
        edges: &[Edge],
        (length, repairs): (f64, bool),
        stream: Stream,
        control: &mut Control,
    ) -> Result<(Vec<Edge>, Account)> {
        let first = &|control: &mut Control| memory::copied_watched(edges, control);
        let rates = self.success_rates(first, true, control)?;
        let tuning = self.tuning(first, control)?;
        let (lists, forced) = self.pieces.split(first(control)?, control)?;
        let parts = memory::collect(lists.into_iter().map(Part::Edges))?;
        let stepped =
            self.repeat(parts, &forced, stream, control, |index, part, stream, control| {
                let (recipe, size) = (&self.recipes[index], self.pieces.list[index].edge_count());
                let trials = |stage: usize| {
                    let rate = tuning.map_or(rates[index][stage], |tuning| tuning.success_rate);
                    let unbroken = tuning.map_or(1.0, |tuning| tuning.unbroken_share);
                    match self.request.length {
                        Length::Attempts(_) => length * size as f64,
                        Length::Swaps(_) => Effort::of_swaps(length, size).attempts_at(rate, 1.0),
                        Length::Forecast(multiple) => {
                            let whole = recipe.stages[stage].effort.attempts_at(rate, unbroken);
                            whole / multiple * length / DEFAULT_LENGTH
                        }
                    }
                };
                let form =
                    tuning.map_or(recipe.form, |tuning| Form::Lists(Tuning { repairs, ..tuning }));
                self.run(index, form, part.into_edges(control)?, trials, stream, control)
            })?;
        stepped.map_or_else(|| Ok((first(control)?, Account::default())), Ok)
    }

    /// Whether steps are made under isolation tests.
    pub(crate) fn isolates(&self) -> bool {
        self.guard == Guard::Isolation
    }

    /// The warm-up is not a symmetric move, so for steps a copy makes it.
    fn tuning(&self, first: FirstGraph, control: &mut Control) -> Result<Option<Tuning>> {
        if !self.isolates() || self.tuning.get().is_some() {
            return Ok(self.tuning.get().copied());
        }
        let (shape, of) = (self.pieces.list[0].shape(), self.recipes[0].stages[0].of);
        let start = Start::new(
            &shape.rows.degrees,
            &self.pieces.split(first(control)?, control)?.0[0],
            control,
        )?;
        let warm_up = if of.is_trade { Move::SWAPS } else { of };
        let mut pilot = Switcher::new(start, Stream::new(0).rng()).drawing(warm_up.draw())?;
        let effort = Effort::of_swaps(DEFAULT_LENGTH, shape.edge_count());
        let (tuning, _) = pilot.tune(true, effort, control)?;
        Ok(Some(*self.tuning.get_or_init(|| tuning)))
    }
}

impl Part {
    fn into_edges(self, control: &mut Control) -> Result<Vec<Edge>> {
        match self {
            Self::Edges(edges) => Ok(edges),
            Self::Ready(start) => {
                Box::new(Switcher::new(start, Stream::new(0).rng())).into_edges(control)
            }
        }
    }
}

fn copied(parts: &[Part], control: &mut Control) -> Result<Vec<Part>> {
    let mut copies = memory::with_capacity(parts.len())?;
    for part in parts {
        copies.push(match part {
            Part::Edges(edges) => Part::Edges(memory::copied_watched(edges, control)?),
            Part::Ready(start) => Part::Ready(start.try_clone(control)?),
        });
    }
    Ok(copies)
}
