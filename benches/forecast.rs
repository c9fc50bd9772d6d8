//! Checks the forecast of a run's length on seeded graphs of many shapes. Nothing here is timed.
//!
//! `cargo bench --bench forecast -- decay 0 300` measures how fast each chain forgets, and prints the
//! length that it needs over the length that it gets. `-- search 0 1000` looks for default runs that
//! remember their start and do not warn. `sparse-decay` and `sparse-search` do the same for sparse
//! graphs of up to 100,000 vertices, and `sparse-search 0 48 0.3` shows what that effort would give.

#[path = "../tests/oracle/families.rs"]
mod families;
#[path = "../tests/oracle/memory.rs"]
mod memory;

use std::collections::{BTreeMap, VecDeque};

use degseq::*;
use families::{FAMILIES, SPARSE, extreme, largest_component, member, sparse_member};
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

struct Input {
    name: String,
    graph: Graph,
    connected: bool,
    options: RewireOptions,
}

impl Input {
    /// Input number `seed`, of the shapes that mix slowly.
    fn hard(seed: u64, most_vertices: f64) -> Self {
        let n = 100.0 * (most_vertices / 100.0).powf((seed as f64 * 0.618_034).fract().powi(2));
        let (family, kind) = (FAMILIES[seed as usize % 8], seed / 8 % 4);
        Self::new(seed, format!("{family:?}"), kind, member(family, kind % 3, n as usize, seed))
    }

    fn sparse(seed: u64) -> Self {
        // The largest size has a tenth of the inputs.
        let n = 100.0 * 1000f64.powf((1.11 * (seed as f64 * 0.618_034).fract()).min(1.0));
        let (shape, kind) = (SPARSE[seed as usize % 6], seed / 6 % 4);
        Self::new(
            seed,
            format!("{shape:?}"),
            kind,
            sparse_member(shape, kind % 3, n.round() as usize, seed),
        )
    }

    fn new(seed: u64, shape: String, kind: u64, graph: Graph) -> Self {
        let (connected, options) = (kind == 3, RewireOptions::default().seed(seed));
        let (graph, options) = match connected {
            true => (largest_component(&graph), options.keep(Keep::Connected)),
            false => (graph, options),
        };
        let kind = ["undirected", "directed", "bipartite", "connected"][kind as usize];
        let name =
            format!("{seed} {shape} {kind} n={} m={}", graph.vertex_count(), graph.edge_count());
        Self { name, graph, connected, options }
    }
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
        let Input { name, graph, options, .. } = Input::hard(seed, 300.0);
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
    summarise(ratios);
    Ok(())
}

fn summarise(ratios: BTreeMap<&str, Vec<f64>>) {
    println!(
        "\nlength needed over length given\n| moves | chains | median | 90% | 99% | highest |"
    );
    for (label, mut all) in ratios {
        all.sort_by(f64::total_cmp);
        let cells = [0.5, 0.9, 0.99, 1.0]
            .map(|q| format!("{:.2}", all[((all.len() - 1) as f64 * q).round() as usize]));
        println!("| {label} | {} | {} |", all.len(), cells.join(" | "));
    }
}

/// The mean of some numbers, and the variance of that.
fn mean_of(values: impl ExactSizeIterator<Item = f64> + Clone) -> (f64, f64) {
    let count = values.len() as f64;
    let mean = values.clone().sum::<f64>() / count;
    (mean, (values.map(|x| (x - mean).powi(2)).sum::<f64>() + 0.5) / (count - 1.0) / count)
}

/// What tells the samples of two starts apart, as far as it stands out from the noise: the pairs
/// that lean to their own start, or the bias of the worst cut if that is more.
fn measured_memory(starts: [&Graph; 2], samples: [&[Graph]; 2]) -> Option<f64> {
    let degrees = Degrees::of(starts[0]);
    let [first, second] = starts.map(|start| degrees.places(start));
    let lean = |place| f64::from(first.contains(&place)) - f64::from(second.contains(&place));
    let leaning = |graph: &Graph| graph.edges().iter().map(|&edge| lean(degrees.place(edge))).sum();
    let clear = |[(a, of_a), (b, of_b)]: [(f64, f64); 2]| {
        Some((a - b).abs()).filter(|gap| *gap > ALARM * (of_a + of_b).sqrt())
    };
    let pairs =
        clear(samples.map(|of| mean_of(of.iter().map(leaning).collect::<Vec<f64>>().into_iter())));
    let cuts = samples.map(|of| of.iter().map(|graph| degrees.cuts(graph)).collect::<Vec<_>>());
    let biases = (0..degrees.cell_count()).filter_map(|cut| {
        let means = cuts.each_ref().map(|of| mean_of(of.iter().map(|counts| counts[cut])));
        let deviation = ((means[0].1 + means[1].1) / 2.0 * samples[0].len() as f64).sqrt();
        // The two starts may be off in opposite ways.
        clear(means).map(|gap| gap / 2.0 / deviation.max(1.0))
    });
    biases.chain(pairs).reduce(f64::max)
}

