//! Draws how many vertices of each degree have each core degree, by rejection.
//!
//! With f vertices outside the core and r stubs that root the forest, core degrees k stand for
//! `Π w(k) · g(f) · r` pairings, where `g(f) = (2(m - f) - 1)!! (f - 1)!`. A [`Tilt`] accounts for
//! the product. As g is log-convex, no one tilt bounds it, so the range of f is cut into pieces,
//! each with a tilt and a bound of its own.

use std::f64::consts::{LN_2, PI};
use std::sync::OnceLock;

use libm::{exp, lgamma, log};
use rand_distr::{Binomial, Distribution as _};

use super::tilt::{self, Tilt, Totals, log_choose};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::base::rng::Rng;
use crate::degrees::{DegreeClass, DegreeSequence};
use crate::exact::pairing::Moments;

/// Pieces are halved until g rises no more than this above its chord, in logarithms.
const SAG: f64 = 0.7;
/// Pieces this far below the heaviest, in logarithms, are not worth halving.
const NEGLIGIBLE: f64 = 7.0;
/// Core degrees rarer than this are left out of the tables: it is far below the rounding.
const LOG_NEVER: f64 = -100.0;

/// `count` vertices of degree `degree` have core degree `core`.
#[derive(Clone, Copy, Debug)]
pub(super) struct Cell {
    pub(super) degree: u32,
    pub(super) core: u32,
    pub(super) count: u32,
}

/// The core degrees of an attempt, up to which vertex has which.
#[derive(Default)]
pub(super) struct Split {
    pub(super) cells: Vec<Cell>,
    /// The core degrees from 3 up, falling.
    pub(super) kernel: Vec<DegreeClass>,
    /// The vertices of core degree 2, and those outside the core.
    pub(super) subdivisions: u32,
    pub(super) outer: u32,
    pub(super) roots: u32,
}

impl Split {
    /// The only split of a sequence with no leaf.
    pub(super) fn keep_all(&mut self, classes: &[DegreeClass]) -> Result<()> {
        memory::reuse(&mut self.cells, classes.len())?;
        self.cells.extend(classes.iter().map(|&DegreeClass { degree, count }| Cell {
            degree,
            core: degree,
            count,
        }));
        self.summarise()
    }

    fn summarise(&mut self) -> Result<()> {
        memory::reuse(&mut self.kernel, self.cells.len())?;
        (self.subdivisions, self.outer, self.roots) = (0, 0, 0);
        self.cells.sort_unstable_by_key(|cell| std::cmp::Reverse((cell.core, cell.degree)));
        for &Cell { degree, core, count } in &self.cells {
            match core {
                0 => self.outer += count,
                2 => self.subdivisions += count,
                _ => self.kernel.push(DegreeClass { degree: core, count }),
            }
            self.roots += if core == 0 { 0 } else { count * (degree - core) };
        }
        Ok(())
    }
}

/// The values of f from `low` to `high`.
struct Piece {
    low: u32,
    high: u32,
    tilt: Tilt,
    totals: Totals,
    /// Bounds on `g(f) / y^f`, as a logarithm, and on r.
    log_top: f64,
    most_roots: f64,
    /// The chance of the likeliest count of the closing cell, as a logarithm.
    log_peak: f64,
    log_mass: f64,
    /// For each class, its core degrees and the chance of each, given that no earlier one is taken.
    tables: OnceLock<Vec<Vec<(u32, f64)>>>,
}

pub(super) struct Envelope {
    classes: Vec<DegreeClass>,
    vertices: u32,
    edges: f64,
    excess: u64,
    /// How many vertices have degree 3. Those with core degree 3 form the *closing cell*: its count
    /// is not drawn but set to what the excess still lacks, and accepted with its relative chance.
    cubic: u32,
    pieces: Vec<Piece>,
    cumulative_mass: Vec<f64>,
    max_draws: u64,
}

