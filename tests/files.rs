//! Files as people save them: the same result as a clean one, or an error that names the line.
#![cfg(feature = "io")]

use std::io::Write;

use degseq::io::*;
use degseq::{Control, Error, GraphKind, Result};

fn degrees_as(bytes: impl AsRef<[u8]>, layout: DegreeLayout) -> Result<DegreeFile> {
    let mut options = DegreeReadOptions::default();
    options.layout = layout;
    read_degrees(bytes.as_ref(), &options, &mut Control::default())
}

fn degrees(bytes: impl AsRef<[u8]>) -> Result<DegreeFile> {
    degrees_as(bytes, DegreeLayout::Detect)
}

fn graph_with(text: &str, change: impl FnOnce(&mut GraphReadOptions)) -> Result<GraphFile> {
    let mut options = GraphReadOptions::default();
    change(&mut options);
    read_graph(text.as_bytes(), &options, &mut Control::default())
}

fn graph(text: &str) -> Result<GraphFile> {
    graph_with(text, |_| {})
}

#[track_caller]
fn assert_refused<T: std::fmt::Debug>(outcome: Result<T>, line: u64, words: &str) {
    let message = outcome.unwrap_err().to_string();
    assert!(message.starts_with(&format!("line {line}: ")) && message.contains(words), "{message}");
}

fn labels(labels: &Option<Labels>) -> Vec<&str> {
    labels.iter().flat_map(Labels::iter).collect()
}

#[test]
fn every_spelling_of_a_list_gives_the_same_degrees() {
    let clean = degrees("3\n2\n2\n2\n1\n").unwrap();
    assert_eq!(clean.sequence.degrees(), [3, 2, 2, 2, 1]);
    for text in [
        "3 2 2 2 1",
        "3,2,2,2,1,\n",
        "3; 2; 2; 2; 1",
        "3\t2\t2\t2\t1",
        "3\r\n2\r\n2\r\n2\r\n1\r\n",
        "3\r2\r2\r2\r1",
        "\u{FEFF}degree\n3\n2\n2\n2\n1\n\u{1A}",
        "Degrees of network 7\n\ndegree\n------\n 3\n 2\n\n 2\n 2\n 1\n",
        "My degrees\n3, 2, 2, 2, 1\n",
        "# a comment\n% another\n3 # the hub\n2\n# midway\n2\n2\n1",
        "3.000000000000000000e+00\n2.000000000000000000e+00\n2.0\n0.2e1\n+1\n",
        "3.000\n2.000\n2.000\n2.000\n1.000\n",
        "\"\",\"x\"\n\"1\",3\n\"2\",2\n\"3\",2\n\"4\",2\n\"5\",1\n",
        "\"x\"\n\"1\" 3\n\"2\" 2\n\"3\" 2\n\"4\" 2\n\"5\" 1\n",
        ",0\n0,3\n1,2\n2,2\n3,2\n4,1\n",
        ",degree\n0,3\n1,2\n2,2\n3,2\n4,1\n",
        "sep=;\nnode;degree;\n0;3,0;\n1;2,0;\n2;2;\n3;2;\n4;1;\n;;\n",
        "\"3\"\n\"2\"\n\"2\"\n\"2\"\n\"1\"\n",
        "[3, 2, 2, 2, 1]",
        "c(3L, 2, 2,\n  2, 1)\n",
        "degrees = np.array([3., 2., 2., 2., 1.], dtype=float32)",
        "d <- c(3, 2, 2, 2, 1);",
        "[\n  3,\n  2,\n  2,\n  2,\n  1\n]\n",
        "[3 2 2\n 2 1]",
        " [1] 3 2 2\n [4] 2 1\n",
        "```text\n3\n2\n2\n2\n1\n```\n",
        "degree,count\n3,1\n2,3\n1,1\n",
        "count,degree\n1,3\n3,2\n1,1\n",
    ] {
        let file = degrees(text).unwrap_or_else(|error| panic!("{text:?}: {error}"));
        assert_eq!((&file.sequence, file.labels), (&clean.sequence, None), "{text:?}");
    }
    assert_eq!(degrees("1e+05\n2\n").unwrap().sequence.degrees(), [100_000, 2]);
    assert_eq!(degrees("1 1").unwrap().sequence.degrees(), [1, 1]);
    assert_eq!(degrees("# nothing\n").unwrap().sequence.vertex_count(), 0);

    let text = "degree\r\n3\r\n2\r\n2\r\n2\r\n1\r\n";
    for order in [u16::to_le_bytes, u16::to_be_bytes] {
        for mark in ["\u{FEFF}", ""] {
            let utf16: Vec<u8> = format!("{mark}{text}").encode_utf16().flat_map(order).collect();
            let mut gzip = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
            gzip.write_all(&utf16).unwrap();
            let gzip = gzip.finish().unwrap();
            assert!(degrees(&utf16).unwrap() == clean && degrees(&gzip).unwrap() == clean);
            assert!(degrees(&gzip[..gzip.len() - 6]).is_err());
        }
    }
    assert_eq!(degrees(b"Gr\xF6\xDFe\n3\n2\n2\n2\n1").unwrap().skipped_lines, [1]);
}

