//! GraphML, GEXF, GML, Pajek and SIF, and the formats that are only named.

use std::io::Read;

use degseq::io::*;
use degseq::{Control, Error, GraphKind};

use super::support::*;
use super::vertex_columns::attributes;

const TOWNS: [(InputFormat, &str); 4] = [
    (InputFormat::GraphMl, include_str!("../../fuzz/seeds/graphml/plain.graphml")),
    (InputFormat::Gexf, include_str!("../../fuzz/seeds/gexf/plain.gexf")),
    (InputFormat::Gml, include_str!("../../fuzz/seeds/gml/plain.gml")),
    (InputFormat::Pajek, include_str!("../../fuzz/seeds/pajek/plain.net")),
];

fn graphml(graph: &str) -> String {
    format!("<graphml>\n<key id=\"t\" for=\"node\" attr.name=\"type\"/>\n{graph}</graphml>")
}

#[test]
fn each_format_is_known_by_its_contents_however_it_is_saved() {
    for (format, text) in TOWNS {
        let file = assert_reads(text, "", "4: Zürich-A & B 2.5 by rail, A & B-c 1 road", "");
        assert_eq!(
            (file.format, file.columns.names()),
            (format, &["weight".to_owned(), "kind".to_owned()][..])
        );
        let windows = format!("\u{FEFF}{}", text.replace('\n', "\r\n"));
        let utf16: Vec<u8> = windows.encode_utf16().flat_map(u16::to_le_bytes).collect();
        for bytes in [windows.as_bytes(), &utf16, text.replace('\n', "\r").as_bytes()] {
            assert_eq!(read_named("towns.txt", bytes, "").unwrap(), file, "{format:?}");
        }
        let latin: Vec<u8> = text.replace("UTF-8", "ISO-8859-1").chars().map(|c| c as u8).collect();
        let settings = if format == InputFormat::Pajek { "encoding=latin1" } else { "" };
        assert_eq!(read(latin, settings).unwrap(), file, "{format:?}");
        if format != InputFormat::Pajek {
            assert!(read(&text[..text.len() - 3], "").is_err(), "{format:?}");
        }
    }
}

#[test]
fn an_ending_does_not_overrule_the_contents() {
    for name in ["g.net", "g.gml", "g.mtx", "g.sif", "g.graphml"] {
        assert_eq!(described(&read_named(name, "a b\nb c\n", "").unwrap()), "3: a-b, b-c");
        let by_name =
            graph_with("a b\n", |options| options.format = InputFormat::of_path(name.as_ref()));
        assert_eq!(by_name.is_ok(), name != "g.mtx");
    }
    assert_eq!(
        described(&read_named("g.adj", "0 1 1\n1 0 0\n1 0 0\n", "").unwrap()),
        "3: 0-1, 0-2"
    );
    assert_eq!(described(&read_named("g.sif", "a binds b\n", "").unwrap()), "2: a-b binds");
    assert_reads("graph b {}\nb c {}\n", "", "3: graph-b, b-c", "");
}

#[test]
fn a_declared_direction_is_kept_unless_another_is_asked_for() {
    for text in [
        graphml("<graph edgedefault=\"directed\"><node id=\"1\"/><node id=\"2\"/><node id=\"3\"/><edge source=\"1\" target=\"2\"/><edge source=\"2\" target=\"1\"/><edge source=\"3\" target=\"2\"/></graph>"),
        "graph [ node [id 1] node [id 2] node [id 3] edge [source 1 target 2] edge [source 2 target 1] edge [source 3 target 2] directed 1 ]".into(),
        "*Vertices 3\n*Arcs\n1 2\n2 1\n3 2\n*Edges\n".into(),
        "*Vertices 3\n*Matrix\n0 1 0\n1 0 0\n0 1 0\n".into(),
    ] {
        assert_eq!(assert_reads(&text, "", "3: 1-2, 2-1, 3-2", "directed_file").graph.kind(), GraphKind::Directed);
        assert_reads(&text, "directed", "3: 1-2, 2-1, 3-2", "");
        assert_reads(&text, "undirected", "3: 1-2, 3-2", "");
        assert_eq!(graph(&text).unwrap_err().message().kind(), "opposite_arc");
    }
    assert_reads(
        include_str!("../../fuzz/seeds/pajek/lists.net"),
        "directed",
        "4: 1-2 likes, 1-3 likes, 3-4 knows, 4-3 knows",
        "",
    );
    assert_reads(
        include_str!("../../fuzz/seeds/graphml/drawn.graphml"),
        "directed",
        "3: two lines-b, b-c, c-b",
        "",
    );
    assert_reads("*Vertices 2\n*Matrix\n0 1\n1 0\n", "", "2: 1-2", "");
    assert_reads("*Vertices 2\n*Edges\n2 1\n", "directed", "2: 2-1", "undirected_file");
}

