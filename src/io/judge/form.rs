//! Whether a table is a list of edges or a matrix. The manual gives the rules in one table.

use super::ends::{Ends, better_ends};
use super::glimpse::{Cell, Glimpse, Holder, is_distinct, overlap};
use super::grid::{AsEdges, Grid};
use super::names::{heads_a_pair, is_series, name_a_pair, named_ends};
use crate::base::message::Message;
use crate::io::columns::MAX_COLUMNS;
use crate::io::options::{ReadOptions, Reading};
use crate::io::text::header::plain_name;
use crate::io::text::numbers::is_numeric;
use crate::io::wording::say;

/// Past 64 columns, no more cells than this are looked at.
const CELLS_SEEN: usize = 4096;

pub(super) fn columns_seen(rows: usize) -> usize {
    (CELLS_SEEN / rows.max(1)).max(64)
}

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
        let sentence = "this is read as an edge list, but could be a matrix; say which with {input_format=edges} or {input_format=matrix}";
        say("ambiguous_format", sentence)
    }

    fn doubtful_edges() -> Self {
        Self::DoubtfulEdges(Self::edges_or_matrix())
    }

    fn doubtful_matrix() -> Self {
        let sentence = "this is read as a matrix, but could be an edge list; say which with {input_format=matrix} or {input_format=edges}";
        Self::DoubtfulMatrix(say("ambiguous_format", sentence))
    }

    pub(in crate::io) fn is_matrix(&self) -> bool {
        matches!(self, Self::Matrix | Self::DoubtfulMatrix(_))
    }
}

/// What speaks for a matrix, where the rows could be edges.
struct Signs {
    count: usize,
    /// Whether one of them is worth a warning by itself.
    is_doubt: bool,
    /// Whether the edges would be refused for a loop or a repeat.
    is_refused: bool,
    is_scattered: bool,
    /// Whether a column is unlike the rest, as weights are unlike ends.
    is_uneven: bool,
    /// Whether the rows are named, or the table is asked for, as those of a matrix are.
    is_labelled: bool,
}

/// A table of numbers, perhaps after a column of names.
struct Case<'a> {
    table: &'a Glimpse<'a>,
    options: &'a ReadOptions,
    grid: Grid,
    has_names: bool,
    /// Whether those names are words.
    has_words: bool,
}

