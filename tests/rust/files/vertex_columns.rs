//! The attributes of vertices, from a file through a rewiring to a file.

use degseq::io::*;
use degseq::{ColumnKind, Graph, RewireOptions, Rewirer};

use super::support::*;

/// An edge names `c` before any vertex is declared.
const GRAPHML: &str = r#"<graphml>
<key id="n" for="node" attr.name="name" attr.type="string"/>
<key id="a" for="node" attr.name="age" attr.type="int"><default>30</default></key>
<key id="z" for="node" attr.name="zip" attr.type="string"/>
<graph edgedefault="undirected"><edge source="c" target="a"/>
<node id="a"><data key="n">Ann</data><data key="a">41</data><data key="z">10115</data></node>
<node id="b"><data key="n">Bo</data></node>
<node id="c"><data key="z">75001</data><data key="n">Cy</data><data key="a">7</data></node>
</graph></graphml>"#;

const GML: &str = r#"graph [ node [ age 7 id 3 label "Cy" zip "75001" graphics [ x 1 ] ]
node [ id 1 label "Ann" age 41 zip "10115" ] node [ id 2 label "Bo" age 30 ] edge [ source 3 target 1 ] ]"#;

const GEXF: &str = r#"<gexf><graph><attributes class="node">
<attribute id="0" title="age" type="integer"><default>30</default></attribute>
<attribute id="1" title="zip" type="string"/></attributes><nodes>
<node id="c" label="Cy"><attvalues><attvalue for="0" value="7"/><attvalue for="1" value="75001"/></attvalues></node>
<node id="a" label="Ann"><attvalues><attvalue for="0" value="41"/><attvalue for="1" value="10115"/></attvalues></node>
<node id="b" label="Bo"/></nodes><edges><edge source="c" target="a"/></edges></graph></gexf>"#;

fn table(graph: &Graph) -> Vec<(&str, ColumnKind, Vec<&str>)> {
    let columns = graph.vertex_columns();
    let names = columns.names().iter().enumerate();
    names
        .map(|(at, name)| (name.as_str(), columns.kind(at), columns.cells(at).iter().collect()))
        .collect()
}

const HOLDERS: [OutputFormat; 4] =
    [OutputFormat::GraphMl, OutputFormat::Gexf, OutputFormat::Gml, OutputFormat::Pajek];

/// The columns of the vertices in the order of the alphabet: `age: 7,41; job: cook,vet`.
pub fn attributes(file: &GraphFile) -> String {
    let table = table(&file.graph).into_iter();
    let mut columns: Vec<_> =
        table.map(|(name, _, cells)| format!("{name}: {}", cells.join(","))).collect();
    columns.sort_unstable();
    columns.join("; ")
}

fn warnings(file: &GraphFile, format: OutputFormat) -> Vec<String> {
    file.view().warnings(format).unwrap().iter().map(|warning| warning.kind().to_owned()).collect()
}

#[test]
fn they_are_read_rewired_and_written_with_their_kinds() {
    let expected = [
        ("age", ColumnKind::Numbers, vec!["7", "41", "30"]),
        ("zip", ColumnKind::Text, vec!["75001", "10115", ""]),
    ];
    for text in [GRAPHML, GML, GEXF] {
        let mut file = assert_reads(text, "", "3: Cy-Ann", "");
        let rewirer = Rewirer::new(file.graph.clone(), &RewireOptions::default()).unwrap();
        file.graph = rewirer.sample(0).unwrap().graph;
        assert_eq!(table(&file.graph)[..2], expected);
        assert_eq!(table(&file.graph)[2].0, "id");
        assert_eq!(file.graph.vertex_columns().numbers(0).unwrap(), [7.0, 41.0, 30.0]);
        for format in [OutputFormat::GraphMl, OutputFormat::Gexf, OutputFormat::Gml] {
            assert_eq!(table(&read(written(&file, format), "").unwrap().graph), table(&file.graph));
        }
        assert!(
            written(&file, OutputFormat::Dot).contains(r#""Ann"] ["age"="41"] ["zip"="10115"];"#)
        );
        assert_eq!(warnings(&file, OutputFormat::Sif), ["attributes_left_out"]);
    }
}

#[test]
fn they_follow_their_vertices_to_their_sides_and_a_taken_name_gives_way() {
    let text = r#"graph [ node [ id 1 type "bee" ] node [ id 2 type "herb" ] node [ id 3 type "bee" ]
        edge [ source 1 target 2 ] edge [ source 3 target 2 ] ]"#;
    let file = assert_reads(text, "bipartite", "3: 1-2, 3-2", "");
    assert_eq!(table(&file.graph), [("type", ColumnKind::Text, vec!["bee", "bee", "herb"])]);
    for format in [OutputFormat::GraphMl, OutputFormat::Gml] {
        assert_eq!(warnings(&file, format), ["column_renamed"]);
        let again = read(written(&file, format), "").unwrap();
        assert_eq!(again, file);
        assert_eq!(table(&again.graph), [("type_", ColumnKind::Text, vec!["bee", "bee", "herb"])]);
    }
}

