//! How fast a move makes a piece forget, in the frozen average background of its model.
//!
//! Every move lets two rows u and c exchange a column v of u's for a column d of c's. A move is
//! known by its *pace*: the chance in one trial of a given such exchange, if the graph allows it.

use super::bins::Bin;
use super::grid::{Grid, add_multiple};
use super::model::Model;
use crate::base::error::Result;
use crate::base::memory;
use crate::chain::draws::{Mixture, Partners};
use crate::chain::moves::Load;
use crate::chain::pieces::Shape;

/// What does not depend on the move.
pub(super) struct Background<'a> {
    model: &'a Model,
    /// The chance that a row has a column, and that it could take it.
    has: Grid,
    lacks: Grid,
    /// The columns that one row has and another could take.
    offers: Grid,
}

impl<'a> Background<'a> {
    pub(super) fn new(model: &'a Model) -> Result<Self> {
        let [has, lacks] =
            [&model.p, &model.q].map(|of| of.map(|u, v| of[u][v] * model.allowed[u][v]));
        let (has, lacks) = (has?, lacks?);
        let held = has.map(|u, v| has[u][v] * model.columns[v].count)?;
        Ok(Self { model, offers: held.times(&lacks.transposed()?)?, has, lacks })
    }

    /// The pace of swaps whose two slots are drawn evenly, or by the balanced law.
    pub(super) fn pace_of_swaps(&self, shape: Shape, balanced: bool) -> Result<Grid> {
        let (law, mut end) = (Mixture::balanced(&shape.rows.degrees)?, 0.0);
        let chances = memory::collect(self.model.rows.iter().map(|bin| {
            let first = end;
            end += (bin.count * bin.degree).round();
            if balanced {
                law.least_chance(first, end)
            } else {
                1.0 / f64::from(shape.rows.degrees.sum())
            }
        }))?;
        self.offers.map(|u, c| 2.0 * chances[u] * chances[c])
    }

    /// The chance that a trade is between two given rows.
    pub(super) fn meetings(&self, shape: Shape, balanced: bool) -> Result<Grid> {
        let (rows, bins) = (shape.rows, &self.model.rows);
        let partners = Partners::new(&rows.degrees, shape.columns.len(), balanced)?;
        let first =
            |bin: &Bin| partners.firsts.least_chance(bin.first_rank, bin.first_rank + bin.count);
        let firsts = memory::collect(bins.iter().map(first))?;
        let bound = |index: usize| bins.get(index).map_or(rows.len() as f64, |bin| bin.first_rank);
        let within = Grid::from_fn(bins.len() + 1, bins.len() + 1, |start, end| {
            if start < end { partners.chance_within(bound(end) - bound(start)) } else { 0.0 }
        })?;
        self.offers.map(|u, c| {
            let (a, b) = (u.min(c), u.max(c));
            let (chance, pairs) = if a == b {
                (within[a][a + 1], bins[a].count * (bins[a].count - 1.0) / 2.0)
            } else {
                let inside = within[a][b] + within[a + 1][b + 1] - within[a + 1][b];
                (within[a][b + 1] - inside, bins[a].count * bins[b].count)
            };
            (firsts[u] + firsts[c]) * chance.max(0.0) / pairs.max(1.0)
        })
    }

    /// Two rows that meet share the chance among all the columns that they deal.
    pub(super) fn pace_of_trades(&self, meetings: &Grid) -> Result<Grid> {
        meetings.map(|u, c| meetings[u][c] / (self.offers[u][c] + self.offers[c][u] + 0.5))
    }

    /// The rate at which a single pair forgets whether it was joined.
    pub(super) fn pair_rates(&self, pace: &Grid) -> Result<Grid> {
        let Self { model, has, lacks, offers } = self;
        let meets = pace.map(|u, c| pace[u][c] * (model.rows[c].count - f64::from(u == c)))?;
        let leaving = meets.map(|u, c| meets[u][c] * offers[c][u])?.times(lacks)?;
        // The pair's own column is not among those that could come in exchange.
        let own = meets.times(&has.map(|c, v| has[c][v] * lacks[c][v])?)?;
        has.map(|u, v| (leaving[u][v] - lacks[u][v] * own[u][v]).max(0.0) / model.q[u][v])
    }

    /// For each cut, the rate at which edges cross into its upper left corner.
    pub(super) fn cut_flows(&self, pace: &Grid) -> Result<Grid> {
        let Self { model, has, lacks, .. } = self;
        let (height, width) = (model.rows.len(), model.columns.len() - 1);
        let mut flows = Grid::zeros(height - 1, width)?;
        let (mut through, mut left) = (memory::filled(width, 0.0)?, memory::filled(width, 0.0)?);
        for u in 0..height - 1 {
            through.fill(0.0);
            for c in (u + 1..height).rev() {
                let offered = |from: usize, to: usize, v: usize| {
                    model.columns[v].count * has[from][v] * lacks[to][v]
                };
                let mut sum = 0.0;
                for (cut, left) in left.iter_mut().enumerate() {
                    sum += offered(u, c, cut);
                    *left = sum;
                }
                let (weight, mut right) =
                    (pace[u][c] * model.rows[u].count * model.rows[c].count, 0.0);
                for cut in (0..width).rev() {
                    right += offered(c, u, cut + 1);
                    through[cut] += weight * left[cut] * right;
                }
                add_multiple(&mut flows[c - 1], 1.0, &through);
            }
        }
        Ok(flows)
    }

    /// The sum of `term` over all pairs of rows, each with its `weight`.
    fn total(&self, weight: &Grid, term: impl Fn(usize, usize) -> f64) -> f64 {
        let bins = &self.model.rows;
        let pairs = (0..bins.len()).flat_map(|u| (0..bins.len()).map(move |c| (u, c)));
        let count = |u: usize, c: usize| bins[u].count * (bins[c].count - f64::from(u == c)) / 2.0;
        pairs.map(|(u, c)| count(u, c) * weight[u][c] * term(u, c)).sum()
    }

    /// The valid swaps that one trial makes.
    pub(super) fn exchanges(&self, pace: &Grid) -> f64 {
        self.total(pace, |u, c| self.offers[u][c] * self.offers[c][u])
    }

    pub(super) fn load(&self, meetings: &Grid) -> Load {
        let (bins, all) = (&self.model.rows, self.total(meetings, |_, _| 1.0));
        Load {
            listed: self.total(meetings, |u, c| bins[u].degree + bins[c].degree) / all,
            dealt: self.total(meetings, |u, c| self.offers[u][c] + self.offers[c][u]) / all,
            moved: self
                .total(meetings, |u, c| 2.0 / (1.0 / self.offers[u][c] + 1.0 / self.offers[c][u]))
                / all,
        }
    }
}
