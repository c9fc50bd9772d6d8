//! What the commands that draw graphs share: which samples, and where they go.

use std::ops::Range;
use std::path::{Path, PathBuf};

use degseq::io::{GraphView, MatrixStyle, OutputFormat};
use degseq::{Error, Report};

use crate::failure::{Failure, Outcome};
use crate::json::Reports;
use crate::output::{Output, check_distinct};
use crate::{names, progress, wording};

/// Which samples to draw.
#[derive(clap::Args)]
#[command(next_help_heading = "Ensembles")]
pub struct EnsembleArgs {
    /// The seed [default: from the operating system, and printed]
    #[arg(long)]
    pub seed: Option<u64>,
    /// The number of samples
    #[arg(long, default_value_t = 1, value_parser = clap::value_parser!(u64).range(1..))]
    pub count: u64,
    /// The index of the first; sample I is the same in whichever run it is drawn
    #[arg(long, default_value_t = 0, value_name = "I")]
    first_index: u64,
    /// The most threads to use, or 0 for one per core; it never changes the result
    #[arg(long, default_value_t = 0)]
    pub threads: usize,
}

impl EnsembleArgs {
    pub fn indices(&self) -> Outcome<Range<u64>> {
        let end = self.first_index.checked_add(self.count);
        Ok(self.first_index
            ..end.ok_or(Failure::Usage("--first-index plus --count must be below 2^64".into()))?)
    }
}

/// Where graphs and their reports go.
#[derive(clap::Args)]
#[command(next_help_heading = "Output")]
pub struct GraphOutputArgs {
    /// Write here instead of standard output; with `{}` in the name, one file for each sample
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// The output format [default: by the file's ending; else matrix for a matrix, even in .csv;
    /// else edges]
    #[arg(long, ignore_case = true, value_parser = names::formats(|format| format.output))]
    format: Option<OutputFormat>,
    /// Write the method, its guarantee, the seed and more as JSON
    #[arg(long, value_name = "FILE")]
    report: Option<PathBuf>,
}

impl GraphOutputArgs {
    /// Opens the outputs first, so that a bad name costs no sampling.
    pub fn open(&self, inputs: &[&Path], count: u64) -> Outcome<GraphWriter> {
        check_distinct(inputs, &[self.output.as_deref(), self.report.as_deref()])?;
        let pattern =
            self.output.as_deref().and_then(Path::to_str).filter(|name| name.contains("{}"));
        let named = self.format.or_else(|| OutputFormat::of_path(self.output.as_deref()?));
        if count > 1 && pattern.is_none() && named.is_some_and(|format| !format.holds_several()) {
            return Err(Failure::Usage(
                "this format holds one graph; put {} in the name after -o, for one file a sample"
                    .into(),
            ));
        }
        let target = match pattern {
            Some(pattern) => Target::FileEach(pattern.to_owned()),
            None => Target::Shared(Output::create(self.output.as_deref())?),
        };
        let reports = Reports::create(self.report.as_deref(), count > 1)?;
        Ok(GraphWriter {
            format: self.format,
            path: self.output.clone().unwrap_or_default(),
            matrix: None,
            target,
            reports,
            several: count > 1,
            started: false,
            report_extras: Vec::new(),
            failure: None,
        })
    }
}

enum Target {
    Shared(Output),
    FileEach(String),
}

pub struct GraphWriter {
    format: Option<OutputFormat>,
    path: PathBuf,
    /// The form of the input, if it was a matrix.
    pub matrix: Option<MatrixStyle>,
    target: Target,
    reports: Reports,
    several: bool,
    started: bool,
    /// Fields to add to every report.
    pub report_extras: Vec<(&'static str, u64)>,
    failure: Option<Failure>,
}

impl GraphWriter {
    fn format(&self, view: GraphView) -> OutputFormat {
        let mut view = view;
        view.matrix = self.matrix.as_ref();
        self.format.unwrap_or(view.default_format(Some(&self.path)))
    }

    /// Refuses a format that cannot hold graphs like this one, before any is drawn.
    pub fn check(&self, view: GraphView) -> Outcome {
        Ok(view.check(self.format(view))?)
    }

    /// Made to be a sampler's sink: a failure stops the sampler, and comes out of `finish`.
    pub fn write(&mut self, index: u64, view: GraphView, report: &Report) -> degseq::Result<()> {
        self.failure = self.try_write(index, view, report).err();
        if self.failure.is_some() { Err(Error::Cancelled) } else { Ok(()) }
    }

    fn try_write(&mut self, index: u64, view: GraphView, report: &Report) -> Outcome {
        let (format, mut view) = (self.format(view), view.for_path(&self.path));
        view.matrix = self.matrix.as_ref();
        if !self.started {
            view.warnings(format)?
                .iter()
                .for_each(|warning| progress::warn(&wording::sentence(warning, None)));
        }
        let shared = matches!(self.target, Target::Shared(_));
        view.log_weight = report.real("log_weight");
        view.sample = ((self.several && shared) || view.log_weight.is_some()).then_some(index);
        view.continues_file = std::mem::replace(&mut self.started, true) && shared;
        match &mut self.target {
            Target::Shared(output) => output.add(|sink| view.write(format, sink))?,
            Target::FileEach(pattern) => {
                let mut output =
                    Output::create(Some(Path::new(&pattern.replace("{}", &index.to_string()))))?;
                output.add(|sink| view.write(format, sink))?;
                output.finish()?;
            }
        }
        self.reports.add_with(report, &self.report_extras)
    }

    /// Puts the files in place if the sampling, whose `outcome` this is, went well.
    pub fn finish(self, outcome: degseq::Result<()>) -> Outcome {
        self.failure.map_or(Ok(()), Err)?;
        outcome?;
        self.reports.finish(if let Target::Shared(output) = self.target {
            Some(output)
        } else {
            None
        })
    }
}