#[test]
fn declared_sides_are_kept() {
    let two_mode = assert_reads(
        include_str!("../../fuzz/seeds/pajek/two-mode.net"),
        "",
        "5: a-3 1, 2-4 2",
        "",
    );
    assert_eq!(two_mode.graph.kind(), GraphKind::Bipartite { left: 2 });
    let typed = |[x, y]: [&str; 2]| {
        let node = |id, side| format!("<node id=\"{id}\"><data key=\"t\">{side}</data></node>");
        graphml(&format!(
            "<graph>{}{}{}<edge source=\"a\" target=\"b\"/></graph>",
            node("a", y),
            node("b", x),
            node("c", y)
        ))
    };
    assert_eq!(
        assert_reads(&typed(["false", "true"]), "", "3: b-a", "").graph.kind(),
        GraphKind::Bipartite { left: 1 }
    );
    assert_eq!(read(typed(["bee", "rose"]), "").unwrap().graph.kind(), GraphKind::Undirected);
    assert_eq!(
        read(typed(["bee", "rose"]), "bipartite").unwrap().graph.kind(),
        GraphKind::Bipartite { left: 2 }
    );
    assert_refused(
        read("*Vertices 3\n*Edges\n1 2\n2 3\n", "bipartite"),
        4,
        "both a source and a target",
    );
    // As the first release wrote it.
    let old = "<graphml><key id=\"name\" for=\"node\" attr.name=\"name\"/><graph><node id=\"0:x\"><data key=\"name\">x</data></node><node id=\"1:x\"><data key=\"name\">x</data></node><edge source=\"0:x\" target=\"1:x\"/></graph></graphml>";
    assert_eq!(assert_reads(old, "", "2: x-x", "").graph.kind(), GraphKind::Bipartite { left: 1 });
}

#[test]
fn vertices_that_share_a_label_stay_apart() {
    assert_reads(
        "graph [ node [id 5 label \"x\"] node [id 6 label \"x\"] edge [source 5 target 6] ]",
        "",
        "2: 5-6",
        "shared_label",
    );
    assert_reads(
        "graph [ node [id 5] edge [source 5 target 6] ]",
        "",
        "2: 5-6",
        "undeclared_vertex",
    );
}

#[test]
fn sif_has_several_targets_and_lone_vertices() {
    assert_reads(
        include_str!("../../fuzz/seeds/sif/spaces.sif"),
        "",
        "4: a-b pp, a-c pp, b-c pd",
        "",
    );
    let file = assert_reads(
        include_str!("../../fuzz/seeds/sif/tabs.sif"),
        "format=sif",
        "3: New York-b binds to",
        "",
    );
    assert_eq!(labels(&file.labels)[2], "all alone");
    assert_refused(read("a pp b\nb c\n", "format=sif"), 2, "has 2 fields");
}

#[test]
fn a_faulty_document_is_refused_by_its_line() {
    for (text, line, words) in [
        (graphml("<graph>\n<node/></graph>"), 4, "has no `id`"),
        (graphml("<graph><node id=\"a\"/>\n<node id=\"a\"/></graph>"), 4, "declared twice"),
        (graphml("<graph><hyperedge/></graph>"), 3, "hyperedges"),
        (graphml("<graph/>\n<graph/>"), 4, "second graph"),
        (graphml("<graph></node>"), 3, "well-formed"),
        (graphml("<graph><node id=\"&x;\"/></graph>"), 3, "well-formed"),
        (
            graphml("<graph><node id=\"a\"><data key=\"t\">&x;</data></node></graph>"),
            3,
            "entity `x`",
        ),
        (
            format!("<!DOCTYPE graphml [<!ENTITY x SYSTEM \"other.txt\">]>{}", graphml("")),
            1,
            "entities",
        ),
        ("graph [\n edge [ source 1 ]\n]".into(), 2, "lacks"),
        ("graph [\n node [ id 1 label \"a ]\n]".into(), 2, "quote is never closed"),
        ("graph [\n node [ id ]\n]".into(), 2, "no value"),
        ("*Vertices 2\n*Edges\n1 3\n".into(), 3, "not a vertex from 1 to 2"),
        ("*Vertices 2\n*Matrix\n0 1\n1\n".into(), 4, "has 3 cells"),
    ] {
        assert_refused(read(text, ""), line, words);
    }
}

