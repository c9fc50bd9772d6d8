//! Uses what this release added to the Rust interface.

use degseq::io::{
    DegreeLayout, EdgeColumns, FORMATS, GraphFile, GraphView, InputFormat, Labels, MatrixStyle,
    OutputFormat, ReadOptions, Reading, Source, TwoSidedFile, csv_field, write_labelled_degrees,
};
use degseq::{
    AnalysisOptions, Control, DegreeSequence, Detail, Graph, GraphKind, Keep, Message, Method,
    Metric, Named, Pairs, Result, RewireOptions, Rewirer, SampleOptions, Sampler, converge_from,
    measure, pairs, rich_club,
};

const SIGNED: &str = "from,to,weight,note\na,b,1.50,007\nb,c,-2,x\nc,d,3,y\nd,e,-4,z\ne,a,5,w\n";

fn read(text: &str, options: &ReadOptions) -> Result<GraphFile> {
    options.read_graph(Source::bytes(text.as_bytes()).named("in.csv"), &mut Control::default())
}

fn written(view: &GraphView, format: OutputFormat) -> Result<String> {
    let mut bytes = Vec::new();
    view.check(format)?;
    let _: Vec<Message> = view.warnings(format)?;
    view.write(format, &mut bytes)?;
    Ok(String::from_utf8(bytes).unwrap())
}

fn labels_of(texts: &[&str]) -> Result<Labels> {
    let mut labels = Labels::default();
    texts.iter().try_for_each(|text| labels.push(text))?;
    Ok(labels)
}

fn columns_and_types() -> Result<()> {
    let mut options = ReadOptions::default();
    options.kind = Some(Reading::Directed);
    options.ends = Some(["from".into(), "to".into()]);
    options.set("drop_zeros", "true")?;
    assert!(options.drop_zeros && ReadOptions::NAMES.contains(&"encoding"));
    let file = read(SIGNED, &options)?;
    assert_eq!(written(&file.view(), OutputFormat::Csv)?.lines().nth(1), Some("a,b,1.50,007"));

    let GraphFile { graph, labels, columns, format, dropped_loops, warnings, .. } = file;
    let names: &[String] = EdgeColumns::names(&columns);
    assert_eq!(names, ["weight", "note"]);
    assert_eq!(columns.row(0).collect::<Vec<&str>>(), ["1.50", "007"]);
    assert_eq!((format, dropped_loops, warnings.len()), (InputFormat::Edges, 0, 0));

    let types: Vec<u32> = columns.types("weight", true)?;
    assert!(types[0] == types[2] && types[0] != types[1]);
    let rewiring = RewireOptions::default().edge_types(types).shuffle_weights(true).seed(1);
    let sample = Rewirer::new(graph.clone(), &rewiring)?.sample(0)?;
    assert_eq!(sample.graph.in_degrees()?, graph.in_degrees()?);

    let mut view = GraphView::new(&graph);
    (view.labels, view.columns) = (labels.as_ref(), Some(&columns));
    view.origins = Some(&[1, 0, 2, 3, 4]);
    assert_eq!(written(&view, OutputFormat::Csv)?.lines().nth(1), Some("a,b,-2,x"));

    let own = EdgeColumns::new(vec!["rank".into()], labels_of(&["5", "4", "3", "2", "1"])?)?;
    (view.columns, view.origins) = (Some(&own), None);
    for format in [OutputFormat::Gml, OutputFormat::GraphMl] {
        let again = read(&written(&view, format)?, &ReadOptions::default())?;
        assert_eq!(again.graph, graph);
        assert_eq!(again.columns, own);
    }
    Ok(())
}

fn matrices_and_degrees() -> Result<()> {
    let (text, control) = (",x,y,z\np,1,0,1\nq,0,1,1\n", &mut Control::default());
    let mut options = ReadOptions::default();
    (options.kind, options.format) = (Some(Reading::Bipartite), Some(InputFormat::Matrix));
    let file = read(text, &options)?;
    let style: Option<&MatrixStyle> = file.matrix.as_ref();
    assert!(style.is_some() && file.view().default_format(None) == OutputFormat::Matrix);
    assert_eq!(written(&file.view(), OutputFormat::Matrix)?, text);

    let sides: TwoSidedFile =
        options.read_two_sided(Source::stream(text.as_bytes()), None, control)?;
    assert_eq!(sides.degrees, [vec![2, 2], vec![1, 1, 2]]);
    assert_eq!(sides.checked()?.edge_count(), 4);

    let (sequence, mut bytes) = (DegreeSequence::new(&[2, 1, 1])?, Vec::new());
    write_labelled_degrees(&sequence, &labels_of(&["a", "b", "c"])?, &mut bytes)?;
    let mut options = ReadOptions::default();
    options.layout = DegreeLayout::Column("2".into());
    let again = options.read_degrees(Source::bytes(&bytes), control)?;
    assert_eq!(again.labels.unwrap().iter().collect::<Vec<_>>(), ["a", "b", "c"]);
    Ok(())
}

fn names_and_messages() -> Result<()> {
    assert_eq!(Keep::from_name("reciprocity")?, Keep::Reciprocity);
    assert!(Method::NAMES.iter().any(|row| row.name == "trades" && row.value == Method::Trades));
    assert!(Metric::all().any(|metric| metric.group == "nestedness"));
    assert!(FORMATS.iter().any(|format| format.name == "sif" && format.output.is_some()));
    assert_eq!(OutputFormat::of_path("a.net".as_ref()), Some(OutputFormat::Pajek));
    assert_eq!(csv_field("a,b"), "\"a,b\"");

    let message = read("a b\nb b\n", &ReadOptions::default()).err().unwrap().message();
    let line: Option<&Detail> = message.detail("line");
    assert_eq!(line.unwrap().to_string(), "2");
    Ok(())
}

fn studies() -> Result<()> {
    let (sequence, control) = (DegreeSequence::new(&[3; 12])?, &mut Control::default());
    let sampling = SampleOptions::default().method(Method::Chain).seed(1);
    let sampler = Sampler::new(sequence.clone(), &sampling)?;
    let graph = sampler.sample(0)?.graph;
    assert_eq!(sampler.chain_at(&graph, 0, control)?.graph_with(control)?.degrees()?, [3; 12]);

    let own =
        AnalysisOptions::default().try_observable("version", |graph| Ok(graph.edge_count() as f64));
    assert_eq!(measure(&graph, &own, control)?.real("version"), Some(18.0));
    let triangles = AnalysisOptions::default().metrics("triangles");
    assert!(
        converge_from(sequence, &graph, &sampling, &triangles, control)?.series.row_count() > 0
    );

    let rewiring = RewireOptions::default().method(Method::Trades).seed(1);
    assert_eq!(pairs(graph.clone(), &rewiring, 5, Pairs::Edges, control)?.summary.row_count(), 18);
    assert_eq!(rich_club(graph, &rewiring, 5, control)?.report.count("copies"), Some(5));

    let (simple, kept) = Graph::simplified(GraphKind::Undirected, 2, &[[0, 0], [0, 1], [1, 0]])?;
    assert_eq!((simple.into_edges(), kept), (vec![[0, 1]], vec![1]));
    Ok(())
}

pub fn main() -> Result<()> {
    columns_and_types()?;
    matrices_and_degrees()?;
    names_and_messages()?;
    studies()
}
