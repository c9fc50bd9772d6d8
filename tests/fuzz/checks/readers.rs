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
    let plain = matches!(
        error,
        Error::Parse { line: 1.., .. }
            | Error::TooLarge(_)
            | Error::InvalidArgument(_)
            | Error::Io(_)
    );
    assert!(plain && !error.to_string().contains(char::is_control), "{error:?}");
}

pub fn degrees(data: &[u8]) -> bool {
    let Some((choice, text)) = data.split_first().filter(|(_, text)| !is_merely_big(text)) else {
        return false;
    };
    let mut options = DegreeReadOptions::default();
    options.layout = match choice % 8 {
        1 => DegreeLayout::List,
        2 => DegreeLayout::Histogram,
        3 => DegreeLayout::Column("2".into()),
        4 => DegreeLayout::Column("degree".into()),
        7 => {
            let mut options = ReadOptions::default();
            options.kind = KINDS[usize::from(choice / 8 % 3)];
            let (source, control) = (Source::bytes(text), &mut Control::default());
            return match options.kind {
                None => options.read_degrees(source, control).inspect_err(names_its_place).is_ok(),
                _ => options
                    .read_two_sided(source, None, control)
                    .inspect_err(names_its_place)
                    .is_ok(),
            };
        }
        5 | 6 => {
            return read_gengraph_degrees(text, choice % 8 == 5)
                .inspect_err(names_its_place)
                .is_ok();
        }
        _ => DegreeLayout::Detect,
    };
    let control = &mut Control::default();
    let Ok(file) = read_degrees(text, &options, control).inspect_err(names_its_place) else {
        return false;
    };
    assert!(file.labels.is_none_or(|labels| labels.len() == file.sequence.vertex_count()));
    if file.sequence.vertex_count() < 1000 {
        let mut clean = Vec::new();
        write_degrees(&file.sequence, false, &mut clean).unwrap();
        assert_eq!(
            read_degrees(&clean[..], &Default::default(), control).unwrap().sequence,
            file.sequence
        );
    }
    true
}

/// The edges by label, each with its further columns if they are to be compared.
fn rows(file: &GraphFile, with_cells: bool) -> Vec<Vec<String>> {
    let label = |v: u32| {
        file.labels.as_ref().map_or(v.to_string(), |labels| labels.get(v as usize).to_owned())
    };
    let row = |(index, edge): (usize, &[u32; 2])| {
        let mut row = edge.map(label).to_vec();
        if file.graph.kind() == GraphKind::Undirected {
            row.sort_unstable();
        }
        row.extend(file.columns.row(index).filter(|_| with_cells).map(str::to_owned));
        row
    };
    let mut rows: Vec<_> = file.graph.edges().iter().enumerate().map(row).collect();
    rows.sort_unstable();
    rows
}

/// The ids among the columns of the vertices: the longest of `id`, `id_` and so on, if it is fit.
fn ids(file: &GraphFile) -> Option<Vec<&str>> {
    let columns = file.graph.vertex_columns();
    let named = columns.names().iter().filter(|name| name.trim_end_matches('_') == "id");
    let ids: Vec<_> = columns.cells(columns.position(named.max()?)?).iter().collect();
    let is_fit = |(at, id): (usize, &&str)| {
        let is_unfit =
            |c: char| c.is_control() || ['\u{FFFD}', '\u{FFFE}', '\u{FFFF}'].contains(&c);
        !id.is_empty() && !id.contains(is_unfit) && !ids[..at].contains(id)
    };
    ids.iter().enumerate().all(is_fit).then(|| ids.clone())
}

/// Formats that declare their vertices keep their order and their ids. An attribute `name` or `label`
/// may become the labels.
fn vertices_come_back(file: &GraphFile, again: &GraphFile, shown: &str) {
    let (graph, other) = (&file.graph, &again.graph);
    assert_eq!(
        (other.kind(), other.vertex_count()),
        (graph.kind(), graph.vertex_count()),
        "{shown:?}"
    );
    assert_eq!(other.edges(), graph.edges(), "{shown:?}");
    let is_naming = |name: &String| ["name", "label"].contains(&name.to_lowercase().as_str());
    if !graph.vertex_columns().names().iter().any(is_naming) {
        assert_eq!(again.labels, file.labels, "{shown:?}");
    }
    let Some(own) = ids(file) else { return };
    let are = |id: &dyn Fn(usize) -> String| own.iter().enumerate().all(|(at, own)| *own == id(at));
    let label =
        |at: usize| again.labels.as_ref().map_or(at.to_string(), |it| it.get(at).to_owned());
    let is_sided = |(at, id): (usize, &&str)| id.get(2..) == Some(&label(at));
    let say_nothing = are(&label)
        || own.iter().enumerate().all(is_sided)
        || are(&|at| at.to_string())
        || are(&|at| (at + 1).to_string())
        || are(&|at| format!("n{at}"));
    assert!(say_nothing || ids(again).as_ref() == Some(&own), "{own:?}: {shown:?}");
}