#[test]
fn an_endless_document_is_refused_at_a_limit() {
    struct Cycle(&'static [u8], usize);
    impl Read for Cycle {
        fn read(&mut self, buffer: &mut [u8]) -> std::io::Result<usize> {
            let count = (&self.0[self.1..]).read(buffer)?;
            self.1 = (self.1 + count) % self.0.len();
            Ok(count)
        }
    }
    let cycle = |text: &str| Cycle(text.repeat(1000).leak().as_bytes(), 0);
    for (start, repeated, words) in [
        ("<graphml>", "<a>", "limit of 64"),
        ("<gexf><graph>", "<nodes>", "limit of 64"),
        ("<graphml><!--", "endless", "16 MiB"),
        ("<graphml><a", " b='c'", "16 MiB"),
        ("graph [", " a [\n", "limit of 64"),
        ("graph [ a \"", &format!("{}\n", "x".repeat(999)), "16 MiB"),
        ("*Vertices 99999999999\n*Edges\n", "1 2\n", "limit"),
    ] {
        let source = Source::stream(start.as_bytes().chain(cycle(repeated)));
        let error = ReadOptions::default().read_graph(source, &mut Control::default()).unwrap_err();
        assert!(
            matches!(error, Error::TooLarge(_)) && error.to_string().contains(words),
            "{start}: {error}"
        );
    }
    let keys: String = (0..1001).map(|key| format!(" k{key} 1")).collect();
    assert_refused(
        read(format!("graph [ edge [ source 0 target 1{keys} ] ]"), ""),
        1,
        "1000 attributes",
    );

    let mut calls = 0;
    let mut impatient = Control::new(|_| {
        calls += 1;
        if calls > 1 {
            std::ops::ControlFlow::Break(())
        } else {
            std::ops::ControlFlow::Continue(())
        }
    });
    let source = Source::stream("<graphml>".as_bytes().chain(cycle("<a/>")));
    assert!(matches!(
        ReadOptions::default().read_graph(source, &mut impatient),
        Err(Error::Cancelled)
    ));
}

#[test]
fn a_format_that_is_not_read_is_named() {
    for (bytes, name) in [
        (&b"// made by hand\nstrict digraph G {\n a -> b\n}\n"[..], "DOT"),
        (b"graph\n{\n a -- b\n}\n", "DOT"),
        (b"c a path\np edge 3 2\ne 1 2\ne 2 3\n", "DIMACS"),
        (b"DL n=3\nformat = edgelist1\ndata:\n1 2\n", "DL"),
        (b"# a\nb\nc\n# b\nc\n", "LGL"),
        (b"# a\nb 0.5\nc 2\n# b\nc 1\n", "LGL"),
        (b"{\"nodes\": []}", "JSON"),
        (b"<!DOCTYPE html>\n<html>", "web page"),
        (b"PK\x03\x04\x14\0", "workbook"),
        (b"\xD0\xCF\x11\xE0\xA1\xB1", "workbook"),
        (b"MATLAB 5.0 MAT-file, Platform: GLNXA64    \0\x01IM", "MATLAB"),
        (b"RDX3\nX\n\0\0\0\x03", "R workspace"),
    ] {
        assert_refused(read(bytes, ""), 1, name);
    }
}

#[test]
fn a_value_is_kept_wherever_its_attribute_is_declared() {
    let graph = r#"<graph edgedefault="undirected"><node id="a"><data key="n">Ann</data></node>
        <node id="b"><data key="age"> 7 </data></node><node id="c"/>
        <edge source="a" target="b"><data key="w">2</data></edge><edge source="b" target="c"/></graph>"#;
    let keys = r#"<key id="w" for="edge" attr.name="weight"><default>1</default></key>
        <key id="n" for="node" attr.name="name"/>"#;
    let misplaced = keys.replace("for=\"node\"", "for=\"edge\"");
    let gexf = r#"<gexf><graph><nodes><node id="a" label="Ann"/><node id="b"><attvalues>
        <attvalue for="age" value="7"/></attvalues></node><node id="c"/></nodes><edges>
        <edge source="a" target="b"><attvalues><attvalue for="0" value="2"/></attvalues></edge>
        <edge source="b" target="c"/></edges><attributes class="edge">
        <attribute id="0" title="weight"><default>1</default></attribute></attributes></graph></gexf>"#;
    for text in [
        format!("<graphml>{graph}{keys}</graphml>"),
        format!("<graphml>{misplaced}{graph}</graphml>"),
        gexf.into(),
    ] {
        let file = assert_reads(&text, "", "3: Ann-b 2, b-c 1", "");
        assert_eq!(file.columns.names(), ["weight"]);
        assert_eq!(attributes(&file), "age: ,7,; id: a,b,c");
    }
}

#[test]
fn what_could_be_data_is_not_passed_over_in_silence() {
    let edge = |inner: &str| {
        graphml(&format!(
            "<graph><node id=\"1\"/><node id=\"2\"/>\n<edge source=\"1\" target=\"2\"{inner}</graph>"
        ))
    };
    let gml = |inner: &str| {
        format!("graph [ node [ id 1 ] node [ id 2 {inner} ] edge [ source 1 target 2 ] ]")
    };
    for (text, words) in [
        (edge(" weight=\"3\"/>"), "line 4: `weight` stands in a tag"),
        (edge("/><Edge/><Edge/>"), "line 4: the element `Edge` is not read here (2 such in all)"),
        (edge("><data key=\"k\"><list/></data></edge>"), "the value of `k` is XML"),
        (gml("scores [ a 1 ]"), "the list `scores`"),
        (gml("tag 1 tag 2"), "a vertex has several values of `tag`"),
        (
            "<gexf><graph><node id=\"1\"/><node id=\"2\" age=\"3\"/><edge source=\"1\" target=\"2\"/></graph></gexf>".into(),
            "`age` is not read",
        ),
        ("*Vertices 2\n*Edges\n1 2 [3-4] strong\n".into(), "line 3: `strong` at the end"),
        ("*Vertices 2\n1 1 Ann Lee\n*Edges\n1 2\n".into(), "line 2: `Ann Lee` at the end"),
        ("*Vertices 2\n1\n1\n*Edges\n1 2\n".into(), "line 3: `1` describes a vertex for the second"),
        ("2 1\n*Vertices 2\n*Edges\n1 2\n".into(), "line 1: `2 1` stands above"),
        ("*Vertices 2\n*Edges\n1 2\n*Cluster few\n1\n".into(), "line 4: the cluster"),
        ("*Vertices 2\n*Edges\n1 2\n*Vector v\n*Vertices 1\n5\n".into(), "line 4: `v` does not have one value"),
    ] {
        let file = read(&text, "").unwrap();
        let said: Vec<_> = file.warnings.iter().map(|it| (it.kind(), it.to_string())).collect();
        assert!(matches!(&said[..], [("passed_over", it)] if it.contains(words)), "{text}: {said:?}");
        assert_eq!(file.graph.edges(), [[0, 1]]);
    }
    let drawn = assert_reads(&gml("graphics [ x 1 ]"), "", "2: 1-2", "");
    assert!(drawn.notes.iter().any(|note| note.kind() == "passed_over"));
}

#[test]
fn sides_that_do_not_fit_get_a_warning() {
    let text = "graph [ node [id 1 bipartite 0] node [id 2 bipartite 1] node [id 3 bipartite 1]
        edge [source 1 target 2] edge [source 2 target 3] ]";
    for text in [text, "*Vertices 3 1\n*Edges\n1 2\n2 3\n"] {
        let file = assert_reads(text, "", "3: 1-2, 2-3", "no_sides");
        assert_eq!(file.graph.kind(), GraphKind::Undirected);
        assert_reads(text, "undirected", "3: 1-2, 2-3", "");
        assert!(read(text, "bipartite").unwrap_err().to_string().contains("lies within one"));
    }
}

