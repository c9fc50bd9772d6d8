//! What `stats` and `converge` share: the choice of metrics, and where the results go.

use std::io::Write;
use std::path::{Path, PathBuf};

use clap::ValueEnum;
use degseq::{AnalysisOptions, Column, Findings, Report, Table};
use serde_json::Value as Json;

use crate::failure::{Failure, Outcome};
use crate::output::{Output, check_distinct};
use crate::{json, progress};

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum FormatName {
    /// Tables
    Text,
    /// The report and every table, in full precision
    Json,
}

#[derive(clap::Args)]
pub struct AnalysisArgs {
    /// The metrics, separated by commas: all, paths, load, triangles, directed_3_cycles, motifs,
    /// assortativity, components, core_size, or single ones such as eccentricity_max
    #[arg(long, value_name = "NAMES")]
    metrics: Option<String>,
    /// Follow paths from this many random vertices, or from `all` [default: by the graph's size]
    #[arg(long, value_name = "N", value_parser = sources)]
    sources: Option<usize>,
    /// The seed [default: from the operating system, and printed if it matters]
    #[arg(long)]
    pub seed: Option<u64>,
    /// The most threads to use, or 0 for one per core; it never changes the result
    #[arg(long, default_value_t = 0)]
    pub threads: usize,
    /// Write here instead of standard output
    #[arg(short, long, value_name = "FILE", help_heading = "Output")]
    output: Option<PathBuf>,
    /// The output format [default: json if the file ends in .json, else text]
    #[arg(long, help_heading = "Output")]
    format: Option<FormatName>,
    /// Write the results as JSON too
    #[arg(long, value_name = "FILE", help_heading = "Output")]
    report: Option<PathBuf>,
    /// Draw the traces, or the null distributions
    #[arg(long, value_name = "FILE.svg", help_heading = "Output")]
    plot: Option<PathBuf>,
}

fn sources(text: &str) -> Result<usize, &'static str> {
    match text.parse() {
        _ if text == "all" => Ok(usize::MAX),
        Ok(count @ 1..) => Ok(count),
        _ => Err("give a number from 1, or `all`"),
    }
}

fn ends_in(path: &Path, ending: &str) -> bool {
    path.extension().is_some_and(|found| found.eq_ignore_ascii_case(ending))
}

impl AnalysisArgs {
    pub fn options(&self) -> AnalysisOptions {
        let options =
            AnalysisOptions::default().sources(self.sources.unwrap_or(0)).threads(self.threads);
        match &self.metrics {
            Some(names) => options.metrics(names),
            None => options,
        }
    }

    /// Opens the outputs first, so that a bad name costs no work.
    pub fn open(&self, input: &Path) -> Outcome<Destinations> {
        let [output, report, plot] = [&self.output, &self.report, &self.plot].map(Option::as_deref);
        check_distinct(&[Some(input), output, report, plot])?;
        if plot.is_some_and(|path| !ends_in(path, "svg")) {
            return Err(Failure::Usage(
                "plots are SVG: give --plot a name that ends in .svg".into(),
            ));
        }
        let optional =
            |path: Option<&Path>| path.map(|path| Output::create(Some(path))).transpose();
        let named_json = output.is_some_and(|path| ends_in(path, "json"));
        Ok(Destinations {
            as_json: self.format.map_or(named_json, |format| format == FormatName::Json),
            main: Output::create(output)?,
            report: optional(report)?,
            plot: optional(plot)?,
        })
    }
}

pub struct Destinations {
    as_json: bool,
    main: Output,
    report: Option<Output>,
    plot: Option<Output>,
}

/// An object of columns. JSON has no NaN or infinity, so they become null.
fn table_json(table: &Table) -> Json {
    let column = |(name, column): &(&str, Column)| {
        let cells = match column {
            Column::Real(values) => values[..].into(),
            Column::Text(texts) => texts[..].into(),
            _ => Json::Null,
        };
        ((*name).to_owned(), cells)
    };
    Json::Object(table.columns().iter().map(column).collect())
}

impl Destinations {
    pub fn deliver_findings(
        self,
        findings: &Findings,
        text: &str,
        draw: fn(&Findings) -> Outcome<String>,
    ) -> Outcome {
        let svg = self.plot.as_ref().map(|_| draw(findings)).transpose()?;
        let tables = [("summary", &findings.summary), ("series", &findings.series)];
        self.deliver(&findings.report, &tables, text, &svg.unwrap_or_default())
    }

    /// Puts the files in place if all of them could be written.
    pub fn deliver(
        self,
        report: &Report,
        tables: &[(&str, &Table)],
        text: &str,
        svg: &str,
    ) -> Outcome {
        let mut json = json::of_report(report);
        tables.iter().for_each(|&(name, table)| json[name] = table_json(table));
        let json = format!("{json:#}\n");
        progress::clear();
        crate::wording::warning(report).inspect(|warning| progress::warn(warning));
        let main = (Some(self.main), if self.as_json { &json } else { text });
        let mut written = Vec::new();
        for (output, contents) in [(self.plot, svg), (self.report, &json), main] {
            let Some(mut output) = output else { continue };
            output.add(|sink: &mut dyn Write| sink.write_all(contents.as_bytes()))?;
            output.flush()?;
            written.push(output);
        }
        written.into_iter().try_for_each(Output::finish)
    }
}
