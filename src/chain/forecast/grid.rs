//! A small dense matrix of reals. Sums run in a fixed order, so every processor gets the same bits.

use std::ops::{Index, IndexMut};

use crate::base::error::Result;
use crate::base::memory;

pub(super) struct Grid {
    pub(super) cells: Vec<f64>,
    pub(super) rows: usize,
    pub(super) columns: usize,
}

impl Grid {
    pub(super) fn from_fn(
        rows: usize,
        columns: usize,
        mut cell: impl FnMut(usize, usize) -> f64,
    ) -> Result<Self> {
        let mut cells = memory::with_capacity(rows * columns)?;
        for row in 0..rows {
            cells.extend((0..columns).map(|column| cell(row, column)));
        }
        Ok(Self { cells, rows, columns })
    }

    pub(super) fn zeros(rows: usize, columns: usize) -> Result<Self> {
        Ok(Self { cells: memory::filled(rows * columns, 0.0)?, rows, columns })
    }

    /// A grid of this size.
    pub(super) fn map(&self, cell: impl FnMut(usize, usize) -> f64) -> Result<Self> {
        Self::from_fn(self.rows, self.columns, cell)
    }

    pub(super) fn transposed(&self) -> Result<Self> {
        Self::from_fn(self.columns, self.rows, |row, column| self[column][row])
    }

    pub(super) fn times(&self, other: &Self) -> Result<Self> {
        let mut product = Self::zeros(self.rows, other.columns)?;
        for row in 0..self.rows {
            for inner in 0..self.columns {
                add_multiple(&mut product[row], self[row][inner], &other[inner]);
            }
        }
        Ok(product)
    }

    /// For each cut between two rows and two columns, the sum over one of the four corners.
    pub(super) fn corner_sums(&self, below: bool, right: bool) -> Result<Self> {
        let flip = |index: usize, count: usize, flipped: bool| {
            if flipped { count - 1 - index } else { index }
        };
        let (rows, columns) = (self.rows - 1, self.columns - 1);
        let (mut sums, mut running) = (Self::zeros(rows, columns)?, memory::filled(columns, 0.0)?);
        for row in 0..rows {
            let mut along = 0.0;
            for (column, total) in running.iter_mut().enumerate() {
                along += self[flip(row, self.rows, below)][flip(column, self.columns, right)];
                *total += along;
                sums[flip(row, rows, below)][flip(column, columns, right)] = *total;
            }
        }
        Ok(sums)
    }

    /// Solves a positive definite system in place, by elimination.
    pub(super) fn solve(mut self, values: &mut [f64]) {
        let size = self.rows;
        for pivot in 0..size {
            let (done, rest) = self.cells.split_at_mut((pivot + 1) * size);
            let line = &done[pivot * size + pivot..];
            for (row, other) in (pivot + 1..).zip(rest.chunks_exact_mut(size)) {
                let factor = -other[pivot] / line[0];
                add_multiple(&mut other[pivot..], factor, line);
                values[row] += factor * values[pivot];
            }
        }
        for row in (0..size).rev() {
            let known: f64 = (row + 1..size).map(|later| self[row][later] * values[later]).sum();
            values[row] = (values[row] - known) / self[row][row];
        }
    }
}

pub(super) fn add_multiple(sums: &mut [f64], factor: f64, terms: &[f64]) {
    sums.iter_mut().zip(terms).for_each(|(sum, term)| *sum += factor * term);
}

impl Index<usize> for Grid {
    type Output = [f64];

    fn index(&self, row: usize) -> &[f64] {
        &self.cells[row * self.columns..][..self.columns]
    }
}

impl IndexMut<usize> for Grid {
    fn index_mut(&mut self, row: usize) -> &mut [f64] {
        &mut self.cells[row * self.columns..][..self.columns]
    }
}