const RELATIONS: &str = "*Vertices 3\n*Matrix :1 \"helps\"\n0 1 0\n1 0 1\n0 1 0\n\
    *Arcs :4 \"owes money\"\n1 2 30\n3 1 5\n";

#[test]
fn one_relation_is_picked_by_its_name_or_its_number() {
    for wanted in ["helps", "Helps", "1"] {
        let file = assert_reads(RELATIONS, &format!("relation={wanted}"), "3: 1-2, 2-3", "");
        assert_eq!(file.graph.kind(), GraphKind::Undirected);
        assert!(file.graph.reading().unwrap().contains("edges, from the relation `helps`"));
    }
    assert_reads(RELATIONS, "relation=4 directed", "3: 1-2 30, 3-1 5", "");
    let by_line = "*Vertices 3\n*Edges\n1: 1 2\n2: 1 2\n2: 2 3\n1 3\n*Edges :2 \"late\"\n";
    assert_reads(by_line, "relation=late", "3: 1-2, 2-3", "");
    assert_reads(by_line, "relation=0", "3: 1-3", "");
    assert_refused(read(RELATIONS, "relation=2"), 1, "one of `helps` (1), `owes money` (4)");
    assert_refused(read("*Vertices 2\n*Edges\n1 2\n", "relation=1"), 1, "has no relations");
}

