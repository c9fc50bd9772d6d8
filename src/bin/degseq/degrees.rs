//! `degseq degrees`.

use std::path::PathBuf;

use clap::ValueEnum;
use degseq::{Distribution, DrawOptions, Requirement};

use crate::failure::{Failure, Outcome};
use crate::json::Reports;
use crate::output::{Output, check_distinct, check_ending};
use crate::progress;

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum LawName {
    /// P(k) ~ k^-exponent
    PowerLaw,
    /// P(k) ~ (k + mu)^-exponent, with mu tuned to the mean
    HeavyTail,
    /// min + Binomial(n, (mean - min) / n)
    Binomial,
    /// The same degree for all
    Regular,
}

#[derive(Clone, Copy, ValueEnum)]
enum RequirementName {
    /// Only an even sum
    Even,
    /// Some simple graph has the degrees
    Graphical,
    /// Some simple connected graph has them
    Connectable,
}

#[derive(clap::Args)]
pub struct Args {
    /// The distribution
    law: LawName,
    /// The number of vertices
    #[arg(short = 'n', long, value_name = "N")]
    vertices: u64,
    /// The exponent of a power law or a heavy tail
    #[arg(long, required_if_eq_any([("law", "power-law"), ("law", "heavy-tail")]))]
    exponent: Option<f64>,
    /// The mean of a heavy tail or a binomial
    #[arg(long, required_if_eq_any([("law", "heavy-tail"), ("law", "binomial")]))]
    mean: Option<f64>,
    /// The degree of a regular sequence
    #[arg(long, required_if_eq("law", "regular"), conflicts_with_all = ["exponent", "mean", "min", "max"])]
    degree: Option<u32>,
    /// The lowest degree
    #[arg(long, default_value_t = 1)]
    min: u32,
    /// The highest degree; to sample a power law exactly, give at most N^(1/(exponent - 1))
    /// [default: N - 1]
    #[arg(long)]
    max: Option<u32>,
    /// Draw the sequence again until it meets this
    #[arg(long, default_value = "even")]
    require: RequirementName,
    /// The most sequences to draw before giving up
    #[arg(long, default_value_t = 1000, value_name = "N")]
    max_draws: u64,
    /// The seed [default: from the operating system, and printed]
    #[arg(long)]
    seed: Option<u64>,
    /// Write `degree count` rows instead of a degree a line (implied by the ending .distrib)
    #[arg(long)]
    histogram: bool,
    /// Write here instead of standard output
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Write the seed, the number of draws and mu as JSON
    #[arg(long, value_name = "FILE")]
    report: Option<PathBuf>,
}

impl Args {
    fn distribution(&self) -> Outcome<Distribution> {
        let most = self.vertices.saturating_sub(1).min(u64::from(u32::MAX - 1)) as u32;
        let (min, max) = (self.min, self.max.unwrap_or(most.max(self.min)));
        Ok(match (self.law, self.exponent, self.mean, self.degree) {
            (LawName::PowerLaw, Some(exponent), None, _) => {
                Distribution::PowerLaw { exponent, min, max }
            }
            (LawName::HeavyTail, Some(exponent), Some(mean), _) => {
                Distribution::HeavyTail { exponent, min, max, mean }
            }
            (LawName::Binomial, None, Some(mean), _) => Distribution::Binomial { min, max, mean },
            (LawName::Regular, _, _, Some(degree)) => Distribution::Regular { degree },
            _ => {
                return Err(Failure::Usage(
                    "only heavy-tail takes both --exponent and --mean".into(),
                ));
            }
        })
    }
}

pub fn run(args: &Args) -> Outcome {
    let distribution = args.distribution()?;
    check_ending(args.output.as_deref(), "degrees as text");
    check_distinct(&[], &[args.output.as_deref(), args.report.as_deref()])?;
    let (mut output, mut reports) =
        (Output::create(args.output.as_deref())?, Reports::create(args.report.as_deref(), false)?);
    let requirement = match args.require {
        RequirementName::Even => Requirement::EvenSum,
        RequirementName::Graphical => Requirement::Graphical,
        RequirementName::Connectable => Requirement::Connectable,
    };
    let options = DrawOptions::default()
        .seed(progress::seed_or_announce(args.seed)?)
        .require(requirement)
        .max_draws(args.max_draws);
    let drawn = distribution.draw(args.vertices, &options, &mut progress::control())?;
    let histogram =
        args.histogram || args.output.as_deref().is_some_and(degseq::io::names_histogram);
    output.add(|sink| degseq::io::write_degrees(&drawn.sequence, histogram, sink))?;
    reports.add(&drawn.report)?;
    reports.finish(Some(output))
}
