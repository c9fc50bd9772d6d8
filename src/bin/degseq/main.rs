//! The `degseq` command: arguments in, files out, and no algorithm.

mod check;
mod converge;
mod count;
mod degrees;
mod ensemble;
mod erased;
mod failure;
mod findings;
mod flags;
mod input;
mod json;
mod names;
mod options;
mod output;
mod pairs;
mod plot;
mod progress;
mod results;
mod rewire;
mod sample;
mod stats;
mod tables;
mod text;
mod two_sided;
mod wording;

use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};
use failure::Outcome;

/// Fast, uniform random graphs with prescribed degrees.
#[derive(Parser)]
#[command(name = "degseq", version, max_term_width = 100)]
#[command(after_help = "Exit status: 0 success, 1 bad or impossible input, 2 bad usage.")]
struct Cli {
    #[command(subcommand)]
    command: Command,
    /// Print no notes and no progress bar; warnings and errors still show
    #[arg(short, long, global = true, display_order = 100)]
    quiet: bool,
}

#[derive(Subcommand)]
enum Command {
    /// Draw uniformly random simple connected graphs with given degrees
    Sample(sample::Args),
    /// Rewire a graph at random, keeping its degrees and whatever else is asked for
    Rewire(rewire::Args),
    /// Say whether a graph with given degrees exists, or why not
    Check(check::Args),
    /// Draw a degree sequence from a distribution
    Degrees(degrees::Args),
    /// Estimate how many graphs have given degrees
    Count(count::Args),
    /// Measure a graph, alone or beside rewired copies of it
    Stats(stats::Args),
    /// Set each edge, or each two vertices' shared neighbours, beside rewired copies
    Pairs(pairs::Args),
    /// Find how long the chain must run, or how large a switch rewiring needs
    Converge(converge::Args),
    /// A baseline that does NOT keep the degrees: the giant component of an erased configuration model
    Erased(erased::Args),
    /// Print the library's tables of options as JSON
    Options,
    /// Print the completion script for a shell
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
}

fn run(command: Command) -> Outcome {
    match command {
        Command::Sample(args) => sample::run(&args),
        Command::Rewire(args) => rewire::run(&args),
        Command::Check(args) => check::run(&args),
        Command::Degrees(args) => degrees::run(&args),
        Command::Count(args) => count::run(&args),
        Command::Stats(args) => stats::run(&args),
        Command::Pairs(args) => pairs::run(&args),
        Command::Converge(args) => converge::run(&args),
        Command::Erased(args) => erased::run(&args),
        Command::Options => tables::run(),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "degseq", &mut script);
            output::write_whole(None, &script)
        }
    }
}

fn main() -> ExitCode {
    let cli = Cli::parse();
    progress::set_quiet(cli.quiet);
    output::clean_up_on_interrupt();
    failure::exit_code(run(cli.command))
}