#[test]
fn labels_that_two_vertices_share_are_not_lost() {
    let text =
        r#"graph [ node [ id 1 label "x" ] node [ id 2 label "x" ] edge [ source 1 target 2 ] ]"#;
    let file = assert_reads(text, "", "2: 1-2", "shared_label");
    assert_eq!(table(&file.graph), [("label", ColumnKind::Text, vec!["x", "x"])]);
}

#[test]
fn too_many_are_a_warning_and_no_refusal() {
    let attributes: String = (0..1001).map(|at| format!("a{at} 1 ")).collect();
    let text =
        format!("graph [ node [ id 1 {attributes} ] node [ id 2 ] edge [ source 1 target 2 ] ]");
    let file = assert_reads(&text, "", "2: 1-2", "attributes_left_out");
    assert_eq!(file.graph.vertex_columns().names().len(), 1000);
}

/// A path on vertices with these ids and attributes, in GraphML.
fn path_of(vertices: &[(&str, &[(&str, &str)])]) -> String {
    let node = |(id, data): &(&str, &[(&str, &str)])| {
        let data = data.iter().map(|(key, text)| format!("<data key=\"{key}\">{text}</data>"));
        format!("<node id=\"{id}\">{}</node>", data.collect::<String>())
    };
    let edge =
        |pair: &[(&str, _)]| format!("<edge source=\"{}\" target=\"{}\"/>", pair[0].0, pair[1].0);
    let parts = vertices.iter().map(node).chain(vertices.windows(2).map(edge));
    format!(
        "<graphml><graph edgedefault=\"undirected\">{}</graph></graphml>",
        parts.collect::<String>()
    )
}

#[track_caller]
fn assert_survives_every_chain(file: &GraphFile) {
    for first in HOLDERS {
        let between = read(written(file, first), "").unwrap();
        for second in HOLDERS {
            let text = written(&between, second);
            let again = read(&text, "").unwrap();
            assert_eq!((&again, attributes(&again)), (file, attributes(file)), "{first:?}: {text}");
        }
    }
}