impl Envelope {
    /// For a connectable sequence with a leaf and m ≥ n.
    pub(super) fn new(sequence: &DegreeSequence) -> Result<Self> {
        let classes = memory::copied(sequence.classes())?;
        let count_of = |degree| {
            classes.iter().find(|class| class.degree == degree).map_or(0, |class| class.count)
        };
        let (leaves, vertices) = (count_of(1), sequence.vertex_count() as u32);
        let mut envelope = Self {
            vertices,
            edges: sequence.edge_count() as f64,
            excess: 2 * (sequence.edge_count() - sequence.vertex_count()) as u64,
            cubic: count_of(3),
            classes,
            pieces: Vec::new(),
            cumulative_mass: Vec::new(),
            max_draws: 0,
        };
        let most_outer = vertices.saturating_sub(envelope.smallest_core()).max(leaves);
        envelope.pieces.push(envelope.piece(leaves, most_outer, Tilt::default()));
        while let Some(index) = envelope.next_to_halve() {
            let Piece { low, high, tilt, .. } = envelope.pieces.swap_remove(index);
            let middle = low.midpoint(high);
            let halves =
                [envelope.piece(low, middle, tilt), envelope.piece(middle + 1, high, tilt)];
            memory::reserve(&mut envelope.pieces, 2)?;
            envelope.pieces.extend(halves);
        }
        let (heaviest, mut total) = (envelope.heaviest().log_mass, 0.0);
        envelope.cumulative_mass = memory::collect(envelope.pieces.iter().map(|piece| {
            total += exp(piece.log_mass - heaviest);
            total
        }))?;
        envelope.max_draws = (100.0 * envelope.expected_draws()) as u64 + 1000;
        Ok(envelope)
    }

    /// No smaller core is simple. A kernel of h vertices has `excess + 2h` stubs, and its edges
    /// beyond the h(h - 1)/2 pairs each need a vertex along them; a loop needs two.
    fn smallest_core(&self) -> u32 {
        let branching: u64 = self
            .classes
            .iter()
            .filter(|class| class.degree > 2)
            .map(|class| u64::from(class.count))
            .sum();
        let size = |h: u64| {
            h + if h == 1 {
                self.excess + 2
            } else {
                (self.excess / 2 + h).saturating_sub(h * (h - 1) / 2)
            }
        };
        (1..=branching.min(self.excess).min(self.excess.isqrt() + 4)).map(size).min().unwrap_or(3)
            as u32
    }

    /// The logarithm of g(f), for f ≥ 1.
    pub(super) fn log_g(&self, outer: f64) -> f64 {
        let core_edges = self.edges - outer;
        lgamma(core_edges + 0.5) + core_edges * LN_2 - 0.5 * log(PI) + lgamma(outer)
    }

    fn heaviest(&self) -> &Piece {
        self.pieces.iter().fold(&self.pieces[0], |best, piece| {
            if piece.log_mass > best.log_mass { piece } else { best }
        })
    }

    fn next_to_halve(&self) -> Option<usize> {
        let floor = self.heaviest().log_mass - NEGLIGIBLE;
        let sags = |piece: &Piece| {
            let (low, high) = (f64::from(piece.low), f64::from(piece.high));
            (self.log_g(low) + self.log_g(high)) / 2.0 - self.log_g((low + high) / 2.0) > SAG
        };
        let candidates = self
            .pieces
            .iter()
            .enumerate()
            .filter(|(_, piece)| piece.log_mass > floor && sags(piece));
        candidates.max_by(|a, b| a.1.log_mass.total_cmp(&b.1.log_mass)).map(|(index, _)| index)
    }

