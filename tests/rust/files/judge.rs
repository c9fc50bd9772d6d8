//! The judge of arrays, data frames and graphs.

use degseq::io::*;
use degseq::{Edge, Result};

use super::support::{options, read};

fn texts<Text: ToString>(cells: impl IntoIterator<Item = Text>) -> Labels {
    let mut labels = Labels::default();
    cells.into_iter().for_each(|cell| labels.push(&cell.to_string()).unwrap());
    labels
}

/// The object that has the cells of this CSV text. An empty corner stands above the names of rows,
/// and an apostrophe makes text of digits.
fn judged(holder: Holder, text: &str, settings: &str) -> Result<Verdict> {
    let mut rows: Vec<Vec<_>> = text.lines().map(|line| line.split(',').collect()).collect();
    let header = rows[0][1].parse::<f64>().is_err().then(|| rows.remove(0));
    let first = usize::from(header.as_ref().is_some_and(|names| names[0].is_empty()));
    let mut judge = Judge::new(holder, rows.len(), rows[0].len() - first);
    judge.options = options(settings);
    header.map_or(Ok(()), |names| judge.set_column_names(texts(&names[first..])))?;
    for column in 0..rows[0].len() {
        let cells = rows.iter().map(|row| row[column]);
        match cells.clone().map(str::parse).collect::<Result<Vec<f64>, _>>() {
            _ if column < first => judge.set_row_names(texts(cells)),
            Ok(numbers) => judge.add_numbers(&numbers, rows.len()),
            Err(_) => judge.add_texts(texts(cells.map(|cell| cell.trim_start_matches('\'')))),
        }?;
    }
    judge.verdict()
}

/// Such as `edges 0 1` or `bipartite matrix`, then the kinds of its warnings; or `asks` and its kind.
fn summary(verdict: Result<Verdict>) -> String {
    let verdict = match verdict {
        Ok(verdict) => verdict,
        Err(error) => return format!("asks {}", error.message().kind()),
    };
    let form = match verdict.form {
        Form::Edges => format!("edges {} {}", verdict.ends[0], verdict.ends[1]),
        Form::Matrix => format!("{} matrix", verdict.kind.name()),
        _ => format!("{} graph", verdict.kind.name()),
    };
    verdict.warnings.iter().fold(form, |line, warning| format!("{line} {}", warning.kind()))
}

fn table(rows: usize, columns: usize, cell: impl Fn(usize, usize) -> usize) -> String {
    let row = |row| {
        (0..columns).map(|column| cell(row, column).to_string()).collect::<Vec<_>>().join(",")
            + "\n"
    };
    (0..rows).map(row).collect()
}

/// The ends of a simple graph of 12 vertices and 24 edges, in no order.
fn end(edge: usize, end: usize) -> usize {
    let edge = edge * 7 % 24;
    (edge % 12 + end * (1 + edge / 12)) % 12 + 1
}

#[test]
fn arrays_and_frames_are_told_apart() {
    use Holder::{Array, Frame};
    let weighted =
        table(24, 3, |row, column| if column < 2 { end(row, column) } else { row * 5 % 7 + 1 });
    let timed = table(30, 4, |row, column| [end(row, 0), end(row, 1), 1, row][column]);
    let abundant = "a,c,e,g,i,k,m,o\n".to_owned()
        + &table(10, 8, |row, column| 5 + (row * 37 + column * 53) % 97);
    for (holder, text, settings, expected) in [
        (Array, &*table(24, 2, end), "", "edges 0 1"),
        (Array, &table(2, 24, |row, column| end(column, row)), "", "asks ambiguous_format"),
        (Array, &table(2, 24, |row, column| end(column, row)), "format=matrix", "bipartite matrix"),
        (Array, &weighted, "", "asks ambiguous_format"),
        (Array, &weighted, "directed", "edges 0 1"),
        (Array, &format!("id1,id2,w\n{weighted}"), "", "edges 0 1"),
        (Array, &timed, "simplify", "asks ambiguous_format"),
        (Array, "0.5,0\n0,1.5\n2,2.5\n", "", "bipartite matrix"),
        (
            Frame,
            ",sp1,sp2\na,4,7\nb,9,2\nc,5,3\n",
            "bipartite",
            "bipartite matrix ambiguous_format",
        ),
        (Frame, ",caller,callee\nmay,1,2\njune,1,2\njuly,2,3\n", "simplify", "edges 0 1"),
        (Array, "1,0,1\n0,1,1\n", "", "bipartite matrix"),
        (Array, "0,2,3\n2,0,5\n3,5,0\n", "", "undirected matrix"),
        (Array, "1,0,1\n0,1,1\n", "directed", "asks not_square"),
        (Frame, &format!("shop,town,visits\n{weighted}"), "", "edges 0 1"),
        (Frame, &abundant, "", "bipartite matrix"),
        (Frame, &abundant, "bipartite", "bipartite matrix"),
        (Frame, &abundant, "ends=e,2", "edges 2 1"),
        (Frame, "X,to,from\n1,a,b\n2,b,c\n", "", "edges 2 1"),
        (Frame, "w,u,v\n0.5,1,2\n1.5,2,3\n", "", "edges 1 2"),
        (Frame, "no,p,q\n1,a,b\n2,b,c\n", "", "edges 1 2"),
        (Frame, "id,name,age\n1,a,30\n2,b,40\n3,c,50\n", "", "edges 0 1 doubtful_ends"),
        (Frame, ",source,target\nsource,0,2\ntarget,0,0\n", "directed", "directed matrix"),
        (Frame, "site,p,q,r\na,0,1,1\nb,1,0,0\n", "", "bipartite matrix"),
        (Frame, ",b,c,d\na,1,0,0\nb,0,1,0\nc,0,0,1\n", "", "asks names_differ"),
        (Frame, ",p,q,Total\na,1,0,1\nb,0,1,1\n", "", "bipartite matrix totals"),
        (Frame, ",A,B,C\na,0,1,0\nb,1,0,0\nc,0,1,1\n", "", "bipartite matrix"),
        (Frame, "site,p,q,r\n'7,0,4,0\n'9,3,0,0\n", "", "bipartite matrix"),
        (Frame, "site,p,q,r\n'7,2,4,1\n'9,3,5,6\n", "format=matrix", "bipartite matrix"),
        (Frame, "V1,V2,V3,V4\na,1,4,2\nb,1,3,3\n", "bipartite", "edges 0 1 ambiguous_format"),
        (Frame, "p,q\na,b\n", "ends=p,r", "asks unknown_column"),
    ] {
        assert_eq!(summary(judged(holder, text, settings)), expected, "{settings}\n{text}");
    }
    assert_eq!(read(&abundant, "bipartite").unwrap().format, InputFormat::Matrix);
    assert_eq!(read(&abundant, "").unwrap().warnings[0].kind(), "ambiguous_format");
    let in_columns = read(table(2, 24, |row, column| end(column, row)), "").unwrap();
    assert!(in_columns.warnings[0].to_string().contains("transpose"));
}

