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
        assert_eq!(table(&file.graph), expected);
        assert_eq!(file.graph.vertex_columns().numbers(0).unwrap(), [7.0, 41.0, 30.0]);
        for format in [OutputFormat::GraphMl, OutputFormat::Gml] {
            assert_eq!(table(&read(written(&file, format), "").unwrap().graph), expected);
            assert!(warnings(&file, format).is_empty());
        }
        assert!(
            written(&file, OutputFormat::Dot).contains(r#""Ann" ["age"="41"] ["zip"="10115"];"#)
        );
        assert_eq!(warnings(&file, OutputFormat::Pajek), ["attributes_left_out"]);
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