#[test]
fn names_become_labels() {
    for text in [
        "name,degree\nNew York,2\n\"a \"\"b\"\"\",1\n=1+1,1\n",
        "New York\t2\n\"a \"\"b\"\"\"\t1\n'=1+1\t1\n",
        "Table 1\nweight;Degree;Node\n0,5;2;New York\n7;1;\"a \"\"b\"\"\"\n9;1;=1+1\n",
        "\"\",\"name\",\"k\"\n\"1\",\"New York\",2\n\"2\",\"a \"\"b\"\"\",1\n\"3\",\"=1+1\",1\n",
    ] {
        let file = degrees(text).unwrap_or_else(|error| panic!("{text:?}: {error}"));
        assert_eq!(
            (file.sequence.degrees(), labels(&file.labels)),
            (&[2, 1, 1][..], vec!["New York", "a \"b\"", "=1+1"])
        );
    }
}

#[test]
fn two_bare_columns_are_never_guessed() {
    let text = "1 2\n2 1\n";
    assert_refused(degrees(text), 1, "--histogram or --column 2");
    assert_refused(degrees("3 4"), 1, "--histogram");
    assert_refused(degrees("degree,people\n1,2\n2,1\n"), 2, "--histogram");
    assert_refused(
        degrees("\"\",\"Var1\",\"Freq\"\n\"1\",\"1\",2\n\"2\",\"2\",1\n"),
        2,
        "--histogram",
    );
    assert_refused(degrees("3 2 2\n2 1 2\n"), 1, "--list");
    let read = |layout| degrees_as(text, layout).unwrap();
    assert_eq!(read(DegreeLayout::Histogram).sequence.degrees(), [1, 1, 2]);
    assert_eq!(read(DegreeLayout::List).sequence.degrees(), [1, 2, 2, 1]);
    let by_vertex = read(DegreeLayout::Column("2".into()));
    assert_eq!(
        (by_vertex.sequence.degrees(), labels(&by_vertex.labels)),
        (&[2, 1][..], vec!["1", "2"])
    );
    let table = "id,in,out\n0,1,5\n1,2,6\n";
    assert_eq!(
        degrees_as(table, DegreeLayout::Column("OUT".into())).unwrap().sequence.degrees(),
        [5, 6]
    );
    assert_refused(degrees_as(table, DegreeLayout::Column("all".into())), 2, "no column `all`");
}

