//! Which sheet to read.

use calamine::{Sheet, SheetType, SheetVisible};
use hashbrown::HashSet;

use super::scan::broken;
use crate::base::error::{Error, Result};
use crate::base::message::Message;
use crate::io::unpack::limits::{listed, not_read};
use crate::io::wording::{excerpt, say, shown};

/// Any further sheets are taken to hold something, unseen.
const MOST_OPENED: usize = 1000;

pub(super) struct Choice<'a> {
    pub(super) name: &'a str,
    pub(super) warnings: Vec<Message>,
}

/// The `wanted` sheet, or else the first that has cells, and is not hidden unless all such are.
pub(super) fn choose<'a>(
    sheets: &'a [Sheet],
    wanted: Option<&str>,
    mut has_cells: impl FnMut(&str) -> Result<bool>,
) -> Result<Choice<'a>> {
    let mut names = HashSet::new();
    if let Some(twin) = sheets.iter().find(|sheet| !names.insert(&sheet.name)) {
        return Err(broken(format!("two sheets are called {}", shown(&twin.name))));
    }
    let is_table = |sheet: &Sheet| sheet.typ == SheetType::WorkSheet;
    if let Some(wanted) = wanted {
        let (sheet, warning) = find(sheets, wanted)?;
        if !(is_table(sheet) && has_cells(&sheet.name)?) {
            return Err(no_such_sheet("the sheet `{name}` is empty", &sheet.name, sheets));
        }
        return Ok(Choice { name: &sheet.name, warnings: warning.into_iter().collect() });
    }
    let mut filled = Vec::new();
    for (index, sheet) in sheets.iter().filter(|sheet| is_table(sheet)).enumerate() {
        if index >= MOST_OPENED || has_cells(&sheet.name)? {
            filled.push(sheet);
        }
    }
    if filled.is_empty() {
        return Err(not_read("a workbook whose sheets are all empty"));
    }
    let first = filled.iter().position(|sheet| sheet.visible == SheetVisible::Visible);
    let name = &filled.remove(first.unwrap_or(0)).name;
    let warning = (!filled.is_empty()).then(|| {
        say(
            "several_sheets",
            "only the sheet `{name}` is read, and not {others}; {sheet=} picks one",
        )
        .text("name", excerpt(name))
        .text("others", listed(filled.iter().map(|sheet| sheet.name.as_str())))
    });
    Ok(Choice { name, warnings: warning.into_iter().collect() })
}

/// A name counts before a number.
fn find<'a>(sheets: &'a [Sheet], wanted: &str) -> Result<(&'a Sheet, Option<Message>)> {
    let named = sheets.iter().find(|sheet| sheet.name == wanted).or_else(|| {
        let folded = |name: &str| name.trim().to_lowercase();
        let mut alike = sheets.iter().filter(|sheet| folded(&sheet.name) == folded(wanted));
        alike.next().filter(|_| alike.next().is_none())
    });
    let numbered = wanted.parse().ok().and_then(|number: usize| sheets.get(number.checked_sub(1)?));
    match (named, numbered) {
        (Some(named), Some(numbered)) if named.name != numbered.name => {
            let sentence = "the sheet called `{name}` is read, and not the one with that number, \
                            `{other}`; for that, give {sheet=} its name";
            let warning = say("name_or_number", sentence).text("name", excerpt(&named.name));
            Ok((named, Some(warning.text("other", excerpt(&numbered.name)))))
        }
        (Some(sheet), _) | (None, Some(sheet)) => Ok((sheet, None)),
        (None, None) => Err(no_such_sheet("there is no sheet `{name}`", wanted, sheets)),
    }
}

fn no_such_sheet(fault: &'static str, name: &str, sheets: &[Sheet]) -> Error {
    let advice = say("", "; {sheet=} takes one of {sheets}, or its number from 1")
        .text("sheets", listed(sheets.iter().map(|sheet| sheet.name.as_str())));
    Error::invalid(say("no_such_sheet", fault).text("name", excerpt(name)).before(advice))
}
