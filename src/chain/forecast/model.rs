//! The maximum-entropy model of a piece: row u and column v are joined, independently of all else,
//! with odds exp(θᵤ + φᵥ) that give each its degree as a mean. Fitted on bins by Newton's method.

use super::bins::{Bin, bin};
use super::grid::Grid;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::chain::pieces::Shape;

const REFINEMENTS: usize = 4;
const NEWTON_STEPS: usize = 200;
/// Bins are refined until none spans more than this share of its variance.
const FINE_ENOUGH: f64 = 0.8;
/// A bin that spans this many variances hides how rigid the graph is within it.
const UNRESOLVED: f64 = 2.0;
/// Odds are kept within exp(±this), so that their products do not underflow.
const MOST_LOG_ODDS: f64 = 100.0;
const LEAST_VARIANCE: f64 = 0.01;

pub(super) struct Model {
    pub(super) rows: Vec<Bin>,
    pub(super) columns: Vec<Bin>,
    /// The share of the pairs between two bins that are not loops.
    pub(super) allowed: Grid,
    /// The chance that such a pair is joined, and that it is not.
    pub(super) p: Grid,
    pub(super) q: Grid,
}

impl Model {
    pub(super) fn new(shape: Shape, control: &mut Control) -> Result<Self> {
        let classes = [shape.rows, shape.columns].map(|side| side.degrees.classes());
        // No vertex varies more than one that meets all partners alike.
        let [rows, columns] = [(0, shape.columns), (1, shape.rows)].map(|(side, partners)| {
            let most = |degree: f64| degree * (1.0 - degree / (partners.len() as f64 + 0.5));
            memory::collect(classes[side].iter().map(|class| most(class.degree.into())))
        });
        let mut variances = [rows?, columns?];
        let binned = |variances: &[Vec<f64>; 2]| -> Result<_> {
            Ok([bin(classes[0], &variances[0])?, bin(classes[1], &variances[1])?])
        };
        let mut model = Self::fit(shape, binned(&variances)?, control)?;
        for _ in 1..REFINEMENTS {
            let mut is_fine = true;
            for (model, variances) in [&model, &model.transposed()?].into_iter().zip(&mut variances)
            {
                for (row, bin) in model.rows.iter().enumerate() {
                    let variance = model.variance(row).max(LEAST_VARIANCE);
                    is_fine &= bin.spread <= FINE_ENOUGH * variance;
                    variances[bin.classes.clone()].iter_mut().for_each(|v| *v = v.min(variance));
                }
            }
            if shape.symmetric {
                let [rows, columns] = &mut variances;
                columns.copy_from_slice(rows);
            }
            let bins = binned(&variances)?;
            if is_fine || (bins[0] == model.rows && bins[1] == model.columns) {
                break;
            }
            model = Self::fit(shape, bins, control)?;
        }
        Ok(model)
    }

    pub(super) fn transposed(&self) -> Result<Self> {
        Ok(Self {
            rows: memory::copied(&self.columns)?,
            columns: memory::copied(&self.rows)?,
            allowed: self.allowed.transposed()?,
            p: self.p.transposed()?,
            q: self.q.transposed()?,
        })
    }

    /// The number of possible edges from one bin to another.
    pub(super) fn cells(&self, row: usize, column: usize) -> f64 {
        self.rows[row].count * self.columns[column].count * self.allowed[row][column]
    }

    /// The variance of the number of edges between two bins, were the degrees free.
    pub(super) fn freedom(&self, row: usize, column: usize) -> f64 {
        self.cells(row, column) * self.p[row][column] * self.q[row][column]
    }

    fn variance(&self, row: usize) -> f64 {
        let total: f64 = (0..self.columns.len()).map(|column| self.freedom(row, column)).sum();
        total / self.rows[row].count
    }

    /// The number of degrees in a bin of rows that might each keep to themselves; mostly 1.
    pub(super) fn hidden_degrees(&self, row: usize) -> f64 {
        let bin = &self.rows[row];
        if bin.spread > UNRESOLVED * self.variance(row) { bin.classes.len() as f64 } else { 1.0 }
    }

