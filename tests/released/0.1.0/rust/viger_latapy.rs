//! Reproduces Table 2 and Appendices A and B of Viger and Latapy (2016), as Markdown tables.
//!
//!     cargo run --release --example viger_latapy [VERTICES]

use degseq::{
    Control, DegreeSequence, Distribution, DrawOptions, Graph, GraphKind, Heuristic, Method,
    Requirement, Result, SampleOptions, Sampler, StartGraph, erased_configuration,
};
use rand::{RngExt, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;

/// The mean degree, and the paper's costs for Gkantsidis, Heuristic 2 and Figure 5.
type PaperRow = (f64, [f64; 3]);

const BINOMIAL: [PaperRow; 4] = [
    (2.5, [2606.12, 1277.69, 16.4915]),
    (3.0, [1082.64, 287.119, 10.3997]),
    (4.0, [259.024, 16.6066, 5.81104]),
    (5.0, [56.7544, 2.21975, 4.23551]),
];
const HEAVY: [PaperRow; 4] = [
    (2.1, [16673.8, 14787.7, 87.7122]),
    (3.0, [8587.56, 5424.38, 19.837]),
    (6.0, [4523.61, 1143.4, 14.185]),
    (12.0, [2576.22, 242.293, 12.1312]),
];

fn draw(law: Distribution, vertices: u32, seed: u64) -> Result<DegreeSequence> {
    let options = DrawOptions::default().seed(seed).require(Requirement::Connectable);
    Ok(law.draw(vertices.into(), &options, &mut Control::default())?.sequence)
}

fn heavy_tail(exponent: f64, mean: f64, vertices: u32) -> Distribution {
    Distribution::HeavyTail { exponent, min: 1, max: vertices - 1, mean }
}

fn mean_of(runs: u64, value: impl Fn(u64) -> Result<f64>) -> Result<f64> {
    Ok((0..runs).map(value).sum::<Result<f64>>()? / runs as f64)
}

fn unit_costs(vertices: u32) -> Result<()> {
    println!("| degrees | mean | gkantsidis | paper | geometric | paper | doubling | paper |");
    println!("|---|---|---|---|---|---|---|---|");
    let binomial = BINOMIAL.map(|row| {
        ("binomial", Distribution::Binomial { min: 1, max: vertices - 1, mean: row.0 }, row)
    });
    let heavy = HEAVY.map(|row| ("heavy tail", heavy_tail(2.1, row.0, vertices), row));
    // The paper does not give its highest degree, and the last row depends on it.
    let max = vertices / 10;
    let capped = (
        "heavy tail, up to n / 10",
        Distribution::HeavyTail { exponent: 2.1, min: 1, max, mean: HEAVY[3].0 },
        HEAVY[3],
    );
    for (name, law, (mean, paper)) in binomial.into_iter().chain(heavy).chain([capped]) {
        print!("| {name} | {mean} |");
        // One run of `doubling` costs a power of two, so it needs more runs for a mean.
        let policies =
            [(Heuristic::Gkantsidis, 1), (Heuristic::Geometric, 1), (Heuristic::Doubling, 10)];
        for ((heuristic, runs), paper) in policies.into_iter().zip(paper) {
            let cost = mean_of(runs, |seed| {
                let options = SampleOptions::default().heuristic(heuristic).seed(seed);
                let sample = Sampler::new(draw(law, vertices, seed)?, &options)?.sample(0)?;
                Ok(sample.report.real("unit_cost").unwrap_or(f64::NAN))
            })?;
            print!(" {cost:.1} | {paper:.1} |");
        }
        println!();
    }
    Ok(())
}

/// What the common method keeps, as shares of the whole. C: the giant component; S: made simple.
fn common_method(vertices: u32) -> Result<()> {
    const RUNS: u64 = 20;
    println!(
        "\n| exponent | mean | N_C | M_C | M_S | M_CS | Z_C | Z_CS |\n|---|---|---|---|---|---|---|---|"
    );
    for exponent in [2.1, 2.5] {
        for mean in [2.1, 3.0, 6.0, 12.0] {
            let mut shares = [0.0; 6];
            for seed in 0..RUNS {
                let sequence = draw(heavy_tail(exponent, mean, vertices), vertices, seed)?;
                let report = erased_configuration(&sequence, seed, &mut Control::default())?.report;
                let of_edges =
                    |name| report.real(name).unwrap_or(f64::NAN) / sequence.edge_count() as f64;
                let n_c =
                    report.real("component_vertices").unwrap_or(f64::NAN) / f64::from(vertices);
                let (m_c, m_cs) = (of_edges("component_edges_before_erasing"), of_edges("edges"));
                let m_s = 1.0 - of_edges("erased_loops") - of_edges("erased_repeats");
                let run = [n_c, m_c, m_s, m_cs, m_c / n_c, m_cs / n_c];
                shares.iter_mut().zip(run).for_each(|(sum, share)| *sum += share / RUNS as f64);
            }
            println!(
                "| {exponent} | {mean} | {} |",
                shares.map(|share| format!("{share:.3}")).join(" | ")
            );
        }
    }
    Ok(())
}

/// The share of swaps that disconnect `graph`, among those that keep it simple; by brute force.
fn disconnection_probability(graph: &Graph, seed: u64) -> Result<f64> {
    const SWAPS: u32 = 2000;
    let (mut rng, mut simple, mut disconnected) = (Xoshiro256PlusPlus::seed_from_u64(seed), 0, 0);
    while simple < SWAPS {
        let mut edges = graph.edges().to_vec();
        let [first, second] = [(); 2].map(|()| rng.random_range(0..edges.len()));
        if rng.random() {
            edges[second].reverse();
        }
        let ([a, b], [c, d]) = (edges[first], edges[second]);
        (edges[first], edges[second]) = ([a, d], [c, b]);
        if a != c
            && b != d
            && let Ok(swapped) = Graph::new(GraphKind::Undirected, graph.vertex_count(), edges)
        {
            simple += 1;
            disconnected += u32::from(!swapped.is_connected()?);
        }
    }
    Ok(f64::from(disconnected) / f64::from(SWAPS))
}

fn disconnection_during_the_shuffle() -> Result<()> {
    println!("\n| swaps per edge | p from a dense core | p from a sparse core |\n|---|---|---|");
    for swaps_per_edge in [0.0, 0.25, 0.5, 1.0, 2.0, 10.0] {
        print!("| {swaps_per_edge} |");
        for start in [StartGraph::Highest, StartGraph::Lowest] {
            let p = mean_of(5, |seed| {
                let options = SampleOptions::default()
                    .method(Method::Switching)
                    .start(start)
                    .swaps_per_edge(swaps_per_edge);
                let sampler = Sampler::new(
                    draw(heavy_tail(2.5, 6.0, 1000), 1000, seed)?,
                    &options.seed(seed),
                )?;
                disconnection_probability(&sampler.sample(0)?.graph, seed)
            })?;
            print!(" {p:.3} |");
        }
        println!();
    }
    Ok(())
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let vertices = std::env::args().nth(1).map_or(Ok(10_000), |text| text.parse())?;
    if vertices < 1000 {
        return Err("give at least 1,000 vertices".into());
    }
    unit_costs(vertices)?;
    common_method(vertices)?;
    Ok(disconnection_during_the_shuffle()?)
}
