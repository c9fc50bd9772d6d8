//! Options by name. Each set has one table, from which the command makes its flags, the C ABI its
//! setters, and `scripts/update-header` the bindings' keywords and the manual's lists.

use std::str::FromStr;

use crate::base::error::{Error, Result};
use crate::base::message::Message;
use crate::base::names::{Name, Named, names, unknown_name};

/// What an option takes, and how that is written as text.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum OptionType {
    /// `true` or `false`. One without a default is left to the input.
    Flag,
    /// A whole number from this one. If that is not 0, and there is no default, 0 unsets it.
    Whole(u64),
    /// The same from 1, or `all`.
    WholeOrAll,
    /// A number, with a point for its decimal mark.
    Real,
    /// Any text.
    Text,
    /// One of these names.
    Choice(fn() -> Vec<Name<()>>),
    /// Any of these names, with commas between them.
    Choices(fn() -> Vec<Name<()>>),
    /// A column of a file: its name, or its number from 1.
    Column,
    /// Two columns, with a comma between them.
    Columns,
    /// Any number of columns, with commas between them.
    ColumnList,
    /// The path of a file.
    Path,
    /// A column of the edges: its name, or a number for each edge, for [`Options::set_array`].
    EdgeColumn,
}

impl OptionType {
    /// Its name in listings.
    pub fn name(self) -> &'static str {
        match self {
            Self::Flag => "flag",
            Self::Whole(_) => "whole",
            Self::WholeOrAll => "whole-or-all",
            Self::Real => "real",
            Self::Text => "text",
            Self::Choice(_) => "choice",
            Self::Choices(_) => "choices",
            Self::Column => "column",
            Self::Columns => "columns",
            Self::ColumnList => "column-list",
            Self::Path => "path",
            Self::EdgeColumn => "edge-column",
        }
    }

    /// The least whole number that is a value of its own.
    pub fn least(self) -> u64 {
        match self {
            Self::Whole(least) => least,
            Self::WholeOrAll => 1,
            _ => 0,
        }
    }

    /// The names to choose from, if it is a choice.
    pub fn choices(self) -> Vec<Name<()>> {
        match self {
            Self::Choice(listed) | Self::Choices(listed) => listed(),
            _ => Vec::new(),
        }
    }
}

/// The work on which an option has an effect. Front ends offer it there alone.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Scope {
    /// All that takes its table.
    All,
    /// Whole samples, also those of a null model, but no chain that goes in steps.
    Samples,
    /// Both studies of convergence.
    Convergence,
    /// The search for k.
    FindK,
    /// Reading degrees, but not graphs.
    Degrees,
}

names!(Scope for "scope" {
    All = "all": "Everywhere",
    Samples = "samples": "Samples and null models",
    Convergence = "convergence": "Studies of convergence",
    FindK = "find-k": "The search for k",
    Degrees = "degrees": "Reading degrees",
});

/// A row of the table of a `T`.
#[derive(Debug)]
pub struct OptionRow<T> {
    /// Lower-case words joined by underscores.
    pub name: &'static str,
    /// What it takes.
    pub takes: OptionType,
    /// Where it has an effect.
    pub scope: Scope,
    /// The default as text; empty if the option is unset, and `help` says what happens then.
    pub default: &'static str,
    /// Plain sentences, in which backquotes mark the names of options and values.
    pub help: &'static str,
    pub(crate) set: fn(&mut T, Given) -> Result<()>,
}

/// A set of options that can be listed, and set by name.
///
/// ```
/// use degseq::{Options, SampleOptions};
///
/// let mut options = SampleOptions::default();
/// options.set("connected", "false")?;
/// assert_eq!(options, SampleOptions::default().connected(false));
/// assert!(SampleOptions::TABLE.iter().any(|row| row.name == "threads" && row.default == "1"));
/// # Ok::<(), degseq::Error>(())
/// ```
pub trait Options: Default + 'static {
    /// Every option.
    const TABLE: &'static [OptionRow<Self>];

    /// Sets an option from its value as text. After an error the options are as they were.
    ///
    /// # Errors
    /// [`Error::InvalidArgument`] for a value that the option cannot take, or for an unknown name;
    /// that one lists the known ones.
    fn set(&mut self, name: &str, value: &str) -> Result<()> {
        let row = row_named(name)?;
        (row.set)(self, Given { name: row.name, text: value, numbers: &[] })
    }

    /// Sets an option that names a column to a copy of `numbers` instead. None unset it.
    ///
    /// # Errors
    /// Those of [`set`](Self::set), and lack of memory.
    fn set_array(&mut self, name: &str, numbers: &[f64]) -> Result<()> {
        let row = row_named(name)?;
        if matches!(row.takes, OptionType::EdgeColumn) {
            return (row.set)(self, Given { name: row.name, text: "", numbers });
        }
        let sentence = format!("{{{}}} takes one value, not an array", row.name);
        Err(Error::invalid(Message::new("bad_value", sentence).option(row.name)))
    }
}

fn row_named<T: Options>(name: &str) -> Result<&'static OptionRow<T>> {
    let found = T::TABLE.iter().find(|row| row.name == name);
    found.ok_or_else(|| unknown_name("option", name, T::TABLE.iter().map(|row| row.name)))
}

pub(crate) fn conflict([one, other]: [&'static str; 2]) -> Error {
    let sentence = format!("give either {{{one}}} or {{{other}}}, but not both");
    Error::invalid(Message::new("conflicting_options", sentence).option(one).option(other))
}

/// What was given for an option: text, or numbers if it takes an array.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Given<'a> {
    pub(crate) name: &'static str,
    pub(crate) text: &'a str,
    pub(crate) numbers: &'a [f64],
}

