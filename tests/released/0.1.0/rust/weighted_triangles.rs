//! Estimates the mean number of triangles in a uniform graph from weighted samples, and sets it
//! beside the mean of uniform samples.
//!
//!     cargo run --release --example weighted_triangles

use degseq::{Control, DegreeSequence, Graph, Method, Result, SampleOptions, Sampler};

const SAMPLES: u64 = 50_000;

fn triangles(graph: &Graph) -> Result<f64> {
    let lists = graph.adjacency()?;
    let common = |&[u, v]: &[u32; 2]| {
        lists.neighbours(u).iter().filter(|w| lists.neighbours(v).contains(w)).count()
    };
    Ok(graph.edges().iter().map(common).sum::<usize>() as f64 / 3.0)
}

/// Each sample's log weight, which is 0 for a uniform method, and its triangles.
fn observe(method: Method) -> Result<Vec<(f64, f64)>> {
    let degrees = DegreeSequence::new(&[7, 6, 5, 4, 4, 3, 3, 3, 2, 2, 2, 2, 1, 1, 1])?;
    let sampler =
        Sampler::new(degrees, &SampleOptions::default().method(method).connected(false).seed(1))?;
    let mut observed = Vec::new();
    sampler.for_each(0..SAMPLES, &mut Control::default(), |_, sample| {
        observed.push((sample.report.real("log_weight").unwrap_or(0.0), triangles(&sample.graph)?));
        Ok(())
    })?;
    Ok(observed)
}

fn print_mean(name: &str, observed: &[(f64, f64)]) {
    // Weights overflow, but only their ratios matter.
    let largest = observed.iter().map(|(log_weight, _)| *log_weight).fold(f64::MIN, f64::max);
    let sum = |term: &dyn Fn(f64, f64) -> f64| -> f64 {
        observed.iter().map(|&(log_weight, value)| term((log_weight - largest).exp(), value)).sum()
    };
    let total = sum(&|weight, _| weight);
    let mean = sum(&|weight, value| weight * value) / total;
    let error = sum(&|weight, value| (weight * (value - mean)).powi(2)).sqrt() / total;
    let effective = total * total / sum(&|weight, _| weight * weight);
    println!("{name:<24}{mean:.3} ± {error:.3}  (effective sample size {effective:.0})");
}

fn main() -> Result<()> {
    let weighted = observe(Method::Sequential)?;
    print_mean("sequential, weighted", &weighted);
    print_mean("switching", &observe(Method::Switching)?);
    let unweighted: Vec<_> = weighted.iter().map(|&(_, value)| (0.0, value)).collect();
    print_mean("weights ignored (wrong)", &unweighted);
    Ok(())
}
