//! Reproduces Tables 1 and 2, the characteristic isolation width, and Appendices A and B of Viger
//! and Latapy (2016), as Markdown tables. Without the name of a table, it prints them all.
//!
//!     cargo run --release --example viger_latapy [VERTICES [costs|optimal|widths|erased|breaks]]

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

fn unit_cost(law: Distribution, vertices: u32, heuristic: Heuristic, seed: u64) -> Result<f64> {
    let options = SampleOptions::default().heuristic(heuristic).swaps_per_edge(10.0).seed(seed);
    let sample = Sampler::new(draw(law, vertices, seed)?, &options)?.sample(0)?;
    Ok(sample.report.real("unit_cost").unwrap_or(f64::NAN))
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
            let cost = mean_of(runs, |seed| unit_cost(law, vertices, heuristic, seed))?;
            print!(" {cost:.1} | {paper:.1} |");
        }
        println!();
    }
    Ok(())
}

/// Table 1: how far the geometric rule is from the best window, on heavy tails.
fn optimal_costs(vertices: u32) -> Result<()> {
    const PAPER_OPTIMAL: [f64; 4] = [14453.2, 5271.7, 1097.5, 239.42];
    println!("\n| mean | geometric | optimal | ratio | paper's optimal | paper's ratio |");
    println!("|---|---|---|---|---|---|");
    for ((mean, paper), best) in HEAVY.into_iter().zip(PAPER_OPTIMAL) {
        let cost = |heuristic| unit_cost(heavy_tail(2.1, mean, vertices), vertices, heuristic, 0);
        let (geometric, optimal) = (cost(Heuristic::Geometric)?, cost(Heuristic::Optimal)?);
        let (ratio, theirs) = (geometric / optimal, paper[1] / best);
        println!(
            "| {mean} | {geometric:.1} | {optimal:.1} | {ratio:.2} | {best:.1} | {theirs:.2} |"
        );
    }
    Ok(())
}

/// The paper's chain on the simple graphs that have no component of under `width` vertices.
struct IsolationChain {
    edges: Vec<[u32; 2]>,
    neighbours: Vec<Vec<u32>>,
    width: usize,
}

impl IsolationChain {
    fn new(graph: &Graph, width: usize) -> Self {
        let mut neighbours = vec![Vec::new(); graph.vertex_count()];
        for &[u, v] in graph.edges() {
            neighbours[u as usize].push(v);
            neighbours[v as usize].push(u);
        }
        Self { edges: graph.edges().to_vec(), neighbours, width }
    }

    fn is_isolated(&self, vertex: u32) -> bool {
        let (mut seen, mut next) = (vec![vertex], 0);
        while next < seen.len() {
            for &other in &self.neighbours[seen[next] as usize] {
                if seen.len() >= self.width {
                    return false;
                }
                if !seen.contains(&other) {
                    seen.push(other);
                }
            }
            next += 1;
        }
        seen.len() < self.width
    }

    /// Turns the edges a-b and c-d into a-d and c-b.
    fn exchange(&mut self, [a, b, c, d]: [u32; 4]) {
        for [vertex, old, new] in [[a, b, d], [b, a, c], [c, d, b], [d, c, a]] {
            if let Some(slot) = self.neighbours[vertex as usize].iter_mut().find(|v| **v == old) {
                *slot = new;
            }
        }
    }

    fn attempt(&mut self, rng: &mut Xoshiro256PlusPlus) {
        let [first, second] = [(); 2].map(|()| rng.random_range(0..self.edges.len()));
        if rng.random() {
            self.edges[second].reverse();
        }
        let ([a, b], [c, d]) = (self.edges[first], self.edges[second]);
        let taken = |u: u32, v: u32| u == v || self.neighbours[u as usize].contains(&v);
        if taken(a, d) || taken(c, b) {
            return;
        }
        self.exchange([a, b, c, d]);
        if self.is_isolated(a) || self.is_isolated(b) {
            self.exchange([a, d, c, b]);
        } else {
            (self.edges[first], self.edges[second]) = ([a, d], [c, b]);
        }
    }
}

/// The paper's ε(K): the share of disconnected graphs among those with no component under `width`.
fn disconnected_share(start: &Graph, width: usize) -> Result<f64> {
    const WARM_UP: u32 = 5;
    const LOOKS: u32 = 200;
    let (mut chain, mut disconnected) = (IsolationChain::new(start, width), 0);
    let mut rng = Xoshiro256PlusPlus::seed_from_u64(width as u64);
    for look in 0..WARM_UP + LOOKS {
        (0..start.edge_count()).for_each(|_| chain.attempt(&mut rng));
        let graph = Graph::new(GraphKind::Undirected, start.vertex_count(), chain.edges.clone())?;
        disconnected += u32::from(look >= WARM_UP && !graph.is_connected()?);
    }
    Ok(f64::from(disconnected) / f64::from(LOOKS))
}

/// Definition 6: the least K with ε(K) < 1/3. It falls as K grows, so a bisection finds it.
fn characteristic_width(sequence: DegreeSequence) -> Result<usize> {
    let start = Sampler::new(sequence, &SampleOptions::default().seed(0))?.sample(0)?.graph;
    let suffices = |width| Ok::<_, degseq::Error>(disconnected_share(&start, width)? < 1.0 / 3.0);
    let (mut low, mut high) = (0, 1);
    while !suffices(high)? {
        (low, high) = (high, 2 * high);
    }
    while high - low > 1 {
        let middle = low.midpoint(high);
        (low, high) = if suffices(middle)? { (low, middle) } else { (middle, high) };
    }
    Ok(high)
}

fn isolation_widths(vertices: u32) -> Result<()> {
    let sizes = [vertices / 16, vertices / 4, vertices];
    println!("\n| degrees | mean | n = {} | n = {} | n = {vertices} |", sizes[0], sizes[1]);
    println!("|---|---|---|---|---|");
    for is_heavy in [false, true] {
        for mean in [2.5, 3.0, 4.0, 6.0] {
            print!("| {} | {mean} |", if is_heavy { "heavy tail" } else { "binomial" });
            for n in sizes {
                let binomial = Distribution::Binomial { min: 1, max: n - 1, mean };
                let law = if is_heavy { heavy_tail(2.5, mean, n) } else { binomial };
                print!(" {} |", characteristic_width(draw(law, n, 0)?)?);
            }
            println!();
        }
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
    if vertices < 250 {
        return Err("give at least 250 vertices".into());
    }
    let names = ["costs", "optimal", "widths", "erased", "breaks"];
    let tables: [fn(u32) -> Result<()>; 5] =
        [unit_costs, optimal_costs, isolation_widths, common_method, |_| {
            disconnection_during_the_shuffle()
        }];
    let wanted = std::env::args().nth(2);
    if wanted.as_deref().is_some_and(|name| !names.contains(&name)) {
        return Err(format!("the tables are {}", names.join(", ")).into());
    }
    for (name, print) in names.into_iter().zip(tables) {
        if wanted.as_deref().is_none_or(|wanted| wanted == name) {
            print(vertices)?;
        }
    }
    Ok(())
}
