//! What a sweep leaves of each memory: what was refused at its turn, and not drawn before that.
//!
//! The rows are cut into *segments*, in the order of their turns. A segment draws from the edges
//! that are not settled when it is half done, in the frozen average background of the model. A sweep
//! that stops before a segment is taken to leave its memories as they were.

use super::grid::{Grid, add_multiple};
use super::model::Model;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;

/// A pair that is often joined may be more often so for having been apart, by up to this much.
const MOST_OVERSHOOT: f64 = 0.3;

/// Some rows of one bin.
pub(super) struct Segment {
    pub(super) bin: usize,
    pub(super) rows: f64,
    /// Its last slot, and one.
    pub(super) end: u32,
}

/// The share that a sweep leaves of each memory of one segment.
pub(super) struct Left {
    /// For its pairs with each bin of columns.
    pub(super) pairs: Vec<f64>,
    /// For the cut after each bin of columns.
    pub(super) cuts: Vec<f64>,
}

/// What one sweep does in one segment.
pub(super) struct Turn {
    pub(super) attempts: f64,
    /// The rows of each bin that come after the segment's middle.
    pub(super) later: Vec<f64>,
    pub(super) left: Left,
    /// The same with no credit for second tries, which a start that is full of triangles may foil.
    pub(super) left_at_first: Left,
    /// For each bin of rows, how often a given slot of such a row is drawn, and could take the column
    /// that is offered.
    draws: Vec<f64>,
}

/// No segment has more than one in `fineness` of the slots, unless it is one row.
pub(super) fn segments(model: &Model, fineness: f64) -> Result<Vec<Segment>> {
    let slots = |bin: usize| (model.rows[bin].count * model.rows[bin].degree).round();
    let total: f64 = (0..model.rows.len()).map(slots).sum();
    let (mut segments, mut start) = (Vec::new(), 0.0);
    for (bin, of) in model.rows.iter().enumerate() {
        let parts = (fineness * slots(bin) / total).ceil().min(of.count);
        for part in 1..=parts as u32 {
            let end = (start + slots(bin) * f64::from(part) / parts).ceil() as u32;
            memory::push(&mut segments, Segment { bin, rows: of.count / parts, end })?;
        }
        start += slots(bin);
    }
    Ok(segments)
}

pub(super) struct Refusals<'a> {
    model: &'a Model,
    symmetric: bool,
    /// The chance that a row has a column, and that it could take it.
    has: Grid,
    lacks: Grid,
}

/// The edges that a turn draws from.
struct Pool {
    /// The rows of each bin that own them, and the columns.
    rows: Vec<f64>,
    columns: Vec<f64>,
    /// For columns v and d: the rows that have d and could take v.
    takers: Grid,
}

impl<'a> Refusals<'a> {
    /// With `finite`, the β of [`Branches`](crate::chain::branches::Branches), an edge with a finite
    /// tree at both ends is refused too.
    pub(super) fn new(model: &'a Model, symmetric: bool, finite: Option<f64>) -> Result<Self> {
        let ends_soon = |bin: usize| {
            finite.map_or(0.0, |finite| libm::pow(finite, model.rows[bin].degree.floor() - 1.0))
        };
        let ends_soon = memory::collect((0..model.rows.len()).map(ends_soon))?;
        let holds = |u: usize, v: usize| match finite {
            Some(_) => model.allowed[u][v] * (1.0 - ends_soon[u] * ends_soon[v]),
            None => model.allowed[u][v],
        };
        let [has, lacks] = [&model.p, &model.q].map(|of| of.map(|u, v| of[u][v] * holds(u, v)));
        Ok(Self { model, symmetric, has: has?, lacks: lacks? })
    }

    /// The turns of a sweep among the rows of `segments`, and that of a leaf which draws among them all.
    pub(super) fn sweep(
        &self,
        segments: &[Segment],
        control: &mut Control,
    ) -> Result<(Vec<Turn>, Turn)> {
        let mut pool = self.empty_pool()?;
        let mut turns = memory::with_capacity(segments.len())?;
        for segment in segments.iter().rev() {
            control.check()?;
            self.widen(&mut pool, segment);
            turns.push(self.turn(segment.bin, segment.rows, &pool)?);
            self.widen(&mut pool, segment);
        }
        turns.reverse();
        self.wear(segments, &mut turns)?;
        Ok((turns, self.turn(self.has.rows - 1, 0.0, &pool)?))
    }

    /// The turns of a sweep in random order, any of which may be the first.
    pub(super) fn random_sweep(
        &self,
        segments: &[Segment],
        control: &mut Control,
    ) -> Result<Vec<Turn>> {
        let (mut pool, mut turns) = (self.empty_pool()?, memory::with_capacity(segments.len())?);
        segments.iter().chain(segments).for_each(|half| self.widen(&mut pool, half));
        for &Segment { bin, rows, .. } in segments {
            control.check()?;
            let mut turn = self.turn(bin, rows, &pool)?;
            turn.later[bin] /= 2.0;
            turns.push(turn);
        }
        Ok(turns)
    }

