//! Choices by name. Each has one table, which the command, the C ABI and the bindings all read.

use crate::base::error::{Error, Result};
use crate::base::message::Message;

/// A row of a table of names.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Name<T> {
    /// What the name stands for.
    pub value: T,
    /// Lower-case words joined by hyphens.
    pub name: &'static str,
    /// Other names that are understood.
    pub aliases: &'static [&'static str],
    /// A line of help, which names no option.
    pub description: &'static str,
}

/// A choice that users make by name.
///
/// ```
/// use degseq::{Keep, Named};
///
/// assert_eq!(Keep::from_name("joint_degrees")?, Keep::JointDegrees);
/// assert!(Keep::NAMES.iter().any(|row| row.name == "triangles"));
/// # Ok::<(), degseq::Error>(())
/// ```
pub trait Named: Copy + 'static {
    /// The option that takes it.
    const OPTION: &'static str;
    /// Every choice.
    const NAMES: &'static [Name<Self>];

    /// The choice with this name or alias; an underscore may stand for a hyphen.
    ///
    /// # Errors
    /// [`Error::InvalidArgument`] of the kind `unknown_name`, which lists the names.
    fn from_name(name: &str) -> Result<Self> {
        let hyphenated = name.replace('_', "-");
        let fits =
            |row: &&Name<Self>| row.name == hyphenated || row.aliases.contains(&&*hyphenated);
        let names = Self::NAMES.iter().map(|row| row.name);
        let found = Self::NAMES.iter().find(fits);
        found.map(|row| row.value).ok_or_else(|| unknown_name(Self::OPTION, name, names))
    }
}

pub(crate) fn unknown_name<'a>(
    option: &'static str,
    given: &str,
    names: impl IntoIterator<Item = &'a str>,
) -> Error {
    let sentence = format!("{{{option}}} must be one of {{names}}, not \"{{given}}\"");
    let names = names.into_iter().collect::<Vec<_>>().join(", ");
    let message = Message::new("unknown_name", sentence).option(option);
    Error::invalid(message.text("names", names).text("given", given))
}

/// Gives an enum its table, from rows `Variant = "name" | "alias": "description"`, and its `name`
/// method. A variant without a row does not compile.
macro_rules! names {
    ($type:ident for $option:literal {
        $($variant:ident = $name:literal $(| $alias:literal)*: $description:literal,)+
    }) => {
        impl $crate::base::names::Named for $type {
            const OPTION: &'static str = $option;
            const NAMES: &'static [$crate::base::names::Name<Self>] = &[$(
                $crate::base::names::Name {
                    value: Self::$variant,
                    name: $name,
                    aliases: &[$($alias),*],
                    description: $description,
                },
            )+];
        }

        impl $type {
            /// Its name in options and reports.
            pub const fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $name,)+
                }
            }
        }
    };
}

pub(crate) use names;