#[test]
fn a_bad_degree_is_named_by_its_line() {
    for (text, line, words) in [
        ("3\n-2\n1\n", 2, "negative"),
        ("3\n2.5\n1\n", 2, "not a whole number"),
        ("3\n\n# c\nabc\n1\n1\n", 4, "`abc` is not a number"),
        ("3x\n2\n1\n", 1, "`3x`"),
        ("NA\n2\n1\n", 1, "`NA`"),
        ("x\n1\n#N/A\n1\n", 3, "`#N/A`"),
        ("1\n1e15\n", 2, "limit"),
        ("1.000\n2\n2\n", 1, "thousands"),
        ("2\n2\n1,200\n2\n2\n", 3, "not a whole number"),
        ("3,,2,1", 1, "missing"),
        ("a,1\nb,\nc,1\n", 2, "missing"),
        ("a,\nb,1\nc,1\n", 1, "without a degree"),
        ("a,1\nb,1\na,2\n", 3, "twice"),
        ("a,1\n#tag,1\nc,2\n", 2, "name or a comment"),
        ("a,1\nb,1\nTotal,2\n", 3, "total"),
        ("a,1\n\"b,1\n", 2, "quote"),
        ("[3, 2,\n 2", 2, "never closed"),
        ("[3, 2, ..., 2]", 1, "`...`"),
        ("[(0, 3), (1, 2)]", 1, "pairs"),
        ("degree\n", 1, "no row of degrees"),
        ("degree\nthree\n2\n1\n", 2, "`three`"),
        ("name,degree\na,about 2\nb,1\nc,1\n", 2, "`about 2`"),
        ("a,\u{FF12}\nb,1\nc,1\n", 1, "not a number"),
        ("degree,count\n1,\n2,\n", 2, "count is missing"),
        ("degree,count\n1,1 200\n2,1 500\n", 2, "`1 200`"),
        ("count\n4\n2\n", 2, "--column"),
        ("1\n2\0\n", 2, "NUL"),
    ] {
        assert_refused(degrees(text), line, words);
    }
    assert_refused(degrees(b"a,1\nZ\xFCrich,1\n"), 2, "UTF-8");
}

#[test]
fn inputs_past_the_limits_are_refused_quickly() {
    assert_refused(
        degrees_as("1 5\n2 4000000000\n", DegreeLayout::Histogram),
        2,
        "sum of the degrees",
    );
    assert_refused(
        degrees_as("0 4000000000\n0 4000000000\n", DegreeLayout::Histogram).map_err(|error| {
            match error {
                // A machine with less than 64 GB refuses the first line already.
                Error::TooLarge(message) => Error::TooLarge(message.replace("line 1", "line 2")),
                other => other,
            }
        }),
        2,
        "vertices",
    );
    let endless = read_degrees(std::io::repeat(b'1'), &Default::default(), &mut Control::default());
    assert_refused(endless, 1, "64 MiB");
    let banner = "%%MatrixMarket matrix coordinate pattern symmetric\n";
    assert_refused(graph(&format!("{banner}1000000000000000 1000000000000000 0\n")), 2, "limit");
    assert_refused(graph(&format!("{banner}3 3 1\n1000000000000000 1\n")), 3, "not a vertex");
    assert_eq!(labels(&graph("1000000000000000 7\n").unwrap().labels), ["7", "1000000000000000"]);
}

#[test]
fn every_form_of_an_edge_list_gives_the_same_graph() {
    let clean = graph("1 2\n2 3\n3 1\n3 10\n").unwrap();
    assert_eq!(
        (clean.graph.edges(), labels(&clean.labels)),
        (&[[0, 1], [1, 2], [2, 0], [2, 3]][..], vec!["1", "2", "3", "10"])
    );
    for text in [
        "# Directed graph\n# FromNodeId\tToNodeId\n1\t2\n2\t1\n2\t3\n3\t1\n3\t2\n1\t3\n3\t10\n10\t3\n",
        "% sym unweighted\n% 4 4 4\n1 2 \n2\t3\n3  1\n3 10\n",
        "My network\nSource,Target\r\n1,2\r\n2,3\r\n3,1\r\n3,10\r\n",
        "\"\",\"V1\",\"V2\"\n\"1\",1,2\n\"2\",2,3\n\"3\",3,1\n\"4\",3,10\n",
        "\"a\" \"b\"\n\"1\" 1 2\n\"2\" 2 3\n\"3\" 3 1\n\"4\" 3 10\n",
        "to;from\n2;1\n3;2\n1;3\n10;3\n",
    ] {
        assert_eq!(
            graph(text).unwrap_or_else(|error| panic!("{text:?}: {error}")),
            clean,
            "{text:?}"
        );
    }
    let adjacency = graph_with("1 2\n2 3\n3 1 10\n10\n", |options| {
        options.format = Some(InputFormat::Adjacency)
    });
    assert_eq!(adjacency.unwrap(), clean);
}

