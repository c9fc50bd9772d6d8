//! How a command ends.

use std::fmt::Display;
use std::io::ErrorKind;
use std::process::ExitCode;

use degseq::Error;
use degseq::io::Labels;

use crate::{progress, wording};

pub enum Failure {
    /// Bad or impossible input, or trouble with the system.
    Input(String),
    Usage(String),
    /// Whoever read the output has all they want.
    ClosedPipe,
}

pub type Outcome<T = ()> = Result<T, Failure>;

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        labelled(None)(error)
    }
}

/// Words an error with the command's flags, and with `labels` for the vertices that it names.
pub fn labelled(labels: Option<&Labels>) -> impl Fn(Error) -> Failure {
    move |error| {
        let sentence = wording::sentence(&error.message(), labels);
        match error {
            Error::Io(cause) if cause.kind() == ErrorKind::BrokenPipe => Failure::ClosedPipe,
            Error::InvalidArgument(_) => Failure::Usage(sentence),
            _ => Failure::Input(sentence),
        }
    }
}

/// Puts a file's name before the message of an error.
pub fn naming<Cause: Into<Error>>(name: impl Display) -> impl FnOnce(Cause) -> Failure {
    move |cause| match cause.into().into() {
        Failure::Input(message) => Failure::Input(format!("{name}: {message}")),
        other => other,
    }
}

pub fn exit_code(outcome: Outcome) -> ExitCode {
    let (message, code) = match outcome {
        Ok(()) | Err(Failure::ClosedPipe) => return ExitCode::SUCCESS,
        Err(Failure::Input(message)) => (message, 1),
        Err(Failure::Usage(message)) => (message, 2),
    };
    progress::say(&format!("error: {message}"));
    ExitCode::from(code)
}
