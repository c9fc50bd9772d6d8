//! `graph`: takes the place of gengraph's program of that name.

#[path = "../degseq/flags.rs"]
mod flags;
mod legacy;

use std::io::{Read, Write};
use std::ops::ControlFlow;
use std::process::ExitCode;

use degseq::io::{GraphView, OutputFormat, read_gengraph_degrees};
use degseq::{Control, Detail, Error, Heuristic, Message, Report, SampleOptions, Sampler};
use flags::flag;
use legacy::{Arguments, Exit, GENERAL, Program, say};

const PROGRAM: Program = Program {
    name: "graph",
    usage: "\
Draws a random simple connected graph with given degrees.

usage: graph [options] [FILE]

Reads `degree count` rows from FILE or standard input, and writes each vertex with its neighbours.

  -raw   the input has one degree a line
  -g     shuffle with the window of Gkantsidis et al.
  -f     shuffle with the geometric window
  -o     shuffle with the window found best by trial (very slow)
  -b     shuffle in one long run, doubling the isolation width until it ends connected
  -s     use a fixed seed
  -v     tell the steps and the cost on standard error; -vv adds progress
  -t     tell the time used

With none of -g, -f, -o and -b, the fastest uniform method runs.

exit: 2 not realizable, 3 cannot be connected, 255 usage or unreadable input",
    options: &["-raw", "-g", "-f", "-o", "-b", "-vv"],
    time_label: "Time used: ",
};

const HEURISTICS: [(&str, Heuristic); 4] = [
    ("-g", Heuristic::Gkantsidis),
    ("-f", Heuristic::Geometric),
    ("-o", Heuristic::Optimal),
    ("-b", Heuristic::Doubling),
];

/// Tells each stage in tenths.
fn progress() -> Control<'static> {
    let mut told = None;
    Control::new(move |progress| {
        let now = (progress.stage, (progress.fraction * 10.0) as u32);
        if told.replace(now) != Some(now) {
            say(&format!("{}: {}%", now.0, 10 * now.1));
        }
        ControlFlow::Continue(())
    })
}

/// An exact method makes no swap and no test, so its figures are 0.
fn tell_cost(report: &Report) {
    let field = |name| report.real(name).unwrap_or(0.0);
    let failed = field("failed_connectivity_tests");
    say(&format!("method: {} ({})", report.method(), report.guarantee()));
    say(&format!("average cost per surviving swap: {:.3}", field("unit_cost")));
    say(&format!(
        "connectivity tests: {} passed, {failed} failed",
        field("connectivity_tests") - failed
    ));
    say(&format!("average window: {}", field("window")));
    say(&format!("average isolation width: {}", field("isolation_width")));
}

/// The options that a message names are those that only `degseq sample` has.
fn sentence(message: &Message) -> String {
    message.worded(|detail| match detail {
        Detail::Option { name, value } => {
            Some(format!("degseq sample {}", flag(name, value.as_deref())))
        }
        _ => None,
    })
}

fn run(arguments: &Arguments) -> Result<(), Exit> {
    let verbose = arguments.has("-v") || arguments.has("-vv");
    let step = |message: String| verbose.then(|| say(&message));
    let source: Box<dyn Read> = match &arguments.operands[..] {
        [] => Box::new(std::io::stdin().lock()),
        [dash] if dash == "-" => Box::new(std::io::stdin().lock()),
        [path] => Box::new(
            std::fs::File::open(path)
                .map_err(|cause| Exit(GENERAL, format!("{}: {cause}", path.display())))?,
        ),
        _ => return Err(PROGRAM.misuse("only one file can be read")),
    };
    let sequence = read_gengraph_degrees(source, arguments.has("-raw"))?;
    let seed = arguments.seed()?;
    step(format!(
        "read {} vertices and {} edges; the seed is {seed}",
        sequence.vertex_count(),
        sequence.edge_count()
    ));

    let options = SampleOptions::default()
        .seed(seed)
        .threads(0)
        .heuristic(arguments.last_of(&HEURISTICS).unwrap_or_default());
    let sampler = Sampler::new(sequence, &options).map_err(|error| match error {
        Error::Infeasible(cause) if cause.is_graphical() => Exit(3, sentence(&cause.message())),
        Error::Infeasible(cause) => Exit(2, cause.to_string()),
        other => other.into(),
    })?;
    step("drawing the graph".into());
    let sample = sampler
        .sample_with(0, &mut if arguments.has("-vv") { progress() } else { Control::default() })?;
    drop(sampler);
    for warning in sample.report.warnings() {
        say(&format!("graph: warning: {}", sentence(warning)));
    }

    step("writing the graph".into());
    let mut sink = std::io::stdout().lock();
    GraphView::new(&sample.graph).write(OutputFormat::Adjacency, &mut sink)?;
    sink.flush().map_err(Error::from)?;
    if verbose {
        tell_cost(&sample.report);
    }
    Ok(())
}

fn main() -> ExitCode {
    PROGRAM.main(run)
}