    fn fit(shape: Shape, [rows, columns]: [Vec<Bin>; 2], control: &mut Control) -> Result<Self> {
        let zeros = || Grid::zeros(rows.len(), columns.len());
        let mut loops = zeros()?;
        if shape.symmetric {
            rows.iter().enumerate().for_each(|(index, bin)| loops[index][index] = bin.count);
        } else {
            let find = |bins: &[Bin], rank: u32| {
                bins.partition_point(|bin| bin.first_rank <= f64::from(rank)) - 1
            };
            for (step, [row, column]) in shape.forbidden().enumerate() {
                control.tick(step)?;
                loops[find(&rows, row)][find(&columns, column)] += 1.0;
            }
        }
        let allowed = loops.map(|a, b| 1.0 - loops[a][b] / (rows[a].count * columns[b].count))?;
        let mut model = Self { p: zeros()?, q: zeros()?, allowed, rows, columns };

        let [height, width] = [shape.rows, shape.columns].map(|side| side.len() as f64);
        let logit = |part: f64, whole: f64| libm::log(part / (whole + 0.5 - part));
        let mean = logit(shape.rows.degrees.sum().into(), height * width);
        let mut odds = [
            memory::collect(model.rows.iter().map(|bin| logit(bin.degree, width) - mean))?,
            memory::collect(model.columns.iter().map(|bin| logit(bin.degree, height)))?,
        ];
        let mut loss = model.adopt(&odds);
        for _ in 0..NEWTON_STEPS {
            control.check()?;
            let (direction, gain) = model.newton_step()?;
            if gain.is_nan() || gain < 1e-4 {
                break;
            }
            let longest = direction.iter().flatten().fold(0.0, |most, x| x.abs().max(most));
            let (mut length, mut taken, before) = ((30.0 / longest).min(1.0), 0.0, loss);
            for _ in 0..20 {
                for (odds, direction) in odds.iter_mut().zip(&direction) {
                    super::grid::add_multiple(odds, length - taken, direction);
                }
                (loss, taken) = (model.adopt(&odds), length);
                if loss <= before - 0.1 * length * gain {
                    break;
                }
                length /= 2.0;
            }
            if loss >= before {
                break;
            }
        }
        Ok(model)
    }

    /// Sets the chances from these log odds, and returns the convex loss that the fit minimises.
    fn adopt(&mut self, [of_rows, of_columns]: &[Vec<f64>; 2]) -> f64 {
        let mut loss = 0.0;
        for (row, theta) in of_rows.iter().enumerate() {
            for (column, phi) in of_columns.iter().enumerate() {
                let log_odds = theta + phi;
                let small = libm::exp(-log_odds.abs().min(MOST_LOG_ODDS));
                let (less, more) = (small / (1.0 + small), 1.0 / (1.0 + small));
                (self.p[row][column], self.q[row][column]) =
                    if log_odds < 0.0 { (less, more) } else { (more, less) };
                loss += self.cells(row, column) * (log_odds.max(0.0) + libm::log1p(small));
            }
        }
        let ends = |bins: &[Bin], odds: &[f64]| -> f64 {
            bins.iter().zip(odds).map(|(bin, odds)| bin.count * bin.degree * odds).sum()
        };
        loss - ends(&self.rows, of_rows) - ends(&self.columns, of_columns)
    }

    /// The change of the log odds, and twice the fall in the loss that it promises.
    fn newton_step(&self) -> Result<([Vec<f64>; 2], f64)> {
        const RIDGE: f64 = 1e-9;
        let (height, width) = (self.rows.len(), self.columns.len());
        let freedom = self.p.map(|row, column| self.freedom(row, column))?;
        let [row_gaps, column_gaps] = [&self.rows, &self.columns]
            .map(|bins| memory::collect(bins.iter().map(|bin| bin.count * bin.degree)));
        let (mut row_gaps, mut column_gaps) = (row_gaps?, column_gaps?);
        for (row, row_gap) in row_gaps.iter_mut().enumerate() {
            for (column, column_gap) in column_gaps.iter_mut().enumerate() {
                let edges = self.cells(row, column) * self.p[row][column];
                (*row_gap, *column_gap) = (*row_gap - edges, *column_gap - edges);
            }
        }
        // With the rows eliminated, what is left is a Laplacian on the columns.
        let totals =
            memory::collect((0..height).map(|row| freedom[row].iter().sum::<f64>() + RIDGE))?;
        let shares = freedom.map(|row, column| freedom[row][column] / totals[row])?.transposed()?;
        let mut system = shares.times(&freedom)?;
        let dot = |a: &[f64], b: &[f64]| a.iter().zip(b).map(|(a, b)| a * b).sum::<f64>();
        let mut phi = memory::copied(&column_gaps)?;
        for column in 0..width {
            system[column][column] = 0.0;
            let total: f64 = system[column].iter().sum();
            system[column].iter_mut().for_each(|cell| *cell = -*cell);
            system[column][column] = total * (1.0 + 1e-13) + RIDGE;
            phi[column] -= dot(&shares[column], &row_gaps);
        }
        // The odds of rows and columns may shift against each other; this pins them.
        system[width / 2][width / 2] += 1.0;
        system.solve(&mut phi);
        let theta = (0..height).map(|row| (row_gaps[row] - dot(&freedom[row], &phi)) / totals[row]);
        let theta = memory::collect(theta)?;
        let gain = dot(&theta, &row_gaps) + dot(&phi, &column_gaps);
        Ok(([theta, phi], gain))
    }
}