#[test]
fn the_columns_of_an_adjacency_matrix_are_matched_by_name() {
    let verdict =
        judged(Holder::Frame, "who,c.d,X7,a\na,1,0,0\n7,0,0,1\nc d,0,1,0\n", "directed").unwrap();
    assert_eq!((verdict.name_columns, verdict.places), (1, vec![2, 1, 0]));
    assert_eq!(
        (verdict.origin.source.as_str(), verdict.origin.is_assumed),
        ("an adjacency matrix", false)
    );
}

fn graph(
    holder: Holder,
    name: &str,
    values: &str,
    edges: &[Edge],
    settings: &str,
) -> Result<Verdict> {
    let mut judge = Judge::new(holder, 4, 1);
    judge.options = options(settings);
    judge.set_column_names(texts([name]))?;
    judge.add_texts(texts(values.split(',')))?;
    judge.set_edges(edges.to_vec(), (name == "bipartite").then_some(name))?;
    judge.verdict()
}

#[test]
fn sides_are_found_or_their_fault_is_told() {
    use Holder::{Digraph, Graph};
    let (across, within) = ([[0, 2], [0, 3], [1, 3]], [[0, 2], [0, 1], [1, 3]]);
    for (holder, name, values, edges, settings, expected) in [
        (Graph, "type", "0.0,0.0,1.0,1.0", across, "", "bipartite graph"),
        (Graph, "Side", "False,False,True,True", across, "", "bipartite graph"),
        (Graph, "type", "0,0,1,1", across, "undirected", "undirected graph"),
        (Graph, "bipartite", "0,,1,1", across, "", "undirected graph no_sides"),
        (Graph, "bipartite", "0,,1,1", across, "bipartite", "asks no_sides"),
        (Graph, "bipartite", "0,0,1,1", within, "", "asks no_sides"),
        (Graph, "type", "0,0,1,1", within, "", "undirected graph"),
        (Graph, "type", "bee,bee,herb,herb", across, "", "undirected graph no_sides"),
        (Graph, "guild", "bee,bee,herb,herb", across, "", "undirected graph"),
        (Graph, "guild", "bee,bee,herb,herb", across, "bipartite", "bipartite graph"),
        (Graph, "type", "0,0,1,1", across, "directed", "asks conflicting_options"),
        (Digraph, "bipartite", "0,0,1,1", [[0, 2], [3, 0], [1, 3]], "", "asks no_sides"),
    ] {
        assert_eq!(
            summary(graph(holder, name, values, &edges, settings)),
            expected,
            "{name} {values} {settings}"
        );
    }
    assert_eq!(graph(Digraph, "type", "1,1,0,0", &across, "").unwrap().places, [0, 0, 1, 1]);
    assert_eq!(graph(Graph, "type", "1,1,0,0", &across, "").unwrap().places, [1, 1, 0, 0]);
}

#[test]
fn a_wide_array_that_is_good_edges_with_an_odd_column_is_doubted() {
    let further = |row: usize, column: usize| match column {
        2 => 1990 + row * 5 % 30,
        _ => (row + column) % 3,
    };
    let wide = table(24, 8, |row, at| if at < 2 { end(row, at) } else { further(row, at) });
    assert_eq!(
        summary(judged(Holder::Array, &wide, "bipartite")),
        "bipartite matrix ambiguous_format"
    );
}

#[test]
fn a_few_plots_of_three_rare_species_are_a_matrix() {
    let plots = "oak,ash,elm\n0,2,1\n0,5,3\n0,1,0\n0,0,4\n";
    assert_eq!(summary(judged(Holder::Frame, plots, "bipartite")), "bipartite matrix");
}