impl Given<'_> {
    fn refuse(self, wanted: &str) -> Error {
        let sentence = format!("{{{}}} must be {wanted}, not \"{{given}}\"", self.name);
        let message = Message::new("bad_value", sentence).option(self.name);
        Error::invalid(message.text("given", self.text))
    }

    pub(crate) fn whole<T: FromStr>(self) -> Result<T> {
        self.text.parse().map_err(|_| self.refuse("a whole number from 0"))
    }

    pub(crate) fn choices<T: Named>(self) -> Result<Vec<T>> {
        let names = self.text.split(',').map(str::trim).filter(|name| !name.is_empty());
        names.map(T::from_name).collect()
    }
}

/// The names of a `T`, for an [`OptionType`].
pub(crate) fn choices_of<T: Named>() -> Vec<Name<()>> {
    let without_value = |&Name { name, aliases, description, .. }: &Name<T>| Name {
        value: (),
        name,
        aliases,
        description,
    };
    T::NAMES.iter().map(without_value).collect()
}

/// A type that a row of [`options`] can have.
pub(crate) trait OptionValue: Sized {
    const TYPE: OptionType;

    fn parse(given: Given) -> Result<Self>;
}

impl OptionValue for bool {
    const TYPE: OptionType = OptionType::Flag;

    fn parse(given: Given) -> Result<Self> {
        match given.text {
            "true" | "1" => Ok(true),
            "false" | "0" => Ok(false),
            _ => Err(given.refuse("true or false")),
        }
    }
}

impl OptionValue for usize {
    const TYPE: OptionType = OptionType::Whole(0);

    fn parse(given: Given) -> Result<Self> {
        given.whole()
    }
}

impl OptionValue for f64 {
    const TYPE: OptionType = OptionType::Real;

    fn parse(given: Given) -> Result<Self> {
        given.text.parse().map_err(|_| given.refuse("a number"))
    }
}

impl OptionValue for String {
    const TYPE: OptionType = OptionType::Text;

    fn parse(given: Given) -> Result<Self> {
        Ok(given.text.to_owned())
    }
}

impl<T: Named> OptionValue for T {
    const TYPE: OptionType = OptionType::Choice(choices_of::<T>);

    fn parse(given: Given) -> Result<Self> {
        T::from_name(given.text)
    }
}

/// Declares a struct of options, with its `Default` and its table. Three parts follow each other:
///
/// 1. The struct, with those fields that no row makes: `name: Type = default,`.
/// 2. Rows: `/// Help.` and `name: Type = default, in Scope, check function, excludes other;`. Each
///    makes a field, its builder method and a row of the table. Without a default the field is an
///    `Option`. The last two parts may be left out. `check_each` applies them, and the check also runs
///    when the option is set by name.
/// 3. In brackets, an [`OptionRow`] for each option whose field and method are written by hand.
macro_rules! options {
    (
        $(#[$attribute:meta])*
        pub struct $options:ident {
            $($(#[$field_doc:meta])* $field:ident: $field_type:ty = $initial:expr,)*
        }
        $(
            $(#[doc = $help:literal])+
            $name:ident: $type:ident $(= $default:expr)?, in $scope:ident $(, check $check:expr)?
                $(, excludes $other:ident)?;
        )*
        [$($row:expr,)*]
    ) => {
        $(#[$attribute])*
        #[must_use]
        pub struct $options {
            $(pub(crate) $name: options!(@stored $type $($default)?),)*
            $($(#[$field_doc])* pub(crate) $field: $field_type,)*
        }

        impl Default for $options {
            fn default() -> Self {
                Self { $($name: options!(@initial $($default)?),)* $($field: $initial,)* }
            }
        }

        impl $options {
            $(
                $(#[doc = $help])+
                $(#[doc = concat!(" The default is `", stringify!($default), "`.")])?
                pub fn $name(self, $name: options!(@argument $type)) -> Self {
                    Self { $name: $name.to_owned().into(), ..self }
                }
            )*

            fn check_each(&self) -> $crate::base::error::Result<()> {
                $($(Option::<$type>::from(self.$name.to_owned()).map_or(Ok(()), $check)?;)?)*
                $($(if self.$name.is_some() && self.$other.is_some() {
                    let names = [stringify!($name), stringify!($other)];
                    return Err($crate::base::options::conflict(names));
                })?)*
                Ok(())
            }
        }

        impl $crate::base::options::Options for $options {
            const TABLE: &'static [$crate::base::options::OptionRow<Self>] = &[
                $($crate::base::options::OptionRow {
                    name: stringify!($name),
                    takes: <$type as $crate::base::options::OptionValue>::TYPE,
                    scope: $crate::base::options::Scope::$scope,
                    default: options!(@shown $($default)?),
                    help: concat!($($help),+).trim_ascii(),
                    set: |options, given| {
                        let value: $type = $crate::base::options::OptionValue::parse(given)?;
                        $($check(value.to_owned())?;)?
                        options.$name = value.into();
                        Ok(())
                    },
                },)*
                $($row,)*
            ];
        }
    };
    (@stored $type:ident) => { Option<$type> };
    (@stored $type:ident $default:expr) => { $type };
    (@argument String) => { &str };
    (@argument $type:ident) => { $type };
    (@initial) => { None };
    (@initial $default:expr) => { $default };
    (@shown) => { "" };
    (@shown $default:literal) => { concat!($default) };
    (@shown $choice:expr) => { $choice.name() };
}

pub(crate) use options;
