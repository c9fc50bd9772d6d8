//! Tables for the manual and for calibrating the forecast. Run them with `--release`.

use std::time::Instant;

use super::sampling::{means, sampler};
use super::{Rng, Stream};
use crate::oracle::repeated;

const EXPONENT: f64 = 2.88103;

/// Falling degrees from a power law on `least..=n^(1 / (exponent - 1))`, at the given quantiles.
fn power_law(n: usize, least: u32, exponent: f64, mut at: impl FnMut(usize) -> f64) -> Vec<u32> {
    let mut total = 0.0;
    let most = (n as f64).powf(1.0 / (exponent - 1.0)) as u32;
    let add = |degree| {
        total += f64::from(degree).powf(-exponent);
        total
    };
    let sums: Vec<f64> = (least..=most).map(add).collect();
    let degree = |quantile: f64| least + sums.partition_point(|&sum| sum < quantile * total) as u32;
    let mut degrees: Vec<u32> = (0..n).map(|index| degree(at(index))).collect();
    degrees[0] += degrees.iter().sum::<u32>() % 2;
    degrees.sort_unstable_by(|a, b| b.cmp(a));
    degrees
}

fn evenly(n: usize) -> impl Fn(usize) -> f64 {
    move |index| (index as f64 + 0.5) / n as f64
}

/// Degrees that follow the paper's power law as closely as integers allow.
pub(super) fn quantile_degrees(n: usize, least: u32) -> Vec<u32> {
    power_law(n, least, EXPONENT, evenly(n))
}

fn random_degrees(n: usize, least: u32, rng: &mut Rng) -> Vec<u32> {
    power_law(n, least, EXPONENT, |_| rng.unit())
}

#[test]
#[ignore = "prints the table of docs/inc-powerlaw.md"]
fn attempts_and_steps() {
    const SEQUENCES: u64 = 100;
    println!("| n | least degree | attempts | steps |");
    for power in [16, 20] {
        for least in 1..=3 {
            let rng = &mut Stream::new(power).child(least.into()).rng();
            let sample = |seed| {
                let sampler = sampler(&random_degrees(1 << power, least, rng));
                let sample = sampler.draw(Stream::new(seed), u64::MAX, 1, &mut Default::default());
                let (_, report) = sample.unwrap().unwrap();
                ["attempts", "steps"].map(|name| report.real(name).unwrap())
            };
            let runs: Vec<_> = (0..SEQUENCES).map(sample).collect();
            let [attempts, steps] = [0, 1].map(|field| {
                let count = SEQUENCES as f64;
                let mean = runs.iter().map(|run| run[field]).sum::<f64>() / count;
                let squares: f64 = runs.iter().map(|run| (run[field] - mean).powi(2)).sum();
                format!("{mean:.1} ± {:.1}", (squares / (count - 1.0) / count).sqrt())
            });
            println!("| 2^{power} | {least} | {attempts} | {steps} |");
        }
    }
}

#[test]
#[ignore = "prints forecasts beside measurements"]
fn forecasts() {
    let mut cases = Vec::new();
    let rows: [&[(u32, usize)]; 24] = [
        &[(1, 2)],
        &[(2, 5)],
        &[(3, 6)],
        &[(5, 6)],
        &[(5, 10)],
        &[(6, 20)],
        &[(4, 50)],
        &[(7, 100)],
        &[(10, 300)],
        &[(3, 1000)],
        &[(12, 1000)],
        &[(20, 10_000)],
        &[(3, 300_000)],
        &[(30, 50_000)],
        &[(10, 1), (1, 10)],
        &[(200, 1), (1, 4000)],
        &[(2000, 1), (1, 50_000)],
        &[(1000, 2), (1, 50_000)],
        &[(1000, 1), (3, 30_000)],
        &[(8, 4), (1, 120)],
        &[(6, 2), (2, 6)],
        &[(40, 8), (1, 6000)],
        &[(100, 20), (2, 10_000)],
        &[(50, 200), (1, 30_000)],
    ];
    cases.extend(rows.map(|rows| (format!("{rows:?}"), repeated(rows))));
    for (exponent, least) in [(2.3, 1), (2.5, 1), (2.7, 2), (EXPONENT, 2), (EXPONENT, 3), (3.5, 4)]
    {
        for n in [1 << 6, 1 << 10, 1 << 14, 1 << 18] {
            let name = format!("n = {n}, exponent {exponent} from {least}");
            cases.push((name, power_law(n, least, exponent, evenly(n))));
        }
    }
    for (name, degrees) in cases {
        let sampler = sampler(&degrees);
        let (heavy, forecast) = (sampler.profile.heavy, sampler.forecast);
        print!("{name}: {heavy} heavy, {:.1} attempts foreseen", forecast.attempts);
        let samples = (5e8 / forecast.nanoseconds).min(1000.0) as u64;
        if samples >= 4 {
            let start = Instant::now();
            let [attempts] = means(&sampler, samples, ["attempts"]);
            let each = start.elapsed().as_nanos() as f64 / samples as f64;
            let ratios = [attempts / forecast.attempts, each / forecast.nanoseconds];
            print!(
                "; measured over foreseen in {samples} samples, attempts and time: {ratios:.2?}"
            );
        }
        println!();
    }
}
