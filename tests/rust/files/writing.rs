//! What is written comes back, or is refused before anything is lost.

use degseq::io::*;
use degseq::{Graph, GraphKind};

use super::support::*;

fn sorted(file: &GraphFile) -> Vec<(Vec<&str>, Vec<&str>)> {
    let names = labels(&file.labels);
    let row = |(index, edge): (usize, &[u32; 2])| {
        let mut ends = edge.map(|end| names[end as usize]).to_vec();
        if file.graph.kind() == GraphKind::Undirected {
            ends.sort_unstable();
        }
        (ends, file.columns.row(index).collect())
    };
    let mut rows: Vec<_> = file.graph.edges().iter().enumerate().map(row).collect();
    rows.sort_unstable();
    rows
}

#[test]
fn every_format_but_dot_is_read_back() {
    let text = "source,target,weight\nAnn Lee,\"a \"\"b\"\"\",2\n<i>&amp;,Zürich\\,3\n#tag,=1+1,4\n=1+1,Ann Lee,5\n\"x,y;z\",007,6\n";
    for kind in ["undirected", "directed", "bipartite"] {
        let file = read(text, kind).unwrap();
        for (format, output) in
            FORMATS.iter().filter_map(|format| Some((format.input?, format.output?)))
        {
            let mut view = file.view();
            view.columns = view.columns.filter(|_| format != InputFormat::Adjacency);
            if format == InputFormat::Metis && kind != "undirected" {
                continue;
            }
            let mut bytes = Vec::new();
            view.write(output, &mut bytes).unwrap();
            let declares_kind =
                [InputFormat::GraphMl, InputFormat::Gexf, InputFormat::Gml, InputFormat::Pajek]
                    .contains(&format);
            let name = FORMATS
                .iter()
                .find(|row| row.output == Some(output))
                .and_then(|row| row.endings.first());
            let shown = String::from_utf8_lossy(&bytes);
            let again = read_named(
                &format!("g.{}", name.unwrap_or(&"txt")),
                &bytes,
                if declares_kind { "" } else { kind },
            )
            .unwrap_or_else(|error| panic!("{error}: {shown}"));
            assert_eq!((again.format, again.graph.kind()), (format, file.graph.kind()), "{shown}");
            let mut expected = sorted(&file);
            expected
                .iter_mut()
                .filter(|_| view.columns.is_none())
                .for_each(|(_, cells)| cells.clear());
            assert_eq!(sorted(&again), expected, "{shown}");
        }
    }
}

#[test]
fn weights_are_written_as_numbers() {
    for (text, csv) in [
        (
            "source;target;weight\na;b;0,5\nb;c;1,250\n",
            "source,target,weight\na,b,0.5\nb,c,1.250\n",
        ),
        ("a b {'weight': np.float64(4.0)}\nb c {}\n", "source,target,weight\na,b,4.0\nb,c,\n"),
        ("a,b,{'weight': 4, 'kind': 'x, y'}\n", "source,target,weight,kind\na,b,4,\"x, y\"\n"),
        ("source,target,ids\na,b,\"3,4\"\n", "source,target,ids\na,b,\"3,4\"\n"),
    ] {
        for file in [read(text, "").unwrap(), graph(text).unwrap()] {
            assert_eq!(written(&file, OutputFormat::Csv), csv);
        }
    }
    let dictionaries = "a b {'weight': 4, 'kind': 'x'}\nb c {}\n";
    assert_eq!(written(&read(dictionaries, "").unwrap(), OutputFormat::Edges), dictionaries);
    assert_eq!(
        written(&read("1 2 7\n2 3 2.0\n", "").unwrap(), OutputFormat::Metis),
        "3 2 001\n2 7\n1 7 3 2\n2 2\n"
    );
}

