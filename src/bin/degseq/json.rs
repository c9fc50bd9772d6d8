//! Reports as JSON.

use std::io::Write;
use std::path::Path;

use degseq::Report;
use serde_json::Value as Json;

use crate::failure::Outcome;
use crate::output::Output;
use crate::{progress, wording};

/// The library's JSON, with the warning in the command's words.
pub fn of_report(report: &Report) -> Json {
    let mut json: Json = report.to_json().parse().unwrap_or_default();
    if let Some(warning) = wording::warning(report) {
        json["warning"] = warning.into();
    }
    json
}

/// Takes the reports of a run: shows the first warning, and writes `--report` if it was given.
/// One report is an object; several are an array, one to a line.
pub struct Reports {
    output: Option<Output>,
    several: bool,
    seen: u64,
    warnings: u64,
}

impl Reports {
    pub fn create(path: Option<&Path>, several: bool) -> Outcome<Self> {
        let output = path.map(|path| Output::create(Some(path))).transpose()?;
        Ok(Self { output, several, seen: 0, warnings: 0 })
    }

    pub fn add(&mut self, report: &Report) -> Outcome {
        self.add_with(report, &[])
    }

    /// With further fields that only the command knows.
    pub fn add_with(&mut self, report: &Report, further: &[(&str, u64)]) -> Outcome {
        if let Some(warning) = wording::warning(report) {
            if self.warnings == 0 {
                progress::warn(&warning);
            }
            self.warnings += 1;
        }
        self.seen += 1;
        let Some(output) = &mut self.output else { return Ok(()) };
        let mut json = of_report(report);
        further.iter().for_each(|&(name, count)| json[name] = count.into());
        output.add(|sink: &mut dyn Write| match (self.several, self.seen) {
            (false, _) => writeln!(sink, "{json:#}"),
            (true, 1) => write!(sink, "[\n{json}"),
            (true, _) => write!(sink, ",\n{json}"),
        })
    }

    /// Puts the report in place together with the `data` it describes, if both could be written.
    pub fn finish(mut self, data: Option<Output>) -> Outcome {
        progress::clear();
        if self.warnings > 1 {
            progress::warn(&format!(
                "{} of the {} samples came with a warning",
                self.warnings, self.seen
            ));
        }
        if let Some(output) = &mut self.output {
            output.add(|sink| sink.write_all(if self.several { b"\n]\n" } else { b"" }))?;
            output.flush()?;
        }
        data.into_iter().chain(self.output).try_for_each(Output::finish)
    }
}
