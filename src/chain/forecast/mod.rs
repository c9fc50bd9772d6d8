//! How long each move must run on a piece before the start is forgotten, from the degrees alone.
//!
//! Two kinds of memory are followed, each decaying at a rate of its own. A *pair* remembers whether
//! it was joined. A *cut* remembers how many edges ran between the rows above some degree and the
//! columns above another; exchanges between equal degrees make pairs forget, but leave that number
//! alone. A run is long enough when [`TOLERANCE`] pairs are expected to remember, and no cut is off
//! by more than that many standard deviations, wherever it began.
//!
//! It is an estimate and not a bound; `docs/mixing.md` checks it against measured decay. Since it
//! looks at no graph, the length is fixed in advance and favours none. O(n), and some products of
//! matrices of at most 64 × 64.

mod bins;
mod grid;
mod holdings;
mod model;
mod rates;
mod refusals;
mod sweeps;
mod tolerance;

pub(super) use sweeps::SweepForecast;
pub(super) use tolerance::{MARGIN, TOLERANCE};

use grid::Grid;
use holdings::holdings;
use model::Model;
use rates::Background;
use tolerance::NEGLIGIBLE;

use super::moves::{Load, Move};
use super::pieces::Shape;
use super::sweep::Order;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;

/// What one trial of a move does.
pub(super) struct Effect {
    pub(super) of: Move,
    /// For each pair of bins and then each cut, the rate at which it forgets.
    rates: Vec<f64>,
    /// For swaps, the share that is valid.
    pub(super) acceptance: f64,
    pub(super) load: Load,
}

pub(super) struct Forecast {
    /// The logarithm of each memory at the start, in the order of the rates.
    log_memories: Vec<f64>,
    pair_count: usize,
    pub(super) effects: Vec<Effect>,
    /// The model by rows and by columns, and its [`cuts`].
    models: [Model; 2],
    cuts: [Grid; 2],
}

/// Some trials of each of some moves.
pub(super) type Mix<'a> = [(&'a Effect, f64)];

/// For each cut: the variance of its count, given the degrees, and how far off it could start.
fn cuts(model: &Model) -> Result<(Grid, Grid)> {
    let corners = |grid: Grid| -> Result<[Grid; 4]> {
        let corner = |below, right| grid.corner_sums(below, right);
        Ok([corner(false, false)?, corner(true, true)?, corner(false, true)?, corner(true, false)?])
    };
    let freedom = corners(model.p.map(|u, v| model.freedom(u, v))?)?;
    let edges = corners(model.p.map(|u, v| model.cells(u, v) * model.p[u][v])?)?;
    let gaps = corners(model.p.map(|u, v| model.cells(u, v) * model.q[u][v])?)?;
    let variances = freedom[0]
        .map(|i, j| 1.0 / freedom.iter().map(|corner| 1.0 / corner[i][j]).sum::<f64>())?;
    let distances = variances.map(|i, j| {
        let room = |along: &[Grid; 4], across: &[Grid; 4]| {
            along[0][i][j].min(along[1][i][j]).min(across[2][i][j]).min(across[3][i][j])
        };
        room(&gaps, &edges).max(room(&edges, &gaps)) / variances[i][j].sqrt().max(1.0)
    })?;
    Ok((variances, distances))
}

