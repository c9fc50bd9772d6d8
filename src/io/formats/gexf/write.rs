//! Writes GEXF 1.2, which every version of Gephi and NetworkX reads.

use crate::base::error::Result;
use crate::graph::{ColumnKind, is_absent};
use crate::io::formats::identity::{Identity, Naming};
use crate::io::formats::keys::distinct;
use crate::io::formats::xml_values::{escaped, exact_type_name, value};
use crate::io::text::sink::Sink;
use crate::io::view::GraphView;

const SIDE: &str = "bipartite";

/// The columns of the edges that are the `weight` and the `label` of their tags. An edge without a
/// weight there would have weight 1, so weights with gaps are an attribute like any other.
fn tag_columns(view: &GraphView) -> [(&'static str, Option<usize>); 2] {
    let named =
        |key: &str| view.column_names().iter().position(|name| name.eq_ignore_ascii_case(key));
    let are_weights = |&column: &usize| {
        view.plain_columns().is_some_and(|columns| {
            columns.kind(column) == ColumnKind::Numbers
                && !columns.cells(column).iter().any(is_absent)
        })
    };
    [("weight", named("weight").filter(are_weights)), ("label", named("label"))]
}

/// The name of each column of the edges.
pub(in crate::io) fn keys(view: &GraphView) -> Vec<String> {
    let mut names = view.column_names().to_vec();
    for (key, column) in tag_columns(view) {
        column.inspect(|&column| names[column] = key.to_owned());
    }
    distinct(&names, |_, key| key == "networkx_key")
}

/// What goes where in the element of a vertex.
struct Nodes<'a> {
    identity: Identity<'a>,
    /// The column that is the `label` of the tag, in place of the labels.
    shown: Option<usize>,
    /// Whether the labels are then the attribute `name`.
    has_name: bool,
}

impl<'a> Nodes<'a> {
    fn of(view: &GraphView<'a>) -> Self {
        let (identity, shown) = (Identity::of(view), Naming::Label.column(view.vertex_columns));
        Self { has_name: shown.is_some() && identity.naming.is_some(), identity, shown }
    }

    fn keys(&self, view: &GraphView) -> Vec<String> {
        distinct(view.vertex_columns.names(), |column, key| match Naming::of(key) {
            Some(Naming::Name) => self.has_name,
            Some(Naming::Label) => Some(column) != self.shown,
            None => view.left().is_some() && key.eq_ignore_ascii_case(SIDE),
        })
    }
}

/// The name of each column of the vertices.
pub(in crate::io) fn vertex_keys(view: &GraphView) -> Vec<String> {
    Nodes::of(view).keys(view)
}

/// Declares attributes by their ids, titles and types.
fn put_declarations(out: &mut Sink, class: &str, attributes: &[(usize, &str, &str)]) {
    if attributes.is_empty() {
        return;
    }
    out.put(&format!("<attributes class=\"{class}\">\n"));
    for (id, title, kind) in attributes {
        let title = escaped(title);
        out.put(&format!("<attribute id=\"{id}\" title=\"{title}\" type=\"{kind}\"/>\n"));
    }
    out.put("</attributes>\n");
}

/// Ends the opening tag of a `node` or an `edge`, and then the element.
fn put_values<'c>(
    out: &mut Sink,
    element: &str,
    cells: impl Iterator<Item = (usize, &'c str, ColumnKind)>,
) -> Result<()> {
    let mut values =
        cells.filter_map(|(id, cell, holds)| Some((id, value(cell, holds)?))).peekable();
    if values.peek().is_none() {
        return out.put("/>").end_line();
    }
    out.put("><attvalues>");
    for (id, text) in values {
        out.put("<attvalue for=\"").number(id as u32).put("\" value=\"").put(&text).put("\"/>");
    }
    out.put("</attvalues></").put(element).put(">").end_line()
}

pub(in crate::io) fn write(view: &GraphView, out: &mut Sink) -> Result<()> {
    out.put("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    view.put_sample_line(out, ["<!--", " -->"]);
    out.put("<gexf xmlns=\"http://www.gexf.net/1.2draft\" version=\"1.2\">\n");
    let direction = if view.is_directed() { "directed" } else { "undirected" };
    out.put(&format!("<graph mode=\"static\" defaultedgetype=\"{direction}\">\n"));

    let nodes = Nodes::of(view);
    let (identity, titles) = (&nodes.identity, nodes.keys(view));
    let [name_id, side_id] = [titles.len(), titles.len() + 1];
    let declared: Vec<_> = (identity.attributes().filter(|&column| Some(column) != nodes.shown))
        .map(|at| (at, titles[at].as_str(), exact_type_name(view.vertex_columns, at)))
        .chain(nodes.has_name.then_some((name_id, Naming::Name.key(), "string")))
        .chain(view.left().map(|_| (side_id, SIDE, "integer")))
        .collect();
    put_declarations(out, "node", &declared);
    let (in_tags, titles) = (tag_columns(view), keys(view));
    let is_attribute = |column: usize| in_tags.iter().all(|(_, in_tag)| *in_tag != Some(column));
    let declared = (0..titles.len()).filter(|&column| is_attribute(column)).filter_map(|at| {
        Some((at, titles[at].as_str(), exact_type_name(view.plain_columns()?, at)))
    });
    put_declarations(out, "edge", &declared.collect::<Vec<_>>());

    let ids = identity.ids(|vertex| identity.distinct_label(vertex))?.respelled(escaped)?;
    let holds = view.vertex_columns.kinds();
    out.put("<nodes>\n");
    for vertex in view.vertices() {
        let label = view.label(vertex);
        let shown = nodes.shown.map_or(&*label, |column| view.vertex_cell(vertex, column));
        ids.put(out.put("<node id=\""), vertex).put("\" label=\"").put(&escaped(shown)).put("\"");
        let side = view.left().map(|left| if vertex < left { "0" } else { "1" });
        let cells = (identity.cells(vertex).filter(|&(column, _)| Some(column) != nodes.shown))
            .map(|(column, cell)| (column, cell, holds[column]))
            .chain(nodes.has_name.then_some((name_id, &*label, ColumnKind::Text)))
            .chain(side.map(|side| (side_id, side, ColumnKind::Numbers)));
        put_values(out, "node", cells)?;
    }
    out.put("</nodes>\n<edges>\n");
    let holds = view.column_kinds();
    for (edge, &[u, v]) in view.graph.edges().iter().enumerate() {
        ids.put(out.put("<edge id=\"").number(edge as u32).put("\" source=\""), u);
        ids.put(out.put("\" target=\""), v).put("\"");
        for (key, column) in in_tags {
            if let Some(cell) = column.and_then(|column| view.cells(edge).nth(column)) {
                out.put(" ").put(key).put("=\"").put(&escaped(cell)).put("\"");
            }
        }
        let cells = view.cells(edge).enumerate().filter(|&(column, _)| is_attribute(column));
        put_values(out, "edge", cells.map(|(column, cell)| (column, cell, holds[column])))?;
    }
    out.put("</edges>\n</graph>\n</gexf>").end_line()
}