#[test]
fn further_columns_stay_with_their_edges() {
    let text =
        "source,target,weight,note\n\"Lyon, FR\",b,0.5,\nb,b,1,loop\nb,c,2,x y\nc,b,3,again\n";
    let file = graph_with(text, |options| options.simplify = true).unwrap();
    assert_eq!((file.dropped_loops, file.dropped_repeats), (1, 1));
    assert_eq!(labels(&file.labels), ["Lyon, FR", "b", "c"]);
    assert_eq!(file.columns.names(), ["weight", "note"]);
    assert!(file.columns.row(0).eq(["0.5", ""]) && file.columns.row(1).eq(["2", "x y"]));
    assert!(
        graph("0 1 {'a': 1, 'b': 2}\n1 2 {}\n").unwrap().columns.row(0).eq(["{'a': 1, 'b': 2}"])
    );
    assert!(graph("0 1 0,5\n1 2 1,5\n").unwrap().columns.row(1).eq(["1,5"]));
}

#[test]
fn a_doubtful_graph_file_is_refused_by_its_line() {
    let matrix = "%%MatrixMarket matrix coordinate pattern general\n";
    for (text, line, words) in [
        ("0 1\n2 2\n", 2, "is a loop; --simplify"),
        ("0 1\n1 2\n\n1 0\n", 4, "repeats that of line 1"),
        ("0 1 5\n1 0 6\n", 2, "other values"),
        ("0 1\n1\n1 2\n2 3\n", 2, "has 1 fields"),
        ("0 1 2\n1 0\n2 0\n", 1, "--input-format"),
        ("0 1 2\n1 0 2\n2 0 1\n", 1, "adjacency"),
        ("person,friend\na,b\nb,c\n", 1, "--header or --no-header"),
        ("% bip unweighted\n1 1\n", 1, "--bipartite"),
        ("a,b\n,c\n", 2, "no name"),
        (&format!("{matrix}3 3 2\n1 2\n"), 2, "declares 2 entries"),
        (&format!("{matrix}2 3 1\n1 2\n"), 2, "--bipartite"),
        ("%%MatrixMarket matrix array real general\n", 1, "coordinate"),
    ] {
        assert_refused(graph(text), line, words);
    }
    let metis = |text| graph_with(text, |options| options.format = Some(InputFormat::Metis));
    assert_refused(metis("3 1\n2\n3\n"), 2, "other end");
    assert_refused(metis("3 2\n2\n1 3\n"), 1, "declares 2 edges");
    assert_refused(metis("2 1\n2\n1\n1\n"), 4, "only 2 vertices");
    let weighted = metis("% c\n3 1 11\n9 3 7\n8\n9 1 7\n").unwrap();
    assert!(weighted.graph.edges() == [[0, 2]] && weighted.columns.row(0).eq(["7"]));
    assert_eq!(
        graph_with("person,friend\na,b\nb,c\n", |options| options.header = Some(true))
            .unwrap()
            .graph
            .edge_count(),
        2
    );
}

#[test]
fn the_sides_of_a_bipartite_graph_are_numbered_apart() {
    let file = graph_with("% bip\n1 1\n2 1\n1 2\n", |options| options.reading = Reading::Bipartite)
        .unwrap();
    assert_eq!(
        (file.graph.kind(), file.graph.edges()),
        (GraphKind::Bipartite { left: 2 }, &[[0, 2], [1, 2], [0, 3]][..])
    );
}

#[test]
fn awkward_labels_survive_writing_and_reading() {
    let names = [
        "\"a \"\"b\"\"\"",
        "<i>&",
        "=1+1",
        "''=x",
        "\"#tag\"",
        "\"x,y;z\"",
        "-5",
        "Zürich",
        "\" pad\"",
    ];
    let rows: String =
        names.windows(2).map(|pair| format!("{},{},@w\n", pair[0], pair[1])).collect();
    let file = graph(&format!("source,target,weight\n{rows}")).unwrap();
    let mut view = GraphView::new(&file.graph);
    (view.labels, view.columns) = (file.labels.as_ref(), Some(&file.columns));
    for format in [OutputFormat::Edges, OutputFormat::Csv] {
        let mut text = Vec::new();
        view.write(format, &mut text).unwrap();
        let text = String::from_utf8(text).unwrap();
        assert_eq!(graph(&text).unwrap(), file, "{text}");
        assert_eq!(text.contains(",'=1+1,'@w"), format == OutputFormat::Csv, "{text}");
    }
    assert!(
        view.write(OutputFormat::Metis, &mut Vec::new()).unwrap_err().to_string().contains("lose")
    );
}
