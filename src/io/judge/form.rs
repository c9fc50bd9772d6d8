//! Whether a table is a list of edges or a matrix.

use hashbrown::HashSet;

use super::glimpse::{Cell, Glimpse, Holder, is_distinct, is_sorted, overlap};
use super::names::{is_series, name_a_pair, named_ends};
use crate::base::message::Message;
use crate::io::columns::MAX_COLUMNS;
use crate::io::options::{ReadOptions, Reading};
use crate::io::text::header::plain_name;
use crate::io::text::numbers::is_numeric;
use crate::io::wording::say;

/// From this many numbers in a row, a table is wider than most lists of edges.
const WIDE: usize = 5;

pub(in crate::io) enum Ruling {
    Edges,
    /// Edges, unless most of them turn out to be loops or repeats.
    LikelyEdges,
    /// Edges, with a warning that names the other reading.
    DoubtfulEdges(Message),
    /// The same for a matrix.
    DoubtfulMatrix(Message),
    Matrix,
    /// Neither is the likelier.
    Ask(Message),
}

impl Ruling {
    pub(in crate::io) fn edges_or_matrix() -> Message {
        say(
            "ambiguous_format",
            "this is read as an edge list, but could be a matrix; say which with {input_format=edges} or {input_format=matrix}",
        )
    }

    fn doubtful_edges() -> Self {
        Self::DoubtfulEdges(Self::edges_or_matrix())
    }

    fn doubtful_matrix() -> Self {
        Self::DoubtfulMatrix(say(
            "ambiguous_format",
            "this is read as a matrix, but could be an edge list; say which with {input_format=matrix} or {input_format=edges}",
        ))
    }

    pub(in crate::io) fn is_matrix(&self) -> bool {
        matches!(self, Self::Matrix | Self::DoubtfulMatrix(_))
    }
}

/// What pairs of numbers would be as edges.
struct AsEdges {
    count: usize,
    /// Loops and repeats.
    faults: usize,
    vertices: usize,
}

impl AsEdges {
    fn of(pairs: impl Iterator<Item = [f64; 2]>, has_sides: bool) -> Self {
        let (mut edges, mut vertices, mut count) = (HashSet::new(), HashSet::new(), 0);
        for [u, v] in pairs.map(|pair| pair.map(f64::to_bits)) {
            count += 1;
            vertices.extend([(false, u), (has_sides, v)]);
            edges.extend((has_sides || u != v).then_some([u, v]));
        }
        Self { count, faults: count - edges.len(), vertices: vertices.len() }
    }

    /// Whether at most one in `parts` is a loop or a repeat.
    fn is_simple_but_for(&self, parts: usize) -> bool {
        parts * self.faults <= self.count
    }

    /// Whether there are too few of them to join their vertices.
    fn are_scattered(&self) -> bool {
        self.vertices > self.count + 1
    }
}

/// The cells of the would-be matrix, and what the options allow it to be.
struct Grid<'a> {
    table: &'a Glimpse<'a>,
    options: &'a ReadOptions,
    rows: Vec<Vec<f64>>,
    /// All of its columns, of which `rows` may lack the last.
    columns: usize,
    /// Whether a column of names stands before the cells.
    has_names: bool,
}

