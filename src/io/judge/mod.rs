//! The one judge of what a table or an object holds: edges or a matrix, which ends, which sides.
//! Files and the objects of every binding come before it. `docs/files.md` has its rules.

mod names;

mod glimpse;
mod grid;

mod axes;
mod ends;
mod form;
mod sides;

mod objects;

pub(super) use axes::{Axes, descriptors, totals};
pub(super) use ends::{Ends, better_ends, columns_named, doubt_of_ends};
pub(super) use form::{Ruling, rule_on_form};
pub use glimpse::Holder;
pub(super) use glimpse::{Cell, Glimpse, is_distinct, is_text, overlap};
pub(super) use names::{CORNER_NAMES, name_a_pair, named_ends, names_an_id, words_of};
pub use objects::{Form, Judge, Verdict};
pub(super) use sides::{Sides, sides_of};
