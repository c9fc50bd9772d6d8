//! `distrib`: takes the place of gengraph's program of that name.

mod legacy;

use std::io::Write;
use std::process::ExitCode;

use degseq::{Control, DegreeSequence, Distribution, DrawOptions, Error};
use legacy::{Arguments, Exit, GENERAL, Program, say};

const PROGRAM: Program = Program {
    name: "distrib",
    usage: "\
Draws a degree sequence.

usage: distrib [options] N EXPONENT MIN MAX [MEAN]

  without MEAN   P(k) ~ k^-EXPONENT, from MIN to MAX (-1: no upper bound)
  with MEAN      P(k) ~ (k + offset)^-EXPONENT, tuned to that mean
  EXPONENT 0     MIN plus a binomial, with that mean

  -distrib   write `degree count` rows (the default)
  -raw       write one degree a line, in random order
  -c, -r     draw again, up to 1000 times, until it is connectable, realizable
  -nc, -nr   do not check that it is connectable, realizable
  -s         use a fixed seed
  -v         tell the steps on standard error
  -t         tell the time used

exit: 1 to 5 a bad first to fifth argument, 3 not connectable, 4 not realizable, 255 usage",
    options: &["-raw", "-distrib", "-nc", "-nr", "-c", "-r"],
    time_label: "Time used : ",
};

const NOT_CONNECTABLE: u8 = 3;
const NOT_REALIZABLE: u8 = 4;

#[derive(Clone, Copy, PartialEq)]
enum Check {
    Skip,
    Refuse,
    Redraw,
}

/// The number at `position`, counted from 1, which is also the exit code if it is bad.
fn operand(
    arguments: &Arguments,
    position: u8,
    expected: &str,
    valid: impl Fn(f64) -> bool,
) -> Result<f64, Exit> {
    let text = arguments.operands[usize::from(position) - 1].to_string_lossy();
    let number = text.parse().ok().filter(|&number| valid(number));
    number.ok_or_else(|| Exit(position, format!("{expected}, not `{text}`")))
}

fn parse(arguments: &Arguments) -> Result<(u64, Distribution), Exit> {
    if !(4..=5).contains(&arguments.operands.len()) {
        return Err(PROGRAM.misuse("four or five numbers are needed"));
    }
    let has_mean = arguments.operands.len() == 5;
    let whole_from = |least: f64| {
        move |number: f64| number.fract() == 0.0 && (least..=u32::MAX.into()).contains(&number)
    };
    let vertices =
        operand(arguments, 1, "N must be a whole number from 1 to 4294967295", whole_from(1.0))?;
    let exponent = operand(arguments, 2, "EXPONENT must be from 0 to 1000", |number| {
        (0.0..=1000.0).contains(&number)
    })?;
    if exponent == 0.0 && !has_mean {
        return Err(Exit(GENERAL, "EXPONENT 0 means a binomial, which needs a MEAN".into()));
    }
    let least = u8::from(!has_mean);
    let low = operand(
        arguments,
        3,
        &format!("MIN must be a whole number from {least}"),
        whole_from(least.into()),
    )?;
    let high = operand(arguments, 4, "MAX must be -1, or a whole number from MIN", |number| {
        number == -1.0 || whole_from(low)(number)
    })?;
    let (min, max) = (low as u32, if high < 0.0 { u32::MAX } else { high as u32 });
    if max == u32::MAX && exponent > 0.0 && exponent <= 1.0 {
        return Err(Exit(2, "with no upper bound, EXPONENT must be above 1".into()));
    }
    if !has_mean {
        return Ok((vertices as u64, Distribution::PowerLaw { exponent, min, max }));
    }
    let middle = low.midpoint(max.into());
    let mean = operand(
        arguments,
        5,
        &format!("MEAN must lie strictly between {low} and {middle}"),
        |mean| low < mean && mean < middle,
    )?;
    let law = if exponent == 0.0 {
        Distribution::Binomial { min, max, mean }
    } else {
        Distribution::HeavyTail { exponent, min, max, mean }
    };
    Ok((vertices as u64, law))
}

fn run(arguments: &Arguments) -> Result<(), Exit> {
    let (vertices, law) = parse(arguments)?;
    let step = |message: String| arguments.has("-v").then(|| say(&message));
    let mode = |skip, redraw| {
        arguments.last_of(&[(skip, Check::Skip), (redraw, Check::Redraw)]).unwrap_or(Check::Refuse)
    };
    let (connectable, realizable) = (mode("-nc", "-c"), mode("-nr", "-r"));
    let has_enough_edges =
        |sequence: &DegreeSequence| sequence.edge_count() + 1 >= sequence.vertex_count();
    let accept = |sequence: &DegreeSequence| {
        (connectable != Check::Redraw || has_enough_edges(sequence))
            && (realizable != Check::Redraw || sequence.check_graphical().is_ok())
    };

    let seed = arguments.seed()?;
    step(format!("drawing {vertices} degrees with seed {seed}"));
    let drawn = law
        .draw_until(vertices, &DrawOptions::default().seed(seed), &mut Control::default(), accept)
        .map_err(|error| match error {
            Error::InvalidArgument(_) => Exit(5, error.to_string()),
            Error::TooLarge(message) => Exit(NOT_REALIZABLE, message),
            other => other.into(),
        })?;
    let (sequence, draws) = (&drawn.sequence, drawn.report.count("draws").unwrap_or(1));
    drawn.report.real("mu").and_then(|mu| step(format!("tuned to P(k) ~ (k {mu:+.6})^-exponent")));
    step(format!(
        "draws: {draws}; degree sum: {}; highest degree: {}",
        sequence.sum(),
        sequence.max_degree()
    ));

    drawn.report.warning().inspect(|warning| say(&format!("distrib: warning: {warning}")));

    let after = if draws > 1 { format!(" after {draws} draws") } else { String::new() };
    if connectable != Check::Skip && !has_enough_edges(sequence) {
        let edges = sequence.edge_count();
        return Err(Exit(
            NOT_CONNECTABLE,
            format!(
                "not connectable{after}: {edges} edges cannot join {vertices} vertices; -nc skips this check"
            ),
        ));
    }
    if let Some(cause) = sequence.check_graphical().err().filter(|_| realizable != Check::Skip) {
        return Err(Exit(
            NOT_REALIZABLE,
            format!("not realizable{after}; -nr skips this check: {cause}"),
        ));
    }
    let histogram = arguments.last_of(&[("-raw", false), ("-distrib", true)]).unwrap_or(true);
    let mut sink = std::io::stdout().lock();
    degseq::io::write_degrees(sequence, histogram, &mut sink)?;
    Ok(sink.flush().map_err(Error::from)?)
}

fn main() -> ExitCode {
    PROGRAM.main(run)
}
