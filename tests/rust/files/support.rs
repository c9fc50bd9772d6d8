//! Short ways to read, and to say what should come of it.

use degseq::io::*;
use degseq::{Control, Result};

pub fn graph_with(text: &str, change: impl FnOnce(&mut GraphReadOptions)) -> Result<GraphFile> {
    let mut options = GraphReadOptions::default();
    change(&mut options);
    read_graph(text.as_bytes(), &options, &mut Control::default())
}

pub fn graph(text: &str) -> Result<GraphFile> {
    graph_with(text, |_| {})
}

#[track_caller]
pub fn assert_refused<T: std::fmt::Debug>(outcome: Result<T>, line: u64, words: &str) {
    let message = outcome.unwrap_err().to_string();
    assert!(message.starts_with(&format!("line {line}: ")) && message.contains(words), "{message}");
}

pub fn labels(labels: &Option<Labels>) -> Vec<&str> {
    labels.iter().flat_map(Labels::iter).collect()
}

/// Options such as `directed ends=2,3`.
pub fn options(settings: &str) -> ReadOptions {
    let mut options = ReadOptions::default();
    for setting in settings.split_whitespace() {
        let (name, value) = setting.split_once('=').unwrap_or((setting, "true"));
        options.set(name, value).unwrap();
    }
    options
}

pub fn read_named(name: &str, bytes: impl AsRef<[u8]>, settings: &str) -> Result<GraphFile> {
    options(settings).read_graph(Source::bytes(bytes.as_ref()).named(name), &mut Control::default())
}

pub fn read(bytes: impl AsRef<[u8]>, settings: &str) -> Result<GraphFile> {
    read_named("", bytes, settings)
}

/// The number of vertices, then each edge by its labels with its cells: `3: a-b 0.5, b-c 2`.
pub fn described(file: &GraphFile) -> String {
    let label = |v: u32| {
        file.labels.as_ref().map_or(v.to_string(), |labels| labels.get(v as usize).to_owned())
    };
    let edges = file.graph.edges().iter().enumerate().map(|(index, edge)| {
        file.columns.row(index).fold(edge.map(label).join("-"), |row, cell| format!("{row} {cell}"))
    });
    format!("{}: {}", file.graph.vertex_count(), edges.collect::<Vec<_>>().join(", "))
}

/// Checks the graph, and the kinds of all its warnings.
#[track_caller]
pub fn assert_reads(text: &str, settings: &str, graph: &str, warnings: &str) -> GraphFile {
    let file = read(text, settings).unwrap_or_else(|error| panic!("{text:?}: {error}"));
    let kinds: Vec<_> = file.warnings.iter().map(|warning| warning.kind()).collect();
    assert_eq!(
        (described(&file).as_str(), kinds.join(" ").as_str()),
        (graph, warnings),
        "{text:?}"
    );
    file
}

pub fn written(file: &GraphFile, format: OutputFormat) -> String {
    let mut text = Vec::new();
    file.view().write(format, &mut text).unwrap();
    String::from_utf8(text).unwrap()
}