#[test]
fn labels_with_spaces_get_tabs() {
    let file = read("source,target\nAnn Lee,Bob\nc,d\nd,e\n", "").unwrap();
    let text = written(&file, OutputFormat::Edges);
    assert_eq!(text, "# no header\nAnn Lee\tBob\nc\td\nd\te\n");
    assert_eq!(read(text, "").unwrap(), file);
}

#[test]
fn a_format_refuses_what_it_would_lose() {
    use OutputFormat::*;
    for (text, format) in [
        ("a b 0.5\n", Metis),
        ("a b 0\n", Matrix),
        ("a b x\n", MatrixMarket),
        ("a b 1 2\n", Sif),
        ("a b 1\n", Adjacency),
    ] {
        let error = read(text, "").unwrap().view().check(format).unwrap_err();
        assert_eq!(error.message().kind(), "format_cannot_hold", "{text}");
    }
    let graph = Graph::new(GraphKind::Undirected, 3, vec![[0, 1]]).unwrap();
    let (mut view, mut names) = (GraphView::new(&graph), Labels::default());
    assert_eq!(view.warnings(Edges).unwrap()[0].kind(), "isolated_not_written");
    assert!(view.warnings(Pajek).unwrap().is_empty());
    ["a", "b\nc", "d"].iter().for_each(|name| names.push(name).unwrap());
    view.labels = Some(&names);
    assert!(view.check(Edges).is_err() && view.check(GraphMl).is_ok());
}

#[test]
fn a_saved_file_is_whole_or_untouched() {
    let directory = std::env::temp_dir().join(format!("degseq-test-{}", std::process::id()));
    std::fs::create_dir(&directory).unwrap();
    let (file, path) = (read("a b x\n", "").unwrap(), directory.join("g.tsv"));
    file.view().save(&path, None).unwrap();
    assert!(file.view().save(&path, Some(OutputFormat::Metis)).is_err());
    assert_eq!(std::fs::read_to_string(&path).unwrap(), "a\tb\tx\n");
    assert_eq!(directory.read_dir().unwrap().count(), 1);
    std::fs::remove_dir_all(directory).unwrap();
}

#[test]
fn gexf_has_types_and_leaves_gaps_in_weights_open() {
    let header = "source,target,weight,label,seen,year\n";
    for rows in ["a,b,0.5,x,true,1999\nb,c,2,,false,2001\n", "a,b,0.5,x,true,\nb,c,,y,,2001\n"] {
        let file = read(format!("{header}{rows}"), "directed").unwrap();
        let text = written(&file, OutputFormat::Gexf);
        assert!(text.contains(r#"title="seen" type="boolean""#), "{text}");
        assert!(text.contains(r#"title="year" type="long""#), "{text}");
        assert_eq!(text.contains(r#"weight="0.5""#), rows.contains(",2,"), "{text}");
        let again = read(&text, "").unwrap();
        assert_eq!(again.graph.kind(), GraphKind::Directed);
        for (column, name) in file.columns.names().iter().enumerate() {
            let found = again.columns.position(name).unwrap();
            assert_eq!(again.columns.cells(found), file.columns.cells(column), "{text}");
        }
    }
}

#[test]
fn an_ending_of_a_format_that_is_not_written_gets_a_warning() {
    let file = read("a b\n", "").unwrap();
    let said = |name: &str, format| {
        let warnings = file.view().for_path(name.as_ref()).warnings(format).unwrap();
        warnings.iter().map(|it| format!("{}: {it}", it.kind())).collect::<String>()
    };
    assert_eq!(
        said("g.XLSX", OutputFormat::Edges),
        "format_not_written: `.xlsx` files are not written, so this one holds an edge list, as text"
    );
    assert!(said("g.json.gz", OutputFormat::GraphMl).contains("holds GraphML"));
    assert!(said("g.csv.bz2", OutputFormat::Edges).contains("`.bz2`"));
    for name in ["g.txt", "g.tsv.gz", "g.edges", "json", "g.ncol", "g.1"] {
        assert_eq!(said(name, OutputFormat::Edges), "");
    }
}