impl Grid<'_> {
    fn column(&self, column: usize) -> impl Iterator<Item = f64> {
        self.rows.iter().map(move |row| row[column])
    }

    fn zeros_in(&self, column: usize) -> usize {
        self.column(column).filter(|&cell| cell == 0.0).count()
    }

    fn has_fraction_in(&self, column: usize) -> bool {
        self.column(column).any(|cell| cell.fract() != 0.0)
    }

    fn is_binary(&self) -> bool {
        self.rows.iter().flatten().all(|&cell| cell == 0.0 || cell == 1.0)
    }

    /// Whether a quarter of the cells are zero.
    fn is_sparse(&self) -> bool {
        let zeros = self.rows.iter().flatten().filter(|&&cell| cell == 0.0).count();
        4 * zeros >= self.rows.len() * self.rows[0].len()
    }

    fn may_be_square(&self) -> bool {
        self.table.height.map_or(self.rows.len() <= self.columns, |rows| rows == self.columns)
    }

    fn diagonal(&self) -> impl Iterator<Item = f64> {
        self.rows.iter().enumerate().map(|(at, row)| row[at])
    }

    fn is_hollow(&self) -> bool {
        self.may_be_square() && self.diagonal().all(|cell| cell == 0.0)
    }

    fn is_symmetric(&self) -> bool {
        let is_mirrored =
            |row: usize| (0..row).all(|column| self.rows[row][column] == self.rows[column][row]);
        self.may_be_square()
            && (self.table.holder != Holder::File
                || self.diagonal().all(|cell| cell == self.rows[0][0]))
            && (0..self.rows.len()).all(is_mirrored)
    }

    fn is_bipartite(&self) -> bool {
        self.options.kind == Some(Reading::Bipartite)
    }

    /// Whether the options allow a matrix of this shape. That of an object need not be square.
    fn fits(&self) -> bool {
        let is_open = self.options.kind.is_none() && self.table.holder != Holder::File;
        is_open || self.is_bipartite() || self.may_be_square()
    }

    fn has_word_names(&self) -> bool {
        self.has_names && self.table.rows.iter().any(|row| !is_numeric(row.get(0)))
    }

    /// Whether a column is unlike the cells of a matrix: it never falls, as times do not, or it has
    /// the only fractions, as weights may.
    fn has_odd_column(&self) -> bool {
        let (rows, first) = (self.rows.len(), usize::from(self.has_names));
        let rises = |column| {
            rows >= 8
                && 4 * self.zeros_in(column) < rows
                && is_sorted(self.table.rows, first + column)
        };
        (0..self.rows[0].len()).any(|column| rises(column) || self.has_fraction_in(column))
    }

    /// The first two rows may be the ends of edges that stand in columns, as in `edge_index`.
    fn as_columns_of_edges(&self) -> Option<Ruling> {
        let ([first, second] | [first, second, _]) = &self.rows[..] else { return None };
        let is_vertex = |cell: &f64| cell.fract() == 0.0 && *cell >= 0.0;
        let pairs = first.iter().zip(second).map(|(&u, &v)| [u, v]);
        let edges = AsEdges::of(pairs, self.is_bipartite());
        let is_narrow = self.columns
            < if self.table.holder == Holder::File { 6 } else { 2 * self.rows.len() - 1 };
        if is_narrow
            || self.has_word_names()
            || (self.table.holder == Holder::File && !self.table.names.is_empty())
            || self.is_binary()
            || !first.iter().chain(second).all(is_vertex)
            || !edges.is_simple_but_for(2)
            || (self.is_sparse() && edges.faults > 0)
        {
            return None;
        }
        let sentence = "the first two rows could be the ends of {edges} edges; if so, transpose the table, and if it is a matrix, say {input_format=matrix}";
        let message = say("ambiguous_format", sentence).count("edges", self.columns);
        let is_good = (self.options.simplify || edges.is_simple_but_for(10))
            && (!edges.are_scattered() || self.columns > first.len());
        Some(match self.table.holder {
            Holder::File if !self.is_bipartite() && self.columns <= MAX_COLUMNS => {
                Ruling::DoubtfulEdges(message)
            }
            _ if !self.fits() || (is_good && !self.is_bipartite()) => Ruling::Ask(message),
            _ => Ruling::DoubtfulMatrix(message),
        })
    }

    /// As edges, the names would be the first ends, and the first cells the second.
    fn after_names(&self) -> Ruling {
        let (table, is_wide) = (self.table, self.columns > 2);
        let (has_header, zeros) = (!table.names.is_empty(), self.zeros_in(0));
        let has_zeros =
            zeros > 0 && (1..self.rows[0].len()).any(|column| self.zeros_in(column) > 0);
        let is_matrix = if self.rows.len() < 2 {
            return Ruling::LikelyEdges;
        } else if self.has_word_names() {
            (self.is_binary() && (is_wide || (has_header && zeros > 0)))
                || self.has_fraction_in(0)
                || (is_wide && has_zeros && (has_header || self.is_sparse()))
                || (is_wide && self.is_symmetric())
                || (has_header && is_series(&table.names[1..]))
        } else {
            (is_wide && self.is_binary())
                || (self.columns > 3 && self.is_sparse() && (zeros > 1 || self.has_fraction_in(0)))
        };
        let is_even = match self.has_word_names() {
            true => {
                (is_wide && (table.is_complete() || self.is_sparse())) || (has_header && has_zeros)
            }
            false => self.columns > 3 && (self.is_sparse() || self.has_fraction_in(0)),
        };
        match (is_matrix, is_even) {
            (true, _) => Ruling::Matrix,
            _ if name_a_pair(table.name(0), table.name(1)) => Ruling::Edges,
            (_, true) => Ruling::doubtful_edges(),
            _ => Ruling::LikelyEdges,
        }
    }

    /// Whether the first two cells of each row cannot sensibly be the ends of edges.
    fn is_surely_matrix(&self, edges: &AsEdges) -> bool {
        let (rows, columns) = (self.rows.len(), self.columns);
        // Two bare columns of a file are the usual list of edges, whatever their labels.
        let is_bare_file = self.table.holder == Holder::File && !self.has_word_names();
        let is_whole = |cell| Cell::of(cell).is_some_and(|cell| cell.number().fract() == 0.0);
        let (first, is_file) = (usize::from(self.has_names), self.table.holder == Holder::File);
        let is_label = |cell| is_whole(cell) && (is_file || is_numeric(cell)) && !cell.is_empty();
        let are_labels =
            self.table.rows.iter().all(|row| (first..first + 2).all(|at| is_label(row.get(at))));
        let empty_starts = self.rows.iter().filter(|row| row[..2] == [0.0; 2]).count();
        let are_ends_sparse = 10 * self.zeros_in(0).min(self.zeros_in(1)) >= rows;
        let is_refused = edges.faults > 0 && !self.options.simplify && !self.options.drop_zeros;
        if is_bare_file && (columns < 3 || (rows < 3 && columns < WIDE)) {
            return false;
        }
        (self.is_binary() && rows > 1 && rows * columns > 4 && (rows > 2 || !is_bare_file))
            || (self.is_symmetric() && (columns > 2 || self.is_hollow()))
            || (self.is_hollow() && columns > 3)
            || (!are_labels
                && (self.fits() || columns > 3)
                && (columns > 2 || self.has_word_names()))
            || (columns > 2
                && 5 * empty_starts >= rows
                && (columns > 3 || empty_starts > 1)
                && rows > 2)
            || (self.is_sparse()
                && are_ends_sparse
                && edges.faults > 0
                && columns > 2
                && (columns >= WIDE || (is_refused && self.fits())))
            || (self.may_be_square()
                && columns >= 8
                && (self.table.height.is_some() || edges.faults > 0))
    }

    /// As edges, the first two cells of each row would be the ends.
    fn before_further_columns(&self) -> Ruling {
        let (table, columns) = (self.table, self.columns);
        let edges = AsEdges::of(self.rows.iter().map(|row| [row[0], row[1]]), self.is_bipartite());
        if self.is_surely_matrix(&edges) {
            return Ruling::Matrix;
        }
        let names = table.names.get(usize::from(self.has_names)..).unwrap_or_default();
        if matches!(names, [first, second, ..] if name_a_pair(first, second) && !is_series(&names[..names.len().min(3)]))
            && !self.has_word_names()
        {
            return Ruling::Edges;
        }
        let (is_wide, has_words, is_odd) =
            (columns >= WIDE, self.has_word_names(), self.has_odd_column());
        let is_scattered = table.is_complete() && edges.are_scattered() && !is_odd;
        let is_faulty = !edges.is_simple_but_for(if self.options.simplify { 2 } else { 10 });
        let is_poor =
            !is_odd && (is_faulty || (is_scattered && (is_wide || columns > 2 && has_words)));
        if !self.fits() || (columns == 2 && !has_words) {
            let is_even = table.holder == Holder::File
                && columns > 3
                && self.options.kind.is_none()
                && self.rows.len() > 1
                && !is_odd
                && (is_wide || self.is_sparse());
            return match (is_even || (has_words && columns > 2), columns > 2 || self.is_binary()) {
                (true, _) => Ruling::doubtful_edges(),
                (_, true) => Ruling::LikelyEdges,
                _ => Ruling::Edges,
            };
        }
        if table.holder == Holder::Array {
            let is_labelled = self.has_names && (is_wide || has_words);
            let is_bare_triple = columns == 3 && !self.has_names && self.options.kind.is_none();
            return if (is_poor && !is_bare_triple)
                || (self.may_be_square() && edges.faults > 0)
                || (self.is_bipartite() && is_scattered && columns > 3)
            {
                Ruling::Matrix
            } else if is_labelled
                || self.may_be_square()
                || (!is_odd
                    && (is_wide || (self.is_bipartite() && (is_scattered || edges.faults > 0))))
            {
                Ruling::doubtful_matrix()
            } else {
                let sentence = "a table of {rows} by {columns} numbers could be a list of edges or a matrix; say which with {input_format=edges} or {input_format=matrix}";
                let rows = table.height.unwrap_or(self.rows.len());
                Ruling::Ask(
                    say("ambiguous_format", sentence).count("rows", rows).count("columns", columns),
                )
            };
        }
        if (has_words && is_poor) || (is_wide && is_scattered && self.rows.len() > 2) {
            Ruling::Matrix
        } else if has_words && columns > 2 && (self.is_bipartite() || self.may_be_square()) {
            Ruling::doubtful_matrix()
        } else if (has_words && columns > 2)
            || self.is_hollow()
            || (columns > 3 && (self.may_be_square() || self.is_sparse()))
            || (is_wide && !is_odd)
        {
            Ruling::doubtful_edges()
        } else {
            Ruling::LikelyEdges
        }
    }

    fn ruling(&self) -> Ruling {
        // pandas numbers the rows and the columns of a list of edges too.
        let is_numbered = self.table.rows[0].get(0) == "0" && !self.is_hollow();
        if self.has_names && self.table.has_same_names() && !is_numbered {
            return Ruling::Matrix;
        }
        if let Some(ruling) = self.as_columns_of_edges() {
            return ruling;
        }
        if self.columns > MAX_COLUMNS {
            return Ruling::Matrix;
        }
        match self.has_names && !self.table.has_row_names {
            true => self.after_names(),
            false => self.before_further_columns(),
        }
    }
}

