//! Matrix Market: the entries of a sparse matrix, or every cell of a dense one by columns.

use super::numbered::{self, Declaration, advance, vertex, weight};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::graph::{Columns, GraphKind, Labels};
use crate::io::listing::{Direction, Listing};
use crate::io::options::Reading;
use crate::io::text::lines::Lines;
use crate::io::text::numbers::{is_zero, value};
use crate::io::text::sink::Sink;
use crate::io::view::GraphView;
use crate::io::weights;
use crate::io::wording::{at_line, refuse, say};

pub(super) fn is_banner(line: &str) -> bool {
    let word = line.trim_start().trim_start_matches('%').get(..12);
    word.is_some_and(|word| word.eq_ignore_ascii_case("matrixmarket"))
}

struct Matrix {
    is_dense: bool,
    has_values: bool,
    is_symmetric: bool,
    rows: u64,
    columns: u64,
    values: Labels,
    listing: Listing,
}

impl Matrix {
    fn of_banner(lines: &Lines, reading: Reading) -> Result<Self> {
        let banner: Vec<_> =
            lines.text().split_whitespace().take(6).map(str::to_lowercase).collect();
        match banner.iter().map(String::as_str).collect::<Vec<_>>()[..] {
            [
                first,
                "matrix",
                form @ ("coordinate" | "array"),
                field @ ("pattern" | "integer" | "unsigned-integer" | "real" | "double"),
                symmetry @ ("general" | "symmetric"),
            ] if is_banner(first) && (form, field) != ("array", "pattern") => Ok(Self {
                is_dense: form == "array",
                has_values: field != "pattern",
                is_symmetric: symmetry == "symmetric",
                rows: 0,
                columns: 0,
                values: Labels::default(),
                listing: Listing::new(reading),
            }),
            _ => at_line(
                lines.number().max(1),
                "expected `%%MatrixMarket matrix`, then coordinate or array, then pattern, integer or real, then general or symmetric",
            ),
        }
    }

    fn add(&mut self, u: u32, v: u32, cell: Option<&str>, line: u64) -> Result<()> {
        let listing = &mut self.listing;
        let offset = if listing.reading == Reading::Bipartite { self.rows as u32 } else { 0 };
        // A symmetric matrix stores half its entries, which is all an undirected graph needs.
        let copies =
            1 + usize::from(self.is_symmetric && listing.reading != Reading::Undirected && u != v);
        for [from, to] in [[u, v], [v, u]].into_iter().take(copies) {
            listing.push([from, to + offset], line)?;
            cell.map_or(Ok(()), |cell| self.values.push(cell))?;
        }
        Ok(())
    }

    /// Returns the number of entries.
    fn read_sparse(&mut self, lines: &mut Lines, control: &mut Control) -> Result<u64> {
        let mut found = 0;
        while advance(lines, false, control)? {
            let (line, mut words) = (lines.number(), lines.text().split_whitespace());
            let (u, v) =
                (vertex(words.next(), self.rows, line)?, vertex(words.next(), self.columns, line)?);
            let cell = self.has_values.then(|| weight(words.next(), line)).transpose()?;
            if words.next().is_some() {
                return at_line(line, "has more fields than an entry of this matrix");
            }
            self.add(u, v, cell, line)?;
            found += 1;
        }
        Ok(found)
    }

    /// Returns the number of cells.
    fn read_dense(&mut self, lines: &mut Lines, control: &mut Control) -> Result<u64> {
        let (mut found, mut row, mut column) = (0, 0, 0);
        while advance(lines, false, control)? {
            for word in lines.text().split_whitespace() {
                let cell = weight(Some(word), lines.number())?;
                if row < self.rows && column < self.columns && !is_zero(cell) {
                    self.add(row as u32, column as u32, Some(cell), lines.number())?;
                }
                (found, row) = (found + 1, row + 1);
                if row == self.rows {
                    column += 1;
                    row = if self.is_symmetric { column } else { 0 };
                }
            }
        }
        if self.values.iter().all(|cell| value(cell) == Some(1.0)) {
            self.has_values = false;
        }
        Ok(found)
    }
}

pub(in crate::io) fn read(
    lines: &mut Lines,
    reading: Reading,
    control: &mut Control,
) -> Result<Listing> {
    while lines.advance(control)? && lines.text().is_empty() {}
    let mut matrix = Matrix::of_banner(lines, reading)?;
    let declared = match matrix.is_dense {
        true => Declaration::read(lines, "rows columns", 2..=2, control)?,
        false => Declaration::read(lines, "rows columns entries", 3..=3, control)?,
    };
    let (rows, columns, bipartite) =
        (declared.sizes[0], declared.sizes[1], reading == Reading::Bipartite);
    if rows != columns && (!bipartite || matrix.is_symmetric) {
        let sentence = match matrix.is_symmetric {
            true => "the matrix is {rows} by {columns}, so it cannot be symmetric",
            false => {
                "the matrix is {rows} by {columns}; if its rows and columns are two sides, read it with {bipartite=true}"
            }
        };
        return refuse(
            declared.line,
            say("not_square", sentence).count("rows", rows).count("columns", columns),
        );
    }
    declared.check_vertices(if bipartite { rows.saturating_add(columns) } else { rows })?;
    (matrix.rows, matrix.columns) = (rows, columns);
    let (entries, found) = match (matrix.is_dense, matrix.is_symmetric) {
        (false, _) => (declared.sizes[2], matrix.read_sparse(lines, control)?),
        (true, false) => (rows * columns, matrix.read_dense(lines, control)?),
        (true, true) => (rows * (rows + 1) / 2, matrix.read_dense(lines, control)?),
    };
    if found != entries {
        return at_line(
            declared.line,
            format!("declares {entries} entries, but the file has {found}"),
        );
    }
    let mut listing = matrix.listing;
    listing.columns = Columns::of_cells(matrix.has_values.then_some(("weight", matrix.values)));
    listing.is_declared = matrix.is_symmetric;
    if !matrix.is_symmetric {
        listing.direction = Direction::RowToColumn;
    }
    weights::convert(&mut listing, None)?;
    declared.label(&mut listing, &[rows, columns][..1 + usize::from(bipartite)], control)?;
    Ok(listing)
}

pub(in crate::io) fn write(view: &GraphView, out: &mut Sink) -> Result<()> {
    let (is_symmetric, n) = (view.graph.kind() == GraphKind::Undirected, view.vertices().end);
    let field = if view.column_names().is_empty() { "pattern" } else { "real" };
    let symmetry = if is_symmetric { "symmetric" } else { "general" };
    out.put(&format!("%%MatrixMarket matrix coordinate {field} {symmetry}\n"));
    numbered::put_comments(view, out)?;
    let (rows, offset) = view.left().map_or((n, 0), |left| (left, left));
    out.put(&format!("{rows} {} {}\n", n - offset, view.graph.edge_count()));
    for (edge, &[u, v]) in view.graph.edges().iter().enumerate() {
        let [row, column] = if is_symmetric { [u.max(v), u.min(v)] } else { [u, v - offset] };
        out.number(row + 1).put(" ").number(column + 1);
        view.cells(edge).for_each(|cell| _ = out.put(" ").put(cell));
        out.end_line()?;
    }
    Ok(())
}
