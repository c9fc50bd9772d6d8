//! A 0-1 matrix, a bit for each cell.

use super::edge::Edge;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;

pub(crate) struct BitMatrix {
    pub(crate) words: Vec<u64>,
    /// The words of a row; at least one.
    pub(crate) stride: usize,
    columns: usize,
}

impl BitMatrix {
    /// Whether a matrix of this size stays in cache, or takes no more memory than lists would; up
    /// to a limit, under which the number of a cell fits 32 bits.
    pub(crate) fn fits([rows, columns]: [usize; 2], edge_count: usize) -> bool {
        let bytes = |rows: usize, columns: usize| rows as u64 * columns.div_ceil(64) as u64 * 8;
        bytes(rows, columns).max(bytes(columns, rows))
            <= (16 * edge_count as u64).clamp(1 << 20, 1 << 27)
    }

    /// With `mirrored`, each edge also sets the cell across the diagonal.
    pub(crate) fn of_edges(
        [rows, columns]: [usize; 2],
        edges: &[Edge],
        mirrored: bool,
        control: &mut Control,
    ) -> Result<Self> {
        let stride = columns.div_ceil(64).max(1);
        let words = memory::filled_watched(rows.saturating_mul(stride), 0, control)?;
        let mut matrix = Self { words, stride, columns };
        for block in edges.chunks(1 << 16) {
            control.check()?;
            for &[u, v] in block {
                matrix.set([u, v]);
                if mirrored {
                    matrix.set([v, u]);
                }
            }
        }
        Ok(matrix)
    }

    #[inline(always)]
    pub(crate) fn set(&mut self, [row, column]: Edge) {
        self.words[row as usize * self.stride + column as usize / 64] |= 1 << (column % 64);
    }

    #[inline(always)]
    pub(crate) fn has(&self, [row, column]: Edge) -> bool {
        self.words[row as usize * self.stride + column as usize / 64] >> (column % 64) & 1 != 0
    }

    /// The [`edges`](Self::edges) that `other`, of the same size, lacks; with room for one more.
    pub(crate) fn less(
        &self,
        other: &Self,
        upper: bool,
        control: &mut Control,
    ) -> Result<Vec<Edge>> {
        let words = memory::collect(
            self.words.iter().zip(&other.words).map(|(word, other)| word & !other),
        )?;
        let count: usize = words.iter().map(|word| word.count_ones() as usize).sum();
        Self { words, ..*self }.edges(
            upper,
            memory::with_capacity((count >> u32::from(upper)) + 1)?,
            control,
        )
    }

    pub(crate) fn try_clone(&self, control: &mut Control) -> Result<Self> {
        Ok(Self { words: memory::copied_watched(&self.words, control)?, ..*self })
    }

    pub(crate) fn invert(&mut self) {
        let last = u64::MAX >> (64 * self.stride - self.columns);
        for row in self.words.chunks_exact_mut(self.stride) {
            row.iter_mut().for_each(|word| *word = !*word);
            row[self.stride - 1] &= last;
        }
    }

    /// The cells that are set, row by row; with `upper`, only those above the diagonal. They
    /// replace what is in `edges`, which must have room for them.
    pub(crate) fn edges(
        &self,
        upper: bool,
        mut edges: Vec<Edge>,
        control: &mut Control,
    ) -> Result<Vec<Edge>> {
        edges.clear();
        for (row, words) in self.words.chunks_exact(self.stride).enumerate() {
            control.tick((row + 1) * (64 * self.stride).next_power_of_two() - 1)?;
            let first = if upper { row / 64 } else { 0 };
            let mut wanted = if upper { u64::MAX << (row % 64) << 1 } else { u64::MAX };
            for (index, &word) in words.iter().enumerate().skip(first) {
                let mut word = word & std::mem::replace(&mut wanted, u64::MAX);
                edges.extend((0..word.count_ones()).map(|_| {
                    let column = index as u32 * 64 + word.trailing_zeros();
                    word &= word - 1;
                    [row as u32, column]
                }));
            }
        }
        Ok(edges)
    }
}