impl Case<'_> {
    fn is_file(&self) -> bool {
        self.table.holder == Holder::File
    }

    /// A data frame without names is an array in all but its type.
    fn is_array(&self) -> bool {
        self.table.holder == Holder::Array
            || (self.table.holder == Holder::Frame && self.table.names.is_empty())
    }

    fn is_bipartite(&self) -> bool {
        self.options.kind == Some(Reading::Bipartite)
    }

    /// Whether the options allow a matrix of this shape. That of an object need not be square.
    fn may_be_matrix(&self) -> bool {
        self.is_bipartite()
            || self.grid.is_square()
            || (self.options.kind.is_none() && !self.is_file())
    }

    /// The first two rows may be the ends of edges that stand in columns, as in `edge_index`.
    fn as_columns_of_edges(&self) -> Option<Ruling> {
        let grid = &self.grid;
        let ([first, second] | [first, second, _]) = &grid.rows[..] else { return None };
        let edges =
            AsEdges::of(first.iter().zip(second).map(|(&u, &v)| [u, v]), self.is_bipartite());
        let is_narrow = grid.columns < if self.is_file() || grid.rows.len() > 2 { 8 } else { 3 };
        let is_such = !is_narrow
            && !self.has_words
            && (self.table.names.is_empty() || !self.is_file())
            && !grid.is_binary()
            && first.iter().chain(second).all(|cell| cell.fract() == 0.0 && *cell >= 0.0)
            && edges.is_simple_but_for(if grid.is_sparse() { 10 } else { 2 });
        let sentence = "the first two rows could be the ends of {edges} edges; if so, transpose the table, and if it is a matrix, say {input_format=matrix}";
        let message = say("ambiguous_format", sentence).count("edges", grid.columns);
        let is_good = (self.options.simplify || edges.is_simple_but_for(10))
            && (!edges.are_scattered() || grid.columns > first.len());
        is_such.then(|| match self.may_be_matrix() {
            true if self.is_bipartite() || !is_good => Ruling::DoubtfulMatrix(message),
            false if self.is_file() && grid.columns <= MAX_COLUMNS => {
                Ruling::DoubtfulEdges(message)
            }
            _ => Ruling::Ask(message),
        })
    }

    /// As edges, the first column would be the first ends, each in one row only.
    fn after_names(&self) -> Ruling {
        let (table, grid) = (self.table, &self.grid);
        let (has_header, zeros) = (!table.names.is_empty(), grid.zeros_in(0));
        let has_zeros =
            zeros > 0 && grid.seen_columns().skip(1).any(|column| grid.zeros_in(column) > 0);
        let is_wide = grid.columns > 2;
        let is_matrix = match self.has_words {
            true => {
                (has_header && grid.is_binary())
                    || grid.has_fraction_in(0)
                    || (is_wide
                        && (grid.is_symmetric() || (has_zeros && (has_header || grid.is_sparse()))))
                    // R makes up such names for all the columns of a frame.
                    || (has_header && is_series(&table.names[1..]) && (self.is_file() || !is_series(table.names)))
            }
            // Numbers under a name such as `id` are more often ends than words are.
            false if grid.columns > 3 => grid.is_sparse() && (zeros > 1 || grid.has_fraction_in(0)),
            false => is_wide && self.is_bipartite() && grid.is_sparse() && zeros > 1,
        };
        if grid.rows.len() < 2 {
            Ruling::LikelyEdges
        } else if is_matrix || (grid.columns > 2 && grid.is_binary()) {
            Ruling::Matrix
        } else if heads_a_pair(table.names) {
            Ruling::Edges
        } else if (is_wide
            && (grid.is_sparse()
                || grid.has_fraction_in(0)
                || (self.has_words && table.is_complete())))
            || (self.has_words
                && has_header
                && (has_zeros || name_a_pair(table.name(1), table.name(2))))
        {
            Ruling::doubtful_edges()
        } else {
            Ruling::LikelyEdges
        }
    }

    /// Whether the first two cells of the rows hold anything but whole numbers.
    fn has_unfit_ends(&self) -> bool {
        let first = usize::from(self.has_names);
        let is_fit = |cell: &str| self.is_file() || (is_numeric(cell) && !cell.is_empty());
        (0..2).any(|end| {
            self.grid.has_fraction_in(end)
                || !self.table.rows.iter().all(|row| is_fit(row.get(first + end)))
        })
    }

    /// Whether the first two cells of each row cannot sensibly be the ends of edges.
    fn is_surely_matrix(&self) -> bool {
        let (grid, rows, columns) = (&self.grid, self.grid.rows.len(), self.grid.columns);
        // In a file, a few short rows are edges whatever their labels.
        let is_short = self.is_file() && !self.has_words && (rows < 3 || columns < 3);
        let empty_starts = grid.rows.iter().filter(|row| row[..2] == [0.0; 2]).count();
        // Two sides that are numbered from 0 may have that one edge.
        let may_be_edges = usize::from(columns == 3 && (self.is_file() || !grid.is_sparse()));
        !is_short
            && ((grid.is_binary() && rows > 1 && rows * columns > 4)
                || (grid.is_symmetric() && (columns > 2 || grid.is_hollow()))
                || (grid.is_hollow() && columns > 3)
                || (self.has_unfit_ends()
                    && (columns > 3 || (self.may_be_matrix() && (columns > 2 || self.has_words))))
                || (columns > 2 && 5 * empty_starts >= rows && empty_starts > may_be_edges))
    }

    /// Times with fractions may stand before the ends.
    fn unless_ends_come_later(&self) -> Ruling {
        let first = self.table.first_end();
        let is_full = self.grid.seen_columns().all(|column| self.grid.zeros_in(column) == 0);
        let ends = better_ends(self.table, [first, first + 1])
            .filter(|_| is_full && !self.grid.is_symmetric());
        let Some(ends) = ends else { return Ruling::Matrix };
        let sentence = "the first two columns are no ends of edges, but others may be; name them, as with {ends}, or say {input_format=matrix}";
        let message = say("ambiguous_format", sentence).setting("ends", self.table.keys(&ends));
        if self.may_be_matrix() { Ruling::DoubtfulMatrix(message) } else { Ruling::Ask(message) }
    }

    /// As edges, the first two cells of each row would be the ends.
    fn before_further_columns(&self) -> Ruling {
        let (table, grid, columns) = (self.table, &self.grid, self.grid.columns);
        let names = table.names.get(usize::from(self.has_names)..).unwrap_or_default();
        if self.is_surely_matrix() {
            return self.unless_ends_come_later();
        } else if columns == 2
            && !self.is_file()
            && self.may_be_matrix()
            && (0..2).any(|end| grid.has_fraction_in(end))
        {
            return if self.is_array() { Ruling::Matrix } else { Ruling::doubtful_matrix() };
        }
        // Beside named rows, `sp1` and `sp2` are more likely two species than two ends.
        let is_pair =
            heads_a_pair(names) && !(self.has_words && names[0].ends_with(char::is_numeric));
        if is_pair || (columns == 2 && !self.has_words) {
            return if grid.is_binary() { Ruling::LikelyEdges } else { Ruling::Edges };
        }
        let Signs { count, is_doubt, is_refused, is_scattered, is_uneven, is_labelled } =
            self.signs();
        let edges = if is_doubt && count > 0 || count > 1 {
            Ruling::doubtful_edges()
        } else {
            Ruling::LikelyEdges
        };
        let is_array = self.is_array() && columns > 2;
        // A diagonal that is not zero would be refused as loops.
        let has_loops = self.options.kind.is_some()
            && !self.is_bipartite()
            && !grid.is_hollow()
            && !self.options.simplify;
        if !self.may_be_matrix() || (has_loops && !is_refused) {
            return match self.options.kind {
                _ if is_refused && count > 3 && self.is_file() => Ruling::Matrix,
                Some(_) if !is_refused && count < 3 => Ruling::LikelyEdges,
                _ => edges,
            };
        }
        let are_good_edges = !is_refused && !self.has_words;
        match count {
            3 if are_good_edges && !is_array && columns == 3 => edges,
            3 if are_good_edges && (!is_scattered || grid.rows.len() <= 5) => {
                Ruling::doubtful_matrix()
            }
            3.. if are_good_edges && is_uneven => Ruling::doubtful_matrix(),
            3.. => Ruling::Matrix,
            2 if is_labelled || (is_refused && !self.is_file() && columns > 2 && !is_array) => {
                Ruling::doubtful_matrix()
            }
            2 if is_array && (columns > 3 || self.is_bipartite() || grid.is_square()) => {
                Ruling::doubtful_matrix()
            }
            _ if is_array => {
                let sentence = "a table of {rows} by {columns} numbers could be a list of edges or a matrix; say which with {input_format=edges} or {input_format=matrix}";
                let rows = table.height.unwrap_or(grid.rows.len());
                Ruling::Ask(
                    say("ambiguous_format", sentence).count("rows", rows).count("columns", columns),
                )
            }
            _ => edges,
        }
    }

    fn signs(&self) -> Signs {
        let (grid, columns) = (&self.grid, self.grid.columns);
        let edges = AsEdges::of(grid.rows.iter().map(|row| [row[0], row[1]]), self.is_bipartite());
        let is_refused = edges.faults > 0 && !self.options.simplify && !self.options.drop_zeros;
        let is_scattered = self.table.is_complete() && edges.are_scattered() && columns > 2;
        let has_zeros = grid.seen_columns().all(|column| grid.zeros_in(column) > 0);
        let has_counts =
            || grid.seen_columns().skip(2).any(|column| grid.column(column).any(|cell| cell > 1.0));
        let is_labelled = match self.is_array() {
            true => {
                self.has_words
                    || (self.has_names && is_refused)
                    || (self.is_bipartite() && (self.has_names || columns > 3))
            }
            false => self.has_words && (self.is_bipartite() || is_refused),
        };
        // Each is there or not, and is or is not a doubt by itself.
        let signs = [
            (columns >= 5, true),
            (columns >= 8, true),
            (self.has_words, true),
            (grid.is_sparse() && columns > 2, columns > 3),
            (grid.is_square() && (columns > 3 || grid.is_hollow() || self.is_array()), true),
            (has_zeros && (columns > 2 || is_refused), has_counts()),
            (is_scattered, grid.rows.len() > 5),
            (
                is_refused
                    || !edges.is_simple_but_for(if self.is_array() && columns > 3 {
                        10
                    } else {
                        2
                    }),
                false,
            ),
            (self.is_array() && columns > 2, false),
            (is_labelled, false),
        ];
        let count = signs.iter().filter(|sign| sign.0).count();
        let is_uneven = grid.has_odd_column() || (!is_refused && grid.has_towering_ends());
        Signs {
            count: count.saturating_sub(2 * usize::from(is_uneven)),
            is_uneven,
            is_doubt: signs.contains(&(true, true)),
            is_refused,
            is_scattered,
            is_labelled,
        }
    }

    fn ruling(&self) -> Ruling {
        // pandas numbers the rows and the columns of a list of edges too.
        let is_numbered = self.table.rows[0].get(0) == "0" && !self.grid.is_hollow();
        if self.has_names && self.table.has_same_names() && !is_numbered {
            Ruling::Matrix
        } else if let Some(ruling) = self.as_columns_of_edges() {
            ruling
        } else if self.grid.columns > MAX_COLUMNS {
            Ruling::Matrix
        } else if self.has_names && !self.table.has_row_names {
            self.after_names()
        } else {
            self.before_further_columns()
        }
    }

    /// The table has these columns of text too.
    fn ruling_with_text(&self, texts: &[usize]) -> Ruling {
        let (table, grid) = (self.table, &self.grid);
        let [first, second] = [table.first_end(), table.first_end() + 1];
        let are_ends_plain = name_a_pair(table.name(first), table.name(second))
            || (texts.contains(&second)
                && (overlap(table.rows, first, second) || !grid.is_sparse() || grid.columns < 5));
        if are_ends_plain || grid.columns < texts.len().max(3) || !self.ruling().is_matrix() {
            return Ruling::Edges;
        }
        let keys = table.keys(&texts[..texts.len().min(12)]);
        let message = say(
            "ambiguous_format",
            "this is read as an edge list, but looks like a matrix with a column of text; say {input_format=edges}, or ",
        );
        Ruling::DoubtfulEdges(message.before(match self.is_file() {
            true => say("", "{skip_columns}").setting("skip_columns", keys),
            false => say("", "leave out the columns {columns}").text("columns", keys),
        }))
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
    if rows.is_empty() || (heads_edges && !table.has_same_names()) {
        return Ruling::Edges;
    }
    let is_file = table.holder == Holder::File;
    let seen = first..table.width.min(if is_file { MAX_COLUMNS } else { columns_seen(rows.len()) });
    let texts_in = |column: usize| match table.is_typed_text(column) {
        true => rows.len(),
        false => rows.iter().filter(|row| Cell::of(row.get(column)).is_none()).count(),
    };
    // A few stray words are damaged cells, for which a matrix is best refused as a matrix.
    let strays = |cells: usize| if is_file && rows.len() > 2 { (cells / 8).max(1) } else { 0 };
    let (numbers, texts): (Vec<_>, Vec<_>) =
        seen.partition(|&column| texts_in(column) <= strays(rows.len()));
    let damaged: usize = numbers.iter().map(|&column| texts_in(column)).sum();
    if numbers.len() < 2 || damaged > strays(numbers.len() * rows.len()) {
        return Ruling::Edges;
    }
    let cell = |text: &str| Cell::of(text).map_or(1.0, Cell::number);
    let grid = Grid {
        rows: rows
            .iter()
            .map(|row| numbers.iter().map(|&at| cell(row.get(at))).collect())
            .collect(),
        columns: table.width - first - texts.len(),
        height: table.height,
    };
    let are_names_repeated = has_names && !table.has_row_names && !is_distinct(rows, 0);
    if are_names_repeated && !(grid.is_binary() && grid.columns > 3) {
        return Ruling::Edges;
    }
    let has_letters = table.width <= 6 && matches!(Ends::of(table, options.kind), Ends::Named(_));
    if has_letters && !grid.is_binary() && !table.has_same_names() {
        return Ruling::Edges;
    }
    let has_words =
        has_names && (table.is_typed_text(0) || rows.iter().any(|row| !is_numeric(row.get(0))));
    let case = Case { table, options, grid, has_names, has_words };
    if texts.is_empty() { case.ruling() } else { case.ruling_with_text(&texts) }
}
