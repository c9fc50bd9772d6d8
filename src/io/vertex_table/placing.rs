//! Which vertex each row of a table of vertices describes, or adds on which side.

use std::ops::Range;

use super::rows::VertexRows;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::base::message::Message;
use crate::graph::{Labels, is_absent};
use crate::io::formats::vertex_attributes::{is_side_name, plain_sides};
use crate::io::interner::Interner;
use crate::io::listing::Listing;
use crate::io::options::Reading;
use crate::io::wording::{excerpt, on_line, refuse, say};

/// The vertices of each side by their labels, or by their ids. A graph without sides has one.
pub(super) struct Index {
    sides: [Interner; 2],
    left: u32,
}

impl Index {
    pub(super) fn of(texts: &Labels, left: usize, control: &mut Control) -> Result<Self> {
        let mut sides: [Interner; 2] = Default::default();
        for (vertex, text) in texts.iter().enumerate() {
            control.tick(vertex)?;
            sides[usize::from(vertex >= left)].intern(text, 1)?;
        }
        Ok(Self { sides, left: left as u32 })
    }

    /// The vertex of each side that goes by this text.
    fn find(&self, text: &str) -> [Option<u32>; 2] {
        [self.sides[0].find(text), self.sides[1].find(text).map(|place| self.left + place)]
    }

    pub(super) fn has(&self, text: &str) -> bool {
        self.find(text) != [None; 2]
    }

    pub(super) fn matches(&self, ids: &Labels) -> usize {
        ids.iter().filter(|id| self.has(id)).count()
    }
}

/// The name of a column, and the side of each row by it.
type SideColumn<'r> = (&'r str, Vec<Option<usize>>);

/// The column of two values that agrees with the sides of the vertices that are `found`.
fn sides_of_rows<'r>(
    rows: &'r VertexRows,
    found: &[[Option<u32>; 2]],
) -> Result<Option<SideColumn<'r>>> {
    let mut columns: Vec<_> = rows.attributes.iter().collect();
    columns.sort_by_key(|(name, _)| !is_side_name(name));
    for (name, cells) in columns {
        let mut values = [None; 2];
        let agrees = cells.iter().zip(found).all(|(cell, found)| match found {
            _ if is_absent(cell) => true,
            [Some(_), None] => *values[0].get_or_insert(cell) == cell,
            [None, Some(_)] => *values[1].get_or_insert(cell) == cell,
            _ => true,
        });
        let present = || cells.iter().filter(|cell| !is_absent(cell));
        // Where the known vertices show only one side or none, the name must vouch for the column.
        if is_side_name(name) && values == [None; 2] {
            if let Some(sides) = plain_sides(name, cells.len(), |row| cells.get(row)) {
                return Ok(Some((name, memory::collect(sides.iter().map(|&it| Some(it.into())))?)));
            }
        } else if let Some(open) =
            values.iter().position(Option::is_none).filter(|_| is_side_name(name))
        {
            values[open] =
                Some(present().find(|&cell| Some(cell) != values[1 - open]).unwrap_or(""));
        }
        let side =
            |cell: &str| values.iter().position(|&value| value == Some(cell) && !cell.is_empty());
        let are_two = values[0] != values[1] && !values.contains(&None);
        if agrees && are_two && present().all(|cell| side(cell).is_some()) {
            return Ok(Some((name, memory::collect(cells.iter().map(side))?)));
        }
    }
    Ok(None)
}

/// Which row each vertex has.
pub(super) struct Placing {
    /// For the vertices that the graph has.
    rows: Vec<Option<usize>>,
    /// The rows that are new vertices, on each side.
    pub(super) added: [Vec<usize>; 2],
}