/// `has_names` says whether the first column would name the rows of a matrix.
pub(in crate::io) fn rule_on_form(
    table: &Glimpse,
    has_names: bool,
    options: &ReadOptions,
) -> Ruling {
    let (rows, first) = (table.rows, usize::from(has_names));
    let heads_edges = named_ends(table.names.iter().map(String::as_str)).is_some()
        || plain_name(table.name(table.first_end() + 2)) == "weight";
    if rows.is_empty() || table.width < first + 2 || (heads_edges && !table.has_same_names()) {
        return Ruling::Edges;
    }
    let seen =
        first..rows.iter().map(|row| row.cells).max().unwrap_or(0).max(first + 2).min(table.width);
    let seen = if table.holder == Holder::File { first..table.width.min(4096) } else { seen };
    let texts_in =
        |column: usize| rows.iter().filter(|row| Cell::of(row.get(column)).is_none()).count();
    // One stray word is a damaged cell, for which a matrix is best refused as a matrix.
    let strays = usize::from(rows.len() > 2 && table.holder == Holder::File);
    let (numbers, texts): (Vec<_>, Vec<_>) = seen.partition(|&column| texts_in(column) <= strays);
    if numbers.len() < 2 || numbers.iter().map(|&column| texts_in(column)).sum::<usize>() > strays {
        return Ruling::Edges;
    }
    let cell = |text: &str| Cell::of(text).map_or(1.0, Cell::number);
    let grid = Grid {
        table,
        options,
        rows: rows
            .iter()
            .map(|row| numbers.iter().map(|&at| cell(row.get(at))).collect())
            .collect(),
        columns: table.width - first - texts.len(),
        has_names,
    };
    if has_names
        && !is_distinct(rows, 0)
        && !table.has_row_names
        && !(grid.is_binary() && grid.columns > 3)
    {
        return Ruling::Edges;
    }
    if texts.is_empty() {
        return grid.ruling();
    }
    let ends = [table.first_end(), table.first_end() + 1];
    let are_ends_plain = name_a_pair(table.name(ends[0]), table.name(ends[1]))
        || (texts.contains(&ends[1])
            && (overlap(rows, ends[0], ends[1]) || !grid.is_sparse() || grid.columns < WIDE));
    if are_ends_plain
        || grid.columns < 3
        || texts.len() > grid.columns
        || !grid.ruling().is_matrix()
    {
        return Ruling::Edges;
    }
    let keys = table.keys(&texts[..texts.len().min(12)]);
    Ruling::DoubtfulEdges(match table.holder {
        Holder::File => {
            let sentence = "this is read as an edge list, but looks like a matrix with a column of text; say which with {input_format=edges} or {skip_columns}";
            say("ambiguous_format", sentence).setting("skip_columns", keys)
        }
        _ => {
            let sentence = "this is read as an edge list, but looks like a matrix with a column of text; say {input_format=edges}, or leave out the columns {columns}";
            say("ambiguous_format", sentence).text("columns", keys)
        }
    })
}