#[test]
fn ids_survive_beside_names() {
    let text = path_of(&[
        ("K7", &[("name", "Old Mill"), ("ward", "east")]),
        ("a &amp; b", &[("name", "New Mill"), ("ward", "west")]),
    ]);
    let file = assert_reads(&text, "", "2: Old Mill-New Mill", "");
    assert_eq!(attributes(&file), "id: K7,a & b; ward: east,west");
    assert_survives_every_chain(&file);
    for (format, part) in [
        (OutputFormat::GraphMl, r#"<edge source="K7" target="a &amp; b">"#),
        (OutputFormat::Gexf, r#"<node id="K7" label="Old Mill">"#),
        (OutputFormat::Dot, r#""K7" [label="Old Mill"] ["ward"="east"];"#),
    ] {
        assert!(written(&file, format).contains(part) && warnings(&file, format).is_empty());
    }
    let lost = file.view().warnings(OutputFormat::Csv).unwrap();
    assert!(lost[0].to_string().contains("(ward, id) are not written"), "{lost:?}");
}

#[test]
fn whole_numbers_are_the_ids_of_gml() {
    let text = "graph [ node [ id 70 label \"a\" ] node [ id 5 label \"b\" ] edge [ source 70 target 5 ] ]";
    let file = assert_reads(text, "", "2: a-b", "");
    assert_survives_every_chain(&file);
    assert!(written(&file, OutputFormat::Gml).contains("source 70\n    target 5"));
    let bare =
        read("graph [ node [ id 70 ] node [ id 5 ] edge [ source 70 target 5 ] ]", "").unwrap();
    assert!(written(&bare, OutputFormat::Gml).contains("source 70\n    target 5"));
}

#[test]
fn ids_that_repeat_labels_or_positions_are_no_column() {
    for [first, second] in [["n0", "n1"], ["0", "1"], ["1", "2"], ["a", "b"]] {
        let text = path_of(&[(first, &[("name", "a")]), (second, &[("name", "b")])]);
        let file = assert_reads(&text, "", "2: a-b", "");
        assert_eq!(attributes(&file), "");
    }
    for (text, kind) in [("Ann Lee,b\nb,c\n", "header=false"), ("x x\nx y\n", "bipartite")] {
        let file = read(text, kind).unwrap();
        assert_eq!(attributes(&file), "");
        assert_survives_every_chain(&file);
    }
}

#[test]
fn ids_that_graphml_would_not_make_of_labels_are_kept() {
    let spaced = read(path_of(&[("Ann Lee", &[]), ("Bo", &[])]), "").unwrap();
    assert!(written(&spaced, OutputFormat::GraphMl).contains("<node id=\"Ann Lee\">"));
    assert!(warnings(&spaced, OutputFormat::Csv).is_empty());
    let sided = path_of(&[("a", &[("bipartite", "0")]), ("b", &[("bipartite", "1")])]);
    assert!(written(&read(sided, "").unwrap(), OutputFormat::GraphMl).contains("<node id=\"b\">"));
}

#[test]
fn a_shared_name_keeps_its_place() {
    for key in ["name", "label"] {
        let text =
            path_of(&[("p", &[(key, "Lee")]), ("q", &[(key, "Lee")]), ("r", &[(key, "Kim")])]);
        let file = assert_reads(&text, "", "3: p-q, q-r", "shared_label");
        assert_eq!(attributes(&file), format!("{key}: Lee,Lee,Kim"));
        assert_survives_every_chain(&file);
        assert!(warnings(&file, OutputFormat::GraphMl).is_empty());
        assert!(warnings(&file, OutputFormat::Gexf).is_empty());
    }
    let pajek = "*Vertices 2\n1 \"Lee\"\n2 \"Lee\"\n*Edges\n1 2\n";
    assert_eq!(written(&read(pajek, "").unwrap(), OutputFormat::Pajek), pajek);
}

#[test]
fn an_attribute_called_id_does_not_replace_the_ids() {
    let file = read(path_of(&[("a", &[("id", "17")]), ("b", &[("id", "4")])]), "").unwrap();
    assert_eq!(attributes(&file), "id: 17,4; id_: a,b");
    let text = written(&file, OutputFormat::GraphMl);
    assert!(text.contains("<node id=\"a\">") && text.contains("attr.name=\"id\""), "{text}");
    assert_eq!(attributes(&read(text, "").unwrap()), attributes(&file));
}

#[test]
fn metis_keeps_the_sizes_and_weights_of_vertices() {
    let text = "3 2 111 2\n9 1 2 2 5\n8 3 4 1 5 3 6\n7 0 1 2 6\n";
    let file = assert_reads(text, "format=metis", "3: 1-2 5, 2-3 6", "");
    assert_eq!(
        attributes(&file),
        "vertex_size: 9,8,7; vertex_weight2: 2,4,1; vertex_weight: 1,3,0"
    );
    assert_eq!(written(&file, OutputFormat::Metis), text);
    assert!(warnings(&file, OutputFormat::Metis).is_empty());
}