impl Placing {
    pub(super) fn of(
        table: &mut VertexRows,
        index: &Index,
        listing: &Listing,
        control: &mut Control,
    ) -> Result<Self> {
        let found = memory::collect(table.ids.iter().map(|id| index.find(id)))?;
        let is_bipartite = listing.reading == Reading::Bipartite;
        let by_column = if is_bipartite { sides_of_rows(table, &found)? } else { None };
        // A table may be of the second side alone.
        let usual = usize::from(
            index.matches(&table.ids) > 0 && found.iter().all(|[first, _]| first.is_none()),
        );
        let mut placing =
            Self { rows: memory::filled(listing.vertex_count, None)?, added: Default::default() };
        let mut new: [Interner; 2] = Default::default();
        let (mut unplaced, mut on_both) = (Vec::new(), None);
        for (row, (id, &line)) in table.ids.iter().zip(&table.lines).enumerate() {
            control.tick(row)?;
            let given = by_column.as_ref().and_then(|(_, sides)| sides[row]);
            let vertices =
                [0, 1].map(|side| found[row][side].filter(|_| given.is_none_or(|it| it == side)));
            let mut earlier = None;
            for vertex in vertices.into_iter().flatten() {
                earlier = earlier.or(placing.rows[vertex as usize].replace(row));
            }
            if vertices == [None; 2] {
                let side = given.unwrap_or(usual);
                earlier = placing.added[side].get(new[side].intern(id, line)? as usize).copied();
                memory::push(&mut placing.added[side], row)?;
                if is_bipartite && given.is_none() {
                    memory::push(&mut unplaced, row)?;
                }
            } else if !vertices.contains(&None) {
                on_both.get_or_insert(row);
            }
            if let Some(earlier) = earlier {
                let sentence = match vertices.contains(&None) {
                    true => "the id `{text}` repeats that of line {other_line}",
                    false => {
                        "the id `{text}` repeats that of line {other_line}; a column `side` of 0 and 1 would tell the two sides apart"
                    }
                };
                let message = say("repeated_id", sentence).text("text", excerpt(id));
                return refuse(line, message.count("other_line", table.lines[earlier]));
            }
        }
        let about = |row: usize, message: Message| {
            on_line(table.lines[row], message.text("text", excerpt(table.ids.get(row))))
        };
        let sentence = "no column gives a side to the isolated vertex `{text}` ({count} such in all), so it is put on the {side}";
        let unplaced = unplaced.first().map(|&row| {
            let message = say("no_sides", sentence).count("count", unplaced.len());
            about(row, message.text("side", ["first", "second"][usual]))
        });
        let sentence = "both sides have a vertex `{text}`, and both get this row; a column `side` of 0 and 1 would tell them apart";
        let on_both = on_both.map(|row| about(row, say("no_sides", sentence)));
        let told = by_column.filter(|_| placing.added_count() > 0).map(|(name, _)| {
            say("vertex_table", "the column `{column}` gives the sides")
                .text("column", excerpt(name))
        });
        table.warnings.extend(unplaced.into_iter().chain(on_both));
        table.notes.extend(told);
        Ok(placing)
    }

    pub(super) fn added_count(&self) -> usize {
        self.added[0].len() + self.added[1].len()
    }

    /// The vertices in their new order, each with its old number and its row if it has them.
    fn order(&self, left: usize) -> impl Iterator<Item = (Option<usize>, Option<usize>)> {
        let old = |side: Range<usize>| side.map(|vertex| (Some(vertex), self.rows[vertex]));
        let new = |side: usize| self.added[side].iter().map(|&row| (None, Some(row)));
        old(0..left).chain(new(0)).chain(old(left..self.rows.len())).chain(new(1))
    }

    /// A cell for each vertex, by its old number and its row.
    pub(super) fn cells<'c>(
        &self,
        left: usize,
        cell: impl Fn(Option<usize>, Option<usize>) -> Option<&'c str>,
    ) -> Result<Labels> {
        let mut cells = Labels::default();
        self.order(left)
            .try_for_each(|(old, row)| cells.push(cell(old, row).unwrap_or_default()))?;
        Ok(cells)
    }

    pub(super) fn missing_rows(&self, listing: &Listing) -> Result<Option<Message>> {
        let mut lacks_row = memory::filled(self.rows.len(), false)?;
        for &end in listing.edges.as_flattened() {
            lacks_row[end as usize] = self.rows[end as usize].is_none();
        }
        let Some(first) = lacks_row.iter().position(|&lacks| lacks) else { return Ok(None) };
        let sentence = "the vertex `{text}` has an edge but no row ({count} such in all)";
        let message =
            say("vertex_without_row", sentence).text("text", excerpt(&listing.label(first as u32)));
        Ok(Some(message.count("count", lacks_row.iter().filter(|&&lacks| lacks).count())))
    }
}
