//! How a command ends.

use std::fmt::Display;
use std::io::ErrorKind;
use std::process::ExitCode;

use degseq::Error;

use crate::progress;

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
        match error {
            Error::Io(cause) if cause.kind() == ErrorKind::BrokenPipe => Self::ClosedPipe,
            Error::InvalidArgument(message) => Self::Usage(message),
            _ => Self::Input(error.to_string()),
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
