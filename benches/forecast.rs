//! Checks the forecast of a run's length on seeded graphs of many shapes. Nothing here is timed.
//!
//! `cargo bench --bench forecast -- decay 0 300` measures how fast each chain forgets, and prints the
//! length that it needs over the length that it gets. `-- search 0 1000` looks for default runs that
//! remember their start and do not warn.

#[path = "../tests/oracle/families.rs"]
mod families;
#[path = "../tests/oracle/memory.rs"]
mod memory;

use std::collections::{BTreeMap, VecDeque};

use degseq::*;
use families::{FAMILIES, largest_component, member};
use memory::{ALARM, Degrees, by_symmetry, by_two_starts};

/// A chain is looked at this often in the length that it gets, and this often in all.
const LOOKS_PER_RUN: f64 = 16.0;
const LOOKS: usize = 1000;
const LAGS: [usize; 8] = [1, 2, 3, 4, 6, 8, 12, 16];
/// By these lags nothing should be left, so they give the level and the noise.
const FAR_LAGS: [usize; 6] = [24, 29, 34, 39, 44, 49];
/// Plain swaps are followed only if they need no more attempts an edge than this.
const MOST_ATTEMPTS: f64 = 300.0;
const SAMPLES: u64 = 40;

/// Input number `seed`: a name, the graph, and what is to be kept of it.
fn input(seed: u64, most_vertices: f64) -> (String, Graph, RewireOptions) {
    let (family, kind) = (FAMILIES[seed as usize % 8], seed / 8 % 4);
    let n = 100.0 * (most_vertices / 100.0).powf((seed as f64 * 0.618_034).fract().powi(2));
    let (graph, options) = (member(family, kind % 3, n as usize, seed), RewireOptions::default());
    let (graph, options) = match kind {
        3 => (largest_component(&graph), options.keep(Keep::Connected)),
        _ => (graph, options),
    };
    let kind = ["undirected", "directed", "bipartite", "connected"][kind as usize];
    let name =
        format!("{seed} {family:?} {kind} n={} m={}", graph.vertex_count(), graph.edge_count());
    (name, graph, options.seed(seed))
}

/// For each cell, the pairs in which graphs differ, at each lag.
fn differences(chain: &mut RewireChain, step: f64, degrees: &Degrees) -> Result<Vec<Vec<f64>>> {
    let lags: Vec<usize> = LAGS.into_iter().chain(FAR_LAGS).collect();
    let mut sums = vec![vec![0.0; lags.len()]; degrees.cell_count()];
    let (mut past, control) = (VecDeque::<Vec<u64>>::new(), &mut Control::default());
    chain.advance(3.0 * LOOKS_PER_RUN * step, control)?;
    for _ in 0..LOOKS + FAR_LAGS[5] {
        chain.advance(step, control)?;
        let mut bits = vec![0u64; (degrees.n * degrees.n).div_ceil(64)];
        for place in chain.graph()?.edges().iter().map(|&edge| degrees.place(edge)) {
            bits[place / 64] |= 1 << (place % 64);
        }
        for (index, lag) in lags.iter().enumerate().filter(|_| past.len() == FAR_LAGS[5]) {
            for (word, (now, then)) in bits.iter().zip(&past[lag - 1]).enumerate() {
                let mut changed = now ^ then;
                while changed != 0 {
                    let place = (64 * word) as u32 + changed.trailing_zeros();
                    changed &= changed - 1;
                    let edge = [place / degrees.n as u32, place % degrees.n as u32];
                    sums[degrees.cell(edge)][index] += 1.0 / LOOKS as f64;
                }
            }
        }
        past.push_front(bits);
        past.truncate(FAR_LAGS[5]);
    }
    Ok(sums)
}

/// The runs after which 0.01 pairs remember. Each cell's decay is followed down to its noise, and
/// carried on from there at the rate that it last had.
fn measured_length(differences: &[Vec<f64>]) -> f64 {
    let mut tails = Vec::new();
    for cell in differences {
        let far = &cell[LAGS.len()..];
        let level = far.iter().sum::<f64>() / far.len() as f64;
        let scatter = (far.iter().map(|d| (d - level).powi(2)).sum::<f64>() / 5.0).sqrt();
        let noise = scatter.max((level / LOOKS as f64).sqrt());
        let near = LAGS.iter().zip(cell).map(|(&lag, d)| (lag as f64, level - d));
        let seen: Vec<_> =
            [(0.0, level)].into_iter().chain(near).take_while(|p| p.1 > 5.0 * noise).collect();
        let Some(&(lag, left)) = seen.last() else { continue };
        if let Some(&(before, more)) =
            seen.iter().rev().find(|p| p.1 > 2.5 * left).or(seen.first()).filter(|p| p.0 < lag)
        {
            tails.push((lag, left, (more / left).ln() / (lag - before)));
        }
    }
    let left = |looks: f64| {
        tails.iter().map(|(lag, left, rate)| left * (rate * (lag - looks)).exp()).sum::<f64>()
    };
    (1..2000)
        .map(|step| f64::from(step) / 100.0)
        .find(|runs| left(runs * LOOKS_PER_RUN) <= 0.01)
        .unwrap_or(20.0)
}

