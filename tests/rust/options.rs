//! The tables of options, and the options that only they declare.

use degseq::*;

use crate::oracle::repeated;

/// Setting a row to its listed default changes nothing, and a value that fits no type is refused.
fn check_table<T: Options + std::fmt::Debug>() {
    for row in T::TABLE {
        let mut options = T::default();
        if !row.default.is_empty() {
            options.set(row.name, row.default).unwrap();
        }
        let is_free = matches!(
            row.takes,
            OptionType::Text
                | OptionType::Column
                | OptionType::ColumnList
                | OptionType::Path
                | OptionType::EdgeColumn
        );
        assert!(is_free || options.set(row.name, "?").is_err(), "{}", row.name);
        assert_eq!(format!("{options:?}"), format!("{:?}", T::default()), "{}", row.name);
        let takes_arrays = matches!(row.takes, OptionType::EdgeColumn);
        assert_eq!(options.set_array(row.name, &[1.0]).is_ok(), takes_arrays, "{}", row.name);
    }
    assert_eq!(T::default().set("colour", "red").unwrap_err().message().kind(), "unknown_name");
}

#[test]
fn each_table_tells_the_truth_about_its_defaults() {
    check_table::<SampleOptions>();
    check_table::<RewireOptions>();
    check_table::<AnalysisOptions>();
    #[cfg(feature = "io")]
    check_table::<io::ReadOptions>();
}

fn hubs() -> DegreeSequence {
    DegreeSequence::new(&repeated(&[(60, 8), (4, 400), (2, 300), (1, 100)])).unwrap()
}

fn sample(degrees: &DegreeSequence, options: SampleOptions) -> Sample {
    Sampler::new(degrees.clone(), &options.seed(1)).unwrap().sample(0).unwrap()
}

/// An effort of 1 is the default run, and others multiply its count of trials, a warm-up aside.
fn assert_scales(name: &str, counted: &str, draw: impl Fn(Option<f64>) -> Sample) {
    let default = draw(None);
    assert_eq!(draw(Some(1.0)).graph, default.graph, "{name}");
    for effort in [0.5, 3.0] {
        let report = draw(Some(effort)).report;
        let [made, usual] = [&report, &default.report].map(|report| {
            // Sweeps that end disconnected are all made again.
            let failures =
                report.get("sweep_schedule").and(report.real("failed_connectivity_tests"));
            report.real(counted).unwrap() / (1.0 + failures.unwrap_or(0.0))
        });
        let ratio = made / usual;
        assert!((ratio / effort - 1.0).abs() < 0.3, "{name}: {ratio} for {effort}");
        assert_eq!(report.real("effort"), Some(effort), "{name}");
        assert_eq!(report.text("moves"), default.report.text("moves"), "{name}");
    }
}

#[test]
fn effort_multiplies_the_default_run_of_every_sampler() {
    let default = SampleOptions::default;
    for options in [
        default(),
        default().method(Method::Chain).connected(false),
        default().method(Method::Switching),
        default().method(Method::Trades),
        default().heuristic(Heuristic::Geometric),
    ] {
        assert_scales(&format!("{options:?}"), "attempts", |effort| {
            sample(&hubs(), effort.into_iter().fold(options.clone(), SampleOptions::effort))
        });
    }
}

#[test]
fn effort_multiplies_the_default_run_of_every_rewirer() {
    let graph = sample(&hubs(), SampleOptions::default()).graph;
    let arcs =
        Graph::new(GraphKind::Directed, graph.vertex_count(), graph.edges().to_vec()).unwrap();
    let default = || RewireOptions::default().seed(1);
    for (graph, options) in [
        (&graph, default()),
        (&graph, default().keep(Keep::Connected)),
        (&graph, default().method(Method::Trades)),
        (&graph, default().keep(Keep::JointDegrees)),
        (&graph, default().k(3)),
        (&arcs, default().method(Method::Switching)),
        (&arcs, default().keep(Keep::Reciprocity)),
    ] {
        assert_scales(&format!("{options:?}"), "trials", |effort| {
            let options = effort.into_iter().fold(options.clone(), RewireOptions::effort);
            Rewirer::new(graph.clone(), &options).unwrap().sample(0).unwrap()
        });
    }
}

#[test]
fn effort_leaves_an_exact_sample_exact() {
    let sparse = DegreeSequence::new(&repeated(&[(3, 700), (2, 300), (1, 500)])).unwrap();
    let exact = sample(&sparse, SampleOptions::default());
    assert_eq!(exact.report.guarantee(), Guarantee::Exact);
    for effort in [0.01, 100.0] {
        assert_eq!(sample(&sparse, SampleOptions::default().effort(effort)), exact);
    }
}

#[test]
fn too_little_effort_warns_and_names_enough() {
    let short = sample(&hubs(), SampleOptions::default().effort(0.05)).report;
    let [warning] = short.warnings() else { panic!("{short:?}") };
    let Some(Detail::Option { value: Some(enough), .. }) = warning.detail("effort") else {
        panic!("{warning:?}")
    };
    let options = SampleOptions::default().effort(enough.parse().unwrap());
    assert_eq!(sample(&hubs(), options).report.warning(), None);
}

#[test]
fn an_effort_that_makes_no_sense_is_refused() {
    let kind = |options: SampleOptions| {
        Sampler::new(hubs(), &options).err().unwrap().message().kind().to_owned()
    };
    for effort in [0.0, -1.0, f64::NAN, 1e9] {
        assert_eq!(kind(SampleOptions::default().effort(effort)), "out_of_range");
    }
    assert_eq!(
        kind(SampleOptions::default().effort(2.0).swaps_per_edge(5.0)),
        "conflicting_options"
    );
}

#[test]
fn types_are_the_same_from_a_column_an_array_or_a_list() {
    let mut graph = sample(&hubs(), SampleOptions::default()).graph;
    let weights: Vec<_> =
        (0..graph.edge_count()).map(|row| [2.5, -1.0, 7.0, f64::NAN][row % 4]).collect();
    graph
        .set_edge_columns(Columns::default().with_numbers("weight", weights.clone()).unwrap())
        .unwrap();
    let rewired = |options: RewireOptions| {
        Rewirer::new(graph.clone(), &options.swaps_per_edge(1.0).seed(1))
            .map(|rewirer| rewirer.sample(0).unwrap().graph)
    };
    let mut from_array = RewireOptions::default();
    from_array.set_array("edge_types", &weights).unwrap();
    for (by_sign, types) in [(false, [0, 1, 2, 3]), (true, [0, 1, 0, 2])] {
        let types = (0..weights.len()).map(|row| types[row % 4]).collect();
        let expected = rewired(RewireOptions::default().edge_types(types)).unwrap();
        assert_ne!(expected, rewired(RewireOptions::default()).unwrap());
        assert_eq!(rewired(from_array.clone().by_sign(by_sign)).unwrap(), expected);
        let found =
            rewired(RewireOptions::default().type_column("weight").by_sign(by_sign)).unwrap();
        assert_eq!((&found, found.edge_columns()), (&expected, graph.edge_columns()));
    }
    let kind = |options| rewired(options).unwrap_err().message().kind().to_owned();
    assert_eq!(kind(RewireOptions::default().type_column("colour")), "unknown_column");
    assert_eq!(kind(RewireOptions::default().by_sign(true)), "conflicting_options");
}
