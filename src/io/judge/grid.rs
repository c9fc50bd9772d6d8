//! The first rows of a table as numbers, and what can be seen in them.

use hashbrown::HashSet;

/// What pairs of numbers would be as edges.
pub(super) struct AsEdges {
    count: usize,
    /// Loops and repeats.
    pub(super) faults: usize,
    vertices: usize,
}

impl AsEdges {
    pub(super) fn of(pairs: impl Iterator<Item = [f64; 2]>, has_sides: bool) -> Self {
        let (mut edges, mut vertices, mut count) = (HashSet::new(), HashSet::new(), 0);
        for [u, v] in pairs.map(|pair| pair.map(f64::to_bits)) {
            count += 1;
            vertices.extend([(false, u), (has_sides, v)]);
            edges.extend((has_sides || u != v).then_some([u, v]));
        }
        Self { count, faults: count - edges.len(), vertices: vertices.len() }
    }

    /// Whether at most one in `parts` is a loop or a repeat.
    pub(super) fn is_simple_but_for(&self, parts: usize) -> bool {
        parts * self.faults <= self.count
    }

    /// Whether there are too few of them to join their vertices.
    pub(super) fn are_scattered(&self) -> bool {
        self.vertices > self.count + 1
    }
}

/// It has a row at least, and two columns.
pub(super) struct Grid {
    pub(super) rows: Vec<Vec<f64>>,
    /// The columns of the whole table, of which `rows` may lack the last.
    pub(super) columns: usize,
    /// The rows of the whole table, if that is known.
    pub(super) height: Option<usize>,
}

impl Grid {
    pub(super) fn seen_columns(&self) -> std::ops::Range<usize> {
        0..self.rows[0].len()
    }

    pub(super) fn column(&self, column: usize) -> impl Iterator<Item = f64> {
        self.rows.iter().map(move |row| row[column])
    }

    pub(super) fn zeros_in(&self, column: usize) -> usize {
        self.column(column).filter(|&cell| cell == 0.0).count()
    }

    pub(super) fn has_fraction_in(&self, column: usize) -> bool {
        self.column(column).any(|cell| cell.fract() != 0.0)
    }

    pub(super) fn is_binary(&self) -> bool {
        self.rows.iter().flatten().all(|&cell| cell == 0.0 || cell == 1.0)
    }

    /// Whether a quarter of the cells are zero.
    pub(super) fn is_sparse(&self) -> bool {
        let zeros = self.rows.iter().flatten().filter(|&&cell| cell == 0.0).count();
        4 * zeros >= self.rows.len() * self.rows[0].len()
    }

    pub(super) fn is_square(&self) -> bool {
        self.height.map_or(self.rows.len() <= self.columns, |rows| rows == self.columns)
    }

    fn diagonal(&self) -> impl Iterator<Item = f64> {
        self.rows.iter().enumerate().map(|(at, row)| row[at])
    }

    pub(super) fn is_hollow(&self) -> bool {
        self.is_square() && self.diagonal().all(|cell| cell == 0.0)
    }

    pub(super) fn is_symmetric(&self) -> bool {
        let is_mirrored =
            |row: usize| (0..row).all(|column| self.rows[row][column] == self.rows[column][row]);
        self.is_square() && (0..self.rows.len()).all(is_mirrored)
    }

    /// Whether a column is unlike the cells of a matrix whose first two columns are whole numbers. It
    /// has the only fractions or negative numbers, as weights may; it lies far above those two, as
    /// times do; or it never falls, as times and sorted ends do not.
    pub(super) fn has_odd_column(&self) -> bool {
        let (rows, ends) = (self.rows.len(), || self.column(0).chain(self.column(1)));
        let (lowest, highest) = (ends().fold(0.0, f64::min), ends().fold(1.0, f64::max));
        let is_odd = |column| {
            self.has_fraction_in(column)
                || (lowest == 0.0 && self.column(column).any(|cell| cell < 0.0))
                || (self.columns <= 12
                    && rows > 3
                    && self.column(column).all(|cell| cell > 10.0 * highest))
                || (self.columns <= 12
                    && rows >= 8
                    && 4 * self.zeros_in(column) < rows
                    && self.column(column).is_sorted())
        };
        self.seen_columns().any(is_odd)
            || (rows >= 8 && self.rows.is_sorted_by(|above, below| above[..2] < below[..2]))
    }

    /// Whether the first two columns each reach far above all the others, as the numbers of vertices do.
    pub(super) fn has_towering_ends(&self) -> bool {
        let highest = |column| self.column(column).fold(0.0, f64::max);
        let others = self.seen_columns().skip(2).map(highest).fold(0.0, f64::max);
        self.rows.len() >= 8
            && (3..8).contains(&self.columns)
            && highest(0).min(highest(1)) > 4.0 * others
    }
}
