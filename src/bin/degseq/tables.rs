//! `degseq options`: the library's tables of options as JSON, for whatever is generated from them.

use degseq::io::ReadOptions;
use degseq::{AnalysisOptions, OptionRow, Options, RewireOptions, SampleOptions};
use serde_json::{Value, json};

use crate::failure::Outcome;
use crate::flags::flag;
use crate::output;

fn table<T: Options>() -> Value {
    let listed = |row: &OptionRow<T>| {
        let choices: Vec<_> = row.takes.choices().iter().map(|choice| choice.name).collect();
        let spelt = flag(row.name, (row.default == "true").then_some("false"));
        json!({
            "name": row.name,
            "type": row.takes.name(),
            "default": row.default,
            "scope": row.scope.name(),
            "help": row.help,
            "least": row.takes.least(),
            "choices": choices,
            "flag": spelt,
        })
    };
    T::TABLE.iter().map(listed).collect()
}

pub fn run() -> Outcome {
    let tables = json!({
        "sample": table::<SampleOptions>(),
        "rewire": table::<RewireOptions>(),
        "analysis": table::<AnalysisOptions>(),
        "read": table::<ReadOptions>(),
    });
    output::write_whole(None, format!("{tables:#}\n").as_bytes())
}