    /// Picks the tilt that makes the bound least: y is the slope of g across the piece, unless the
    /// expected f then misses the piece, in which case it is aimed at the nearer end.
    fn piece(&self, low: u32, high: u32, guess: Tilt) -> Piece {
        let (from, to, excess) = (f64::from(low), f64::from(high), self.excess as f64);
        let slope = (self.log_g(to.max(from + 1.0)) - self.log_g(from)) / (to - from).max(1.0);
        let (mut tilt, mut totals) =
            tilt::solve(&self.classes, Tilt { log_y: slope, ..guess }, excess, None);
        if !(from..=to).contains(&totals.outer) {
            (tilt, totals) =
                tilt::solve(&self.classes, tilt, excess, Some(totals.outer.clamp(from, to)));
        }
        let log_top =
            [from, to].map(|f| self.log_g(f) - f * tilt.log_y).into_iter().fold(f64::MIN, f64::max);

        // The core has room for this many vertices; r is what they hold beyond the excess.
        let (mut room, mut spare) = (self.vertices - low, 0);
        for class in self.classes.iter().filter(|class| class.degree > 2) {
            let taken = class.count.min(room);
            room -= taken;
            spare += u64::from(taken) * u64::from(class.degree - 2);
        }
        let most_roots = spare.saturating_sub(self.excess) as f64;

        let mode = ((f64::from(self.cubic) + 1.0) * self.closing_chance(tilt))
            .floor()
            .min(self.cubic.into());
        let log_peak = self.log_closing(tilt, mode);
        let log_mass = totals.log_z - excess * tilt.log_x + log_top + log(most_roots) + log_peak;
        Piece {
            low,
            high,
            tilt,
            totals,
            log_top,
            most_roots,
            log_peak,
            log_mass,
            tables: OnceLock::new(),
        }
    }

    fn closing_chance(&self, tilt: Tilt) -> f64 {
        exp(tilt.log_weight(3, 3) - tilt.choice(3).log_total)
    }

    /// The chance that the closing cell holds `count` vertices, as a logarithm.
    fn log_closing(&self, tilt: Tilt, count: f64) -> f64 {
        let (all, log_others) = (f64::from(self.cubic), log(3.0 + 3.0 * exp(tilt.log_y)));
        log_choose(all, count) + count * tilt.log_x + (all - count) * log_others
            - all * tilt.choice(3).log_total
    }