impl Forecast {
    pub(super) fn new(shape: Shape, moves: &[Move], control: &mut Control) -> Result<Self> {
        control.report("forecasting", 0.0)?;
        let model = Model::new(shape, control)?;
        let transposed = model.transposed()?;
        let (variances, distances) = cuts(&model)?;
        let per_cell = if shape.symmetric { 1.0 } else { 2.0 };
        let pairs = model.p.map(|u, v| per_cell * model.freedom(u, v))?;
        // Each keeps the entries that matter, of a grid of pairs and a grid of cuts.
        let select = |of_pairs: &Grid, of_cuts: &Grid| -> Result<Vec<f64>> {
            let sizes = pairs.cells.iter().chain(&variances.cells);
            let mut kept = memory::with_capacity(pairs.cells.len() + variances.cells.len())?;
            let all = of_pairs.cells.iter().chain(&of_cuts.cells).zip(sizes);
            kept.extend(all.filter(|(_, size)| **size > NEGLIGIBLE).map(|(value, _)| *value));
            Ok(kept)
        };
        let mut log_memories = select(&pairs, &distances)?;
        log_memories.iter_mut().for_each(|memory| *memory = libm::log(*memory));

        let backgrounds = [Background::new(&model)?, Background::new(&transposed)?];
        let [rows, columns] = [&model, &transposed].map(|model| {
            memory::collect((0..model.rows.len()).map(|row| model.hidden_degrees(row)))
        });
        let hidden = [rows?, columns?];
        let mut effects = memory::with_capacity(moves.len())?;
        for &of in moves {
            control.check()?;
            let (background, view) = (&backgrounds[usize::from(of.across)], of.view(shape));
            let (pace, load) = if of.is_trade {
                let meetings = background.meetings(view, of.balanced)?;
                (background.pace_of_trades(&meetings)?, background.load(&meetings))
            } else {
                (background.pace_of_swaps(view, of.balanced)?, Load::default())
            };
            // Within an unresolved bin, only the very nearest degrees may have anything to exchange.
            let slowdown = |u: usize, v: usize| match of.is_trade {
                true => 1.0 + libm::log2(hidden[0][u].max(hidden[1][v])),
                false => hidden[0][u] * hidden[1][v],
            };
            let oriented = |grid: Grid| match (shape.symmetric, of.across) {
                (true, _) => grid.map(|u, v| grid[u][v] + grid[v][u]),
                (_, true) => grid.transposed(),
                _ => Ok(grid),
            };
            let of_pairs = oriented(background.pair_rates(&pace)?)?;
            let flows = oriented(background.cut_flows(&pace)?)?;
            let rates = select(
                &of_pairs.map(|u, v| of_pairs[u][v] / slowdown(u, v))?,
                &flows.map(|i, j| flows[i][j] / variances[i][j] / slowdown(i, j))?,
            )?;
            let acceptance = background.exchanges(&pace).min(1.0);
            effects.push(Effect { of, rates, acceptance, load });
        }
        let pair_count = pairs.cells.iter().filter(|&&size| size > NEGLIGIBLE).count();
        Ok(Self {
            log_memories,
            pair_count,
            effects,
            models: [model, transposed],
            cuts: [variances, distances],
        })
    }

    /// For sweeps in this order; none where the degrees are too rigid.
    /// With `finite`, for a graph that is kept from falling apart, the chance that an edge leads to
    /// a finite tree.
    pub(super) fn of_sweeps(
        &self,
        shape: Shape,
        order: Order,
        finite: Option<f64>,
        control: &mut Control,
    ) -> Result<Option<SweepForecast>> {
        let hides =
            |model: &Model| (0..model.rows.len()).any(|row| model.hidden_degrees(row) > 1.0);
        if self.models.iter().any(hides) {
            return Ok(None);
        }
        let across = order == Order::Columns;
        let transposed;
        let cuts = match across {
            false => &self.cuts,
            true => {
                transposed = [self.cuts[0].transposed()?, self.cuts[1].transposed()?];
                &transposed
            }
        };
        let model = &self.models[usize::from(across)];
        let found = holdings(model, cuts, (shape.symmetric, order), finite, control)?;
        Ok(found.map(|(full, holdings)| SweepForecast { order, full, holdings }))
    }

    /// The logarithm of each memory at the start, and the rate at which `mix` erases it.
    fn decays(&self, mix: &Mix) -> impl Iterator<Item = (f64, f64)> + Clone {
        self.log_memories.iter().enumerate().map(move |(index, &log_memory)| {
            (log_memory, mix.iter().map(|(effect, trials)| trials * effect.rates[index]).sum())
        })
    }

    /// The pairs that are expected to remember after `mix`, or the worst cut's bias if that is more.
    pub(super) fn remembered(&self, mix: &Mix) -> f64 {
        let left = self.decays(mix).map(|(log_memory, rate)| libm::exp(log_memory - rate));
        let pairs: f64 = left.clone().take(self.pair_count).sum();
        left.skip(self.pair_count).fold(pairs, f64::max)
    }

    /// How many times `mix` must run. Once that is seen to be over `limit`, some number over it.
    pub(super) fn repeats(&self, mix: &Mix, limit: f64) -> f64 {
        let goal = libm::log(TOLERANCE);
        let alone = self.decays(mix).map(|(log_memory, rate)| (log_memory - goal) / rate);
        let mut repeats = alone.fold(0.0, f64::max);
        // The logarithm of the sum is convex, so Newton's steps rise to the answer.
        while repeats < limit {
            let (mut left, mut slope) = (0.0, 0.0);
            for (log_memory, rate) in self.decays(mix).take(self.pair_count) {
                let excess = log_memory - rate * repeats - goal;
                let term = if excess < -20.0 { 0.0 } else { libm::exp(excess) };
                (left, slope) = (left + term, slope + term * rate);
            }
            if left < 1.01 {
                break;
            }
            repeats += libm::log(left) * left / slope;
        }
        repeats
    }
}
