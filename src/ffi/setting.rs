//! Options by name, with their values as text, so that a new one needs no new export.

use std::ffi::c_char;
use std::str::FromStr;

use super::boundary::{Outcome, text};
use crate::base::error::{Error, Result};
use crate::base::message::Message;
use crate::base::names::{Named, unknown_name};

/// The text that was given for an option.
#[derive(Clone, Copy)]
pub(super) struct Setting<'a> {
    option: &'static str,
    pub(super) text: &'a str,
}

/// The options of a `T`: the name of each, and what setting it does.
pub(super) type Setters<T> = &'static [(&'static str, fn(T, Setting) -> Result<T>)];

impl Setting<'_> {
    fn refuse(self, wanted: &str) -> Error {
        let sentence = format!("{{{}}} must be {wanted}, not \"{{given}}\"", self.option);
        let message = Message::new("bad_value", sentence).option(self.option);
        Error::invalid(message.text("given", self.text))
    }

    pub(super) fn flag(self) -> Result<bool> {
        match self.text {
            "true" | "1" => Ok(true),
            "false" | "0" => Ok(false),
            _ => Err(self.refuse("true or false")),
        }
    }

    pub(super) fn whole<T: FromStr>(self) -> Result<T> {
        self.text.parse().map_err(|_| self.refuse("a whole number from 0"))
    }

    pub(super) fn real(self) -> Result<f64> {
        self.text.parse().map_err(|_| self.refuse("a number"))
    }

    pub(super) fn choice<T: Named>(self) -> Result<T> {
        T::from_name(self.text)
    }

    /// Names with commas between them.
    pub(super) fn choices<T: Named>(self) -> Result<Vec<T>> {
        let names = self.text.split(',').map(str::trim).filter(|name| !name.is_empty());
        names.map(T::from_name).collect()
    }
}

/// # Safety
/// `name` and `value` must each be NULL or a C string.
pub(super) unsafe fn apply<T>(
    setters: Setters<T>,
    options: T,
    name: *const c_char,
    value: *const c_char,
) -> Outcome<T> {
    // SAFETY: the caller's promise.
    let (name, text) = unsafe { (text(name, "name")?, text(value, "value")?) };
    let Some(&(option, set)) = setters.iter().find(|(known, _)| *known == name) else {
        return Err(unknown_name("option", name, setters.iter().map(|row| row.0)).into());
    };
    Ok(set(options, Setting { option, text })?)
}