    fn tables<'a>(&self, piece: &'a Piece) -> Result<&'a [Vec<(u32, f64)>]> {
        if let Some(tables) = piece.tables.get() {
            return Ok(tables);
        }
        let mut tables = memory::with_capacity(self.classes.len())?;
        for &DegreeClass { degree, .. } in &self.classes {
            let log_total = piece.tilt.choice(degree).log_total;
            let highest = if degree == 3 { 2 } else { degree };
            let mut table = Vec::new();
            for core in std::iter::once(0).chain(2..=highest) {
                let log_chance = piece.tilt.log_weight(degree, core) - log_total;
                if log_chance > LOG_NEVER || core < 3 {
                    memory::push(&mut table, (core, exp(log_chance)))?;
                }
            }
            // The likeliest go first, so that a draw runs out of vertices early.
            table.sort_by(|a, b| b.1.total_cmp(&a.1));
            let mut later = 0.0;
            for (_, chance) in table.iter_mut().rev() {
                later += *chance;
                *chance = if later > 0.0 { *chance / later } else { 1.0 };
            }
            tables.push(table);
        }
        Ok(piece.tables.get_or_init(|| tables))
    }

    /// Draws a split in proportion to its pairings that have no component of degree-2 vertices
    /// alone. Giving up after many draws, as it may, is just a failed attempt.
    pub(super) fn draw(
        &self,
        split: &mut Split,
        rng: &mut Rng,
        control: &mut Control,
    ) -> Result<bool> {
        for draws in 1..=self.max_draws {
            if draws % 256 == 0 {
                control.check()?;
            }
            let point = rng.unit() * self.cumulative_mass[self.pieces.len() - 1];
            let index = self.cumulative_mass.partition_point(|&mass| mass <= point);
            let piece = &self.pieces[index.min(self.pieces.len() - 1)];
            let Some(log_closing) = self.propose(piece, &mut split.cells, rng)? else { continue };
            split.summarise()?;
            if !(piece.low..=piece.high).contains(&split.outer) {
                continue;
            }
            let outer = f64::from(split.outer);
            let kernel_stubs = 2.0 * (self.edges - outer - f64::from(split.subdivisions));
            let log_chance = (self.log_g(outer) - outer * piece.tilt.log_y - piece.log_top)
                + (log_closing - piece.log_peak)
                + log_no_stray_cycle(kernel_stubs, split.subdivisions.into());
            if rng.unit() * piece.most_roots < exp(log_chance) * f64::from(split.roots) {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Fills `cells` under the piece's tilt. Returns the log chance of the closing cell's count, or
    /// nothing if no count gives the right excess.
    fn propose(&self, piece: &Piece, cells: &mut Vec<Cell>, rng: &mut Rng) -> Result<Option<f64>> {
        cells.clear();
        let (mut excess, mut closing) = (0, None);
        for (class, table) in self.classes.iter().zip(self.tables(piece)?) {
            let DegreeClass { degree, count: mut left } = *class;
            if degree <= 3 && closing.is_none() {
                let lacking =
                    self.excess.checked_sub(excess).filter(|&lacking| lacking <= self.cubic.into());
                let Some(count) = lacking.map(|lacking| lacking as u32) else { return Ok(None) };
                closing = Some(count);
                if count > 0 {
                    memory::push(cells, Cell { degree: 3, core: 3, count })?;
                    left -= count;
                }
            }
            for &(core, chance) in table {
                if left == 0 {
                    break;
                }
                let count = binomial(left, chance, rng);
                if count > 0 {
                    memory::push(cells, Cell { degree, core, count })?;
                    excess += u64::from(count) * u64::from(core.saturating_sub(2));
                    left -= count;
                }
            }
        }
        Ok(closing.map(|count| self.log_closing(piece.tilt, count.into())))
    }

    /// The expected kernel, vertices of core degree 2 and roots, under the heaviest piece.
    fn expected_core(&self) -> (Moments, f64, f64) {
        let tilt = self.heaviest().tilt;
        let (mut kernel, mut subdivisions, mut roots) = (Moments::default(), 0.0, 0.0);
        for class in self.classes.iter().filter(|class| class.degree > 1) {
            let (count, choice) = (f64::from(class.count), tilt.choice(class.degree));
            let (inside, two) =
                (1.0 - choice.outside, exp(tilt.log_weight(class.degree, 2) - choice.log_total));
            let branching = (inside - two).max(0.0);
            let pairs = choice.excess_squared + 3.0 * choice.excess + 2.0 * branching;
            kernel.add(count, choice.excess + 2.0 * branching, pairs);
            subdivisions += count * two;
            roots += count * (inside * f64::from(class.degree - 2) - choice.excess);
        }
        (kernel, subdivisions, roots)
    }

    fn expected_draws(&self) -> f64 {
        let (piece, (kernel, subdivisions, roots)) = (self.heaviest(), self.expected_core());
        let hits_excess =
            1.0 / ((2.0 * PI * piece.totals.excess_variance).sqrt() * exp(piece.log_peak)).max(1.0);
        let chance = hits_excess
            * (roots.max(1.0) / piece.most_roots).min(1.0)
            * exp(log_no_stray_cycle(kernel.stubs.floor(), subdivisions));
        3.0 / chance
    }

    /// A typical kernel and its vertices of degree 2, and the nanoseconds to draw a split.
    pub(super) fn typical(&self) -> (Moments, f64, f64) {
        let (kernel, subdivisions, _) = self.expected_core();
        let cells: f64 = self
            .classes
            .iter()
            .map(|class| f64::from(class.degree).min(6.0 + 2.0 * f64::from(class.degree).sqrt()))
            .sum();
        (kernel, subdivisions, self.expected_draws() * (200.0 + 50.0 * cells))
    }
}

/// The chance that a pairing of the core has no cycle of degree-2 vertices apart from the rest, as
/// a logarithm. With no kernel, that they form one cycle.
pub(super) fn log_no_stray_cycle(kernel_stubs: f64, subdivisions: f64) -> f64 {
    // Inserted one by one, a vertex lands on one of the s ends so far, or closes on itself.
    let (half, inserted) = if kernel_stubs > 0.0 {
        (kernel_stubs / 2.0, subdivisions)
    } else {
        (1.0, (subdivisions - 1.0).max(0.0))
    };
    lgamma(half + inserted) - lgamma(half) - lgamma(half + inserted + 0.5) + lgamma(half + 0.5)
}

fn binomial(trials: u32, chance: f64, rng: &mut Rng) -> u32 {
    if trials == 1 {
        return (rng.unit() < chance).into();
    }
    Binomial::new(trials.into(), chance.min(1.0)).map_or(0, |law| law.sample(rng) as u32)
}
