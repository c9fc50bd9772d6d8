//! A table of vertices beside the edges.

use std::io::Write;
use std::sync::atomic::{AtomicUsize, Ordering};

use degseq::io::*;
use degseq::{Control, Error, GraphKind, Result};

use super::packed::makers::WORKBOOKS;
use super::support::*;
use super::vertex_columns::attributes;

const EDGES: &str = "source,target\nbo,ann\nann,cy\n";

fn with_table(graph: &str, settings: &str, table: impl AsRef<[u8]>) -> Result<GraphFile> {
    static COUNT: AtomicUsize = AtomicUsize::new(0);
    let number = COUNT.fetch_add(1, Ordering::Relaxed);
    let path = std::env::temp_dir().join(format!("degseq-{}-{number}-people", std::process::id()));
    std::fs::write(&path, table).unwrap();
    let mut options = options(settings);
    options.vertices = Some(path.clone());
    let file = options.read_graph(Source::bytes(graph.as_bytes()), &mut Control::default());
    std::fs::remove_file(path).unwrap();
    file
}

/// The labels, the attributes and the kinds of the warnings.
fn outcome(graph: &str, settings: &str, table: impl AsRef<[u8]>) -> String {
    let file = with_table(graph, settings, table).unwrap();
    let kinds: Vec<_> = file.warnings.iter().map(|warning| warning.kind()).collect();
    [labels(&file.labels).join(","), attributes(&file), kinds.join(" ")].join(" | ")
}

#[test]
fn it_is_read_however_it_is_spelled() {
    let plain = "id,age\nzed,9\nann,41.5\nbo,7\ncy,\n";
    let mut packed = flate2::write::GzEncoder::new(Vec::new(), Default::default());
    packed.write_all(plain.as_bytes()).unwrap();
    let expected = "bo,ann,cy,zed | age: 7,41.5,,9 | ";
    assert_eq!(outcome(EDGES, "", packed.finish().unwrap()), expected);
    for table in [
        plain,
        "\u{FEFF}Id;age\r\nzed;9\r\nann;41,5\r\n;\r\nbo;7\r\ncy;\r\n",
        "person age\nzed 9\nann 41.5\nbo 7\ncy\n",
        "Our people\n\nname\tage\nzed\t9\nann\t41.5\nbo\t7\ncy\t\n",
        "Our people,\nperson,age\nzed,9\nann,41.5\nbo,7\ncy,\n",
        "Our people\nperson\tage\nzed\t9\nann\t41.5\nbo\t7\ncy\t\n",
        ",id,age\n,zed,9\n,ann,41.5\n,bo,7\n,cy,\n",
        "#id,age\nzed,9\nann,41.5\nbo,7\ncy,\n",
        ",age\nzed,9\nann,41.5\nbo,7\ncy,\n",
        ",person,age\n0,zed,9\n1,ann,41.5\n2,bo,7\n3,cy,\n",
        "\"\",\"id\",\"age\"\n\"1\",\"zed\",9\n\"2\",\"ann\",41.5\n\"5\",\"bo\",7\n\"6\",\"cy\",\n",
        "\"id\" \"age\"\n\"1\" \"zed\" 9\n\"2\" \"ann\" 41.5\n\"3\" \"bo\" 7\n\"4\" \"cy\" \"\"\n",
    ] {
        assert_eq!(outcome(EDGES, "", table), expected, "{table}");
    }
    let file = with_table(EDGES, "", plain).unwrap();
    assert_eq!(described(&file), "4: bo-ann, ann-cy");
    let note = "4 rows below the header on line 1, of which 1 add isolated vertices";
    assert!(file.notes.iter().any(|it| it.to_string().ends_with(note)), "{:?}", file.notes);
    assert!(file.graph.reading().unwrap().contains("with the vertices of `degseq-"));
}

#[test]
fn a_first_row_is_data_unless_it_looks_like_a_header() {
    for (table, expected) in [
        ("ann,41\nbo,7\ncy,3\n", "bo,ann,cy | column2: 7,41,3 | "),
        ("zed,9\nann,41\nbo,7\ncy,3\n", "bo,ann,cy,zed | column2: 7,41,3,9 | "),
        ("zed,cook\nann,cook\nbo,vet\ncy,vet\n", "bo,ann,cy,zed | column2: vet,cook,vet,cook | "),
        ("who,job\nann,cook\nbo,vet\ncy,vet\n", "bo,ann,cy | job: vet,cook,vet | ambiguous_header"),
        ("zed\nann\nbo\ncy\n", "bo,ann,cy |  | ambiguous_header"),
        ("Survey, 2020\nwho,age\nann,1\nbo,2\ncy,3\n", "bo,ann,cy | age: 2,1,3 | skipped_line"),
        ("id\nzed\nann\nbo\ncy\n", "bo,ann,cy,zed |  | "),
    ] {
        assert_eq!(outcome(EDGES, "", table), expected, "{table}");
    }
    let spaced = "source,target\nAnn Lee,Bo Ray\n";
    assert_eq!(outcome(spaced, "", "Ann Lee\nBo Ray\nCy O Day\n"), "Ann Lee,Bo Ray,Cy O Day |  | ");
}

