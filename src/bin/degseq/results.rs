//! Where the results of an analysis go, and in which form.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use clap::ValueEnum;
use degseq::{Column, Report};

use crate::failure::{Failure, Outcome};
use crate::output::{Output, check_distinct, check_ending};
use crate::text::{Sheet, in_full, numbers_of};
use crate::{json, progress, wording};

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum FormatName {
    /// Tables
    Text,
    /// The report and every table, in full precision
    Json,
    /// The main table alone, in full precision
    Csv,
}

#[derive(clap::Args)]
pub struct ResultArgs {
    /// Write here instead of standard output
    #[arg(short, long, value_name = "FILE", help_heading = "Output")]
    output: Option<PathBuf>,
    /// The output format [default: json or csv if the file ends so, else text]
    #[arg(long, help_heading = "Output")]
    format: Option<FormatName>,
    /// Write the results as JSON too
    #[arg(long, value_name = "FILE", help_heading = "Output")]
    report: Option<PathBuf>,
}

fn ends_in(path: &Path, ending: &str) -> bool {
    path.extension().is_some_and(|found| found.eq_ignore_ascii_case(ending))
}

impl ResultArgs {
    /// Opens the outputs first, so that a bad name costs no work.
    pub fn open(&self, inputs: &[&Path], plot: Option<&Path>) -> Outcome<Destinations> {
        let [output, report] = [&self.output, &self.report].map(Option::as_deref);
        check_ending(output.filter(|path| !ends_in(path, "json")), "a table as text");
        check_distinct(inputs, &[output, report, plot])?;
        if plot.is_some_and(|path| !ends_in(path, "svg")) {
            return Err(Failure::Usage(
                "plots are SVG: give --plot a name that ends in .svg".into(),
            ));
        }
        let optional =
            |path: Option<&Path>| path.map(|path| Output::create(Some(path))).transpose();
        let by_ending = match output {
            Some(path) if ends_in(path, "json") => FormatName::Json,
            Some(path) if ends_in(path, "csv") => FormatName::Csv,
            _ => FormatName::Text,
        };
        Ok(Destinations {
            format: self.format.unwrap_or(by_ending),
            main: Output::create(output)?,
            report: optional(report)?,
            plot: optional(plot)?,
        })
    }
}

pub struct Results<'a> {
    pub report: &'a Report,
    /// The tables of the JSON form.
    pub tables: &'a [(&'a str, Sheet<'a>)],
    /// The table of the text and CSV forms. Without one, they list the numbers of the report.
    pub main: Option<Sheet<'a>>,
    /// What follows the main table in the text form.
    pub text: &'a str,
}

pub struct Destinations {
    format: FormatName,
    main: Output,
    report: Option<Output>,
    plot: Option<Output>,
}

impl Destinations {
    /// Puts the files in place if all of them could be written.
    pub fn deliver(self, results: &Results, draw: impl FnOnce() -> Outcome<String>) -> Outcome {
        let mut written = Vec::new();
        if let Some(mut plot) = self.plot {
            let svg = draw()?;
            plot.add(|sink| sink.write_all(svg.as_bytes()))?;
            plot.flush()?;
            written.push(plot);
        }
        progress::clear();
        wording::warning(results.report).inspect(|warning| progress::warn(warning));
        for (output, format) in [(self.report, FormatName::Json), (Some(self.main), self.format)] {
            let Some(mut output) = output else { continue };
            output.add(|sink| results.write(format, sink))?;
            output.flush()?;
            written.push(output);
        }
        written.into_iter().try_for_each(Output::finish)
    }
}

impl Results<'_> {
    fn write(&self, format: FormatName, sink: &mut dyn Write) -> io::Result<()> {
        match (format, self.main) {
            (FormatName::Json, _) => self.write_json(sink),
            (FormatName::Csv, Some(sheet)) => sheet.write_csv(sink),
            (FormatName::Csv, None) => {
                writeln!(sink, "metric,value")?;
                numbers_of(self.report)
                    .try_for_each(|(name, value)| writeln!(sink, "{name},{}", in_full(value)))
            }
            (FormatName::Text, main) => {
                let input = self.report.text("reading").map(|line| format!("input: {line}\n"));
                let (input, text) = (input.unwrap_or_default(), self.text);
                let Some(sheet) = main else { return write!(sink, "{text}{input}") };
                sheet.write_text(sink)?;
                // A verdict stays on the last line, where scripts look for it.
                write!(sink, "\n{input}{text}")
            }
        }
    }

    /// A table may be too large to copy, so its columns go straight out. JSON has no NaN or
    /// infinity; they become null.
    fn write_json(&self, sink: &mut dyn Write) -> io::Result<()> {
        let fields = format!("{:#}", json::of_report(self.report));
        sink.write_all(fields.trim_end_matches('}').trim_end().as_bytes())?;
        for (name, sheet) in self.tables {
            write!(sink, ",\n  \"{name}\": {{")?;
            for (place, (name, column)) in sheet.table.columns().iter().enumerate() {
                write!(sink, "{}\n    \"{name}\": ", if place > 0 { "," } else { "" })?;
                match column {
                    Column::Real(vertices) if sheet.holds_vertices(name) => {
                        let labels: Vec<_> = vertices.iter().map(|&v| sheet.label(v)).collect();
                        serde_json::to_writer(&mut *sink, &labels)?;
                    }
                    Column::Real(values) => serde_json::to_writer(&mut *sink, values)?,
                    Column::Text(texts) => serde_json::to_writer(&mut *sink, texts)?,
                    _ => sink.write_all(b"null")?,
                }
            }
            sink.write_all(b"\n  }")?;
        }
        sink.write_all(b"\n}\n")
    }
}