/// Whatever a format agrees to hold must come back from it.
fn comes_back(file: &GraphFile, format: &Format) {
    let (Some(output), mut view, mut written) = (format.output, file.view(), Vec::new()) else {
        return;
    };
    view.warnings(output).unwrap();
    assert_eq!(view.write(output, &mut written).is_ok(), view.check(output).is_ok());
    let is_bipartite = matches!(file.graph.kind(), GraphKind::Bipartite { .. });
    let mut options = ReadOptions::default();
    options.format = format.input;
    options.kind = Some(match file.graph.kind() {
        GraphKind::Undirected => Reading::Undirected,
        GraphKind::Directed => Reading::Directed,
        _ => Reading::Bipartite,
    });
    let is_table = matches!(output, OutputFormat::Edges | OutputFormat::Csv);
    match output {
        _ if view.check(output).is_err()
            || format.input.is_none()
            || file.graph.edge_count() == 0 =>
        {
            return;
        }
        OutputFormat::Metis if is_bipartite => return,
        OutputFormat::Metis | OutputFormat::MatrixMarket if file.labels.is_none() => return,
        OutputFormat::Edges | OutputFormat::Csv => {
            options.header = Some(output == OutputFormat::Csv);
            options.set("ends", "1,2").unwrap();
        }
        OutputFormat::Matrix => {
            (options.header, options.row_names) =
                (Some(file.labels.is_some()), Some(file.labels.is_some()));
            view.matrix = None;
            written.clear();
            view.write(output, &mut written).unwrap();
        }
        _ => {}
    }
    let shown = String::from_utf8_lossy(&written);
    let again = options
        .read_graph(Source::bytes(&written), &mut Control::default())
        .unwrap_or_else(|error| panic!("{error}: {shown:?}"));
    use OutputFormat::{Gexf, Gml, GraphMl, Pajek};
    if matches!(output, GraphMl | Gexf | Gml | Pajek) {
        return vertices_come_back(file, &again, &shown);
    }
    // Cells that read as decimals or dictionaries come back converted.
    let with_cells = is_table
        && !shown.contains('{')
        && (0..file.graph.edge_count())
            .all(|edge| !file.columns.row(edge).any(|cell| cell.contains(',')));
    assert_eq!(rows(&again, with_cells), rows(file, with_cells), "{shown:?}");
}

fn reads(text: &[u8], options: &ReadOptions) -> bool {
    let outcome = options.read_graph(Source::bytes(text), &mut Control::default());
    let Ok(file) = outcome.inspect_err(names_its_place) else { return false };
    let graph = &file.graph;
    Graph::new(graph.kind(), graph.vertex_count(), graph.edges().to_vec()).unwrap();
    assert!(file.labels.as_ref().is_none_or(|labels| labels.len() == graph.vertex_count()));
    assert!(options.kind.is_none_or(
        |kind| (kind == Reading::Undirected) == (graph.kind() == GraphKind::Undirected)
    ));
    let mut said = file.warnings.iter().chain(&file.notes);
    assert!(said.all(
        |message| !message.kind().is_empty() && !message.to_string().contains(char::is_control)
    ));
    if graph.vertex_count() <= 100 {
        FORMATS.iter().for_each(|format| comes_back(&file, format));
    }
    true
}

const KINDS: [Option<Reading>; 4] =
    [None, Some(Reading::Directed), Some(Reading::Bipartite), Some(Reading::Undirected)];
const ANSWERS: [Option<bool>; 3] = [None, Some(true), Some(false)];

pub fn graphs(data: &[u8]) -> bool {
    let Some((&choice, text)) = data.split_first().filter(|(_, text)| !is_merely_big(text)) else {
        return false;
    };
    let pick = |divisor: u8, count: u8| usize::from(choice / divisor % count);
    let mut options = ReadOptions::default();
    options.format =
        [None, Some(InputFormat::Adjacency), Some(InputFormat::Metis), Some(InputFormat::Edges)]
            [pick(1, 4)];
    options.kind = KINDS[pick(4, 3)];
    options.simplify = pick(12, 2) == 1;
    options.header = ANSWERS[pick(24, 3)];
    options.drop_zeros = pick(72, 4) == 1;
    options.set("ends", if pick(72, 4) == 2 { "3,b" } else { "" }).unwrap();
    reads(text, &options)
}

/// The last byte picks the options, so that any file is an input as it is.
pub fn format(format: InputFormat, text: &[u8]) -> bool {
    let Some(choice) =
        text.last().filter(|_| !is_merely_big(text)).map(|last| last.wrapping_sub(b'\n'))
    else {
        return false;
    };
    let pick = |divisor: u8, count: u8| usize::from(choice / divisor % count);
    let mut options = ReadOptions::default();
    options.format = Some(format).filter(|_| pick(1, 2) == 0);
    options.kind = KINDS[pick(2, 4)];
    options.simplify = pick(8, 2) == 1;
    if format == InputFormat::Pajek {
        options.set("relation", ["", "1", "2:1", "likes"][pick(16, 4)]).unwrap();
    }
    if format == InputFormat::Matrix {
        (options.header, options.row_names) = (ANSWERS[pick(16, 3)], ANSWERS[pick(48, 3)]);
    }
    reads(&text[..text.len() - 1], &options)
}