/// Runs are cut short, from two far-apart starts, until nothing is seen to be left. Each length gives
/// the forecast's fall in the logarithm of the memory, less the margin, over the measured one.
fn sparse_decay(seeds: std::ops::Range<u64>) -> Result<()> {
    let mut ratios = BTreeMap::<&str, Vec<f64>>::new();
    for seed in seeds {
        let Input { name, graph, connected, options } = Input::sparse(seed);
        let (far, options) = (extreme(&graph, connected), options.method(Method::Chain));
        let report = Rewirer::new(graph.clone(), &options)?.sample(0)?.report;
        if report.text("moves") != Some("sweeps") {
            continue;
        }
        let (whole, count) =
            (2.0 * graph.edge_count() as f64, (2_000_000 / graph.edge_count() as u64).max(12));
        let (mut line, mut worst, mut has_vanished) = (name, None::<f64>, false);
        for effort in (3..20).map(|step| f64::from(step) / 20.0) {
            let mut forecast = 0.0;
            let mut ensemble = |start: &Graph, first: u64| -> Result<Vec<Graph>> {
                let rewirer = Rewirer::new(start.clone(), &options.clone().effort(effort))?;
                forecast = rewirer.sample(0)?.report.real("forecast_remembered").unwrap_or(whole);
                (first..first + count).map(|index| Ok(rewirer.sample(index)?.graph)).collect()
            };
            let samples = [ensemble(&graph, 0)?, ensemble(&far, count)?];
            let Some(measured) = measured_memory([&graph, &far], [&samples[0], &samples[1]]) else {
                // What is left may pass through zero once.
                if std::mem::replace(&mut has_vanished, true) { break } else { continue }
            };
            line += &format!("; {measured:.1} of {forecast:.1}");
            // Until a tenth is left, the ratio says little.
            if measured < whole / 10.0 {
                let ratio = (whole / forecast).ln().max(0.0) / (whole / measured).ln() / 1.05;
                worst = Some(worst.map_or(ratio, |worst| worst.max(ratio)));
            }
        }
        println!("{line}; ratio {worst:.2?}");
        ratios.entry("sweeps").or_default().extend(worst);
    }
    summarise(ratios);
    Ok(())
}

/// With `shortened`, warnings are expected and do not count.
fn search(
    inputs: impl Iterator<Item = Input>,
    shortened: Option<impl Fn(RewireOptions) -> RewireOptions>,
) -> Result<()> {
    let mut counts = BTreeMap::<String, u32>::new();
    for Input { name, graph, connected, options } in inputs {
        let options = shortened.iter().fold(options, |options, shorten| shorten(options));
        let far = extreme(&graph, connected);
        let (mut warned, mut moves) = (false, String::new());
        let mut ensemble = |start: &Graph, first: u64| -> Result<Vec<Graph>> {
            let rewirer = Rewirer::new(start.clone(), &options)?;
            let mut note = |sample: Sample| {
                warned |= sample.report.warning().is_some() && shortened.is_none();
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
    let length = words.get(3).and_then(|word| word.parse::<f64>().ok());
    match (words.first().map(String::as_str), number(1), number(2)) {
        (Some("decay"), Some(first), Some(end)) => decay(first..end),
        (Some("sparse-decay"), Some(first), Some(end)) => sparse_decay(first..end),
        (Some("search"), Some(first), Some(end)) => {
            let shortened = length.map(|length| move |of: RewireOptions| of.swaps_per_edge(length));
            search((first..end).map(|seed| Input::hard(seed, 1000.0)), shortened)
        }
        (Some("sparse-search"), Some(first), Some(end)) => {
            let shortened = length.map(|effort| move |of: RewireOptions| of.effort(effort));
            search((first..end).map(Input::sparse), shortened)
        }
        _ => {
            eprintln!("usage: [sparse-]decay FIRST END | search FIRST END [TRIALS_PER_EDGE]");
            eprintln!("       | sparse-search FIRST END [EFFORT]");
            Ok(())
        }
    }
}
