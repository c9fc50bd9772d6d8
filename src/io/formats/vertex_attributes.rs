//! The attributes of vertices as a file gives them, and which of them become columns.

use super::identity::{Naming, last_id_column};
use crate::base::error::{Error, Result};
use crate::base::message::Message;
use crate::graph::{Cells, ColumnKind, Columns, Labels};
use crate::io::attributes::Attributes;
use crate::io::judge::{Sides, sides_of};
use crate::io::wording::say;

/// The graph can do without them, so too many are a warning and no refusal.
#[derive(Default)]
pub(super) struct VertexAttributes {
    pub(super) all: Attributes,
    are_too_many: bool,
}

impl VertexAttributes {
    pub(super) fn column(&mut self, name: &str, is_text: bool) -> Option<usize> {
        let column = self.all.column(name, 0).ok();
        match column {
            Some(column) if is_text => self.all.declare_text(column),
            _ => self.are_too_many |= column.is_none(),
        }
        column
    }

    pub(super) fn set(&mut self, vertex: u32, column: Option<usize>, text: &str) -> Result<()> {
        column.map_or(Ok(()), |column| self.all.set(vertex as usize, column, text))
    }

    pub(super) fn set_named(&mut self, vertex: u32, name: &str, text: &str) -> Result<()> {
        let column = self.column(name, false);
        self.set(vertex, column, text)
    }

    pub(super) fn finish(self, vertices: usize, warnings: &mut Vec<Message>) -> Result<Columns> {
        warnings.extend(self.all.several_values("a vertex"));
        let columns = match self.all.finish(vertices, 0) {
            Err(Error::TooLarge(_)) => None,
            columns => Some(columns?),
        };
        if self.are_too_many || columns.is_none() {
            let sentence =
                "the vertices have more attributes than can be held, so some are left out";
            warnings.push(say("attributes_left_out", sentence));
        }
        Ok(columns.unwrap_or_default())
    }
}

/// The sides that a reader would take from this attribute alone, unasked.
pub(in crate::io) fn plain_sides<'c>(
    name: &str,
    count: usize,
    cell: impl Fn(usize) -> &'c str,
) -> Option<Vec<bool>> {
    match sides_of(&[name], |_, vertex| cell(vertex), count, &[], false) {
        Ok(Sides::Found(_, sides)) => Some(sides),
        _ => None,
    }
}

/// Whether it may take sides from an attribute of this name.
pub(in crate::io) fn is_side_name(name: &str) -> bool {
    plain_sides(name, 1, |_| "0").is_some()
}

/// The same columns and kinds, with other names or cells.
pub(in crate::io) fn remade(
    columns: &Columns,
    remake: impl Fn(&str, &Labels) -> Result<(String, Labels)>,
) -> Result<Columns> {
    let remade = columns.names().iter().enumerate().map(|(column, name)| {
        let (name, cells) = remake(name, columns.cells(column))?;
        Ok((name, Cells::spelled(cells, columns.kind(column) == ColumnKind::Text)))
    });
    Ok(Columns::trusted(remade.collect::<Result<Vec<_>>>()?))
}

/// The columns, but for those that only repeat the labels, or the sides of a graph with `left`
/// vertices on its first.
pub(in crate::io) fn without_repeats(
    columns: &Columns,
    labels: &Labels,
    left: Option<usize>,
) -> Columns {
    let is_label = |(vertex, cell): (usize, &str)| {
        let unsided = left.and(cell.split_once(':')).map(|(_, label)| label);
        cell.is_empty() || [Some(cell), unsided].contains(&Some(labels.get(vertex)))
    };
    columns.only(|column| {
        let (name, cells) = (&columns.names()[column], columns.cells(column));
        let are_sides = |left: usize| {
            plain_sides(name, cells.len(), |vertex| cells.get(vertex))
                .is_some_and(|sides| sides.iter().zip(0..).all(|(&it, at)| it == (at >= left)))
        };
        match Naming::of(name) {
            Some(_) => !cells.iter().enumerate().all(is_label),
            None => !left.is_some_and(are_sides),
        }
    })
}

/// Takes the underscore off `id_`, `name_` and `label_`, where a format needed the name for ids or
/// labels that are among the columns `given`, but not among those `kept`.
pub(super) fn with_freed_names(kept: Columns, given: &Columns) -> Result<Columns> {
    let is_freed = |name: &&str| {
        let was_needed = *name == "id" || (Naming::of(name).and(given.position(name))).is_some();
        was_needed && kept.position(name).is_none()
    };
    let freed = |name: &str| name.strip_suffix('_').filter(is_freed).map(str::to_owned);
    if kept.names().iter().all(|name| freed(name).is_none()) {
        return Ok(kept);
    }
    remade(&kept, |name, cells| {
        Ok((freed(name).unwrap_or_else(|| name.to_owned()), cells.select(0..cells.len())?))
    })
}

/// The columns with the ids, and without a `label` that only repeats those.
pub(super) fn with_ids(columns: &Columns, ids: Labels) -> Result<Columns> {
    let name = match last_id_column(columns) {
        Some(column) if *columns.cells(column) == ids => columns.names()[column].clone(),
        Some(column) => format!("{}_", columns.names()[column]),
        None => "id".to_owned(),
    };
    let label = Naming::Label.column(columns).filter(|&column| *columns.cells(column) == ids);
    columns.only(|column| Some(column) != label).with_text(&name, ids)
}
