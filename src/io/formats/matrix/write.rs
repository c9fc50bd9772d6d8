//! Writes a matrix, in the form of the one that was read if there is any.

use std::ops::Range;

use crate::base::error::Result;
use crate::base::memory;
use crate::graph::GraphKind;
use crate::io::graph_file::MatrixStyle;
use crate::io::text::sink::{Separator, Sink};
use crate::io::view::GraphView;

/// The vertices of the rows, and those of the columns.
fn axes(view: &GraphView) -> [Range<u32>; 2] {
    let all = view.vertices();
    view.left().map_or([all.clone(), all.clone()], |left| [0..left, left..all.end])
}

pub(in crate::io) fn is_within_limit(view: &GraphView) -> bool {
    axes(view).iter().map(|axis| axis.len() as u64).product::<u64>() <= 1 << 32
}

fn style(view: &GraphView) -> MatrixStyle {
    let has_names = view.labels.is_some();
    let mut style = view.matrix.cloned().unwrap_or(MatrixStyle {
        separator: if has_names { Separator::Comma } else { Separator::Space },
        row_names: has_names,
        column_names: has_names,
        corner: Some(String::new()),
    });
    // Where the decimal mark is a comma, CSV has semicolons.
    if (style.separator, view.separator) != (Separator::Semicolon, Some(Separator::Comma)) {
        style.separator = view.separator.unwrap_or(style.separator);
    }
    style
}

pub(in crate::io) fn write(view: &GraphView, out: &mut Sink) -> Result<()> {
    const NO_EDGE: u32 = u32::MAX;
    let (style, [rows, columns]) = (style(view), axes(view));
    let (names, between) = (view.fields(style.separator)?, style.separator.text());
    view.put_sample_line(out, ["#", ""]);
    if style.column_names {
        match style.corner.as_deref().filter(|_| style.row_names) {
            Some("") if style.separator != Separator::Space => out.put(between),
            Some(corner) => out.put(&style.separator.field(corner)).put(between),
            None => out,
        };
        for column in columns.clone() {
            out.put(if column == columns.start { "" } else { between });
            // Without its corner, only quotes tell a header of numbers from a row.
            match view.label(column) {
                label
                    if (style.corner.is_none() || !style.row_names)
                        && label.parse::<f64>().is_ok() =>
                {
                    out.put("\"").put(&label).put("\"")
                }
                _ => names.put(out, column),
            }
            .drain_if_full()?;
        }
        out.end_line()?;
    }
    let incident = view.incident_edges(view.graph.kind() == GraphKind::Undirected)?;
    let mut cells = memory::filled(columns.len(), NO_EDGE)?;
    for row in rows {
        for &edge in incident.neighbours(row) {
            cells[(view.other_end(edge, row) - columns.start) as usize] = edge;
        }
        if style.row_names {
            match view.label(row) {
                label if style.corner.is_none() && label.parse::<f64>().is_ok() => {
                    out.put("\"").put(&label).put("\"")
                }
                _ => names.put(out, row),
            };
        }
        for (column, cell) in cells.iter_mut().enumerate() {
            out.put(if column > 0 || style.row_names { between } else { "" });
            match std::mem::replace(cell, NO_EDGE) {
                NO_EDGE => out.put("0"),
                edge => out.put(view.cells(edge as usize).next().unwrap_or("1")),
            }
            .drain_if_full()?;
        }
        out.end_line()?;
    }
    Ok(())
}
