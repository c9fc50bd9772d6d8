//! What must hold for any bytes given to the readers. The first byte picks the options.
//! Each check returns whether the input was accepted.
#![allow(dead_code)]

use degseq::io::*;
use degseq::{Control, Error, Graph, GraphKind};

/// Sizes within the limits can still take gigabytes, which is no finding.
fn is_merely_big(text: &[u8]) -> bool {
    let text = String::from_utf8_lossy(text).replace(['\0', '"'], "");
    let numbers = |text: &str| {
        let mut words = text.split(|c: char| !c.is_ascii_digit() && !"eE+.".contains(c));
        words.any(|word| word.parse().is_ok_and(|number: f64| (1e5..4.3e9).contains(&number)))
    };
    numbers(&text) || numbers(&text.replace(',', "."))
}

fn names_its_place(error: &Error) {
    let plain = matches!(error, Error::Parse { line: 1.., .. } | Error::TooLarge(_) | Error::InvalidArgument(_) | Error::Io(_));
    assert!(plain && !error.to_string().contains(char::is_control), "{error:?}");
}

pub fn degrees(data: &[u8]) -> bool {
    let Some((choice, text)) = data.split_first().filter(|(_, text)| !is_merely_big(text)) else { return false };
    let mut options = DegreeReadOptions::default();
    options.layout = match choice % 8 {
        1 => DegreeLayout::List,
        2 => DegreeLayout::Histogram,
        3 => DegreeLayout::Column("2".into()),
        4 => DegreeLayout::Column("degree".into()),
        5 | 6 => return read_gengraph_degrees(text, choice % 8 == 5).inspect_err(names_its_place).is_ok(),
        _ => DegreeLayout::Detect,
    };
    let control = &mut Control::default();
    let Ok(file) = read_degrees(text, &options, control).inspect_err(names_its_place) else { return false };
    assert!(file.labels.is_none_or(|labels| labels.len() == file.sequence.vertex_count()));
    if file.sequence.vertex_count() < 1000 {
        let mut clean = Vec::new();
        write_degrees(&file.sequence, false, &mut clean).unwrap();
        assert_eq!(read_degrees(&clean[..], &Default::default(), control).unwrap().sequence, file.sequence);
    }
    true
}

/// The edges by label, each with its further columns.
fn rows(file: &GraphFile) -> Vec<Vec<String>> {
    let label = |v: u32| file.labels.as_ref().map_or(v.to_string(), |labels| labels.get(v as usize).to_owned());
    let row = |(index, edge): (usize, &[u32; 2])| edge.iter().map(|&v| label(v)).chain(file.columns.row(index).map(str::to_owned)).collect();
    file.graph.edges().iter().enumerate().map(row).collect()
}

pub fn graphs(data: &[u8]) -> bool {
    let Some((&choice, text)) = data.split_first().filter(|(_, text)| !is_merely_big(text)) else { return false };
    let pick = |divisor: u8, count: u8| usize::from(choice / divisor % count);
    let mut options = GraphReadOptions::default();
    options.format = [None, Some(InputFormat::Adjacency), Some(InputFormat::Metis), Some(InputFormat::Edges)][pick(1, 4)];
    options.reading = [Reading::Undirected, Reading::Directed, Reading::Bipartite][pick(4, 3)];
    options.simplify = pick(12, 2) == 1;
    options.header = [None, Some(true), Some(false)][pick(24, 3)];
    let control = &mut Control::default();
    let Ok(file) = read_graph(text, &options, control).inspect_err(names_its_place) else { return false };
    let graph = &file.graph;
    Graph::new(graph.kind(), graph.vertex_count(), graph.edges().to_vec()).unwrap();
    assert_eq!(graph.kind() == GraphKind::Undirected, options.reading == Reading::Undirected);
    if graph.vertex_count() > 1000 {
        return true;
    }

    let mut view = GraphView::new(graph);
    (view.labels, view.columns) = (file.labels.as_ref(), Some(&file.columns));
    (options.format, options.simplify) = (Some(InputFormat::Edges), false);
    use OutputFormat::{Adjacency, Csv, Dot, Edges, GraphMl, MatrixMarket, Metis};
    for format in [Edges, Csv, Adjacency, Metis, MatrixMarket, GraphMl, Dot] {
        let mut written = Vec::new();
        assert_eq!(view.write(format, &mut written).is_ok(), view.check(format).is_ok());
        if format == Edges || format == Csv {
            options.header = Some(format == Csv);
            let shown = String::from_utf8_lossy(&written);
            let again = read_graph(&written[..], &options, control).unwrap_or_else(|error| panic!("{error}: {shown:?}"));
            assert_eq!(rows(&again), rows(&file), "{shown:?}");
        }
    }
    true
}