#[test]
fn a_total_or_a_footnote_gets_a_warning() {
    for last in ["Total,6", "Source: our survey"] {
        let said = outcome(EDGES, "", format!("id,age\nann,1\nbo,2\ncy,3\n{last}\n"));
        assert!(said.ends_with(" | totals"), "{said}");
    }
}

#[test]
fn numbers_are_told_from_row_numbers() {
    for (table, expected) in [
        ("\"\",\"id\",\"age\"\n\"1\",3,30\n\"2\",1,10\n\"3\",2,20\n", "age: 10,20,30"),
        (",age\n1,2\n2,2\n3,1\n", "age: 2,2,1"),
        ("1,3\n2,1\n3,2\n", "column2: 3,1,2"),
    ] {
        assert_eq!(outcome("1 2\n2 3\n", "", table), format!("1,2,3 | {expected} | "), "{table}");
    }
    let file = with_table("0 1 1\n1 0 0\n1 0 0\n", "", "id,k\n3,d\n2,c\n1,b\n0,a\n").unwrap();
    assert_eq!((described(&file), &file.labels), ("4: 0-1, 0-2".into(), &None));
    assert_eq!(attributes(&file), "k: a,b,c,d");
}

#[test]
fn a_faulty_table_is_named_with_its_line() {
    for (table, line, words) in [
        ("id\nann\nbo\nann\n", 4, "the id `ann` repeats that of line 2"),
        ("id\nann\nzed\nzed\n", 4, "the id `zed` repeats that of line 3"),
        ("id,age\nann,1\n,2\n", 3, "has no name"),
        ("id,age\nann,1\nbo,2,3\n", 3, "has 3 fields"),
        (
            "id,age\nAnn,1\nBo,2\n",
            2,
            "such as `Ann`, `Bo`, is a vertex of the graph, which has `bo`",
        ),
        ("id,who\nx,ann\ny,bo\nz,cy\n", 2, "put the column `who` first"),
        ("", 1, "no rows"),
    ] {
        assert_refused(with_table(EDGES, "", table), line, words);
        assert_refused(with_table(EDGES, "", table), line, "-people: ");
    }
    let error = read(EDGES, "vertices=nowhere.csv").unwrap_err();
    assert!(matches!(error, Error::Io(_)) && error.to_string().contains("nowhere.csv"), "{error}");
    let partial = outcome(EDGES, "", "id,age\nann,41\n");
    assert_eq!(partial, "bo,ann,cy | age: ,41, | vertex_without_row");
}

#[test]
fn it_adds_to_the_attributes_of_a_file_by_label_or_by_id() {
    let gml = "graph [ node [ id 0 label \"a\" age 1 ] node [ id 1 label \"b\" ] edge [ source 0 target 1 ] ]";
    for (table, expected) in [
        ("name,age,k\nb,2,y\na,1,x\nc,3,z\n", "a,b,c | age: 1,2,3; k: x,y,z | "),
        ("id,k\n1,y\n0,x\n", "a,b | age: 1,; id: 0,1; k: x,y | "),
        ("name,age\na,5\nb,6\n", "a,b | age: 1,; age_2: 5,6 | column_renamed"),
    ] {
        assert_eq!(outcome(gml, "", table), expected, "{table}");
    }
}

#[test]
fn an_isolated_vertex_gets_its_side_from_a_column() {
    let visits = "source,target\nbee,rose\nfly,rose\nfly,iris\n";
    let table = "id,big,kingdom\nfern,y,plant\nbee,y,animal\nfly,n,animal\nrose,y,plant\niris,n,plant\nant,n,animal\n";
    let file = with_table(visits, "bipartite", table).unwrap();
    assert_eq!(labels(&file.labels), ["bee", "fly", "ant", "rose", "iris", "fern"]);
    assert_eq!(described(&file), "6: bee-rose, fly-rose, fly-iris");
    assert_eq!((file.graph.kind(), file.warnings.len()), (GraphKind::Bipartite { left: 3 }, 0));
    for (graph, table, expected) in [
        (visits, "id\nbee\nfly\nrose\niris\nfern\n", "bee,fly,fern,rose,iris |  | no_sides"),
        (
            visits,
            "id\nrose\niris\nfern\n",
            "bee,fly,rose,iris,fern |  | no_sides vertex_without_row",
        ),
        ("x x\n", "id,side,k\nx,1,b\nx,0,a\ny,1,c\n", "x,x,y | k: a,b,c | "),
        ("x x\n", "id,k\nx,a\n", "x,x | k: a,a | no_sides"),
    ] {
        assert_eq!(outcome(graph, "bipartite", table), expected, "{table}");
    }
}

#[test]
fn it_may_be_a_sheet_of_a_workbook() {
    let wanted = outcome(EDGES, "", "id,age\nann,3\nbo,4\ncy,5\ndi,6\n");
    for make in WORKBOOKS {
        let book = make(&[("Ties", "a|b;b|c"), ("People", "id|age;ann|3;bo|4;cy|5;di|6")]);
        assert_eq!(outcome(EDGES, "vertex_sheet=People", &book), wanted);
        assert_eq!(outcome(EDGES, "vertex_sheet=2", &book), wanted);
        let refusal = with_table(EDGES, "vertex_sheet=Nodes", &book).unwrap_err().to_string();
        assert!(refusal.contains("`People`"), "{refusal}");
    }
}
