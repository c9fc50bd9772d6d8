//! Files of degrees.

use std::io::Write;

use degseq::io::*;
use degseq::{Control, Error, Result};

use super::support::*;

fn degrees_as(bytes: impl AsRef<[u8]>, layout: DegreeLayout) -> Result<DegreeFile> {
    let mut options = DegreeReadOptions::default();
    options.layout = layout;
    read_degrees(bytes.as_ref(), &options, &mut Control::default())
}

fn degrees(bytes: impl AsRef<[u8]>) -> Result<DegreeFile> {
    degrees_as(bytes, DegreeLayout::Detect)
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
    assert_refused(degrees(text), 1, "`histogram = true` or `column = 2`");
    assert_refused(degrees("3 4"), 1, "`histogram = true`");
    assert_refused(degrees("degree,people\n1,2\n2,1\n"), 2, "`histogram = true`");
    assert_refused(
        degrees("\"\",\"Var1\",\"Freq\"\n\"1\",\"1\",2\n\"2\",\"2\",1\n"),
        2,
        "`histogram = true`",
    );
    assert_refused(degrees("3 2 2\n2 1 2\n"), 1, "`list = true`");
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
        ("count\n4\n2\n", 2, "`column`"),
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
fn two_columns_keep_their_labels_under_any_header() {
    for text in
        ["node_id,out,in\n101,1,0\n205,0,1\n", "My degrees\nin,out,name\n0,1,101\n1,0,205\n"]
    {
        let source = Source::bytes(text.as_bytes());
        let file =
            options("directed").read_two_sided(source, None, &mut Control::default()).unwrap();
        assert_eq!(file.degrees, [[1, 0], [0, 1]], "{text}");
        assert_eq!(labels(&file.labels), ["101", "205"]);
    }
}

#[test]
fn a_graph_gives_its_degrees_or_is_pointed_out() {
    let read = |text: &str, set| {
        options(set).read_degrees(Source::bytes(text.as_bytes()), &mut Control::default())
    };
    let pajek = read("*Vertices 3\n*Arcs\n1 2\n", "").unwrap();
    assert_eq!(
        (pajek.sequence.degrees(), pajek.warnings[0].kind()),
        (&[1, 1, 0][..], "directed_file")
    );
    assert_eq!(read("*Vertices 3\n1\n1\n0\n", "").unwrap().sequence.degrees(), [1, 1, 0]);
    for text in ["0 1 1\n1 0 0\n1 0 0\n", "0 1\n0 2\n"] {
        assert_refused(read(text, ""), 1, "`from_graph = true`");
        assert_eq!(read(text, "from_graph").unwrap().sequence.degrees(), [2, 1, 1]);
    }
    assert!(!read("1 2\n2 1\n", "").unwrap_err().to_string().contains("from_graph"));
}

#[test]
fn labelled_degrees_come_back() {
    let file = degrees("name,degree\n#tag,2\n\"a, b\",1\n=1+1,1\n").unwrap();
    assert_eq!(labels(&file.labels), ["#tag", "a, b", "=1+1"]);
    let mut text = Vec::new();
    write_labelled_degrees(&file.sequence, file.labels.as_ref().unwrap(), &mut text).unwrap();
    assert_eq!(degrees(text).unwrap(), file);
}