fn decay(seeds: std::ops::Range<u64>) -> Result<()> {
    let mut ratios = BTreeMap::<&str, Vec<f64>>::new();
    for seed in seeds {
        let (name, graph, options) = input(seed, 300.0);
        let (degrees, mut line) = (Degrees::of(&graph), name);
        for (label, method) in
            [("default", Method::Chain), ("plain", Method::Auto), ("trades", Method::Trades)]
        {
            let mut chain =
                Rewirer::new(graph.clone(), &options.clone().method(method))?.chain(0)?;
            let report = chain.report();
            let length = match report.real("forecast_attempts_per_edge") {
                Some(_) if method != Method::Auto => 10.0,
                Some(attempts) if attempts > 0.0 && attempts <= MOST_ATTEMPTS => attempts,
                _ => continue,
            };
            let moves = report.text("moves").unwrap_or_default();
            if method == Method::Trades && line.contains("default (trades)") {
                continue;
            }
            let ratio =
                measured_length(&differences(&mut chain, length / LOOKS_PER_RUN, &degrees)?);
            line += &format!("; {label} ({moves}) {ratio:.2}");
            ratios.entry(label).or_default().push(ratio);
        }
        println!("{line}");
    }
    println!(
        "\nlength needed over length given\n| moves | chains | median | 90% | 99% | highest |"
    );
    for (label, mut all) in ratios {
        all.sort_by(f64::total_cmp);
        let cells = [0.5, 0.9, 0.99, 1.0]
            .map(|q| format!("{:.2}", all[((all.len() - 1) as f64 * q).round() as usize]));
        println!("| {label} | {} | {} |", all.len(), cells.join(" | "));
    }
    Ok(())
}

/// A graph with the same degrees that is far from random.
fn extreme(graph: &Graph, connected: bool) -> Result<Graph> {
    let [first, second] = Degrees::of(graph).by_end;
    let sides = match graph.kind() {
        GraphKind::Directed => TwoSidedDegrees::directed(&first, &second)?,
        GraphKind::Bipartite { left } => {
            TwoSidedDegrees::bipartite(&first[..left as usize], &second[left as usize..])?
        }
        _ => {
            let options = SampleOptions::default().connected(connected).start(StartGraph::Highest);
            let sampler =
                Sampler::new(DegreeSequence::from_vec(first)?, &options.swaps_per_edge(0.0))?;
            return Ok(sampler.sample(0)?.graph);
        }
    };
    sides.realize(&mut Control::default())
}

fn search(seeds: std::ops::Range<u64>, length: Option<f64>) -> Result<()> {
    let mut counts = BTreeMap::<String, u32>::new();
    for seed in seeds {
        let (name, graph, options) = input(seed, 1000.0);
        let options = length.into_iter().fold(options, RewireOptions::swaps_per_edge);
        let far = extreme(&graph, seed / 8 % 4 == 3)?;
        let (mut warned, mut moves) = (false, String::new());
        let mut ensemble = |start: &Graph, first: u64| -> Result<Vec<Graph>> {
            let rewirer = Rewirer::new(start.clone(), &options)?;
            let mut note = |sample: Sample| {
                warned |= sample.report.warning().is_some() && length.is_none();
                moves = sample.report.text("moves").unwrap_or(sample.report.method()).to_owned();
                sample.graph
            };
            (first..first + SAMPLES).map(|index| rewirer.sample(index).map(&mut note)).collect()
        };
        let samples = [ensemble(&graph, 0)?, ensemble(&far, SAMPLES)?];
        let z = [
            by_symmetry(&graph, &samples[0]),
            by_symmetry(&far, &samples[1]),
            by_two_starts([&graph, &far], [&samples[0], &samples[1]]),
        ];
        let verdict = match z.iter().any(|&z| z > ALARM) {
            _ if moves == "unique" => "one graph",
            _ if warned => "warned",
            true => "SILENT FAILURE",
            false => "mixed",
        };
        println!("{name}; {moves}; z = {z:.1?}; {verdict}");
        *counts.entry(format!("{verdict}: {moves}")).or_default() += 1;
    }
    println!("{counts:#?}");
    Ok(())
}

fn main() -> Result<()> {
    let words: Vec<String> = std::env::args().skip(1).filter(|word| word != "--bench").collect();
    let number = |place: usize| words.get(place).and_then(|word| word.parse::<u64>().ok());
    match (words.first().map(String::as_str), number(1), number(2)) {
        (Some("decay"), Some(first), Some(end)) => decay(first..end),
        (Some("search"), Some(first), Some(end)) => search(first..end, number(3).map(|x| x as f64)),
        _ => {
            eprintln!("usage: decay FIRST END | search FIRST END [TRIALS_PER_EDGE]");
            Ok(())
        }
    }
}
