//! Flags, made from the library's tables of options.

use std::marker::PhantomData;

use clap::builder::{PossibleValue, PossibleValuesParser};
use clap::{Arg, ArgAction, ArgMatches, Command};
use degseq::{OptionRow, OptionType, Options, Scope};

use crate::failure::Outcome;
use crate::flags::flag;
use crate::wording;

/// The flags that were given for the options of a `T`. With `IN_STEPS` they are those of a study of
/// convergence, and otherwise those of whole samples.
pub struct Flags<T, const IN_STEPS: bool = false> {
    given: Vec<(&'static str, String)>,
    table: PhantomData<T>,
}

impl<T: Options, const IN_STEPS: bool> Flags<T, IN_STEPS> {
    /// A command has a default of its own for the threads, and takes an array from a column.
    fn rows() -> impl Iterator<Item = &'static OptionRow<T>> {
        T::TABLE.iter().filter(|row| {
            let has_effect = row.scope == Scope::All || (row.scope == Scope::Samples) != IN_STEPS;
            has_effect && row.name != "threads" && !matches!(row.takes, OptionType::Array)
        })
    }

    /// The ids of the arguments, which are the names of the options.
    pub fn ids() -> impl Iterator<Item = &'static str> {
        Self::rows().map(|row| row.name)
    }

    /// Those of the options that a `U` does not have.
    pub fn ids_unknown_to<U: Options>() -> impl Iterator<Item = &'static str> {
        Self::ids().filter(|name| !has::<U>(name))
    }

    /// The value that was given for an option, as the library takes it.
    pub fn value(&self, name: &str) -> Option<&str> {
        self.given.iter().find(|(known, _)| *known == name).map(|(_, value)| value.as_str())
    }

    pub fn options(&self) -> Outcome<T> {
        self.options_of()
    }

    /// The options that a `U` shares with a `T`.
    pub fn options_of<U: Options>(&self) -> Outcome<U> {
        let mut options = U::default();
        for (name, value) in self.given.iter().filter(|(name, _)| has::<U>(name)) {
            options.set(name, value)?;
        }
        Ok(options)
    }
}

fn has<T: Options>(name: &str) -> bool {
    T::TABLE.iter().any(|row| row.name == name)
}

/// What a flag without a value sets: the opposite of the default.
fn switched<T>(row: &OptionRow<T>) -> &'static str {
    if row.default == "true" { "false" } else { "true" }
}

fn argument<T: Options>(row: &'static OptionRow<T>) -> Arg {
    let is_switch = matches!(row.takes, OptionType::Flag);
    let spelt: &'static str = flag(row.name, is_switch.then(|| switched(row))).leak();
    let argument = match spelt.strip_prefix("--") {
        Some(long) => Arg::new(row.name).long(long),
        None => Arg::new(row.name).short(spelt.chars().last()),
    };
    let argument = argument.help(help(row));
    let choices = row.takes.choices().into_iter().map(|choice| {
        PossibleValue::new(choice.name).aliases(choice.aliases).help(choice.description)
    });
    let choices = PossibleValuesParser::new(choices);
    let checked = move |text: &str| check(row, text).map(|()| text.to_owned());
    match row.takes {
        OptionType::Flag => {
            argument.action(ArgAction::Set).num_args(0).default_missing_value(switched(row))
        }
        OptionType::Choice(_) => argument.value_name("NAME").value_parser(choices),
        OptionType::Choices(_) => argument
            .value_name("WHAT")
            .value_parser(choices)
            .action(ArgAction::Append)
            .value_delimiter(','),
        OptionType::Real => {
            argument.value_name("X").value_parser(checked).allow_negative_numbers(true)
        }
        OptionType::Whole(_) | OptionType::WholeOrAll => {
            argument.value_name("N").value_parser(checked)
        }
        _ => argument.value_name("NAME").value_parser(checked),
    }
}

/// Refuses a bad value before any file is opened.
fn check<T: Options>(row: &OptionRow<T>, text: &str) -> Result<(), String> {
    let least = row.takes.least();
    if text.parse().is_ok_and(|number: u64| number < least) {
        return Err(format!("give a number from {least}"));
    }
    T::default().set(row.name, text).map_err(|error| wording::sentence(&error.message(), None))
}

fn help<T: Options>(row: &OptionRow<T>) -> String {
    let pieces = row.help.split('`').enumerate().map(|(place, piece)| match place % 2 {
        1 if has::<T>(piece) => flag(piece, None),
        _ => piece.to_owned(),
    });
    let sentences: String = pieces.collect();
    let sentences = sentences.trim_end_matches('.');
    match (row.takes, row.default) {
        _ if row.name == "connected" => "Take all simple graphs, not only the connected ones".into(),
        (OptionType::Flag, "true") => format!("Turn this off: {sentences}"),
        (OptionType::Choices(_), _) => {
            format!("{sentences}; repeat the option, or list several with commas")
        }
        (OptionType::Flag, _) | (_, "") => sentences.to_owned(),
        (_, default) => format!("{sentences} [default: {default}]"),
    }
}

impl<T: Options, const IN_STEPS: bool> clap::Args for Flags<T, IN_STEPS> {
    /// Two tables may share an option, and one flag then serves both.
    fn augment_args(command: Command) -> Command {
        Self::rows().fold(command, |command, row| {
            let is_there = command.get_arguments().any(|argument| argument.get_id() == row.name);
            if is_there { command } else { command.arg(argument(row)) }
        })
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl<T: Options, const IN_STEPS: bool> clap::FromArgMatches for Flags<T, IN_STEPS> {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let value_of = |name| {
            let values: Vec<_> = matches.get_many::<String>(name)?.map(String::as_str).collect();
            Some((name, values.join(",")))
        };
        Ok(Self { given: Self::ids().filter_map(value_of).collect(), table: PhantomData })
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        Self::from_arg_matches(matches).map(|flags| *self = flags)
    }
}
