//! Writes GML.

use std::borrow::Cow;

use crate::base::error::Result;
use crate::graph::{ColumnKind, Labels, is_absent};
use crate::io::formats::identity::{Identity, Naming, are_distinct};
use crate::io::formats::keys::words;
use crate::io::formats::vertex_attributes::is_side_name;
use crate::io::text::sink::Sink;
use crate::io::view::{GraphView, Names};

/// The key of each column.
pub(in crate::io) fn keys(view: &GraphView) -> Vec<String> {
    words(view.column_names(), |_, key| matches!(key, "source" | "target"))
}

/// The same for the vertices.
pub(in crate::io) fn vertex_keys(view: &GraphView) -> Vec<String> {
    Nodes::of(view).keys(view)
}

/// Whether these can be ids, which in GML are integers of 32 bits.
fn are_integers(texts: &Labels) -> bool {
    let spelled = |text: &str| Some(itoa::Buffer::new().format(text.parse::<i32>().ok()?) == text);
    texts.iter().all(|text| spelled(text) == Some(true) && !text.starts_with('-'))
}

/// What goes where in the list of a vertex. NetworkX knows a vertex by its `label`, and igraph by
/// its `name`.
struct Nodes<'a> {
    identity: Identity<'a>,
    /// Without them, the ids are the positions.
    ids: Option<&'a Labels>,
    /// The column that they are from.
    id_column: Option<usize>,
    /// The column that is the `label`, in place of the labels.
    shown: Option<usize>,
    has_name: bool,
}

impl<'a> Nodes<'a> {
    fn of(view: &GraphView<'a>) -> Self {
        let (identity, columns) = (Identity::of(view), view.vertex_columns);
        let id_column = identity.id_column.filter(|&column| are_integers(columns.cells(column)));
        let labels = view
            .labels
            .filter(|it| identity.id_column.is_none() && are_integers(it) && are_distinct(it));
        let ids = id_column.map(|column| columns.cells(column)).or(labels);
        let ids_are_labels = ids.map_or(view.labels.is_none(), |ids| view.has_labels(ids));
        let is_name_free = Naming::Name.column(columns).is_none() || identity.sides_share_labels;
        let shown = Naming::Label.column(columns).filter(|&column| {
            ids_are_labels || (is_name_free && are_distinct(columns.cells(column)))
        });
        let has_name = is_name_free && (view.labels.is_some() || shown.is_some());
        Self { identity, ids, id_column, shown, has_name }
    }

    fn keys(&self, view: &GraphView) -> Vec<String> {
        words(view.vertex_columns.names(), |column, key| match Naming::of(key) {
            Some(Naming::Name) => self.has_name,
            Some(Naming::Label) => Some(column) != self.shown,
            None if key == "id" => Some(column) != self.id_column,
            None => view.left().is_some() && is_side_name(key),
        })
    }
}

/// GML is ASCII, and NetworkX reads nothing else.
fn put_string<'s, 'w>(out: &'s mut Sink<'w>, text: &str) -> &'s mut Sink<'w> {
    let escape = |character: char, _: &str| match character {
        '&' => Some("&amp;".into()),
        '"' => Some("&quot;".into()),
        ' '..='~' => None,
        _ => Some(format!("&#{};", character as u32).into()),
    };
    out.put("\"").escaped(text, escape).put("\"")
}

/// A real number needs digits on both sides of a point.
fn number(cell: &str) -> Cow<'_, str> {
    let (mantissa, exponent) = cell.split_at(cell.find(['e', 'E']).unwrap_or(cell.len()));
    if exponent.is_empty() && !mantissa.contains('.') {
        return cell.into();
    }
    let (whole, decimals) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let zero_unless_digits =
        |part: &str| if part.ends_with(|c: char| c.is_ascii_digit()) { "" } else { "0" };
    format!(
        "{whole}{}.{decimals}{}{exponent}",
        zero_unless_digits(whole),
        zero_unless_digits(decimals)
    )
    .into()
}

#[inline]
fn put_pair(out: &mut Sink, key: &str, cell: &str, holds: ColumnKind) {
    if holds != ColumnKind::Numbers {
        put_string(out.put("\n    ").put(key).put(" "), cell);
    } else if !is_absent(cell) {
        out.put("\n    ").put(key).put(" ").put(&number(cell));
    }
}

pub(in crate::io) fn write(view: &GraphView, out: &mut Sink) -> Result<()> {
    view.put_sample_line(out, ["#", ""]);
    out.put("graph [\n  directed ").number(view.is_directed().into()).end_line()?;
    let nodes = Nodes::of(view);
    let (vertex_keys, mut vertex_holds) = (nodes.keys(view), view.vertex_columns.kinds());
    nodes.identity.id_column.inspect(|&column| vertex_holds[column] = ColumnKind::Text);
    let ids = nodes.ids.map(Names::from).unwrap_or_default();
    for vertex in view.vertices() {
        ids.put(out.put("  node [\n    id "), vertex);
        let label = match nodes.shown {
            Some(column) => view.vertex_cell(vertex, column).into(),
            None => nodes.identity.distinct_label(vertex),
        };
        put_string(out.put("\n    label "), &label);
        if nodes.has_name {
            put_string(out.put("\n    name "), &view.label(vertex));
        }
        if let Some(side) = view.left().map(|left| u32::from(vertex >= left)) {
            out.put("\n    type ").number(side).put("\n    bipartite ").number(side);
        }
        for (column, cell) in view.vertex_columns.row(vertex as usize).enumerate() {
            if !cell.is_empty() && ![nodes.id_column, nodes.shown].contains(&Some(column)) {
                put_pair(out, &vertex_keys[column], cell, vertex_holds[column]);
            }
        }
        out.put("\n  ]").end_line()?;
    }
    let (keys, holds) = (keys(view), view.column_kinds());
    for (edge, &[u, v]) in view.graph.edges().iter().enumerate() {
        ids.put(out.put("  edge [\n    source "), u);
        ids.put(out.put("\n    target "), v);
        for ((cell, key), &holds) in view.cells(edge).zip(&keys).zip(&holds) {
            put_pair(out, key, cell, holds);
        }
        out.put("\n  ]").end_line()?;
    }
    out.put("]").end_line()
}
