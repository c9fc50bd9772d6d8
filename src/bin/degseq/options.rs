//! Flags, made from the library's tables of options.

use std::marker::PhantomData;

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use clap::{Arg, ArgAction, ArgMatches, Command};
use degseq::{OptionRow, OptionType, Options, Scope};

use crate::failure::Outcome;
use crate::flags::flag;
use crate::wording;

/// The part of a table that a command offers.
pub trait Part {
    const SCOPES: &[Scope];
}

/// For whole samples, and for reading graphs.
pub struct Whole;
/// For a study of convergence.
pub struct InSteps;
/// What reading degrees adds.
pub struct OfDegrees;

impl Part for Whole {
    const SCOPES: &[Scope] = &[Scope::All, Scope::Samples];
}

impl Part for InSteps {
    const SCOPES: &[Scope] = &[Scope::All, Scope::Convergence, Scope::FindK];
}

impl Part for OfDegrees {
    const SCOPES: &[Scope] = &[Scope::Degrees];
}

/// Options whose flags differ from command to command, and so are declared by each.
const LEFT_TO_COMMANDS: [&str; 5] = ["threads", "kind", "directed", "bipartite", "columns"];

/// The flags that were given for a part of the options of a `T`.
pub struct Flags<T, P = Whole> {
    given: Vec<(&'static str, String)>,
    table: PhantomData<(T, P)>,
}

impl<T: Options, P: Part> Flags<T, P> {
    fn rows() -> impl Iterator<Item = &'static OptionRow<T>> {
        let rows = T::TABLE.iter().filter(|row| P::SCOPES.contains(&row.scope));
        rows.filter(|row| !LEFT_TO_COMMANDS.contains(&row.name))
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
        self.added_to(U::default())
    }

    pub fn added_to<U: Options>(&self, mut options: U) -> Outcome<U> {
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

/// The id of the flag that denies what is otherwise left to the input.
fn denial<T>(row: &OptionRow<T>) -> Option<&'static str> {
    let is_open = matches!(row.takes, OptionType::Flag) && row.default.is_empty();
    is_open.then(|| &*format!("no-{}", row.name.replace('_', "-")).leak())
}

fn arguments<T: Options>(row: &'static OptionRow<T>) -> impl Iterator<Item = Arg> {
    let denial = denial(row).map(|id| {
        let help = format!("The opposite of {}", flag(row.name, None));
        let argument = Arg::new(id).long(id).help(help).conflicts_with(row.name);
        argument.action(ArgAction::Set).num_args(0).default_missing_value("false")
    });
    std::iter::once(argument(row)).chain(denial)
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
    let choices = PossibleValuesParser::new(choices).map(|name| name.to_lowercase());
    let checked = move |text: &str| check(row, text).map(|()| text.to_owned());
    match row.takes {
        OptionType::Flag => {
            argument.action(ArgAction::Set).num_args(0).default_missing_value(switched(row))
        }
        OptionType::Choice(_) => {
            argument.value_name("NAME").value_parser(choices).ignore_case(true)
        }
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
        OptionType::Columns => argument.value_name("A,B").value_parser(checked),
        OptionType::ColumnList => {
            argument.value_name("A,B,...").value_parser(checked).action(ArgAction::Append)
        }
        OptionType::Path => argument.value_name("FILE").value_parser(checked),
        _ => argument.value_name("NAME").value_parser(checked),
    }
}

/// Refuses a bad value before any file is opened.
fn check<T: Options>(row: &OptionRow<T>, text: &str) -> Result<(), String> {
    let least = row.takes.least();
    if text.is_empty() && !matches!(row.takes, OptionType::Text) {
        return Err("give a value".into());
    }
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
    // A switch says yes.
    let asserted =
        sentences.strip_prefix("Whether ").map(|rest| rest.strip_prefix("to ").unwrap_or(rest));
    let capitalised = asserted.map(|rest| rest[..1].to_uppercase() + &rest[1..]);
    let sentences = capitalised.as_deref().unwrap_or(sentences);
    match (row.takes, row.default) {
        _ if row.name == "connected" => {
            "Take all simple graphs, not only the connected ones".into()
        }
        (OptionType::Flag, "true") => format!("Turn this off: {sentences}"),
        (OptionType::Choices(_), _) => {
            format!("{sentences}; repeat the option, or list several with commas")
        }
        (OptionType::EdgeColumn, _) => format!("{sentences}. Give its name, or a number from 3"),
        (OptionType::Flag, _) | (_, "") => sentences.to_owned(),
        (_, default) => format!("{sentences} [default: {default}]"),
    }
}

impl<T: Options, P: Part> clap::Args for Flags<T, P> {
    /// Two tables may share an option, and one flag then serves both.
    fn augment_args(command: Command) -> Command {
        Self::rows().fold(command, |command, row| {
            let is_there = command.get_arguments().any(|argument| argument.get_id() == row.name);
            if is_there { command } else { command.args(arguments(row)) }
        })
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl<T: Options, P: Part> clap::FromArgMatches for Flags<T, P> {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let value_of = |row: &OptionRow<T>| {
            let values =
                matches.get_many::<String>(row.name).or_else(|| matches.get_many(denial(row)?))?;
            Some((row.name, values.map(String::as_str).collect::<Vec<_>>().join(",")))
        };
        Ok(Self { given: Self::rows().filter_map(value_of).collect(), table: PhantomData })
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        Self::from_arg_matches(matches).map(|flags| *self = flags)
    }
}
