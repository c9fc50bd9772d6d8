use degseq::{
    AnalysisOptions, Column, Control, DegreeSequence, Findings, Graph, GraphKind, Keep, Report,
    RewireOptions, Rewirer, SampleOptions, Table, TwoSidedDegrees,
};

fn print_sample(rewirer: Rewirer) -> degseq::Result<()> {
    rewirer.sample(0)?.graph.edges().iter().for_each(|[u, v]| println!("{u} {v}"));
    Ok(())
}

fn print_report(report: &Report) {
    for (name, _) in report.fields() {
        report.real(name).into_iter().for_each(|value| println!("{name} {value}"));
    }
}

fn print_table(title: &str, table: &Table) {
    for (name, column) in table.columns() {
        let cells = match column {
            Column::Real(reals) => reals.iter().map(f64::to_string).collect::<Vec<_>>().join(" "),
            Column::Text(texts) => texts.join(" "),
            _ => unreachable!(),
        };
        println!("{title}.{name} {cells}");
    }
}

fn print_findings(findings: Findings) {
    print_report(&findings.report);
    print_table("summary", &findings.summary);
    print_table("series", &findings.series);
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    use Keep::*;
    let job: Vec<String> = std::env::args().skip(1).collect();
    let (k, seed, n, left) = (job[3].parse()?, job[4].parse()?, job[5].parse()?, job[6].parse()?);
    let numbers = job[7..].iter().map(|word| word.parse()).collect::<Result<Vec<u32>, _>>()?;
    let kind = match job[1].as_str() {
        "directed" => GraphKind::Directed,
        "bipartite" => GraphKind::Bipartite { left },
        _ => GraphKind::Undirected,
    };
    let graph = || Graph::new(kind, n, numbers.as_chunks().0.to_vec());
    let mut rewiring = [Connected, Triangles, JointDegrees, ComponentSizes, ProjectionDegrees]
        .into_iter()
        .filter(|keep| format!("{keep:?}").eq_ignore_ascii_case(&job[2].replace('_', "")))
        .fold(RewireOptions::default().seed(seed), RewireOptions::keep);
    if k > 0 {
        rewiring = rewiring.k(k);
    }
    let (options, control) = (AnalysisOptions::default(), &mut Control::default());
    match job[0].as_str() {
        "rewire" => print_sample(Rewirer::new(graph()?, &rewiring)?)?,
        "sample" => {
            let (first, second) = numbers.split_at(left as usize);
            let degrees = match kind {
                GraphKind::Directed => TwoSidedDegrees::directed(first, second)?,
                _ => TwoSidedDegrees::bipartite(first, second)?,
            };
            print_sample(Rewirer::from_degrees(&degrees, &rewiring)?)?;
        }
        "stats" => {
            print_report(&degseq::measure(&graph()?, &options.sources(5).seed(seed), control)?);
            print_table("component_sizes", &degseq::component_sizes(&graph()?, control)?);
        }
        "null" => print_findings(degseq::null_model(graph()?, &rewiring, 7, &options, control)?),
        "find_k" => print_findings(degseq::find_k(graph()?, &rewiring, &options, control)?),
        _ => {
            let (degrees, sampling) = (DegreeSequence::new(&numbers)?, SampleOptions::default());
            print_findings(degseq::converge(degrees, &sampling.seed(seed), &options, control)?);
        }
    }
    Ok(())
}