    fn empty_pool(&self) -> Result<Pool> {
        let Model { rows, columns, .. } = self.model;
        let counts = columns.iter().map(|bin| if self.symmetric { 0.0 } else { bin.count });
        Ok(Pool {
            rows: memory::filled(rows.len(), 0.0)?,
            columns: memory::collect(counts)?,
            takers: Grid::zeros(columns.len(), columns.len())?,
        })
    }

    /// Adds half of a segment.
    fn widen(&self, pool: &mut Pool, &Segment { bin, rows, .. }: &Segment) {
        pool.rows[bin] += rows / 2.0;
        if self.symmetric {
            pool.columns[bin] += rows / 2.0;
        }
        for (v, lacks) in self.lacks[bin].iter().enumerate() {
            add_multiple(&mut pool.takers[v], rows / 2.0 * lacks, &self.has[bin]);
        }
    }

    /// The turns of `count` rows of bin `u`, had nothing been drawn before.
    fn turn(&self, u: usize, count: f64, pool: &Pool) -> Result<Turn> {
        let Self { has, lacks, .. } = self;
        let dot = |a: &[f64], b: &[f64]| a.iter().zip(b).map(|(a, b)| a * b).sum::<f64>();
        let width = has.columns;
        let held = memory::collect((0..width).map(|v| has[u][v] * pool.columns[v]))?;
        let mut holders = memory::filled(width, 0.0)?;
        (0..has.rows).for_each(|c| add_multiple(&mut holders, pool.rows[c], &has[c]));
        let (own, size) = (held.iter().sum::<f64>(), dot(&holders, &pool.columns).max(1e-9));

        // The chance that a slot with column v takes a column d, if so many rows would exchange
        // them. An edge of its own row or column is of no use.
        let takes = |takers: &Grid| {
            takers.map(|v, d| {
                let useful = (1.0 - (own + holders[v]) / size).max(0.0);
                useful * pool.columns[d] * lacks[u][d] * takers[v][d] / size
            })
        };
        let left_at_first = self.left(u, &held, &takes(&pool.takers)?)?;
        // An edge that was drawn the other way round comes this way if that is refused.
        let mut either_way = Grid::zeros(width, width)?;
        for c in (0..has.rows).filter(|&c| self.symmetric && pool.rows[c] > 0.0) {
            for (v, lacks_v) in lacks[c].iter().enumerate() {
                add_multiple(&mut either_way[v], pool.rows[c] * lacks_v * lacks[u][c], &has[c]);
            }
        }
        let takers = either_way.map(|v, d| match self.symmetric {
            true => 2.0 * pool.takers[v][d] - lacks[d][v] * either_way[v][d],
            false => pool.takers[v][d],
        })?;
        Ok(Turn {
            attempts: count * own,
            later: memory::copied(&pool.rows)?,
            left: self.left(u, &held, &takes(&takers)?)?,
            left_at_first,
            draws: memory::collect((0..has.rows).map(|c| count * dot(&held, &lacks[c]) / size))?,
        })
    }

    /// For a row of bin `u` that has `held` columns of each bin, and `takes` others for them.
    fn left(&self, u: usize, held: &[f64], takes: &Grid) -> Result<Left> {
        let pairs = memory::collect((0..held.len()).map(|v| {
            let accepted = takes[v].iter().sum::<f64>();
            let overshoot = accepted * self.model.p[u][v] / self.model.q[u][v] / 2.0;
            (1.0 - accepted).max(overshoot.min(MOST_OVERSHOOT))
        }))?;
        let flows = takes.map(|v, d| held[v] * takes[v][d])?;
        let (outward, inward) = (flows.corner_sums(false, true)?, flows.corner_sums(true, false)?);
        let cuts = memory::collect((0..held.len() - 1).map(|cut| {
            let [within, beyond] = [&held[..=cut], &held[cut + 1..]].map(|part| part.iter().sum());
            match f64::min(within, beyond) > 0.0 {
                true => (1.0 - outward[cut][cut] / within - inward[cut][cut] / beyond).abs(),
                false => 0.0,
            }
        }))?;
        Ok(Left { pairs, cuts })
    }

    /// Takes off the edges that an earlier turn drew. A cut is given half of that credit, since its
    /// memory may pass to the edges that were made in their place.
    fn wear(&self, segments: &[Segment], turns: &mut [Turn]) -> Result<()> {
        let mut hits = Grid::zeros(self.has.rows, self.has.columns)?;
        for (&Segment { bin: u, .. }, turn) in segments.iter().zip(turns) {
            let columns = if self.symmetric { u } else { 0 }..self.has.columns;
            let drawn = |v: usize| hits[u][v] + if self.symmetric { hits[v][u] } else { 0.0 };
            let least = columns.clone().map(drawn).fold(f64::INFINITY, f64::min);
            for Left { pairs, cuts } in [&mut turn.left, &mut turn.left_at_first] {
                columns.clone().for_each(|v| pairs[v] *= libm::exp(-drawn(v)));
                let spared = libm::exp(-least / 2.0);
                cuts.iter_mut().for_each(|left| *left *= spared);
            }
            (0..hits.rows).for_each(|c| add_multiple(&mut hits[c], turn.draws[c], &self.lacks[u]));
        }
        Ok(())
    }
}
