//! Writes a Pajek network.

use super::line::{AXES, SHAPES, SHORT_KEYS};
use crate::base::error::Result;
use crate::graph::{ColumnKind, Columns, is_absent};
use crate::io::formats::identity::Naming;
use crate::io::formats::keys::words;
use crate::io::text::entities::leading_entity;
use crate::io::text::sink::Sink;
use crate::io::view::GraphView;

/// The parameters of vertices that Pajek and igraph take only as numbers.
const MEASURES: [&str; 10] = ["x_fact", "y_fact", "phi", "r", "q", "bw", "la", "lr", "lphi", "fos"];

fn has_only_numbers(columns: &Columns, column: usize) -> bool {
    columns.kind(column) == ColumnKind::Numbers && !columns.cells(column).iter().any(is_absent)
}

/// The column that takes the place of the weight.
fn weight_column(view: &GraphView) -> Option<usize> {
    let columns = view.plain_columns()?;
    columns.weights().filter(|&column| has_only_numbers(columns, column))
}

/// The name under which each column comes back.
pub(in crate::io) fn keys(view: &GraphView) -> Vec<String> {
    let mut names = view.column_names().to_vec();
    let weights = weight_column(view);
    weights.inspect(|&column| names[column] = "x".into());
    let mut keys = words(&names, |_, key| {
        key == "weight" || SHORT_KEYS.iter().any(|(short, _)| *short == key)
    });
    weights.inspect(|&column| keys[column] = "weight".into());
    keys
}

/// The columns of the vertices that have places of their own on a line. The others are parameters.
struct Places {
    /// It stands for labels that are only the numbers of the vertices.
    label: Option<usize>,
    /// Both of `x` and `y`, or neither. NetworkX would take a third number for the shape.
    axes: Vec<usize>,
    shape: Option<usize>,
}

impl Places {
    fn of(view: &GraphView) -> Self {
        let columns = view.vertex_columns;
        let are_numbers = view.labels.is_some_and(|labels| labels.counts_from(1));
        let axis = |name: &&str| columns.position(name).filter(|&at| has_only_numbers(columns, at));
        let axes: Vec<_> = AXES[..2].iter().map_while(axis).collect();
        let is_shape = |cell: &str| SHAPES.contains(&cell);
        Self {
            label: Naming::Label.column(columns).filter(|_| are_numbers),
            axes: if axes.len() > 1 { axes } else { Vec::new() },
            shape: columns.position("shape").filter(|&at| columns.cells(at).iter().all(is_shape)),
        }
    }

    fn has(&self, column: usize) -> bool {
        [self.label, self.shape].contains(&Some(column)) || self.axes.contains(&column)
    }

    fn keys(&self, view: &GraphView) -> Vec<String> {
        let columns = view.vertex_columns;
        words(columns.names(), |column, key| {
            let is_taken = AXES[..2].contains(&key)
                || key == "shape"
                || Naming::of(key) == Some(Naming::Label);
            let is_measure = MEASURES.iter().any(|measure| key.eq_ignore_ascii_case(measure));
            (is_taken && !self.has(column))
                || (is_measure && columns.kind(column) != ColumnKind::Numbers)
        })
    }
}

/// The same for the columns of the vertices.
pub(in crate::io) fn vertex_keys(view: &GraphView) -> Vec<String> {
    Places::of(view).keys(view)
}

fn put_string<'s, 'w>(out: &'s mut Sink<'w>, text: &str) -> &'s mut Sink<'w> {
    let escape = |character: char, rest: &str| {
        // To NetworkX, a backslash before a backslash or the closing quote is an escape.
        let is_special = match character {
            '&' => leading_entity(rest).is_some(),
            '\\' => rest.len() == 1 || rest.starts_with("\\\\"),
            _ => character == '"' || character.is_control(),
        };
        is_special.then(|| format!("&#{};", character as u32).into())
    };
    out.put("\"").escaped(text, escape).put("\"")
}

fn put_parameter(out: &mut Sink, key: &str, cell: &str, holds: ColumnKind) {
    out.put(" ").put(key).put(" ");
    if holds == ColumnKind::Numbers && !is_absent(cell) {
        out.put(cell);
    } else {
        put_string(out, cell);
    }
}

fn put_vertices(view: &GraphView, out: &mut Sink) -> Result<()> {
    let (places, holds) = (Places::of(view), view.vertex_columns.kinds());
    let keys = places.keys(view);
    let parameters: Vec<_> = (0..keys.len()).filter(|&column| !places.has(column)).collect();
    let has_shapes = places.shape.is_some() || !parameters.is_empty();
    for vertex in view.vertices() {
        let cell = |column: usize| view.vertex_cell(vertex, column);
        let label = places.label.map_or_else(|| view.label(vertex), |column| cell(column).into());
        put_string(out.number(vertex + 1).put(" "), &label);
        places.axes.iter().for_each(|&column| _ = out.put(" ").put(cell(column)));
        // Readers look for parameters only after a place and a shape.
        if has_shapes {
            out.put(if places.axes.is_empty() { " 0.0 0.0 " } else { " " });
            out.put(places.shape.map_or(SHAPES[0], cell));
        }
        for &column in parameters.iter().filter(|&&column| !cell(column).is_empty()) {
            put_parameter(out, &keys[column], cell(column), holds[column]);
        }
        out.end_line()?;
    }
    Ok(())
}

pub(in crate::io) fn write(view: &GraphView, out: &mut Sink) -> Result<()> {
    view.put_sample_line(out, ["%", ""]);
    out.put("*Vertices ").number(view.vertices().end);
    view.left().inspect(|&left| _ = out.put(" ").number(left));
    out.end_line()?;
    put_vertices(view, out)?;
    out.put(if view.is_directed() { "*Arcs" } else { "*Edges" }).end_line()?;
    let (keys, holds, weights) = (keys(view), view.column_kinds(), weight_column(view));
    for (edge, &[u, v]) in view.graph.edges().iter().enumerate() {
        out.number(u + 1).put(" ").number(v + 1);
        if !keys.is_empty() {
            out.put(" ")
                .put(weights.and_then(|column| view.cells(edge).nth(column)).unwrap_or("1"));
        }
        for (column, cell) in view
            .cells(edge)
            .enumerate()
            .filter(|&(column, cell)| Some(column) != weights && !cell.is_empty())
        {
            let key = SHORT_KEYS
                .iter()
                .find(|(_, name)| *name == keys[column])
                .map_or(keys[column].as_str(), |(short, _)| short);
            put_parameter(out, key, cell, holds[column]);
        }
        out.end_line()?;
    }
    Ok(())
}