#[test]
fn relations_with_an_edge_in_common_are_not_merged_unasked() {
    let message = read(RELATIONS, "").unwrap_err().to_string();
    assert!(message.contains("`relation` picks one of `helps` (1), `owes money` (4)"), "{message}");
    assert!(!message.contains("simplify"), "{message}");
    let merged = read(RELATIONS, "directed simplify").unwrap();
    assert!(merged.warnings.iter().any(|warning| warning.kind() == "several_relations"));
    let within_one = "*Vertices 3\n*Edges :1\n1 2\n1 2\n*Edges :2\n2 3\n";
    assert_refused(read(within_one, ""), 4, "simplify");
}

#[test]
fn one_network_of_a_project_is_picked_likewise() {
    let text = "*Network farm\n*Vertices 2\n*Edges\n1 2\n*Network town\n*Vertices 3\n\
        *Edges :1 \"road\"\n1 3\n*Edges :2 \"rail\"\n2 3\n";
    assert_refused(read(text, ""), 5, "`farm` (1), `town` (2), `road` (2:1), `rail` (2:2)");
    assert_reads(text, "relation=farm", "2: 1-2", "");
    assert_reads(text, "relation=2", "3: 1-3 road, 2-3 rail", "");
    for wanted in ["relation=rail", "relation=2:2"] {
        let reading = assert_reads(text, wanted, "3: 2-3", "").graph.reading().unwrap();
        assert!(reading.contains("the relation `rail` of the network `town`"), "{reading}");
    }
    assert_refused(read(text.replace("town", "farm"), "relation=farm"), 1, "names several");
}

#[test]
fn titles_partitions_and_vectors_may_stand_anywhere_in_a_project() {
    let network = "*Vertices 3\n1 \"a\" 0.1 0.2 box ic Red\n2 b 0.3 0.4 [1-5]\n*Edges\n1 2\n";
    let own = "ic: Red,,; shape: box,,; time: ,1-5,; x: 0.1,0.3,; y: 0.2,0.4,";
    for title in ["Notes from the field, 3 May\n\n", "*** mine ***\n"] {
        let file = assert_reads(&format!("{title}{network}"), "", "3: a-b", "");
        assert!(file.notes[0].to_string().starts_with("line 1 was taken for a title"));
        assert_eq!(attributes(&file), own);
    }
    let text = format!(
        "*Partition class\n*Vertices 3\n1\n1\n2\n*Network n\n{network}*Vector\n*Vertices 3\n.5\n1\n2\n"
    );
    let file = assert_reads(&text, "", "3: a-b", "");
    assert_eq!(
        attributes(&file),
        format!("class: 1,1,2; {}", own.replace("x:", "vector: .5,1,2; x:"))
    );
}

#[test]
fn a_size_past_the_memory_is_told_without_a_count_of_edges() {
    let outcome = read("*Vertices 4294967295\n*Edges\n1 2\n", "");
    assert_refused(outcome, 1, "4294967295 vertices need more memory than");
}
